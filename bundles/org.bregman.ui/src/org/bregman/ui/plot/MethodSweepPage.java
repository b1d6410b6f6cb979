package org.bregman.ui.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.figure.races.CostChart;
import org.bregman.formula.Coordinates;
import org.bregman.functions.support.Decimals;
import org.bregman.io.write.reports.MethodSweepCsv;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Problem;
import org.bregman.model.problems.Statement;
import org.bregman.study.runs.MethodSweep;
import org.bregman.study.runs.ProblemParts;
import org.bregman.study.runs.Profile;
import org.bregman.study.runs.Race;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.dialogs.FigureDialog;
import org.bregman.ui.dialogs.FigureSource;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.views.RacePage;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Runs a number of a typed method through an interval, and charts what each value costs. */
final class MethodSweepPage extends RacePage {
    private static final int STEPS = 39;
    private static final int SIDE = 330;
    private static final int MOST_LETTERS = 40;

    private record Target(Method method, String name) {}

    /** The problem has just the method, with a placeholder for the number, so that taking a value asks nothing new. */
    private record Question(FunctionChoice function, Statement statement, MethodSweep.Range range) {}

    private final Worker worker = new Worker(this, "Sweeping the method");
    private final Combo vary;
    private final Text from;
    private final Text to;
    private final Combo cost;
    private final Button take;
    private final Label verdict;
    private final ScenePane pane;
    private List<Target> targets = List.of();
    private Object rangeOwner = "";
    private @Nullable Question asked;
    private List<MethodSweep> sweeps = List.of();

    MethodSweepPage(Session session, Composite parent) {
        super(session, parent);
        Composite both = Controls.filling(Controls.row(this, 2, 6, 4));
        Composite side = Controls.row(both, 1, 0, 0);
        GridDataFactory.fillDefaults().grab(false, true).hint(SIDE, SWT.DEFAULT).applyTo(side);
        Composite form = Controls.row(side, 4, 0, 0);
        Controls.label(form, "Vary");
        vary = Controls.wide(Controls.choice(form, "The number to vary", List.of(), index -> refresh()));
        Controls.label(form, "From");
        from = SweepView.end(form, "The first value", this::refresh);
        Controls.label(form, "to");
        to = SweepView.end(form, "The last value", this::refresh);
        Controls.label(form, "Count");
        cost = Controls.wide(Controls.choice(
                form,
                "The cost of a run",
                Stream.of(Profile.Cost.values()).map(Profile.Cost::word).toList(),
                index -> draw()));
        Stream.of(vary, cost).forEach(list -> ((GridData) list.getLayoutData()).horizontalSpan = 3);
        Composite actions = Controls.row(form, 3, 0, 0);
        ((GridData) actions.getLayoutData()).horizontalSpan = 4;
        take = Controls.button(
                actions, SWT.PUSH, "Take the Best", "Put the cheapest value into the method", button -> takeBest());
        Controls.button(actions, SWT.PUSH, "Export CSV…", "Save every run of the sweep", button -> exportTable());
        Controls.tool(Controls.toolsAtEnd(actions), "export", "Export this chart", item -> export());
        verdict = Controls.wide(Controls.label(side, ""));
        pane = Controls.filling(new ScenePane(both, this::draw));
        banner.floatOver(both);
    }

    private Target target() {
        return targets.get(vary.getSelectionIndex());
    }

    private Profile.Cost cost() {
        return Profile.Cost.values()[cost.getSelectionIndex()];
    }

    @Override
    protected void show(Problem problem, Optional<Race> race) {
        targets = ProblemParts.soundMethods(problem.statement()).stream()
                .flatMap(method -> method.numbers().keySet().stream().map(name -> new Target(method, name)))
                .toList();
        Controls.show(vary.getParent(), !targets.isEmpty());
        if (targets.isEmpty()) {
            forget("To sweep a number, type a method that names it, such as a = 1.5; dual((1-a)*x + a*P2 P1 x).");
            return;
        }
        Controls.setItems(
                vary,
                targets.stream()
                        .map(each -> each.name + ",  in  " + Wording.cut(each.method.id(), MOST_LETTERS))
                        .toList(),
                Math.clamp(vary.getSelectionIndex(), 0, targets.size() - 1));
        String name = target().name;
        Method blank = target().method.with(name, "1");
        if (!rangeOwner.equals(List.of(blank, name))) {
            rangeOwner = List.of(blank, name);
            suggestRange(target().method.numbers().getOrDefault(name, 1.0));
        }
        MethodSweep.Range range =
                new MethodSweep.Range(name, Coordinates.orNaN(from.getText()), Coordinates.orNaN(to.getText()), STEPS);
        Question question =
                new Question(problem.function(), problem.statement().withMethods(List.of(blank.id())), range);
        if (!question.equals(asked)) {
            start(problem, question);
        }
        draw();
    }

