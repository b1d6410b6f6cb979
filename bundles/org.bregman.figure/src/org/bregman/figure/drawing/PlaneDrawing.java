package org.bregman.figure.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.scene.Contour;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Shape;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Orthonormal;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.study.Result;
import org.bregman.study.ResultKind;

/** The plane, a slice, or their like in the dual space: circumspheres, bisectors, the hull and the edge of the domain. */
public final class PlaneDrawing {
    /** Each sphere has its own dashes, for gray. */
    private static final Map<Operator, Integer> DASHES =
            Map.of(Operator.BACKWARD, 0, Operator.BACKWARD_PSEUDO, 2, Operator.FORWARD, 7, Operator.FORWARD_PSEUDO, 4);

    private static final int MOST_BISECTED = 5;
    private static final int MOST_TRACED_DIMENSIONS = 2000;
    private final Figure figure;
    private final PicturePlane plane;

    private final List<double[]> places;
    private final List<Result> summaries;
    private final List<BallShape> balls;
    private final Scene scene;
    private final Viewport region;
    private final ToDoubleBiFunction<double[], double[]> distance;

    public PlaneDrawing(Figure figure, PicturePlane plane) {
        this.figure = figure;
        this.plane = plane;

        places = Arrays.stream(figure.points())
                .map(plane::placeOf)
                .filter(Objects::nonNull)
                .toList();
        summaries = figure.summaries();
        balls = BallShape.of(figure, summaries);
        scene = new Scene(frame(), plane.titles().get(0), plane.titles().get(1));
        region = insideDomain(scene.viewport());
        distance = figure.distance(scene.viewport());
    }

    private Scene.Framing frame() {
        boolean equal = figure.settings().equalScale();
        return switch (plane.kind()) {
            case TERNARY -> figure.frame(() -> TernaryFrame.corners(plane), true);
            case PRINCIPAL ->
                new Scene.Framing(
                        figure.frame(this::content, equal).viewport(),
                        DoubleStream.concat(Arrays.stream(plane.first()), Arrays.stream(plane.second()))
                                .toArray());
            default ->
                figure.frameWithin(plane.isSlanting() ? Interval.REALS : domain().interval(), this::content, equal);
        };
    }

    private Domain domain() {
        return (plane.dual() ? figure.f().conjugate() : figure.f()).domain();
    }

    /** The points, the near centers, and room for the spheres about them. */
    private List<double[]> content() {
        List<double[]> centers = Operator.FOUR.stream()
                .flatMap(operator -> figure.position(operator).stream())
                .map(plane::placeOf)
                .filter(Objects::nonNull)
                .toList();
        List<double[]> extras = new ArrayList<>(centers);
        for (double[] center : places.isEmpty() || !figure.shows(Settings.Layer.SPHERES) || !isTraced()
                ? List.<double[]>of()
                : centers.subList(0, Math.min(1, centers.size()))) {
            double radius = places.stream()
                    .limit(10)
                    .mapToDouble(place -> Vectors.distance(place, center))
                    .average()
                    .orElse(0);
            for (int k = 0; k < 4; k++) {
                Interval box = plane.isSlanting() ? Interval.REALS : domain().interval();
                extras.add(Arrays.stream(Vectors.plus(center, k < 2 ? radius : -radius, Vectors.unit(2, k % 2)))
                        .map(t -> Math.clamp(t, box.lower(), box.upper()))
                        .toArray());
            }
        }
        Stream.concat(
                        summaries.stream()
                                .filter(summary -> !summary.isFit())
                                .flatMap(summary -> Figure.position(summary.center()).stream()),
                        balls.stream()
                                .filter(ball -> !plane.dual())
                                .flatMap(ball -> ball.extremes(plane.first(), plane.second(), 4).stream()))
                .map(plane::placeOf)
                .filter(Objects::nonNull)
                .forEach(extras::add);
        List<double[]> held = new ArrayList<>(places);
        figure.probes().stream().map(plane::placeOf).filter(Objects::nonNull).forEach(held::add);
        return Figure.withNear(held, extras);
    }

    /** Curves belong to a plane that holds the points; in a mere projection they would mislead. */
    private boolean isTraced() {
        int n = figure.table().dimension();
        return n == 2
                || plane.isSlanting() && plane.kind() != PicturePlane.Kind.PRINCIPAL && n <= MOST_TRACED_DIMENSIONS;
    }

