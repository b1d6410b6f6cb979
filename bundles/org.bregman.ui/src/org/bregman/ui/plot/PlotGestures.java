package org.bregman.ui.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.bregman.figure.pictures.Settings;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.Vectors;
import org.bregman.model.Row;
import org.bregman.model.Scenario;
import org.bregman.study.ChosenFunction;
import org.bregman.study.Study;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.session.ScenarioInput;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** The mouse and the keys on a plot: drag, add, select and remove points; pan, zoom and rotate; hover. */
final class PlotGestures {
    private static final int SLOP = 3;
    private static final int MOST_DISTANCES = 4;
    private final Session session;
    private final PlotView view;
    private final ScenePane pane;
    private final Worker placing;
    private final Worker hovering;

    /** How things stood when the button went down. A drag undoes as one because its edits carry this as their gesture. */
    private static final class Press {
        private final Event at;
        private final Viewport viewport;
        private final Scene scene;
        private final Settings settings;
        private final Scene.@Nullable Mark mark;
        private boolean moved;

        Press(Event at, ScenePane pane, Settings settings) {
            this.at = at;
            this.settings = settings;
            viewport = pane.viewport();
            scene = pane.scene().orElseThrow();
            mark = at.button == 1 ? scene.markAt(viewport, at.x, at.y).orElse(null) : null;
        }

        boolean holdsPoint() {
            return mark != null && mark.index() >= 0;
        }
    }

    private @Nullable Press press;
    /** The latest step of a drag, held back until the picture has caught up with the one before. */
    private @Nullable Runnable next;

    PlotGestures(Session session, PlotView view) {
        this.session = session;
        this.view = view;
        pane = view.pane();
        Control area = pane.area();
        placing = new Worker(area);
        hovering = new Worker(area);
        area.addListener(SWT.MouseDown, this::down);
        area.addListener(SWT.MouseMove, this::move);
        area.addListener(SWT.MouseUp, this::up);
        area.addListener(SWT.MouseWheel, event -> zoom(Math.pow(1.2, Integer.signum(event.count)), event.x, event.y));
        area.addListener(SWT.KeyDown, this::key);
    }

    private boolean is(Settings.Kind kind) {
        return view.kind().orElse(null) == kind;
    }

    private void zoom(double factor, int x, int y) {
        if (pane.scene().isPresent()) {
            view.look(pane.viewport().zoomed(factor, x, y));
        }
    }

    private void key(Event event) {
        Point size = pane.plotSize();
        switch (event.character) {
            case 'f', 'F' -> view.fit();
            case '+', '=', '-' -> zoom(event.character == '-' ? 1 / 1.2 : 1.2, size.x / 2, size.y / 2);
            case SWT.DEL, SWT.BS -> {
                Set<Integer> selected = session.selection();
                view.hold();
                session.select(Set.of());
                session.activeInput()
                        .ifPresent(input ->
                                session.editPoints(input, "Remove points", table -> table.withoutPoints(selected)));
            }

            default -> {}
        }
    }

    private void down(Event event) {
        session.flush.fire();
        pane.area().forceFocus();
        Press now = pane.scene().isPresent() ? new Press(event, pane, view.settings()) : null;
        press = now;
        if (now != null && now.holdsPoint()) {
            Set<Integer> selected = new HashSet<>((event.stateMask & SWT.MOD1) != 0 ? session.selection() : Set.of());
            selected.add(Objects.requireNonNull(now.mark).index());
            session.select(selected);
        }
    }

    private void move(Event event) {
        Press from = press;
        if (from == null) {
            hover(event);
            return;
        }
        int dx = event.x - from.at.x;
        int dy = event.y - from.at.y;
        from.moved |= Math.abs(dx) + Math.abs(dy) > SLOP;
        if (!from.moved) {
            return;
        }
        if (from.holdsPoint()) {
            Scene.Mark mark = Objects.requireNonNull(from.mark);
            next = () ->
                    put(from, mark.index(), from.viewport.pixelX(mark.x()) + dx, from.viewport.pixelY(mark.y()) + dy);
        } else if (is(Settings.Kind.SPACE) && from.at.button == 1 && (from.at.stateMask & SWT.SHIFT) == 0) {
            next = () -> view.preview(Map.of(
                    "yaw",
                    String.valueOf(Math.round(from.settings.yaw() + dx / 2.0) % 360),
                    "pitch",
                    String.valueOf(Math.clamp(Math.round(from.settings.pitch() + dy / 2.0), -89, 89))));
        } else {
            next = () -> view.look(from.viewport.panned(dx, dy));
        }
        if (!view.isDrawing() && !placing.isBusy()) {
            caughtUp();
        }
    }

    void caughtUp() {
        Runnable step = next;
        next = null;
        if (step != null) {
            step.run();
        }
    }

    private void up(Event event) {
        Press from = press;
        press = null;
        if (from == null) {
            return;
        }
        caughtUp();
        if (from.moved) {
            view.commitPreview();
        } else if (event.button == 1 && from.mark == null && event.count < 2) {
            if (is(Settings.Kind.MAP)) {
                put(
                        from,
                        from.settings.moving(
                                session.active().orElseThrow().points().count()),
                        event.x,
                        event.y);
            } else if (is(Settings.Kind.SPACE)) {
                session.select(Set.of());
            } else {
                put(from, -1, event.x, event.y);
            }
        }
    }

