package org.bregman.figure.pictures;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Contour;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Regions;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Vectors;

/** The level curves of a function of two variables, with the edge of its domain. */
final class LevelCurves {
    private static final int LEVELS = 9;
    private static final int GRID = 40;
    private static final double REACH = 2.5;

    private LevelCurves() {}

    static Scene of(LegendreFunction f, int width, int height) {
        double[] middle = f.domain().interiorPoint(2);
        double reach = Math.max(REACH, 0.8 * Vectors.maxAbs(middle));
        List<double[]> inside = IntStream.range(0, GRID * GRID)
                .mapToObj(k ->
                        Vectors.plus(middle, 2 * reach / GRID, new double[] {k % GRID - GRID / 2, k / GRID - GRID / 2}))
                .filter(f.domain()::isInterior)
                .toList();
        Viewport v = Viewport.around(inside, width, height, true);
        Scene scene = new Scene(new Scene.Framing(v, new double[0]), "x1", "x2");
        DoubleBinaryOperator field =
                (x, y) -> f.domain().isInterior(new double[] {x, y}) ? f.value(new double[] {x, y}) : Double.NaN;
        if (!f.domain().isEverything()) {
            Pen outside = Pen.fill(Ink.MUTED, 0.2);
            scene.curves.add(new Scene.Curve(
                    "domain",
                    new Regions<>((px, py) -> f.domain().isInterior(new double[] {v.x(px), v.y(py)}), v, 6, 4)
                            .outline(false),
                    outside,
                    true));
            scene.key("Outside the domain", outside);
        }
        double[] values = inside.stream()
                .mapToDouble(f::value)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        Pen pen = Pen.line(Ink.BLUE, 1.4);
        // The curves enclose areas that grow as squares, so that they are evenly spaced about a minimum.
        for (int k = 1; k <= LEVELS && values.length > 0; k++) {
            double level = values[values.length * k * k / (LEVELS * LEVELS + 8)];
            scene.add("level", pen, Contour.trace((x, y) -> field.applyAsDouble(x, y) - level, v, List.of()));
        }
        scene.key("Level curves of f" + (f.dimension().isPresent() ? "" : " in the plane"), pen);
        return scene;
    }
}
