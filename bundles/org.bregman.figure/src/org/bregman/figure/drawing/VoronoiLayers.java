package org.bregman.figure.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.study.CenterText;
import org.jspecify.annotations.Nullable;

/** Both Voronoi diagrams and the Delaunay triangles of points in the plane, with a circumsphere at each vertex. */
final class VoronoiLayers {
    static final int MOST_POINTS = 2000;

    private final Figure figure;
    private final PicturePlane plane;
    private final Scene scene;
    private final Viewport region;
    private final LegendreFunction f;
    /** The interior point from which the diagrams' own coordinates are measured. */
    private final double[] anchor;

    private VoronoiLayers(Figure figure, PicturePlane plane, Scene scene, Viewport region, double[] anchor) {
        this.figure = figure;
        this.plane = plane;
        this.scene = scene;
        this.region = region;
        this.anchor = anchor;
        f = figure.f();
    }

    /** The region is the part of the viewport in the domain. */
    static void draw(Figure figure, PicturePlane plane, Scene scene, Viewport region) {
        if (Arrays.stream(Settings.Layer.values()).noneMatch(layer -> layer.isExtra() && figure.shows(layer))) {
            return;
        }
        double[][] points = figure.points();
        double[] anchor = Vectors.centroid(points);
        String obstacle = anchor.length != 2
                ? "are drawn only for 2 coordinates"
                : points.length > MOST_POINTS
                        ? "are drawn for at most 2,000 points"
                        : !Arrays.stream(points).allMatch(figure.f().domain()::contains)
                                        || !figure.f().domain().isInterior(anchor)
                                ? "need points that span the domain's interior"
                                : "";
        if (!obstacle.isEmpty()) {
            scene.key("Voronoi and Delaunay layers " + obstacle, null);
            return;
        }
        VoronoiLayers layers = new VoronoiLayers(figure, plane, scene, region, anchor);
        if (figure.shows(Settings.Layer.DELAUNAY)) {
            layers.triangles(plane.dual() ? Direction.BACKWARD : Direction.FORWARD);
        }
        if (figure.shows(Settings.Layer.BACKWARD_VORONOI)) {
            layers.cells(Direction.BACKWARD, "Backward Voronoi cells", Ink.BLUE);
        }
        if (figure.shows(Settings.Layer.FORWARD_VORONOI)) {
            layers.cells(Direction.FORWARD, "Forward Voronoi cells", Ink.VERMILION);
        }
    }

    /** By the three-point identity about the anchor. A boundary point is at no finite backward distance, and has no cell. */
    private List<PowerDiagram.Site> sites(Direction direction) {
        double[][] q = figure.points();
        return IntStream.range(0, q.length)
                .filter(i -> direction == Direction.FORWARD || f.domain().isInterior(q[i]))
                .mapToObj(i -> direction == Direction.FORWARD
                        ? new PowerDiagram.Site(i, Vectors.minus(q[i], anchor), f.distance(q[i], anchor))
                        : new PowerDiagram.Site(i, f.gradientDifference(q[i], anchor), f.distance(anchor, q[i])))
                .toList();
    }

    /** A primal point in the coordinates in which a diagram's borders are straight. */
    private double[] straightened(Direction direction, double[] x) {
        return direction == Direction.FORWARD ? f.gradientDifference(x, anchor) : Vectors.minus(x, anchor);
    }

    private double @Nullable [] place(Direction direction, double[] z) {
        double[] gradient = direction == Direction.FORWARD ? Vectors.plus(f.gradient(anchor), 1, z) : null;
        double[] x = gradient == null
                ? Vectors.plus(anchor, 1, z)
                : f.conjugate().domain().isInterior(gradient) ? f.conjugate().gradient(gradient) : null;
        return x == null || !f.domain().isInterior(x) ? null : plane.placeOf(x);
    }

