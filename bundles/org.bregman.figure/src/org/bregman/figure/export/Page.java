package org.bregman.figure.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Layout;
import org.bregman.figure.scene.Legend;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.support.Decimals;

/** A finished figure: the scene with its axes and its legend. */
public record Page(int width, int height, List<Shape> shapes) {
    public static final int LEAST_SIDE = 200;
    public static final int MOST_SIDE = 8000;
    private static final int LEFT = 70;
    private static final int MARGIN = 14;
    private static final int BELOW = 44;

    /** Draws the figure anew to fill a page of this size. */
    public static Page of(Drawing figure, int width, int height) {
        if (Math.min(width, height) < LEAST_SIDE || Math.max(width, height) > MOST_SIDE) {
            throw new InputException("A figure's sides must be from " + LEAST_SIDE + " to " + MOST_SIDE + " pixels.");
        }
        BiFunction<Integer, Integer, Scene> draw = (w, h) -> figure.draw(Math.max(40, w), Math.max(40, h));
        Scene trial = draw.apply(width / 4, height / 4);
        int left = trial.hasAxes()
                ? Math.max(
                        LEFT,
                        30
                                + (int) widest(Viewport.ticks(
                                        trial.viewport().bottom(),
                                        trial.viewport().top(),
                                        8)))
                : MARGIN;
        int below = trial.hasAxes() ? BELOW : 0;
        int room = Legend.of(trial.legend(), width - MARGIN).height();
        Scene scene = draw.apply(width - left - MARGIN, height - MARGIN - below - room);
        Legend legend = Legend.of(scene.legend(), width - MARGIN);
        if (legend.height() > room) {
            scene = draw.apply(width - left - MARGIN, height - MARGIN - below - legend.height());
        }
        List<Shape> shapes = new ArrayList<>();
        move(scene.hasAxes() ? axes(scene, left) : List.of(), left, MARGIN, shapes);
        move(Layout.of(scene, scene.viewport(), Set.of()), left, MARGIN, shapes);
        move(legend.shapes(), MARGIN / 2.0, MARGIN + scene.viewport().height() + below, shapes);
        return new Page(width, height, shapes);
    }

    private static String text(BigDecimal tick, boolean logarithmic) {
        return logarithmic
                ? Scene.power(tick.doubleValue()).replace('-', '−')
                : Decimals.text(tick, Math.max(6, tick.precision())).replace('-', '−');
    }

    private static double widest(List<BigDecimal> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> Shape.Caption.width(text(tick, false)))
                .max()
                .orElse(0);
    }

    private static List<Shape> axes(Scene scene, int left) {
        Viewport v = scene.viewport();
        List<Shape> shapes = new ArrayList<>();
        double pitch = Math.max(70, 2 * widest(Viewport.ticks(v.left(), v.right(), 10)));
        for (BigDecimal tick : Viewport.ticks(v.left(), v.right(), (int) (v.width() / pitch))) {
            double x = v.pixelX(tick.doubleValue());
            String label = text(tick, scene.logAcross);
            double half = Shape.Caption.width(label) / 2;
            shapes.add(new Shape.Stroke(new double[] {x, 0, x, v.height()}, Pen.line(Ink.GRID, 0.8), false));
            if (x + half < v.width() + MARGIN) {
                shapes.add(new Shape.Caption(x - half, v.height() + 13, label, Ink.MUTED, false));
            }
        }
        for (BigDecimal tick : Viewport.ticks(v.bottom(), v.top(), v.height() / 70)) {
            double y = v.pixelY(tick.doubleValue());
            String label = text(tick, scene.logUpwards);
            shapes.add(new Shape.Stroke(new double[] {0, y, v.width(), y}, Pen.line(Ink.GRID, 0.8), false));
            shapes.add(new Shape.Caption(
                    -6 - Shape.Caption.width(label), Math.min(y, v.height() - 2), label, Ink.MUTED, false));
        }
        shapes.add(Shape.rectangle(0, 0, v.width(), v.height(), Pen.line(Ink.MUTED, 0.8)));
        shapes.add(new Shape.Caption(
                (v.width() - Shape.Caption.width(scene.xTitle())) / 2,
                v.height() + 32,
                scene.xTitle(),
                Ink.TEXT,
                false));
        shapes.add(new Shape.Caption(
                12.0 - left, (v.height() + Shape.Caption.width(scene.yTitle())) / 2, scene.yTitle(), Ink.TEXT, true));
        return shapes;
    }

    private static void move(List<Shape> shapes, double dx, double dy, List<Shape> out) {
        for (Shape shape : shapes) {
            out.add(
                    switch (shape) {
                        case Shape.Caption c ->
                            new Shape.Caption(c.x() + dx, c.y() + dy, c.text(), c.ink(), c.upright());
                        case Shape.Stroke s ->
                            new Shape.Stroke(
                                    IntStream.range(0, s.xy().length)
                                            .mapToDouble(k -> s.xy()[k] + (k % 2 == 0 ? dx : dy))
                                            .toArray(),
                                    s.pen(),
                                    s.closed());
                    });
        }
    }
}