    /** Most such numbers are shares, between 0 and 1, or relaxations, between 0 and 2. */
    private void suggestRange(double value) {
        double most = !(Math.abs(value) >= 1) ? 1 : 2 * Math.max(1, Math.floor(Math.abs(value)));
        from.setText(Decimals.digits(value < 0 ? -most : most / (STEPS + 1), 4));
        to.setText(Decimals.digits(most - most / (STEPS + 1), 4));
    }

    private void forget(String why) {
        worker.cancel();
        asked = null;
        sweeps = List.of();
        pane.clear();
        take.setEnabled(false);
        Controls.setText(verdict, why);
    }

    private void start(Problem problem, Question question) {
        forget("");
        asked = question;
        AtomicInteger done = new AtomicInteger();
        worker.run(
                () -> MethodSweep.all(problem.withStatement(question.statement), question.range, done),
                found -> {
                    sweeps = found;
                    banner.clear();
                    draw();
                },
                why -> {
                    banner.clear();
                    Controls.setText(verdict, Wording.forWindow(why));
                });
        getDisplay().timerExec(250, () -> report(question, done));
    }

    private void report(Question question, AtomicInteger done) {
        if (!isDisposed() && worker.isBusy() && asked == question) {
            String doing = done + " of " + STEPS + " values done";
            worker.report(doing, done.doubleValue() / STEPS);
            banner.busy(doing + "…", () -> {
                forget("");
                banner.offer("Cancelled.", "Run", this::refresh);
            });
            getDisplay().timerExec(250, () -> report(question, done));
        }
    }

    private void draw() {
        if (!sweeps.isEmpty()) {
            OptionalDouble present = OptionalDouble.of(target().method.numbers().getOrDefault(target().name, 0.0));
            pane.show(new CostChart(sweeps, cost(), present).draw(pane.plotSize().x, pane.plotSize().y), false);
            Controls.setText(verdict, sweeps.getFirst().verdict(cost()));
            take.setEnabled(sweeps.getFirst().best(cost()).isPresent());
        }
    }

    private void takeBest() {
        Target old = target();
        String text = old.method
                .with(
                        old.name,
                        Decimals.digits(
                                sweeps.getFirst().best(cost()).orElseThrow().value(), 15))
                .id();
        session.activeInput()
                .ifPresent(input -> session.editProblem(
                        input,
                        "Take the best value",
                        null,
                        statement -> statement.withMethods(statement.methods().stream()
                                .map(id -> id.equals(old.method.id()) ? text : id)
                                .toList())));
    }

    /** Under the method's own text. */
    private List<MethodSweep> finished() {
        if (sweeps.isEmpty()) {
            throw new InputException("There is no finished sweep to export.");
        }
        return List.of(new MethodSweep(
                target().method, target().name, sweeps.getFirst().trials()));
    }

    private void exportTable() {
        List<MethodSweep> shown = finished();
        session.store
                .files()
                .toSave("Export Sweep", "sweep.csv", "CSV", "csv")
                .ifPresent(file -> Exports.write(file, out -> MethodSweepCsv.write(shown, out)));
    }

    @Override
    public void export() {
        new FigureDialog(
                        session,
                        FigureSource.of("sweep", new CostChart(finished(), cost(), OptionalDouble.empty()), Map.of()))
                .open();
    }

    @Override
    protected void rest() {
        if (worker.isBusy()) {
            forget("");
        }
    }

    @Override
    public boolean isCurrent() {
        return super.isCurrent() && !worker.isBusy();
    }

    @Override
    protected List<Run> selection() {
        return List.of();
    }
}
