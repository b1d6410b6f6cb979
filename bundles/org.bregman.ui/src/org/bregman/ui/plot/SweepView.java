package org.bregman.ui.plot;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.figure.pictures.SweepChart;
import org.bregman.formula.Coordinates;
import org.bregman.functions.Interval;
import org.bregman.functions.support.Decimals;
import org.bregman.io.write.reports.SweepCsv;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.study.search.Sweep;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.views.LiveView;
import org.bregman.ui.views.RacePage;
import org.bregman.ui.widgets.Banner;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Runs one coordinate or parameter through an interval, and charts the centers and their radii. */
public final class SweepView extends LiveView {
    private static final int STEPS = 201;
    /** So many cells are offered; a selected point's come first. */
    private static final int MOST_OFFERED = 60;

    private record Question(Scenario base, Sweep.Target target, double from, double to) {}

    private record Widgets(
            Combo target,
            Text from,
            Text to,
            Scale slider,
            Combo coordinate,
            ScenePane centers,
            ScenePane radii,
            Banner reason) {}

    private @Nullable Widgets widgets;
    private List<Sweep.Target> targets = List.of();
    private Sweep.@Nullable Target target;
    private @Nullable Question answered;
    private @Nullable Sweep sweep;
    private Object rangeOwner = "";
    private Object gesture = new Object();

    public SweepView(Session session) {
        super(session);
    }

    private Widgets ui() {
        return Objects.requireNonNull(widgets);
    }

    @Override
    protected void create(Composite parent) {
        Composite row = Controls.row(parent, 9, 6, 3);
        Controls.label(row, "Vary");
        Combo what = Controls.choice(row, "The coordinate or parameter to vary", List.of(), index -> {
            target = targets.get(index);
            refresh();
        });
        Text from = end(row, "The first value", this::refresh);
        Scale slider = Controls.wide(new Scale(row, SWT.HORIZONTAL));
        Controls.name(slider, "The value that is varied");
        slider.setMaximum(STEPS - 1);
        slider.setToolTipText("Set the scenario to this value");
        slider.addListener(SWT.Selection, event -> slide());
        slider.addListener(SWT.MouseUp, event -> gesture = new Object());
        Text to = end(row, "The last value", this::refresh);
        Controls.label(row, "Chart");
        Combo coordinate = Controls.choice(row, "The coordinate of the centers to chart", List.of(), index -> draw());
        Controls.button(row, SWT.PUSH, "Export CSV…", "Save all centers and radii of the sweep", button -> export());
        Banner reason = new Banner(parent);
        SashForm charts = Controls.filling(new SashForm(parent, SWT.HORIZONTAL));
        widgets = new Widgets(
                what,
                from,
                to,
                slider,
                coordinate,
                new ScenePane(charts, this::draw),
                new ScenePane(charts, this::draw),
                reason);
        banner().floatOver(charts);

        Stream.of(ui().centers(), ui().radii())
                .forEach(pane ->
                        ContextMenu.install(getSite(), pane.area(), menu -> menu.item("&Export CSV…", this::export)));
        session.selectionChanged.on(parent, this::refresh);
    }

    @Override
    protected Optional<RacePage> createRacePage(Composite parent) {
        return Optional.of(new MethodSweepPage(session, parent));
    }

    /** A field for one end of an interval. */
    static Text end(Composite row, String tip, Runnable changed) {
        Text text = new Text(row, SWT.BORDER | SWT.CENTER);
        text.setToolTipText(tip);
        GridDataFactory.swtDefaults().hint(56, SWT.DEFAULT).applyTo(text);
        Controls.name(text, tip);
        Controls.onCommit(text, changed);
        return text;
    }

    private static double present(Scenario scenario, Sweep.Target of) {
        return of instanceof Sweep.Coordinate cell
                ? scenario.points().rows().get(cell.point()).values()[cell.coordinate()]
                : Coordinates.orNaN(scenario.function().parameters().getOrDefault(of.title(), ""));
    }

    @Override
    protected void show(Solving.Solved solved) {
        Scenario scenario =
                solved.study().source().withFunction(solved.study().function().choice());
        Sweep.Target chosen = offer(scenario, solved.study().scenario().points());
        double value = present(scenario, chosen);
        Object owner = List.of(
                System.identityHashCode(session.activeInput().orElse(null)),
                chosen,
                scenario.function().id());
        if (!owner.equals(rangeOwner)) {
            rangeOwner = owner;
            suggestRange(
                    value,
                    chosen instanceof Sweep.Coordinate
                                    && solved.study().function().fault().isEmpty()
                            ? solved.study().function().domain().interval()
                            : Interval.REALS);
        }
        Question question = new Question(
                chosen.set(scenario, "0").withId("").withName(""),
                chosen,
                Coordinates.orNaN(ui().from().getText()),
                Coordinates.orNaN(ui().to().getText()));
        ui().slider().setSelection((int)
                Math.round((STEPS - 1) * (value - question.from()) / (question.to() - question.from())));
        if (question.equals(answered)) {
            draw();
            return;
        }
        this.<Sweep>compute(drafts -> Sweep.run(scenario, chosen, question.from(), question.to(), STEPS), result -> {
            answered = question;
            sweep = result;
            result.remarks().stream().findFirst().ifPresentOrElse(ui().reason()::say, ui().reason()::clear);
            draw();
        });
    }

