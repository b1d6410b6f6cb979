package org.bregman.figure.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Orthonormal;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.study.Result;
import org.bregman.study.ResultKind;
import org.jspecify.annotations.Nullable;

/** ℝ³, as in the paper's figures: the hulls, the equidistant sets, and the balls about the points that meet in a center. */
public final class SpaceDrawing {
    private static final int MOST_BALLS = 6;
    private static final int MERIDIANS = 48;
    private static final int PARALLELS = 16;
    private final Figure figure;
    private final Analysis analysis;
    private final LegendreFunction f;
    private final List<Result> summaries;
    private final List<BallShape> enclosing;
    private final Camera camera;
    private final Scene scene;

    public SpaceDrawing(Figure figure, Analysis analysis) {
        this.figure = figure;
        this.analysis = analysis;
        f = figure.f();
        summaries = figure.summaries();
        enclosing = BallShape.of(figure, summaries);
        double[] box = figure.framing()
                .map(Scene.Framing::box)
                .filter(kept -> kept.length == 4)
                .orElseGet(this::box);
        camera = Camera.of(box, figure.settings().yaw(), figure.settings().pitch());
        scene = new Scene(
                new Scene.Framing(
                        figure.frame(() -> List.of(new double[] {-1.45, -1.36}, new double[] {1.35, 1.2}), true)
                                .viewport(),
                        box),
                "",
                "");
    }

    /** The box holds the points, and the centers and the balls that are near them. */
    private double[] box() {
        List<double[]> extras = new ArrayList<>(Operator.FOUR.stream()
                .flatMap(operator -> figure.position(operator).stream())
                .toList());
        ballsCenter()
                .ifPresent(center -> Arrays.stream(figure.points())
                        .filter(f.domain()::isInterior)
                        .forEach(q -> {
                            for (int k = 0; k < 6; k++) {
                                extras.add(surface(
                                        q,
                                        Vectors.times(k < 3 ? 1 : -1, Vectors.unit(3, k % 3)),
                                        Vectors.distance(q, center.point()),
                                        ball(q, center, f::distance)));
                            }
                        }));
        for (BallShape ball : enclosing) {
            IntStream.range(0, 3)
                    .forEach(axis -> extras.addAll(ball.extremes(Vectors.unit(3, axis), new double[3], 2)));
        }
        List<double[]> content = Figure.withNear(figure.framed().toList(), extras);
        double[] box = new double[4];
        for (int axis = 0; axis < 3; axis++) {
            double[] range = Viewport.range(content, axis);
            box[axis] = range[0];
            box[3] = Math.max(box[3], 1.15 * range[1]);
        }
        box[3] = box[3] > 0 ? Math.max(box[3], 1e-12 * Vectors.maxAbs(box)) : Math.max(1, Vectors.maxAbs(box)) / 2;
        for (int axis = 0; axis < 3; axis++) {
            box[axis] += Viewport.slide(
                    box[axis] - box[3], box[axis] + box[3], f.domain().interval(), Viewport.range(content, axis));
        }
        return box;
    }

    public Scene draw() {
        camera.drawBox(scene, figure.table()::name);
        if (figure.shows(Settings.Layer.HULL)) {
            drawHull("aff S", Ink.SKY, Arrays.asList(figure.points()));
            if (Arrays.stream(figure.points()).allMatch(f.domain()::isInterior)
                    && !f.traits().contains(Trait.EUCLIDEAN)) {
                drawHull(
                        "aff ∇f(S)",
                        Ink.AMBER,
                        Arrays.stream(figure.points()).map(f::gradient).toList());
            }
        }
        ballsCenter().ifPresent(this::drawBalls);
        enclosing.forEach(ball -> ball.drawOutline(scene, camera.right(), camera.up(), camera::place));
        if (figure.shows(Settings.Layer.BISECTORS)
                && !figure.centers().isEmpty()
                && (summaries.isEmpty() || figure.points().length <= 4)) {
            drawSet("E←", analysis.backwardSet(), true);
            drawSet("E→", analysis.forwardSet(), false);
        }
        new SceneMarks(figure, scene, summaries, camera::place, point -> false).add();
        scene.placer = (point, x, y) -> Optional.of(camera.moved(point, x, y));
        return scene;
    }

