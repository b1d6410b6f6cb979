package org.bregman.figure.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bregman.base.Wording;

/** Finds places for the labels of a scene, clear of its marks and of each other. One that the author has dragged stays where it was put. */
public final class Labels {
    /**
     * A label that can be dragged.
     *
     * @param x the pixel of its mark, with y
     */
    public record Placed(String id, double x, double y, Shape.Caption caption) {
        public boolean covers(double px, double py) {
            return px >= caption.x()
                    && px <= caption.x() + caption.lettering().width(caption.text())
                    && Math.abs(py - caption.y()) <= HALF_LINE;
        }

        /** The setting that moves it by some pixels. */
        public Map<String, String> moved(double dx, double dy) {
            return Map.of(
                    FigureStyle.OFFSET + id, Math.round(caption.x() + dx - x) + "," + Math.round(caption.y() + dy - y));
        }
    }

    private static final int HALF_LINE = 7;

    /** The places that are tried at each distance from a mark, and the step to the next distance. */
    private static final int AROUND = 8;

    private static final int STEP = 13;

    /** A longer label of a point is cut, unless it is typeset. */
    private static final int LONGEST = 32;

    private final Viewport viewport;
    private final FigureStyle style;
    private final List<Shape> shapes;
    private final List<Placed> placed = new ArrayList<>();

    /** Rectangles that a label must keep clear of, as left, top, right, bottom. */
    private final List<double[]> taken = new ArrayList<>();

    Labels(Viewport viewport, FigureStyle style, List<Shape> shapes) {
        this.viewport = viewport;
        this.style = style;
        this.shapes = shapes;
    }

    /** The id of the label of the point in a row. */
    public static String ofPoint(int row) {
        return "point" + (row + 1);
    }

    List<Placed> placed() {
        return placed;
    }

    void take(double x, double y, double radius) {
        taken.add(new double[] {x - radius, y - radius, x + radius, y + radius});
    }

    /** A point's label is left out if none of so many rings of places about it is free. */
    void point(Scene.Mark point, int least, int rings) {
        String text = point.label();

        near(
                ofPoint(point.index()),
                viewport.pixelX(point.x()),
                viewport.pixelY(point.y()),
                style.lettering().hasMath(text) ? text : Wording.cut(text, LONGEST),
                Ink.TEXT,
                least,
                rings);
    }

    /** A name that the author gave is written even where there is no free place. */
    void subject(Scene.Subject subject) {
        String name = style.get(FigureStyle.NAME + subject.id());
        if (name.isEmpty() || subject.at().isEmpty()) {
            return;
        }
        double x = viewport.pixelX(subject.at().get()[0]);
        double y = viewport.pixelY(subject.at().get()[1]);
        if (viewport.holds(x, y) && !near(subject.id(), x, y, name, subject.ink(), HALF_LINE + 1, 3)) {
            force(subject.id(), x, y, style.lettering().caption(x + STEP, y - STEP, name, subject.ink()));
        }
    }

    void note(Scene.Note note) {
        String text = style.title(note.text());
        double left = viewport.pixelX(note.x()) - style.lettering().width(text) / 2;
        Shape.Caption caption = style.lettering().caption(left, viewport.pixelY(note.y()), text, Ink.MUTED);
        if (isFree(box(caption))) {
            write(caption);
            // Two numbers that touch would read as one.
            take(left, caption.y(), HALF_LINE / 2.0);
            take(left + style.lettering().width(text), caption.y(), HALF_LINE / 2.0);
        }
    }

    private boolean near(String id, double x, double y, String text, Ink ink, int least, int rings) {
        Optional<double[]> offset = style.offset(id);
        if (offset.isPresent()) {
            force(id, x, y, style.lettering().caption(x + offset.get()[0], y + offset.get()[1], text, ink));
            return true;
        }
        double width = style.lettering().width(text);
        for (int k = 0; k < AROUND * rings; k++) {
            int gap = least + STEP * (k / AROUND);
            double[] lefts = {gap, -gap - width, gap, -gap - width, gap, -gap - width, -width / 2, -width / 2};
            double[] middles = {-gap - 4, -gap - 4, gap + 4, gap + 4, 0, 0, -gap - 8, gap + 8};
            Shape.Caption caption =
                    style.lettering().caption(x + lefts[k % AROUND], y + middles[k % AROUND], text, ink);
            if (isFree(box(caption))) {
                force(id, x, y, caption);
                return true;
            }
        }
        return false;
    }

    /** Keeps the label within the picture, and ties it to its mark by a line if it stands far off. */
    private void force(String id, double x, double y, Shape.Caption wanted) {
        double width = wanted.lettering().width(wanted.text());
        double left = Math.clamp(wanted.x(), 0, Math.max(0, viewport.width() - width));
        double middle = Math.clamp(wanted.y(), HALF_LINE, viewport.height() - HALF_LINE);
        double nearX = Math.clamp(x, left - 2, left + width + 2);
        double nearY = Math.clamp(y, middle - HALF_LINE - 2, middle + HALF_LINE);
        double distance = Math.hypot(nearX - x, nearY - y);
        if (distance > 2 * STEP - 2) {
            double part = HALF_LINE / distance;
            shapes.add(new Shape.Stroke(
                    new double[] {x + part * (nearX - x), y + part * (nearY - y), nearX, nearY},
                    Pen.line(wanted.ink(), 0.6),
                    false));
        }
        Shape.Caption caption = wanted.lettering().caption(left, middle, wanted.text(), wanted.ink());
        write(caption);
        placed.add(new Placed(id, x, y, caption));
    }

    private static double[] box(Shape.Caption caption) {
        return new double[] {
            caption.x(),
            caption.y() - HALF_LINE,
            caption.x() + caption.lettering().width(caption.text()),
            caption.y() + HALF_LINE
        };
    }

    private boolean isFree(double[] box) {
        return viewport.holds(box[0], box[1])
                && viewport.holds(box[2], box[3])
                && taken.stream()
                        .noneMatch(other ->
                                box[0] < other[2] && other[0] < box[2] && box[1] < other[3] && other[1] < box[3]);
    }

    private void write(Shape.Caption caption) {
        taken.add(box(caption));
        shapes.add(caption);
    }
}
