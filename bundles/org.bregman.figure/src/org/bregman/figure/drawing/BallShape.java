package org.bregman.figure.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.study.Result;
import org.jspecify.annotations.Nullable;

/** An enclosing ball as a set to draw. It is star-shaped about its center, so each ray from there leaves it once. */
public record BallShape(Figure figure, Direction direction, double[] center, double radius, List<double[]> support) {
    private static final int MOST_DIMENSIONS = 2000;

    /** The balls that have a size, if their layer is on. */
    public static List<BallShape> of(Figure figure, List<Result> summaries) {
        List<BallShape> balls = new ArrayList<>();
        for (Result summary : summaries) {
            if (figure.shows(Settings.Layer.SPHERES)
                    && !summary.support().isEmpty()
                    && summary.center() instanceof Center.Unique c
                    && c.radius() > 0
                    && Double.isFinite(c.radius())
                    && figure.table().dimension() <= MOST_DIMENSIONS
                    && figure.f().domain().isInterior(c.point())) {
                balls.add(new BallShape(
                        figure,
                        summary.kind().direction(),
                        c.point(),
                        c.radius(),
                        summary.support().stream()
                                .map(member -> figure.points()[
                                        figure.study().prepared().point(member.row())])
                                .toList()));
            }
        }
        return balls;
    }

    public String name() {
        return direction.id() + " ball";
    }

    /** The forward one is dashed, so that both show where they coincide. */
    public Pen pen() {
        return direction == Direction.BACKWARD
                ? Pen.line(Ink.BLUE, 1.7)
                : Pen.line(Ink.VERMILION, 1.7).dashed(7);
    }

    public String key(String what) {
        return (direction == Direction.BACKWARD ? "Backward" : "Forward") + " ball's " + what;
    }

    /** The distance less the radius; NaN where there is none. */
    double excess(double[] x, ToDoubleBiFunction<double[], double[]> distance) {
        return (direction == Direction.BACKWARD ? distance.applyAsDouble(center, x) : distance.applyAsDouble(x, center))
                - radius;
    }

    /** Points of the ball that reach farthest in so many directions of a plane. */
    List<double[]> extremes(double[] first, double[] second, int count) {
        LegendreFunction f = figure.f();
        double size = support.stream()
                .mapToDouble(q -> Vectors.distance(q, center))
                .max()
                .orElseThrow();
        ToDoubleBiFunction<double[], double[]> distance =
                figure.distance(new Viewport(center[0], center[0] + size, 0, Vectors.maxAbs(center), 1, 1));
        List<double[]> found = new ArrayList<>(support);
        for (int k = 0; k < count; k++) {
            Checkpoint.pass();
            double[] way = Vectors.plus(
                    Vectors.times(Math.cos(2 * Math.PI * k / count), first), Math.sin(2 * Math.PI * k / count), second);
            // At the farthest point the sphere's normal is the direction: ∇f(x) − ∇f(c) forward, ∇²f(x)(x − c)
            // backward.
            double[] pulled = center;
            for (int turn = 0; turn < 6; turn++) {
                double[] ray = f.conjugate().hessianTimes(f.gradient(pulled), way);
                if (!Vectors.isFinite(ray)) {
                    break;
                }
                double[] x = SpaceBalls.surface(
                        center, Vectors.times(1 / Vectors.norm(ray), ray), size, y -> excess(y, distance) <= 0);
                found.add(x);
                double[] next =
                        Vectors.plus(center, direction == Direction.FORWARD ? 0.5 : 1, Vectors.minus(x, center));
                pulled = Vectors.centroid(new double[][] {pulled, next});
                if (!f.domain().isInterior(pulled)) {
                    pulled = center;
                }
            }
        }
        return found;
    }

    /** Draws the convex outline of the ball's shadow, which holds the shadow of every point. */
    void drawOutline(Scene scene, double[] first, double[] second, Function<double[], double @Nullable []> place) {
        Viewport v = scene.viewport();
        List<Vector2D> pixels = Stream.concat(
                        extremes(first, second, 72).stream(),
                        Arrays.stream(figure.points()).limit(2000))
                .map(place)
                .filter(Objects::nonNull)
                .map(at -> new Vector2D(v.pixelX(at[0]), v.pixelY(at[1])))
                .toList();
        double[] xy = Polylines.flatten(new MonotoneChain(false, 1e-9)
                .findHullVertices(pixels).stream()
                        .map(at -> new double[] {v.x(at.getX()), v.y(at.getY())})
                        .toList());
        scene.curves.add(new Scene.Curve(name() + " outline", xy, Pen.fill(pen().ink(), 0.04), true));
        scene.curves.add(new Scene.Curve(name() + " outline", xy, pen(), true));
        scene.key(key("outline"), pen());
    }
}
