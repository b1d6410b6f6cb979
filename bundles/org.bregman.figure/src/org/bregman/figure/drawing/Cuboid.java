package org.bregman.figure.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.numerics.Vectors;

/** The part of space that is drawn, with its walls and axes. */
record Cuboid(double[] low, double[] high) {
    /** The distances of the ticks' numbers and of an axis's title from its edge, in pixels. */
    private static final int TO_NUMBERS = 15;

    private static final int TO_TITLE = 37;

    static Cuboid cube(double[] middle, double half) {
        return new Cuboid(
                DoubleStream.of(middle).map(t -> t - half).toArray(),
                DoubleStream.of(middle).map(t -> t + half).toArray());
    }

    double[] middle() {
        return Vectors.centroid(new double[][] {low, high});
    }

    /** Half of the longest side. */
    double half() {
        return Vectors.maxAbs(Vectors.minus(high, low)) / 2;
    }

    boolean holds(double[] x) {
        double hair = 1e-9 * half();
        return IntStream.range(0, 3).allMatch(axis -> x[axis] >= low[axis] - hair && x[axis] <= high[axis] + hair);
    }

    /** The three far walls with their grids, and the axes' numbers along the outer edges. */
    void draw(Scene scene, Camera camera, IntFunction<String> names) {
        double[] far = IntStream.range(0, 3)
                .mapToDouble(axis -> camera.towards()[axis] < 0 ? high[axis] : low[axis])
                .toArray();
        Viewport v = scene.viewport();
        double pixel = (v.right() - v.left()) / v.width();
        for (int axis = 0; axis < 3; axis++) {
            List<BigDecimal> ticks = Viewport.ticks(low[axis], high[axis], 4);
            for (BigDecimal tick : ticks) {
                scene.add(
                        "grid",
                        Pen.line(Ink.GRID, 1),
                        List.of(Polylines.flatten(across(camera, far, axis, tick.doubleValue()))));
            }
            for (double end : new double[] {low[axis], high[axis]}) {
                scene.add(
                        "box",
                        Pen.line(Ink.MUTED, 0.8).faded(0.5),
                        List.of(Polylines.flatten(across(camera, far, axis, end))));
            }
            List<double[]> halfway = across(camera, far, axis, middle()[axis]);
            int along = axis == 2 ? 0 : 1;
            int end = halfway.get(0)[along] < halfway.get(2)[along] ? 0 : 2;
            double[] outwards = outwards(
                    camera.place(Vectors.plus(camera.middle(), camera.half(), Vectors.unit(3, axis))),
                    Vectors.minus(halfway.get(end), halfway.get(1)));
            double[] title =
                    Vectors.plus(halfway.get(end), (axis == 2 ? TO_TITLE + 6 : TO_TITLE - 3) * pixel, outwards);
            scene.axes.add(names.apply(axis));
            scene.notes.add(new Scene.Note(title[0], title[1], names.apply(axis)));
            for (BigDecimal tick : ticks) {
                double[] at = Vectors.plus(
                        across(camera, far, axis, tick.doubleValue()).get(end), TO_NUMBERS * pixel, outwards);
                scene.notes.add(new Scene.Note(at[0], at[1], Viewport.label(tick)));
            }
        }
    }

    /** The unit normal of an edge in the picture, on the side of a direction. */
    private static double[] outwards(double[] edge, double[] side) {
        double[] normal = Vectors.norm(edge) < 1e-6 ? new double[] {0, -1} : new double[] {-edge[1], edge[0]};
        return Vectors.times(Math.copySign(1, Vectors.dot(normal, side)) / Vectors.norm(normal), normal);
    }

    /** The line over two far walls on which a coordinate has a value. */
    private List<double[]> across(Camera camera, double[] far, int axis, double value) {
        List<double[]> line = new ArrayList<>();
        for (int flipped : new int[] {(axis + 1) % 3, axis, (axis + 2) % 3}) {
            double[] x = far.clone();
            x[flipped] = far[flipped] == low[flipped] ? high[flipped] : low[flipped];
            x[axis] = value;
            line.add(camera.place(x));
        }
        return line;
    }
}