    private void drawHull(String name, Ink ink, List<double[]> points) {
        List<double[]> span = Orthonormal.basis(
                points.stream()
                        .map(point -> Vectors.minus(point, points.get(0)))
                        .toList(),
                3);
        double[] foot = nearest(points.get(0), span, camera.middle());
        double reach = 2 * camera.half();
        if (span.size() == 1) {
            scene.add(
                    name,
                    Pen.line(ink, 1.6),
                    Polylines.sample(
                            t -> inBox(Vectors.plus(foot, t, span.get(0))), -reach, reach, 64, scene.viewport()));
            scene.key(name, Pen.line(ink, 1.6));
        } else if (span.size() == 2) {
            List<double[]> square = IntStream.range(0, 4)
                    .mapToObj(k -> Vectors.plus(
                            Vectors.plus(foot, k < 2 ? reach : -reach, span.get(0)),
                            k % 3 == 0 ? reach : -reach,
                            span.get(1)))
                    .toList();
            double[] xy = Polylines.flatten(Polylines.clip(square, camera.corner(-1), camera.corner(1)).stream()
                    .map(camera::place)
                    .toList());
            patch(name, xy, ink, 0.16);
            scene.key(name + (xy.length == 0 ? " (out of view)" : ""), Pen.fill(ink, 0.4));
        }
    }

    private static double[] nearest(double[] origin, List<double[]> orthonormal, double[] to) {
        double[] foot = origin.clone();
        orthonormal.forEach(e -> Vectors.add(foot, Vectors.dot(Vectors.minus(to, origin), e), e));
        return foot;
    }

    private void patch(String name, double[] xy, Ink ink, double opacity) {
        scene.curves.add(new Scene.Curve(name, xy, Pen.fill(ink, opacity), true));
        scene.curves.add(new Scene.Curve(name, xy, Pen.line(ink, 0.9).faded(0.7), true));
    }

    private double @Nullable [] inBox(double[] x) {
        return camera.holds(x) ? camera.place(x) : null;
    }

    /** A curve, or a net of curves if the set is a surface. */
    private void drawSet(String name, EquidistantSet set, boolean backward) {
        Pen pen = Pen.line(backward ? Ink.BLUE : Ink.VERMILION, set.dimension() == 1 ? 1.8 : 0.7);
        if (set.status() != EquidistantSet.Status.NONEMPTY) {
            scene.key(name + " is " + Settings.id(set.status()), null);
        }
        if (set.dimension() < 1
                || set.dimension() > 2
                || set.member().filter(f.domain()::isInterior).isEmpty()) {
            return;
        }
        double[] base = backward ? set.member().get() : f.gradient(set.member().get());
        List<double[]> span = Orthonormal.basis(set.directions(), 2);
        LegendreFunction conjugate = f.conjugate();
        Domain range = backward ? f.domain() : conjugate.domain();
        double[] foot = backward ? nearest(base, span, camera.middle()) : base;
        double unit = backward
                ? camera.half()
                : Math.max(
                        1e-300,
                        camera.half() * Vectors.norm(f.hessianTimes(set.member().get(), span.get(0))));
        int net = span.size() == 1 ? 0 : 4;
        for (int along = 0; along < span.size(); along++) {
            for (int k = -net; k <= net; k++) {
                double[] start = Vectors.plus(foot, 0.4 * k * unit, span.get(span.size() - 1 - along));
                double[] direction = span.get(along);
                // The dual line is run through ever faster, since its far ends may still map into the box.
                scene.add(
                        name,
                        pen,
                        Polylines.sample(
                                t -> {
                                    double[] z = Vectors.plus(
                                            start, unit * (backward ? 2 * t : Math.sinh(6 * t) / 2), direction);
                                    return range.isInterior(z) ? inBox(backward ? z : conjugate.gradient(z)) : null;
                                },
                                -1,
                                1,
                                backward ? 32 : 300,
                                scene.viewport()));
            }
        }
        scene.key(name, pen);
    }