    /** Moves a point to a pixel, or adds one there for the index −1. */
    private void put(Press from, int index, double px, double py) {
        ScenarioInput input = session.activeInput().orElse(null);
        Scenario scenario = session.active().orElse(null);
        if (input == null || scenario == null || index >= scenario.points().count()) {
            return;
        }
        Row old = scenario.points()
                .rows()
                .get(
                        index >= 0
                                ? index
                                : is(Settings.Kind.PLANE)
                                        ? 0
                                        : from.settings.slice(scenario.points().count())[0]);
        // A point that must stay in a slanting plane keeps more digits than the pixel gives.
        int spare = is(Settings.Kind.SLICE) || is(Settings.Kind.DUAL) && old.size() > 2 ? 5 : 0;
        Viewport v = from.viewport;
        view.hold();
        placing.run(
                () -> ChosenFunction.of(scenario.function())
                        .run(() -> from.scene
                                .placer()
                                .place(old.values(), v.x(px), v.y(py))
                                .map(point -> rounded(
                                        old,
                                        point,
                                        from.scene
                                                .placer()
                                                .place(old.values(), v.x(px + 0.6), v.y(py + 0.8))
                                                .orElse(point),
                                        spare))),
                row -> {
                    row.ifPresent(placed -> {
                        session.edit(
                                input,
                                index < 0 ? "Add a point" : "Move a point",
                                from,
                                s -> s.withPoints(
                                        index < 0
                                                ? s.points()
                                                        .withPointAt(s.points().count(), placed.withLabel(""))
                                                : s.points().withRow(index, placed)));
                        if (index < 0) {
                            session.select(Set.of(scenario.points().count()));
                        }
                    });
                    if (!view.isDrawing()) {
                        caughtUp();
                    }
                },
                Windows::say);
    }

    /** Writes only the coordinates that moved, and to no more digits than one pixel's step can tell. */
    private static Row rounded(Row old, double[] point, double[] neighbour, int spareDigits) {
        List<String> cells = old.cells();
        double whole = Vectors.distance(point, neighbour);
        for (int j = 0; j < point.length; j++) {
            double step = Math.max(Math.abs(neighbour[j] - point[j]), Math.min(whole / 3, Math.abs(point[j]) / 100));
            if (Double.isFinite(point[j]) && Math.abs(point[j] - old.values()[j]) > 1e-6 * step) {
                int places = step == 0 ? 340 : spareDigits - (int) Math.floor(Math.log10(step * 1.7));
                cells.set(
                        j,
                        Decimals.exact(BigDecimal.valueOf(point[j])
                                .setScale(places, RoundingMode.HALF_EVEN)
                                .doubleValue()));
            }
        }
        return Row.of(old.label(), cells);
    }

    private void hover(Event event) {
        Scene scene = pane.scene().orElse(null);
        if (scene == null || !(session.solving.state() instanceof Solving.Solved solved)) {
            return;
        }
        Viewport v = pane.viewport();
        Optional<Scene.Mark> mark = scene.markAt(v, event.x, event.y);
        Control area = pane.area();
        area.setCursor(area.getDisplay()
                .getSystemCursor(
                        mark.filter(found -> found.index() >= 0).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW));
        Study study = solved.study();
        double[] base = study.points()[view.settings().slice(study.points().length)[0]];
        if (mark.isPresent()) {
            String details = scene.marks().stream()
                    .filter(other -> other == mark.get()
                            || other.index() < 0
                                    && Math.hypot(v.pixelX(other.x()) - event.x, v.pixelY(other.y()) - event.y) <= 10)
                    .map(other -> other.details().get())
                    .collect(Collectors.joining("\n"));
            area.setToolTipText(LegacyActionTools.escapeMnemonics(details));
            return;
        }
        area.setToolTipText(null);
        if (is(Settings.Kind.SPACE)) {
            Windows.say("Drag to rotate, Shift+drag to pan, scroll to zoom. Drag a point to move it.");
            return;
        }
        hovering.run(
                () -> study.with(analysis -> scene.placer()
                        .place(base, v.x(event.x), v.y(event.y))
                        .map(x -> describe(study, x))
                        .orElse("")),
                Windows::say,
                why -> {});
    }

    private static String describe(Study study, double[] x) {
        LegendreFunction f = study.function().function();
        int count = Math.min(MOST_DISTANCES, study.points().length);
        Function<ToDoubleFunction<double[]>, String> list = distance -> Arrays.stream(study.points())
                        .limit(count)
                        .map(q -> Decimals.digits(distance.applyAsDouble(q), 4))
                        .collect(Collectors.joining(", "))
                + (count < study.points().length ? ", …" : "");
        return "x = " + Decimals.pretty(x)
                + (f.domain().contains(x)
                        ? "      D(x, q) = " + list.apply(q -> f.distance(x, q)) + "      D(q, x) = "
                                + list.apply(q -> f.distance(q, x))
                        : " is outside the domain");
    }
}