    /** The grid of a box's picture stops a hair inside the box, so that curves run right up to its edge. */
    private Viewport insideDomain(Viewport v) {
        Interval box = plane.isSlanting() ? Interval.REALS : domain().interval();
        double hair = 1e-9 * Math.min(v.right() - v.left(), v.top() - v.bottom());
        double left = Math.max(v.left(), box.lower() + hair);
        double right = Math.min(v.right(), box.upper() - hair);
        double bottom = Math.max(v.bottom(), box.lower() + hair);
        double top = Math.min(v.top(), box.upper() - hair);
        return new Viewport(left, right, bottom, top, (int) Math.ceil(v.pixelX(right) - v.pixelX(left)), (int)
                Math.ceil(v.pixelY(bottom) - v.pixelY(top)));
    }

    public Scene draw() {
        if (plane.kind() == PicturePlane.Kind.TERNARY) {
            TernaryFrame.draw(scene, plane, figure.table()::name);
        } else if (figure.shows(Settings.Layer.DOMAIN)) {
            drawDomain();
        }
        if (isTraced() && region.width() > 0 && region.height() > 0) {
            if (summaries.isEmpty() || !figure.isCloud()) {
                for (Direction direction : Direction.values()) {
                    drawBisectors(direction == Direction.BACKWARD);
                }
            }
            if (figure.shows(Settings.Layer.POINT_HULL)) {
                drawHull();
            }
            if (figure.shows(Settings.Layer.SPHERES)) {
                drawSpheres();
            }
        }
        double tolerance = 1e-6 * (scene.viewport().right() - scene.viewport().left());
        if (region.width() > 0 && region.height() > 0) {
            VoronoiLayers.draw(figure, plane, scene, region);
        }
        boolean holdsPoints =
                balls.isEmpty() || Arrays.stream(figure.points()).noneMatch(point -> plane.isOff(point, tolerance));
        balls.forEach(ball -> drawBall(ball, holdsPoints));
        // On the principal plane everything is projected, and its axes say so.
        new SceneMarks(
                        figure,
                        scene,
                        summaries,
                        plane::placeOf,
                        point -> plane.kind() != PicturePlane.Kind.PRINCIPAL && plane.isOff(point, tolerance))
                .add();
        scene.placer = plane::moved;
        return scene;
    }

    private List<double[]> trace(ToDoubleFunction<double[]> ofPrimal, List<double[]> hints) {
        return plane.trace(ofPrimal, region, hints);
    }

    /** A ball is cut by a plane that holds the points, and casts its shadow on any other. */
    private void drawBall(BallShape ball, boolean holdsPoints) {
        if (holdsPoints && isTraced() && region.width() > 0 && region.height() > 0) {
            scene.add(
                    ball.name(),
                    ball.pen(),
                    trace(
                            x -> ball.excess(x, distance),
                            ball.support().stream()
                                    .map(plane::placeOf)
                                    .filter(Objects::nonNull)
                                    .toList()));
            scene.key(ball.key("sphere"), ball.pen());
        } else if (!plane.dual()) {
            ball.drawOutline(scene, plane.first(), plane.second(), plane::placeOf);
        }
    }

    private void drawDomain() {
        Domain domain = domain();
        Viewport v = scene.viewport();
        Pen edge = Pen.line(Ink.MUTED, 1.6);
        int before = scene.curves.size();
        if (domain.isBox() && !plane.isSlanting()) {
            double[] xs = {
                v.left(),
                Math.clamp(domain.interval().lower(), v.left(), v.right()),
                Math.clamp(domain.interval().upper(), v.left(), v.right()),
                v.right()
            };
            double[] ys = {
                v.bottom(),
                Math.clamp(domain.interval().lower(), v.bottom(), v.top()),
                Math.clamp(domain.interval().upper(), v.bottom(), v.top()),
                v.top()
            };
            shade(xs[0], ys[0], xs[1], ys[3], new double[] {xs[1], ys[1], xs[1], ys[2]}, edge);
            shade(xs[2], ys[0], xs[3], ys[3], new double[] {xs[2], ys[1], xs[2], ys[2]}, edge);
            shade(xs[1], ys[0], xs[2], ys[1], new double[] {xs[1], ys[1], xs[2], ys[1]}, edge);
            shade(xs[1], ys[2], xs[2], ys[3], new double[] {xs[1], ys[2], xs[2], ys[2]}, edge);
        } else if (isTraced() && !domain.isEverything() && (domain.isPolyhedron() || !plane.dual())) {
            scene.add(
                    "domain", edge, Contour.trace((x, y) -> domain.contains(plane.embed(x, y)) ? 1 : -1, v, List.of()));
        }
        if (scene.curves.size() > before) {
            scene.key(plane.dual() ? "Edge of dom f*" : "Edge of dom f", edge);
        }
    }

    private void shade(double left, double bottom, double right, double top, double[] line, Pen edge) {
        if (left < right && bottom < top) {
            scene.curves.add(new Scene.Curve(
                    "outside", Shape.rectangle(left, top, right, bottom, edge).xy(), Pen.fill(Ink.MUTED, 0.14), true));
            scene.add("domain", edge, List.of(line));
        }
    }