    private Sweep.Target offer(Scenario scenario, PointTable solved) {
        PointTable points = scenario.points();
        Stream<Sweep.Target> parameters = scenario.function().parameters().entrySet().stream()
                .filter(entry -> !Double.isNaN(Coordinates.orNaN(entry.getValue())))
                .map(entry -> new Sweep.Parameter(entry.getKey()));
        IntStream rows = IntStream.concat(
                        (long) points.count() * points.dimension() > MOST_OFFERED
                                ? session.selection().stream()
                                        .limit(1)
                                        .mapToInt(i -> i)
                                        .filter(i -> i < points.count())
                                : IntStream.empty(),
                        IntStream.range(0, points.count())
                                .filter(i -> points.rows().get(i).role().isData())
                                .limit(MOST_OFFERED))
                .distinct()
                .filter(i -> points.rows().get(i).role().isData());
        targets = Stream.concat(
                        parameters,
                        rows.boxed()
                                .<Sweep.Target>flatMap(i -> IntStream.range(0, points.dimension())
                                        .filter(points.preparation()::isCoordinate)
                                        .limit(MOST_OFFERED)
                                        .mapToObj(j -> Sweep.Coordinate.of(points, i, j)))
                                .limit(MOST_OFFERED))
                .toList();
        Sweep.Target chosen = target != null && targets.contains(target) ? target : targets.get(0);
        Controls.setItems(
                ui().target(), targets.stream().map(Sweep.Target::title).toList(), targets.indexOf(chosen));
        int count = Math.min(MOST_OFFERED, solved.dimension());
        Controls.setItems(
                ui().coordinate(),
                IntStream.range(0, count).mapToObj(solved::name).toList(),
                Math.clamp(ui().coordinate().getSelectionIndex(), 0, count - 1));
        return chosen;
    }

    private void suggestRange(double value, Interval allowed) {
        double reach = value == 0 ? 1 : Math.abs(value);
        boolean inside = allowed.isInterior(value);
        ui().from()
                .setText(Decimals.digits(
                        inside
                                ? Math.max(
                                        value - reach, allowed.lower() + 0.1 * Math.min(1e300, value - allowed.lower()))
                                : value - reach,
                        4));
        ui().to()
                .setText(Decimals.digits(
                        inside
                                ? Math.min(
                                        value + 2 * reach,
                                        allowed.upper() - 0.1 * Math.min(1e300, allowed.upper() - value))
                                : value + reach,
                        4));
    }

    private void slide() {
        Question question = answered;
        if (question == null) {
            return;
        }
        String value =
                Sweep.valueAt(question.from(), question.to(), ui().slider().getSelection(), STEPS);
        session.activeInput()
                .ifPresent(input -> session.edit(
                        input,
                        "Sweep " + question.target().title(),
                        gesture,
                        scenario -> question.target().set(scenario, value)));
    }

    private void draw() {
        Sweep shown = sweep;
        if (shown == null
                || widgets == null
                || !(session.solving.state() instanceof Solving.Solved solved)
                || worker().isBusy()) {
            return;
        }
        double value = present(
                solved.study().source().withFunction(solved.study().function().choice()), shown.target());
        for (ScenePane pane : List.of(ui().centers(), ui().radii())) {
            boolean radii = pane == ui().radii();
            pane.show(
                    SweepChart.of(
                            shown,
                            radii ? -1 : ui().coordinate().getSelectionIndex(),
                            radii ? "radius" : ui().coordinate().getText(),
                            value,
                            pane.plotSize().x,
                            pane.plotSize().y),
                    false);
        }
    }

    private void export() {
        Sweep shown = sweep;
        if (shown == null || !isCurrent()) {
            throw new InputException("There is no finished sweep to export.");
        }
        session.store
                .files()
                .toSave("Export Sweep", "sweep.csv", "CSV", "csv")
                .ifPresent(file -> Exports.write(file, out -> SweepCsv.write(shown, true, out)));
    }

    @Override
    protected void blank() {
        sweep = null;
        answered = null;
        ui().reason().clear();
        ui().centers().clear();
        ui().radii().clear();
    }

    @Override
    protected void focus() {
        ui().slider().setFocus();
    }

    @Override
    protected String scenarioPage() {
        return "window.md";
    }
}
