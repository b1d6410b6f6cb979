package org.bregman.figure.pictures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.drawing.BallShape;
import org.bregman.figure.drawing.Figure;
import org.bregman.figure.drawing.Picture;
import org.bregman.figure.drawing.SceneMarks;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.study.Result;
import org.jspecify.annotations.Nullable;

/** On the line: the graphs of the distances to and from each point. The centers are where they all cross. */
final class LinePicture extends Picture {
    private static final int MOST_GRAPHS = 12;

    LinePicture() {
        super("line", "Distances on the line", 10, Scale.FREE);
    }

    @Override
    public boolean fits(PointTable points, PointLayout layout) {
        return layout == PointLayout.VECTOR && points.dimension() == 1;
    }

    @Override
    public Scene draw(Figure figure, Analysis analysis, Consumer<Scene> drafts) {
        List<Result> summaries = figure.summaries();
        Scene scene = new Scene(
                figure.frame(() -> content(figure, summaries), false, fitted -> {
                    double dx = Viewport.slide(
                            fitted.left(),
                            fitted.right(),
                            figure.f().domain().interval(),
                            Viewport.range(Arrays.asList(figure.points()), 0));
                    return new Viewport(
                            fitted.left() + dx,
                            fitted.right() + dx,
                            fitted.bottom(),
                            fitted.top(),
                            fitted.width(),
                            fitted.height());
                }),
                figure.table().name(0),
                "Bregman distance");
        Viewport v = scene.viewport();
        ToDoubleBiFunction<double[], double[]> distance = figure.distance(v);
        Pen backward = Pen.line(Ink.BLUE, 1.4);
        Pen forward = Pen.line(Ink.VERMILION, 1.4).dashed(6);
        IntStream supporting = summaries.stream()
                .flatMap(summary -> summary.support().stream())
                .mapToInt(member -> figure.study().prepared().point(member.row()));
        for (int i : IntStream.concat(supporting, IntStream.range(0, figure.points().length))
                .distinct()
                .limit(MOST_GRAPHS)
                .toArray()) {
            double[] q = figure.points()[i];
            scene.add(
                    "backward graph " + i,
                    backward,
                    Polylines.sample(
                            x -> place(x, distance.applyAsDouble(new double[] {x}, q), v),
                            v.left(),
                            v.right(),
                            v.width(),
                            v));
            scene.add(
                    "forward graph " + i,
                    forward,
                    Polylines.sample(
                            y -> place(y, distance.applyAsDouble(q, new double[] {y}), v),
                            v.left(),
                            v.right(),
                            v.width(),
                            v));
        }
        scene.key("D(x, q)", backward);
        scene.key("D(q, x)", forward);
        if (figure.points().length > MOST_GRAPHS) {
            scene.key("Graphs of " + MOST_GRAPHS + " points", null);
        }
        for (BallShape ball : BallShape.of(figure, summaries)) {
            double[] range = Viewport.range(ball.support(), 0);
            scene.add(ball.name(), ball.pen().faded(0.6), List.of(new double[] {
                range[0] - range[1], ball.radius(), range[0] + range[1], ball.radius()
            }));
            scene.key(ball.key("extent, at its radius"), ball.pen().faded(0.6));
        }
        new SceneMarks(figure, scene, summaries, point -> new double[] {point[0], 0}, point -> false).add();
        Stream.concat(figure.circumcenters().stream(), summaries.stream())
                .forEach(result -> raise(scene, Marker.of(result.kind()), result.center()));
        scene.placer = (point, x, y) -> Optional.of(new double[] {x});
        return scene;
    }

    /** Lifts a center's mark to its radius. */
    private static void raise(Scene scene, Marker marker, Center center) {
        if (center instanceof Center.Unique c) {
            scene.marks.replaceAll(mark -> mark.marker().equals(marker) ? mark.atHeight(c.radius()) : mark);
        }
    }

    private static double @Nullable [] place(double x, double y, Viewport v) {
        return y <= v.y(-v.height()) ? new double[] {x, y} : null;
    }

    private static List<double[]> content(Figure figure, List<Result> summaries) {
        double[] range = Viewport.range(figure.framed().toList(), 0);
        double half = range[1] > 0 ? range[1] : Math.max(Math.abs(range[0]) / 2, 1e-3);
        double[] low = {range[0] - range[1]};
        double[] high = {range[0] + half};
        double height = DoubleStream.of(
                        figure.f().distance(low, high), figure.f().distance(high, low))
                .filter(Double::isFinite)
                .min()
                .orElse(1);
        for (BallShape ball : BallShape.of(figure, summaries)) {
            height = Math.max(height, ball.radius());
        }
        return List.of(new double[] {range[0] - 1.3 * half, 0}, new double[] {range[0] + 1.3 * half, height});
    }
}
