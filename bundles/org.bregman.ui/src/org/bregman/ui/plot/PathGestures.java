package org.bregman.ui.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.races.RaceFigure;
import org.bregman.figure.races.SetShape;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.support.Decimals;
import org.bregman.model.Problem;
import org.bregman.model.problems.Statement;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Windows;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** The mouse and the keys on a problem's picture: drag the start or a set, pan and zoom. */
final class PathGestures {

    private static final int START = -1;
    private static final int NOTHING = -2;

    private final Session session;
    private final PathsPage page;
    private final ScenePane pane;
    private final DragPace pace = new DragPace();
    private @Nullable Press press;
    private boolean moved;

    /** How things stood when the button went down. The edits of one drag carry it as their gesture, and undo as one. */
    private record Press(Event at, Viewport viewport, Statement statement, int held) {}

    PathGestures(Session session, PathsPage page) {
        this.session = session;
        this.page = page;
        pane = page.pane();
        pane.area().addListener(SWT.MouseDown, this::down);
        pane.area().addListener(SWT.MouseMove, this::move);
        pane.area().addListener(SWT.MouseUp, event -> {
            Press from = press;
            if (from != null
                    && !moved
                    && event.button == 1
                    && session.activeProblem().filter(RaceFigure::showsStarts).isPresent()) {
                double[] start = from.statement.start().rows().stream()
                        .flatMapToDouble(row -> Arrays.stream(row.values()))
                        .toArray();
                drag(
                        new Press(from.at, from.viewport, from.statement, START),
                        (int) Math.round(event.x - from.viewport.pixelX(start[0])),
                        (int) Math.round(event.y - from.viewport.pixelY(start[1])));
            }
            press = null;
            caughtUp();
        });
        pane.onZoom(page::look, page::fit);
    }

    /** The start, the index of a set, or nothing. */
    private int at(Event event) {
        Scene scene = pane.scene().orElse(null);
        if (scene == null || !scene.hasAxes()) {
            return NOTHING;
        }
        return scene.markAt(pane.viewport(), event.x, event.y)
                        .filter(mark -> mark.index() == RaceFigure.START)
                        .isPresent()
                ? START
                : SetShape.at(scene, pane.viewport(), event.x, event.y).orElse(NOTHING);
    }

    private void down(Event event) {
        session.flush.fire();
        pane.area().forceFocus();
        pane.area().setToolTipText(null);
        if (event.button > 2) {
            return;
        }
        moved = false;
        boolean panning = event.button != 1 || (event.stateMask & SWT.SHIFT) != 0;
        press = pane.scene()
                .flatMap(scene -> session.activeProblem())
                .map(problem -> new Press(event, pane.viewport(), problem.statement(), panning ? NOTHING : at(event)))
                .orElse(null);
    }

    private void move(Event event) {
        Press from = press;
        if (from == null) {
            pane.area().setCursor(at(event) == NOTHING ? null : event.display.getSystemCursor(SWT.CURSOR_HAND));
            pane.area()
                    .setToolTipText(pane.scene()
                            .flatMap(scene -> scene.markAt(pane.viewport(), event.x, event.y))
                            .map(mark -> LegacyActionTools.escapeMnemonics(
                                    mark.details().get()))
                            .orElse(null));
            return;
        }
        int dx = event.x - from.at.x;
        int dy = event.y - from.at.y;
        moved |= DragPace.isDrag(dx, dy);
        if (moved) {
            pace.offer(
                    from.held == NOTHING ? () -> page.look(from.viewport.panned(dx, dy)) : () -> drag(from, dx, dy),
                    page.isBehind());
        }
    }

    void caughtUp() {
        pace.caughtUp();
    }

    /** So many pixels, rounded to the decimal place that one pixel is worth. */
    private static double length(int pixels, double unit) {
        return BigDecimal.valueOf(pixels * unit)
                .setScale((int) Math.ceil(-Math.log10(Math.abs(unit))), RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    private void drag(Press from, int dx, int dy) {
        Viewport v = from.viewport;
        double[] by = {length(dx, (v.right() - v.left()) / v.width()), length(dy, (v.bottom() - v.top()) / v.height())};
        DoubleFunction<String> text = value -> Decimals.digits(value, 14);
        Statement old = from.statement;
        if (from.held >= old.sets().size()) {
            return;
        }
        Optional<String> fixed = from.held < 0
                ? Optional.of("A start that is given by its gradient cannot be dragged.")
                        .filter(why -> old.settings().startIsGradient())
                : old.sets().get(from.held).set().whyFixed();
        if (fixed.isPresent()) {
            Windows.say(fixed.get());
            return;
        }
        int[] axes = old.dimension() == 2
                ? new int[] {0, 1}
                : new Settings(session.activeProblem().map(Problem::view).orElse(Map.of())).axes(old.dimension());
        page.hold();
        session.activeInput()
                .ifPresent(input -> session.editProblem(
                        input,
                        from.held == START ? "Move the start" : "Move a set",
                        from.at,
                        now -> from.held == START
                                ? old.withStart(old.start()
                                        .shifted(j -> j == axes[0] ? by[0] : j == axes[1] ? by[1] : 0, text))
                                : old.withSets(sets -> sets.set(
                                        from.held,
                                        sets.get(from.held)
                                                .withSet(sets.get(from.held)
                                                        .set()
                                                        .moved(by, text))))));
    }
}