    /** The center in which the balls meet, if they are drawn. */
    private Optional<Center.Unique> ballsCenter() {
        return figure.centers().get(figure.settings().operator()) instanceof Center.Unique center
                        && figure.shows(Settings.Layer.SPHERES)
                        && center.radius() > 0
                        && Double.isFinite(center.radius())
                        && figure.points().length <= MOST_BALLS
                ? Optional.of(center)
                : Optional.empty();
    }

    private Predicate<double[]> ball(
            double[] q, Center.Unique center, ToDoubleBiFunction<double[], double[]> distance) {
        boolean backward =
                (new ResultKind.Circumcenter(figure.settings().operator()).direction() == Direction.BACKWARD);
        return x -> (backward ? distance.applyAsDouble(x, q) : distance.applyAsDouble(q, x)) <= center.radius();
    }

    private void drawBalls(Center.Unique center) {
        Operator operator = figure.settings().operator();
        Ink ink = Marker.of(operator).ink();
        ToDoubleBiFunction<double[], double[]> distance =
                figure.distance(new Viewport(camera.corner(-1)[0], camera.corner(1)[0], 0, camera.corner(1)[1], 1, 1));
        for (double[] q : figure.points()) {
            Predicate<double[]> inBall = ball(q, center, distance);
            if (!f.domain().isInterior(q)) {
                continue;
            }
            double[][][] net = new double[PARALLELS + 1][MERIDIANS][];
            for (int i = 0; i <= PARALLELS; i++) {
                Checkpoint.pass();
                for (int j = 0; j < MERIDIANS; j++) {
                    double polar = Math.PI * i / PARALLELS;
                    double azimuth = 2 * Math.PI * j / MERIDIANS;
                    double[] ray = {
                        Math.sin(polar) * Math.cos(azimuth), Math.sin(polar) * Math.sin(azimuth), Math.cos(polar)
                    };
                    net[i][j] = camera.place(surface(q, ray, camera.half(), inBall));
                }
            }
            // The outline is the hull of the net, which is right only for a convex ball.
            if ((new ResultKind.Circumcenter(operator).direction() == Direction.BACKWARD)
                    || f.traits().contains(Trait.ALLOWS_FORWARD_PROJECTIONS)) {
                List<Vector2D> all = Arrays.stream(net)
                        .flatMap(Arrays::stream)
                        .map(Vector2D::new)
                        .toList();
                patch(
                        "ball",
                        Polylines.flatten(new MonotoneChain(false, 1e-14)
                                .findHullVertices(all).stream()
                                        .map(Vector2D::toArray)
                                        .toList()),
                        ink,
                        0.07);
            }
            Pen wire = Pen.line(ink, 0.6).faded(0.3);
            for (int i = 4; i < PARALLELS; i += 4) {
                scene.curves.add(new Scene.Curve("ball", Polylines.flatten(Arrays.asList(net[i])), wire, true));
            }
            IntStream.range(0, 4)
                    .forEach(k -> scene.add(
                            "ball",
                            wire,
                            List.of(Polylines.flatten(Arrays.stream(net)
                                    .map(ring -> ring[k * MERIDIANS / 4])
                                    .toList()))));
        }
        scene.key(
                "Balls that meet in the " + operator.title().toLowerCase(Locale.ROOT) + " center", Pen.fill(ink, 0.25));
    }

    /** Both kinds of ball are star-shaped about their point, so each ray leaves once. */
    static double[] surface(double[] q, double[] ray, double guess, Predicate<double[]> inBall) {
        double in = 0;
        double out = guess;
        for (int k = 0; k < 6 && inBall.test(Vectors.plus(q, out, ray)); k++) {
            in = out;
            out *= 2;
        }
        for (int k = 0; k < 11; k++) {
            double t = (in + out) / 2;
            if (inBall.test(Vectors.plus(q, t, ray))) {
                in = t;
            } else {
                out = t;
            }
        }
        return Vectors.plus(q, (in + out) / 2, ray);
    }
}
