package org.bregman.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bregman.base.Wording;
import org.bregman.figure.races.ProfileChart;
import org.bregman.figure.scene.Marker;
import org.bregman.io.write.reports.ProfileTable;
import org.bregman.iterations.Method;
import org.bregman.model.Problem;
import org.bregman.study.runs.ProblemParts;
import org.bregman.study.runs.Profile;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.dialogs.FigureDialog;
import org.bregman.ui.dialogs.FigureSource;
import org.bregman.ui.dialogs.Manual;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.widgets.Banner;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Grid;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Spinner;

/** The methods of some problems, run on all of them: a table, and the performance profile. */
public final class ProfileDialog extends FormDialog implements Grid.Model {
    private final Session session;
    private final List<Problem> problems;
    private Profile.Cost cost = Profile.Cost.ITERATIONS;
    private Optional<Profile> profile = Optional.empty();
    private List<List<String>> summary = List.of(List.of(""));
    private Runnable show = () -> {};
    private Runnable restart = () -> {};
    private final List<String> chosen;
    private int seeds = 1;
    private AtomicInteger counted = new AtomicInteger();

    public ProfileDialog(Session session, List<Problem> problems) {
        super("Methods on " + Wording.count(problems.size(), "Problem"), "");
        chosen = new ArrayList<>(own(problems).map(Method::id).toList());
        this.session = session;
        this.problems = problems;
    }

    private static Stream<Method> own(List<Problem> problems) {
        return problems.stream()
                .flatMap(problem -> ProblemParts.soundMethods(problem.statement()).stream())
                .distinct();
    }

    private void offerMethods(Menu menu) {
        Stream.concat(own(problems), Stream.concat(chosen.stream().map(ProblemParts::method), Method.all().stream()))
                .distinct()
                .forEach(method -> {
                    MenuItem item = Controls.item(
                            menu, SWT.CHECK, LegacyActionTools.escapeMnemonics(Wording.cut(method.title(), 60)), () -> {
                                if (!chosen.remove(method.id())) {
                                    chosen.add(method.id());
                                }
                                restart.run();
                            });
                    item.setSelection(chosen.contains(method.id()));
                    item.setEnabled(!chosen.equals(List.of(method.id())));
                });
        Controls.separator(menu);
        Controls.item(
                menu,
                SWT.PUSH,
                "Type One…",
                () -> Controls.ask("Type a Method", "The next iterate:", "i = random; Pi x", false)
                        .ifPresent(text -> {
                            chosen.add(ProblemParts.method(text).id());
                            restart.run();
                        }));
    }

    @Override
    protected void create(Composite parent) {
        Manual.helps(parent, "methods.md#many-problems");
        Banner banner = new Banner(parent);
        Composite top = Controls.row(parent, 7, 0, 0);
        Controls.button(
                top,
                SWT.PUSH,
                "Methods ▾",
                "Choose the methods that are compared",
                button -> Controls.popUp(button, 0, button.getSize().y, this::offerMethods));
        Controls.label(top, "Seeds");
        Spinner repeats = Controls.spinner(top, 1, Profile.MOST_SEEDS, 1);
        Controls.name(repeats, "Seeds");
        repeats.setToolTipText("How many times a random method is run on each problem");
        repeats.addListener(SWT.Selection, event -> {
            seeds = repeats.getSelection();
            restart.run();
        });
        Controls.label(top, "Compare by");
        Controls.choice(
                top,
                "The cost of a run",
                Stream.of(Profile.Cost.values()).map(Profile.Cost::word).toList(),
                index -> {
                    cost = Profile.Cost.values()[index];
                    show.run();
                });
        Controls.button(
                top,
                SWT.PUSH,
                "Export Table…",
                "Every run, as CSV",
                button -> profile.ifPresent(found -> session.store
                        .files()
                        .toSave("Export Table", "profile.csv", "CSV", "csv")
                        .ifPresent(file -> Exports.write(file, new ProfileTable(found, cost)::csv))));
        Controls.button(
                top,
                SWT.PUSH,
                "Export Figure…",
                "The profile as PDF, SVG, PNG or TikZ",
                button -> profile.ifPresent(found -> new FigureDialog(
                                session, FigureSource.of("profile", new ProfileChart(found, cost), Map.of()))
                        .open()));
        Grid grid = new Grid(parent, "Methods", this, false);
        grid.setHeaderSizes(290, 26);
        grid.setColumnWidth(135);
        GridDataFactory.fillDefaults().grab(true, false).hint(850, 140).applyTo(grid.table());
        ScenePane chart = new ScenePane(parent, () -> show.run());
        GridDataFactory.fillDefaults().grab(true, true).hint(850, 300).applyTo(chart);
        show = () -> profile.ifPresent(found -> {
            summary = new ProfileTable(found, cost).summary(Method::title);
            grid.table().refresh();
            chart.show(new ProfileChart(found, cost).draw(chart.plotSize().x, chart.plotSize().y), false);
        });
        Worker worker = new Worker(parent, "Comparing the methods");
        restart = () -> run(worker, banner);
        restart.run();
    }

    private void run(Worker worker, Banner banner) {
        AtomicInteger done = new AtomicInteger();
        counted = done;
        List<String> methods = List.copyOf(chosen);
        int times = seeds;
        worker.run(
                () -> Profile.of(
                        problems.stream()
                                .<Supplier<Problem>>map(problem -> () -> problem)
                                .toList(),
                        methods,
                        times,
                        done),
                found -> {
                    profile = Optional.of(found);
                    banner.clear();
                    show.run();
                },
                banner::say);
        report(worker, banner, done);
    }

    private void report(Worker worker, Banner banner, AtomicInteger done) {
        if (!banner.isDisposed() && worker.isBusy() && done == counted) {
            String doing = done + " of " + Wording.count(problems.size(), "problem") + " done";
            worker.report(doing, done.doubleValue() / problems.size());
            banner.busy(doing + "…", () -> {
                worker.cancel();
                banner.offer("Cancelled.", "Run", () -> run(worker, banner));
            });
            banner.getDisplay().timerExec(200, () -> report(worker, banner, done));
        }
    }

    @Override
    public int rows() {
        return summary.size() - 1;
    }

    @Override
    public int columns() {
        return summary.getFirst().size() - 1;
    }

    @Override
    public String cell(int row, int column) {
        return summary.get(row + 1).get(column + 1);
    }

    @Override
    public String rowName(int row) {
        return summary.get(row + 1).getFirst();
    }

    @Override
    public String columnName(int column) {
        return summary.getFirst().get(column + 1);
    }

    @Override
    public Optional<Marker> rowMarker(int row) {
        return profile.map(found -> Marker.of(found.methods().get(row), found.methods()));
    }
}
