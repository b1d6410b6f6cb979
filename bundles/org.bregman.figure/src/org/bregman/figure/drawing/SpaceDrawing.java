package org.bregman.figure.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.bregman.functions.support.Decimals;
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
    /** The part of the picture's plane that holds a cube of half-side 1 at the usual tilts, and the room in pixels for the axes' text. */
    private static final double[] EXTENT = {1.45, 1.4};

    private static final int FOR_AXES = 34;

    /** The steps of a straight line and of a curved one, within which a ball may begin to hide it. */
    private static final int STRAIGHT = 160;

    private static final int CURVED = 400;
    private final Figure figure;
    private final Analysis analysis;
    private final LegendreFunction f;
    private final List<Result> summaries;
    private final List<BallShape> enclosing;
    private final Camera camera;
    private final Cuboid room;
    private final SpaceBalls balls;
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
        Cuboid limited = limited(Cuboid.cube(Arrays.copyOf(box, 3), box[3]));
        camera = Camera.of(
                DoubleStream.concat(DoubleStream.of(limited.middle()), DoubleStream.of(limited.half()))
                        .toArray(),
                figure.settings().yaw(),
                figure.settings().pitch());
        Viewport whole = whole(figure.width(), figure.height());
        Viewport shown =
                figure.framing().map(kept -> rescaled(kept.viewport(), whole)).orElse(whole);
        scene = new Scene(new Scene.Framing(shown, box), "", "");
        room = zoomed(limited, whole, shown);
        ToDoubleBiFunction<double[], double[]> distance =
                figure.distance(new Viewport(room.low()[0], room.high()[0], 0, room.high()[1], 1, 1));
        balls = new SpaceBalls(
                camera,
                ballsRadius().isPresent() ? colored() : List.of(),
                ballsRadius().orElse(0),
                fromPlace(distance));
    }

    private Cuboid limited(Cuboid fitted) {
        for (int axis = 0; axis < 3; axis++) {
            Optional<double[]> ends =
                    figure.settings().style().limits(figure.table().name(axis));
            if (ends.isPresent()) {
                fitted.low()[axis] = ends.get()[0];
                fitted.high()[axis] = ends.get()[1];
            }
        }
        return fitted;
    }

    /** The viewport that shows the whole box, with the axes' text to its left and below. */
    private Viewport whole(int width, int height) {
        double tall =
                Math.max(EXTENT[1], DoubleStream.of(camera.up()).map(Math::abs).sum());
        double pixel =
                2 * Math.max(EXTENT[0] / Math.max(20, width - FOR_AXES - 16), tall / Math.max(20, height - FOR_AXES));
        double x = -pixel * (FOR_AXES + 8) / 2;
        double y = -pixel * (FOR_AXES - 6) / 2;
        return new Viewport(
                x - pixel * width / 2,
                x + pixel * width / 2,
                y - pixel * height / 2,
                y + pixel * height / 2,
                width,
                height);
    }

    /** The same zoom and pan on other pixels. */
    private Viewport rescaled(Viewport kept, Viewport whole) {
        Viewport before = whole(kept.width(), kept.height());
        double zoom = (kept.right() - kept.left()) / (before.right() - before.left());
        double x = kept.left() - zoom * before.left();
        double y = kept.bottom() - zoom * before.bottom();
        return new Viewport(
                x + zoom * whole.left(),
                x + zoom * whole.right(),
                y + zoom * whole.bottom(),
                y + zoom * whole.top(),
                whole.width(),
                whole.height());
    }

    /** The box keeps its place in the picture, and its axes follow the zoom and the pan. */
    private Cuboid zoomed(Cuboid box, Viewport whole, Viewport shown) {
        if (shown.equals(whole)) {
            return box;
        }
        double zoom = (shown.right() - shown.left()) / (whole.right() - whole.left());
        double[] middle = camera.moved(
                camera.middle(), shown.left() - zoom * whole.left(), shown.bottom() - zoom * whole.bottom());
        double[] sides = Vectors.minus(box.high(), box.low());
        return new Cuboid(Vectors.plus(middle, -zoom / 2, sides), Vectors.plus(middle, zoom / 2, sides));
    }

    /** The box holds the points, and the centers and the balls that are near them. */
    private double[] box() {
        List<double[]> extras = new ArrayList<>(Operator.FOUR.stream()
                .flatMap(operator -> figure.position(operator).stream())
                .toList());
        ToDoubleBiFunction<double[], double[]> distance =
                fromPlace((x, y) -> f.domain().contains(x) && f.domain().isInterior(y) ? f.distance(x, y) : Double.NaN);
        double guess = Math.max(
                IntStream.range(0, 3)
                        .mapToDouble(axis -> Viewport.range(Arrays.asList(figure.points()), axis)[1])
                        .max()
                        .orElseThrow(),
                1e-3 * Vectors.maxAbs(figure.points()[0]));
        ballsRadius()
                .ifPresent(radius -> colored().forEach(ball -> {
                    for (int k = 0; k < 6; k++) {
                        double[] ray = Vectors.times(k < 3 ? 1 : -1, Vectors.unit(3, k % 3));
                        extras.add(SpaceBalls.surface(
                                ball.point(),
                                ray,
                                guess > 0 ? guess : 1,
                                x -> distance.applyAsDouble(x, ball.point()) <= radius));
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
            box[3] = Math.max(box[3], 1.08 * range[1]);
        }
        box[3] = box[3] > 0 ? Math.max(box[3], 1e-12 * Vectors.maxAbs(box)) : Math.max(1, Vectors.maxAbs(box)) / 2;
        for (int axis = 0; axis < 3; axis++) {
            box[axis] += Viewport.slide(
                    box[axis] - box[3], box[axis] + box[3], f.domain().interval(), Viewport.range(content, axis));
        }
        return box;
    }

    public Scene draw() {
        room.draw(scene, camera, figure.table()::name);
        drawHull(Settings.Layer.POINT_HULL, "aff S", Pen.line(Ink.SKY, 1), () -> Arrays.asList(figure.points()));
        if (Arrays.stream(figure.points()).allMatch(f.domain()::isInterior)
                && !f.traits().contains(Trait.EUCLIDEAN)) {
            drawHull(
                    Settings.Layer.GRADIENT_HULL,
                    "aff ∇f(S)",
                    Pen.line(Ink.BROWN, 1).dashed(4),
                    () -> Arrays.stream(figure.points()).map(f::gradient).toList());
        }
        drawBalls();
        enclosing.forEach(ball -> ball.drawOutline(scene, camera.right(), camera.up(), camera::place));
        if (!figure.centers().isEmpty() && (summaries.isEmpty() || figure.points().length <= 4)) {
            drawSet(Settings.Layer.BACKWARD_SET, "E←", analysis::backwardSet, true);
            drawSet(Settings.Layer.FORWARD_SET, "E→", analysis::forwardSet, false);
        }
        new SceneMarks(figure, scene, summaries, camera::place, point -> false).add();
        if (ballsRadius().isPresent()) {
            scene.marks.replaceAll(mark -> mark.marker() == Marker.POINT
                    ? mark.in(SpaceBalls.INKS.get(figure.study().prepared().point(mark.index())))
                    : mark);
            scene.legend.removeIf(key -> key.marker() == Marker.POINT);
        }
        scene.placer = (point, x, y) -> Optional.of(camera.moved(point, x, y));
        return scene;
    }

    private void drawHull(Settings.Layer layer, String name, Pen edge, Supplier<List<double[]>> spanning) {
        if (!figure.shows(layer)) {
            return;
        }
        List<double[]> points = spanning.get();
        List<double[]> span = Orthonormal.basis(
                points.stream()
                        .map(point -> Vectors.minus(point, points.get(0)))
                        .toList(),
                3);
        double[] foot = nearest(points.get(0), span, room.middle());
        double reach = 2 * room.half();
        int before = scene.curves.size();
        if (span.size() == 1) {
            Pen pen = Pen.line(edge.ink(), 1.6).dashed(edge.dash());
            scene.add(
                    name,
                    pen,
                    Polylines.sample(
                            t -> inRoom(Vectors.plus(foot, t, span.get(0))), -reach, reach, 64, scene.viewport()));
            offer(layer, name, pen, before);
        } else if (span.size() == 2) {
            List<double[]> square = IntStream.range(0, 4)
                    .mapToObj(k -> Vectors.plus(
                            Vectors.plus(foot, k < 2 ? reach : -reach, span.get(0)),
                            k % 3 == 0 ? reach : -reach,
                            span.get(1)))
                    .toList();
            double[] xy = Polylines.flatten(Polylines.clip(square, room.low(), room.high()).stream()
                    .map(camera::place)
                    .toList());
            scene.curves.add(new Scene.Curve(name, xy, Pen.fill(edge.ink(), edge.dash() > 0 ? 0.06 : 0.2), true));
            scene.curves.add(new Scene.Curve(name, xy, edge, true));
            offer(layer, name, edge.dash() > 0 ? edge : Pen.fill(edge.ink(), 0.4), before);
        }
    }

    /** Lists what has been drawn since there were so many curves. Its name labels its highest place, or the lowest of what is dashed. */
    private void offer(Settings.Layer layer, String name, Pen pen, int before) {
        Optional<double[]> end = scene.curves.subList(before, scene.curves.size()).stream()
                .flatMap(curve -> IntStream.range(0, curve.xy().length / 2)
                        .mapToObj(k -> Arrays.copyOfRange(curve.xy(), 2 * k, 2 * k + 2)))
                .max(Comparator.comparingDouble(place -> pen.dash() > 0 ? -place[1] : place[1]));
        scene.key(name + (end.isEmpty() ? " (out of view)" : ""), pen);
        scene.subjects.add(
                new Scene.Subject(Settings.id(layer), name, end, pen.ink() == Ink.SKY ? Ink.TEXT : pen.ink()));
    }

    private static double[] nearest(double[] origin, List<double[]> orthonormal, double[] to) {
        double[] foot = origin.clone();
        orthonormal.forEach(e -> Vectors.add(foot, Vectors.dot(Vectors.minus(to, origin), e), e));
        return foot;
    }

    private double @Nullable [] inRoom(double[] x) {
        return room.holds(x) ? camera.place(x) : null;
    }

    /** A curve, or a net of curves if the set is a surface. */
    private void drawSet(Settings.Layer layer, String name, Supplier<EquidistantSet> source, boolean backward) {
        if (!figure.shows(layer)) {
            return;
        }
        EquidistantSet set = source.get();
        Pen pen = Pen.line(backward ? Ink.BLUE : Ink.VERMILION, set.dimension() == 1 ? 1.8 : 0.7)
                .dashed(backward ? 0 : 7);
        int before = scene.curves.size();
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
        double[] foot = backward ? nearest(base, span, room.middle()) : base;
        double unit = backward
                ? room.half()
                : Math.max(
                        1e-300,
                        room.half() * Vectors.norm(f.hessianTimes(set.member().get(), span.get(0))));
        int net = span.size() == 1 ? 0 : 4;
        for (int along = 0; along < span.size(); along++) {
            for (int k = -net; k <= net; k++) {
                double[] start = Vectors.plus(foot, 0.4 * k * unit, span.get(span.size() - 1 - along));
                double[] direction = span.get(along);
                // The dual line is run through ever faster, since its far ends may still map into the box.
                trace(name, pen, backward ? STRAIGHT : CURVED, t -> {
                    double[] z = Vectors.plus(start, unit * (backward ? 2 * t : Math.sinh(6 * t) / 2), direction);
                    if (!range.isInterior(z)) {
                        return Optional.empty();
                    }
                    return Optional.of(backward ? z : conjugate.gradient(z)).filter(room::holds);
                });
            }
        }
        offer(layer, name, pen, before);
    }

    /** Draws the parts of a curve over [−1, 1] that have a place. */
    private void trace(String name, Pen pen, int steps, DoubleFunction<Optional<double[]>> curve) {
        List<double[]> run = new ArrayList<>();
        for (int k = 0; k <= steps + 1; k++) {
            Checkpoint.pass();
            Optional<double[]> x = k > steps ? Optional.empty() : curve.apply(2.0 * k / steps - 1);
            x.ifPresent(run::add);
            if (x.isEmpty() && !run.isEmpty()) {
                balls.line(scene, name, pen, run);
                run.clear();
            }
        }
    }

    /** The radius that was chosen, or else the one at which the balls meet in the center; empty if none are drawn. */
    private OptionalDouble ballsRadius() {
        if (!figure.shows(Settings.Layer.SPHERES) || figure.points().length > SpaceBalls.INKS.size()) {
            return OptionalDouble.empty();
        }
        OptionalDouble chosen = figure.settings().style().radius();
        if (chosen.isEmpty() && figure.centers().get(figure.settings().operator()) instanceof Center.Unique center) {
            return DoubleStream.of(center.radius())
                    .filter(radius -> radius > 0 && Double.isFinite(radius))
                    .findFirst();
        }
        return chosen;
    }

    private boolean isBackward() {
        return new ResultKind.Circumcenter(figure.settings().operator()).direction() == Direction.BACKWARD;
    }

    private ToDoubleBiFunction<double[], double[]> fromPlace(ToDoubleBiFunction<double[], double[]> distance) {
        return isBackward() ? distance : (x, q) -> distance.applyAsDouble(q, x);
    }

    private List<SpaceBalls.Ball> colored() {
        double[][] points = figure.points();
        return IntStream.range(0, points.length)
                .filter(i -> f.domain().isInterior(points[i]))
                .mapToObj(i -> new SpaceBalls.Ball(points[i], SpaceBalls.INKS.get(i)))
                .toList();
    }

    private void drawBalls() {
        OptionalDouble chosen = figure.settings().style().radius();
        if (chosen.isPresent() && figure.points().length > SpaceBalls.INKS.size()) {
            scene.key("Balls are drawn about at most " + SpaceBalls.INKS.size() + " points", null);
        }
        if (ballsRadius().isEmpty()) {
            return;
        }
        balls.draw(scene);
        String title = figure.settings().operator().title() + " balls";
        if (chosen.isPresent()) {
            title = (isBackward() ? "Backward" : "Forward") + " balls of radius "
                    + Decimals.digits(chosen.getAsDouble(), 6);
        }
        scene.key(title, Pen.fill(SpaceBalls.INKS.getFirst(), 0.35));
        scene.subjects.add(new Scene.Subject("balls", title, Optional.empty(), Ink.TEXT));
    }
}
