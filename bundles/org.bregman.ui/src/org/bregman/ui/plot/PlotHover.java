package org.bregman.ui.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.support.Decimals;
import org.bregman.study.Study;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** What the mouse shows as it passes over a plot: a mark's numbers, a vertex's circumsphere, or the distances. */
final class PlotHover {
    private static final int MOST_DISTANCES = 4;

    private final Session session;
    private final PlotView view;
    private final ScenePane pane;
    private final Worker hovering;
    private Scene.@Nullable Spot spot;

    PlotHover(Session session, PlotView view) {
        this.session = session;
        this.view = view;
        pane = view.pane();
        hovering = new Worker(pane.area(), "Describing a point");
        pane.area().addListener(SWT.MouseExit, event -> showSpot(null));
        // A drag is about to change the numbers that the tip shows.
        pane.area().addListener(SWT.MouseDown, event -> pane.area().setToolTipText(null));
    }

    /** Returns whether the mouse is over a spot. */
    private boolean showSpot(Scene.@Nullable Spot over) {
        if (over != spot) {
            spot = over;
            hovering.cancel();
            pane.overlay(List.of());
            if (over != null) {
                hovering.run(
                        over.insight(),
                        insight -> {
                            pane.overlay(insight.curves());
                            Windows.say(insight.text());
                        },
                        Windows::say);
            }
        }
        return over != null;
    }

    void hover(Event event) {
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
        if (showSpot(mark.isPresent() ? null : scene.spotAt(v, event.x, event.y).orElse(null))) {
            area.setToolTipText(null);
            return;
        }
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
        if (view.picture().rotates()) {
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
        if (study.layout().isForm()) {
            return "x = " + Decimals.pretty(x);
        }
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
