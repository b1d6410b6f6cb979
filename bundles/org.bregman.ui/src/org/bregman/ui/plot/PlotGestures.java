package org.bregman.ui.plot;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.scene.Labels;
import org.bregman.figure.scene.Layout;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointRole;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.study.ResultKind;
import org.bregman.study.Study;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** The mouse and the keys on a plot: drag, add, select and remove points; pan, zoom and rotate. */
final class PlotGestures {

    private final Session session;
    private final PlotView view;
    private final ScenePane pane;
    private final DragPace pace = new DragPace();
    private final Worker placing;
    private final PlotHover hovering;

    /** How things stood when the button went down. A drag undoes as one because its edits carry this as their gesture. */
    private static final class Press {
        private final Event at;
        private final Viewport viewport;
        private final Scene scene;
        private final Study study;
        private final Settings settings;
        private final Scene.@Nullable Mark mark;
        private final Optional<Labels.Placed> label;
        private boolean moved;

        Press(Event at, ScenePane pane, Study study, Settings settings) {
            this.study = study;
            this.at = at;
            this.settings = settings;
            viewport = pane.viewport();
            scene = pane.scene().orElseThrow();
            mark = at.button == 1 ? scene.markAt(viewport, at.x, at.y).orElse(null) : null;
            label = at.button == 1 && mark == null ? Layout.labelAt(scene, viewport, at.x, at.y) : Optional.empty();
        }

        boolean holdsPoint() {
            return mark != null && mark.index() >= 0;
        }
    }

    private @Nullable Press press;

    PlotGestures(Session session, PlotView view) {
        this.session = session;
        this.view = view;
        pane = view.pane();
        Control area = pane.area();
        placing = new Worker(area, "Placing a point");
        hovering = new PlotHover(session, view);
        area.addListener(SWT.MouseDown, this::down);
        area.addListener(SWT.MouseMove, this::move);
        area.addListener(SWT.MouseUp, this::up);
        pane.onZoom(view::look, view::fit);
        area.addListener(SWT.KeyDown, this::key);
    }

    private void key(Event event) {
        if (event.character == SWT.DEL || event.character == SWT.BS) {
            Set<Integer> selected = session.selection();
            view.hold();
            session.select(Set.of());
            session.activeInput()
                    .ifPresent(input ->
                            session.editPoints(input, "Remove points", table -> table.withoutPoints(selected)));
        }
    }

    private void down(Event event) {
        session.flush.fire();
        pane.area().forceFocus();
        Press now = pane.scene().isPresent() && event.button <= 2
                ? view.sceneStudy()
                        .map(study -> new Press(event, pane, study, view.settings()))
                        .orElse(null)
                : null;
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
            hovering.hover(event);
            return;
        }
        int dx = event.x - from.at.x;
        int dy = event.y - from.at.y;
        from.moved |= DragPace.isDrag(dx, dy);
        if (!from.moved) {
            return;
        }
        Runnable next;
        if (from.holdsPoint()) {
            Scene.Mark mark = Objects.requireNonNull(from.mark);
            next = () -> put(
                    from,
                    mark.index(),
                    false,
                    from.viewport.pixelX(mark.x()) + dx,
                    from.viewport.pixelY(mark.y()) + dy);
        } else if (from.label.isPresent()) {
            next = () -> view.preview(from.label.get().moved(dx, dy));
        } else if (view.picture().rotates() && from.at.button == 1 && (from.at.stateMask & SWT.SHIFT) == 0) {
            next = () -> view.preview(Map.of(
                    "yaw",
                    String.valueOf(Math.round(from.settings.yaw() + dx / 2.0) % 360),
                    "pitch",
                    String.valueOf(Math.clamp(Math.round(from.settings.pitch() + dy / 2.0), -89, 89))));
        } else {
            next = () -> view.look(from.viewport.panned(dx, dy));
        }
        pace.offer(next, view.isDrawing() || placing.isBusy());
    }

    void caughtUp() {
        pace.caughtUp();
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
        } else if (from.mark != null && !from.holdsPoint()) {
            Marker marker = from.mark.marker();
            session.selectResult(ResultKind.all().stream()
                    .filter(kind -> Marker.of(kind).equals(marker))
                    .findFirst());
        } else if (event.button == 1 && from.mark == null && from.label.isEmpty() && event.count < 2) {
            PreparedPoints points = from.study.prepared();
            switch (view.picture().click(from.settings, from.study.points().length)) {
                case Picture.Click.Add(int like) -> put(from, points.row(like), true, event.x, event.y);
                case Picture.Click.Move(int point) -> put(from, points.row(point), false, event.x, event.y);
                case Picture.Click.Deselect() -> session.select(Set.of());
            }
        }
    }

    /** Moves the point in a row to a pixel, or adds one like it there. */
    private void put(Press from, int index, boolean adding, double px, double py) {
        ItemInput input = session.activeInput().orElse(null);
        Scenario scenario = session.active().orElse(null);
        if (input == null || scenario == null || index >= scenario.points().count()) {
            return;
        }

        PointPlacement place = new PointPlacement(from.study, from.scene, from.viewport, view.picture());
        view.hold();
        placing.run(
                () -> place.moved(index, px, py),
                row -> {
                    row.ifPresent(placed -> {
                        session.edit(
                                input,
                                adding ? "Add a point" : "Move a point",
                                from,
                                s -> s.withPoints(
                                        adding
                                                ? s.points()
                                                        .withPointAt(
                                                                s.points().count(),
                                                                placed.withLabel("")
                                                                        .withRole(PointRole.PLAIN))
                                                : s.points().withRow(index, placed)));
                        if (adding) {
                            session.select(Set.of(scenario.points().count()));
                        }
                    });
                    if (!view.isDrawing()) {
                        caughtUp();
                    }
                },
                Windows::say);
    }
}
