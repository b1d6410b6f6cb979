package org.bregman.figure.pictures;

import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.study.ChosenFunction;
import org.jspecify.annotations.Nullable;

/** The graph of a function's summand; for another function, its level curves in the plane, or else its section along the first axis. */
public final class FunctionGraph {
    private static final double REACH = 3;
    private static final int STEPS = 240;

    private FunctionGraph() {}

    public static Scene of(ChosenFunction function, int width, int height) {
        return function.run(() -> {
            LegendreFunction f = function.function();
            boolean separable = f instanceof SeparableFunction;
            if (!separable && f.form().isEmpty() && f.allows(2)) {
                return LevelCurves.of(f, width, height);
            }
            double[] middle = f.domain()
                    .interiorPoint(f.dimension()
                            .orElseGet(() -> IntStream.range(separable ? 1 : 2, 100)
                                    .filter(f::allows)
                                    .findFirst()
                                    .orElse(1)));
            DoubleFunction<double @Nullable []> graph = t -> {
                double[] x = middle.clone();
                x[0] = t;
                double value = f.domain().contains(x) ? f.value(x) : Double.NaN;
                return Double.isFinite(value) ? new double[] {t, value} : null;
            };
            double from = Math.max(f.domain().interval().lower(), middle[0] - REACH);
            double to = Math.min(f.domain().interval().upper(), middle[0] + REACH);
            Viewport v = Viewport.around(
                    IntStream.range(1, 40)
                            .mapToObj(k -> graph.apply(from + (to - from) * k / 40))
                            .filter(Objects::nonNull)
                            .toList(),
                    width,
                    height,
                    false);
            Scene scene =
                    new Scene(new Scene.Framing(v, new double[0]), separable ? "x" : "x1", separable ? "φ(x)" : "f");
            scene.add("graph", Pen.line(Ink.BLUE, 2), Polylines.sample(graph, v.left(), v.right(), STEPS, v));
            return scene;
        });
    }
}
