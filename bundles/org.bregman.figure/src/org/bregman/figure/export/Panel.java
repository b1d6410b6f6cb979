package org.bregman.figure.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Layout;
import org.bregman.figure.scene.Lettering;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.scene.Viewport;

/** A scene with its axes, laid out to fill a rectangle. */
record Panel(Scene scene, List<Shape> shapes) {
    private static final int MARGIN = 8;
    private static final int BELOW = 36;

    /** The room for an upright title and the gaps about the ticks' numbers. */
    private static final int BESIDE = 27;

    /** The least distance between two ticks. */
    private static final int PITCH = 55;

    private static final int LEAST = 40;

    /** The trial is the same drawing at any size. */
    static Panel of(Drawing drawing, Scene trial, int width, int height) {
        if (!trial.hasAxes()) {
            Scene scene = drawing.draw(Math.max(LEAST, width), Math.max(LEAST, height));
            return new Panel(scene, Layout.of(scene, scene.viewport(), Set.of()));
        }
        int tall = Math.max(LEAST, height - MARGIN - BELOW);
        int left = left(trial, tall);
        Scene scene = drawing.draw(Math.max(LEAST, width - left - MARGIN), tall);
        if (left(scene, tall) > left) {
            left = left(scene, tall);
            scene = drawing.draw(Math.max(LEAST, width - left - MARGIN), tall);
        }
        List<Shape> shapes = axes(scene, left);
        shapes.addAll(Layout.of(scene, scene.viewport(), Set.of()));
        double dx = left;
        return new Panel(
                scene, shapes.stream().map(shape -> shape.moved(dx, MARGIN)).toList());
    }

    private static int left(Scene scene, int height) {
        Viewport v = scene.viewport();
        return BESIDE + (int) widest(ticks(v.bottom(), v.top(), height / PITCH), scene.logUpwards);
    }

    /** At least two, so that the scale can be read. */
    private static List<BigDecimal> ticks(double from, double to, int about) {
        List<BigDecimal> ticks = Viewport.ticks(from, to, about);
        return ticks.size() > 1 ? ticks : Viewport.ticks(from, to, 4);
    }

    private static String text(BigDecimal tick, boolean logarithmic) {
        return logarithmic ? Scene.power(tick.doubleValue()).replace('-', '−') : Viewport.label(tick);
    }

    private static double widest(List<BigDecimal> ticks, boolean logarithmic) {
        return ticks.stream()
                .mapToDouble(tick -> Shape.Caption.width(text(tick, logarithmic)))
                .max()
                .orElse(0);
    }

    private static List<Shape> axes(Scene scene, int left) {
        Viewport v = scene.viewport();
        List<Shape> shapes = new ArrayList<>();
        Pen grid = Pen.line(Ink.GRID, 0.8);
        double pitch = Math.max(PITCH, 2 * widest(Viewport.ticks(v.left(), v.right(), 10), scene.logAcross));
        double free = -left;
        for (BigDecimal tick : ticks(v.left(), v.right(), (int) (v.width() / pitch))) {
            double x = v.pixelX(tick.doubleValue());
            String label = text(tick, scene.logAcross);
            double half = Shape.Caption.width(label) / 2;
            shapes.add(new Shape.Stroke(new double[] {x, 0, x, v.height()}, grid, false));
            if (x - half > free && x + half < v.width() + MARGIN) {
                shapes.add(new Shape.Caption(x - half, v.height() + 11, label, Ink.TEXT, false));
                free = x + half;
            }
        }
        for (BigDecimal tick : ticks(v.bottom(), v.top(), v.height() / PITCH)) {
            double y = v.pixelY(tick.doubleValue());
            String label = text(tick, scene.logUpwards);
            shapes.add(new Shape.Stroke(new double[] {0, y, v.width(), y}, grid, false));
            shapes.add(new Shape.Caption(
                    -5 - Shape.Caption.width(label), Math.min(y, v.height() - 2), label, Ink.TEXT, false));
        }
        shapes.add(Shape.rectangle(0, 0, v.width(), v.height(), Pen.line(Ink.MUTED, 0.8)));
        Lettering lettering = scene.style().lettering();
        shapes.add(lettering.caption(
                (v.width() - lettering.width(scene.xTitle())) / 2, v.height() + 27, scene.xTitle(), Ink.TEXT));
        shapes.add(new Shape.Caption(
                10.0 - left,
                (v.height() + lettering.width(scene.yTitle())) / 2,
                scene.yTitle(),
                Ink.TEXT,
                true,
                lettering));
        return shapes;
    }
}