    /** The diagram whose dual has straight sides in this picture, taken far enough out to have all its vertices. */
    private void triangles(Direction direction) {
        List<PowerDiagram.Site> sites = sites(direction);
        double[] far = IntStream.range(0, 2)
                .mapToDouble(axis -> 1e6
                        * sites.stream()
                                .mapToDouble(PowerDiagram.Site::level)
                                .max()
                                .orElse(0)
                        / Math.max(
                                1e-300,
                                sites.stream()
                                        .mapToDouble(site -> Math.abs(site.slope()[axis]))
                                        .max()
                                        .orElse(0)))
                .map(t -> Math.min(t, 1e150))
                .toArray();
        Pen pen = Pen.line(Ink.MUTED, 0.7).faded(0.7);
        for (PowerDiagram.Edge edge : PowerDiagram.of(
                        sites, Vectors.times(-1, far), far, 1e-14 * Math.min(far[0], far[1]))
                .edges()) {
            double[] from = plane.placeOf(figure.points()[edge.first()]);
            double[] to = plane.placeOf(figure.points()[edge.second()]);
            if (from != null && to != null) {
                scene.add(
                        "delaunay " + edge.first() + " " + edge.second(),
                        pen,
                        List.of(Polylines.flatten(List.of(from, to))));
            }
        }
        scene.key("Delaunay triangles", pen);
    }

    private void cells(Direction direction, String key, Ink ink) {
        List<double[]> seen = IntStream.range(0, 33 * 33)
                .mapToObj(k -> plane.primalAt(
                        region.x(0.5 + k % 33 / 32.0 * (region.width() - 1)),
                        region.y(0.5 + k / 33 / 32.0 * (region.height() - 1))))
                .filter(x -> x != null && f.domain().isInterior(x))
                .map(x -> straightened(direction, x))
                .toList();
        double[] across = Viewport.range(seen, 0);
        double[] up = Viewport.range(seen, 1);
        double room = f instanceof SeparableFunction ? 1 : 2;
        double[] middle = {across[0], up[0]};
        double[] half = {room * across[1], room * up[1]};
        PowerDiagram diagram = PowerDiagram.of(
                sites(direction),
                Vectors.minus(middle, half),
                Vectors.plus(middle, 1, half),
                1e-13 * Math.min(half[0], half[1]));
        Pen pen = Pen.line(ink, 0.9).faded(0.6);
        for (PowerDiagram.Edge edge : diagram.edges()) {
            double[] step = Vectors.minus(edge.to(), edge.from());
            scene.add(
                    direction.id() + " bisector " + edge.first() + " " + edge.second(),
                    pen,
                    Polylines.follow(t -> place(direction, Vectors.plus(edge.from(), t, step)), scene.viewport()));
        }
        for (PowerDiagram.Vertex vertex : diagram.vertices()) {
            double[] at = place(direction, vertex.at());
            if (at != null) {
                scene.spots.add(new Scene.Spot(
                        at[0],
                        at[1],
                        () -> figure.study().with(analysis -> circumsphere(direction, vertex.points(), ink))));
            }
        }
        scene.key(key, pen);
    }

    private Scene.Insight circumsphere(Direction direction, int[] triple, Ink ink) {
        double[][] points =
                Arrays.stream(triple).mapToObj(i -> figure.points()[i]).toArray(double[][]::new);
        Operator operator = direction == Direction.BACKWARD ? Operator.BACKWARD : Operator.FORWARD;
        Center center = Solver.standard()
                .analyze(figure.study().function().function(), points)
                .center(operator);
        String text = operator.title() + " center of points "
                + Arrays.stream(triple)
                        .sorted()
                        .mapToObj(i -> String.valueOf(figure.study().prepared().row(i) + 1))
                        .collect(Collectors.joining(", "))
                + ": " + CenterText.brief(center, 6);
        if (!(center instanceof Center.Unique c)) {
            return new Scene.Insight(text, List.of());
        }
        BallShape sphere = new BallShape(figure, direction, c.point(), c.radius(), List.of(points));
        ToDoubleBiFunction<double[], double[]> distance = figure.distance(scene.viewport());
        return new Scene.Insight(
                text + ", radius " + Decimals.supported(c.radius(), c.radiusError(), 6),
                plane
                        .trace(
                                x -> sphere.excess(x, distance),
                                region,
                                Arrays.stream(points)
                                        .map(plane::placeOf)
                                        .filter(Objects::nonNull)
                                        .toList())
                        .stream()
                        .map(xy -> new Scene.Curve(direction.id() + " vertex sphere", xy, Pen.line(ink, 2), false))
                        .toList());
    }
}
