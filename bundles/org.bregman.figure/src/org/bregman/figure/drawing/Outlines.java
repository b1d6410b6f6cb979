package org.bregman.figure.drawing;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.functions.numerics.Vectors;
import org.bregman.study.Result;
import org.jspecify.annotations.Nullable;

/** Draws each point and each center as a curve of its own, such as a density or an ellipse, with its marker on it. */
public final class Outlines {
    private static final int MOST_POINTS = 200;

    private Outlines() {}

    /** The functions give null for a point that has no curve, or no place. */
    public static void draw(
            Figure figure,
            Scene scene,
            List<Result> summaries,
            Function<double[], double @Nullable []> curve,
            Function<double[], double @Nullable []> place) {
        new SceneMarks(figure, scene, summaries, place, point -> false).add();
        for (Scene.Mark mark : scene.marks.stream()
                .filter(mark -> mark.index() >= 0)
                .limit(MOST_POINTS)
                .toList()) {
            add(
                    scene,
                    "point",
                    mark.marker() == Marker.PROBE
                            ? Figure.probePen()
                            : Pen.line(mark.ink() == Marker.POINT.ink() ? Ink.MUTED : mark.ink(), 1.2),
                    curve.apply(figure.study().pointOf(mark.index())));
        }
        figure.placed(summaries)
                .forEach(result -> add(scene, result.kind().id(), result.pen(), curve.apply(result.point())));
        if (figure.points().length > MOST_POINTS) {
            scene.key("Curves of the first " + MOST_POINTS + " points", null);
        }
    }

    private static void add(Scene scene, String name, Pen pen, double @Nullable [] xy) {
        if (xy != null && Vectors.isFinite(xy)) {
            scene.add(name, pen, List.of(xy));
        }
    }

    public static double[] traced(int steps, DoubleFunction<double[]> fromZeroToOne) {
        return Polylines.flatten(IntStream.rangeClosed(0, steps)
                .mapToObj(k -> fromZeroToOne.apply((double) k / steps))
                .toList());
    }

    /** A frame that holds the extent of each point, and of each result that is near. */
    public static Scene.Framing frame(
            Figure figure, List<Result> summaries, boolean equalScale, Function<double[], Stream<double[]>> extent) {
        return figure.frame(() -> content(figure, summaries, extent), equalScale);
    }

    /** The places that frame the picture: those of the points, and those of the results that are near. */
    private static List<double[]> content(
            Figure figure, List<Result> summaries, Function<double[], Stream<double[]>> extent) {
        return Figure.withNear(
                figure.framed().flatMap(extent).filter(Vectors::isFinite).toList(),
                figure.placed(summaries).stream()
                        .map(Figure.Placed::point)
                        .flatMap(extent)
                        .filter(Vectors::isFinite)
                        .toList());
    }
}