    /** The forward ones are dashed, so that the two can be told apart in gray. */
    private void drawBisectors(boolean backward) {
        Settings.Layer layer = backward ? Settings.Layer.BACKWARD_SET : Settings.Layer.FORWARD_SET;
        double[][] q = figure.points();
        if (!figure.shows(layer) || q.length < 2) {
            return;
        }
        int[] chosen = plane.kind() == PicturePlane.Kind.SLICE
                ? figure.settings().slice(q.length)
                : IntStream.range(0, Math.min(q.length, MOST_BISECTED)).toArray();
        Pen pen = (backward
                        ? Pen.line(Ink.BLUE, 0.9)
                        : Pen.line(Ink.VERMILION, 0.9).dashed(3))
                .faded(0.6);
        for (int a : chosen) {
            for (int b : chosen) {
                if (a < b && !Arrays.equals(q[a], q[b])) {
                    scene.add(
                            (backward ? "backward" : "forward") + " bisector " + a + " " + b,
                            pen,
                            bisector(q[a], q[b], backward));
                }
            }
        }
        String title = (backward ? "Backward" : "Forward") + " bisectors"
                + (chosen.length < q.length ? " of " + chosen.length + " points" : "");
        scene.key(title, pen);
        scene.subjects.add(new Scene.Subject(Settings.id(layer), title, Optional.empty(), pen.ink()));
    }

    /** By the three-point identity the difference of two distances is linear in x, or in ∇f(y). */
    private List<double[]> bisector(double[] a, double[] b, boolean backward) {
        LegendreFunction f = figure.f();
        Domain domain = f.domain();
        if (!domain.isInterior(a) || !domain.isInterior(b)) {
            return backward
                    ? List.of()
                    : trace(y -> distance.applyAsDouble(a, y) - distance.applyAsDouble(b, y), List.of());
        }
        double[] normal = backward ? f.gradientDifference(b, a) : Vectors.minus(b, a);
        double[] base = backward ? a : f.gradient(a);
        double level = backward ? f.distance(a, b) : f.distance(b, a);
        return trace(
                x -> domain.isInterior(x)
                        ? Vectors.dot(normal, Vectors.minus(backward ? x : f.gradient(x), base)) - level
                        : Double.NaN,
                List.of());
    }

    private void drawHull() {
        double[][] q = figure.points();
        if (q[0].length > 2) {
            return;
        }

        List<double[]> span = Orthonormal.basis(
                Arrays.stream(q).map(point -> Vectors.minus(point, q[0])).toList(), 2);
        Pen pen = Pen.line(Ink.MUTED, 1.2).dashed(5);
        if (span.size() == 1) {
            DoubleBinaryOperator side = (x, y) -> {
                double[] p = plane.primalAt(x, y);
                return p == null ? Double.NaN : (p[0] - q[0][0]) * span.get(0)[1] - (p[1] - q[0][1]) * span.get(0)[0];
            };
            scene.add("hull", pen, Contour.trace(side, plane.dual() ? region : scene.viewport(), List.of()));
            String title = plane.dual() ? "∇f(aff S)" : "aff S";
            scene.key(title, pen);
            scene.subjects.add(
                    new Scene.Subject(Settings.id(Settings.Layer.POINT_HULL), title, Optional.empty(), pen.ink()));
        }
    }

    private void drawSpheres() {

        Center.Unique before = null;
        for (Operator operator : Operator.FOUR) {
            boolean pseudo = new ResultKind.Circumcenter(operator).isPseudo();
            if (!pseudo) {
                before = null;
            }
            if (!(figure.centers().get(operator) instanceof Center.Unique center)
                    || center.dualPoint().isPresent()
                    || center.radius() == 0) {
                continue;
            }
            double[] c = center.point();
            boolean backward = new ResultKind.Circumcenter(operator).direction() == Direction.BACKWARD;
            boolean isNew = before == null
                    || Vectors.distance(c, before.point()) > center.errorEstimate() + before.errorEstimate();
            before = center;
            // A pseudo-center that is the center has no sphere of its own.
            if (!isNew) {
                continue;
            }
            List<double[]> sphere = trace(
                    p -> (backward ? distance.applyAsDouble(c, p) : distance.applyAsDouble(p, c)) - center.radius(),
                    places.subList(0, Math.min(4, places.size())));
            if (!sphere.isEmpty()) {
                Pen pen = Pen.line(Marker.of(operator).ink(), 1.7).dashed(DASHES.get(operator));
                scene.add(operator.id() + " sphere", pen, sphere);
                scene.key(operator.title() + " sphere", pen);
            }
        }
    }
}
