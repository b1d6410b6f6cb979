package org.bregman.figure.races;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.figure.scene.Contour;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Pen;
import org.bregman.figure.scene.Polylines;
import org.bregman.figure.scene.Regions;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.problems.PlaneRegion;
import org.bregman.model.problems.ProblemSet;
import org.bregman.model.problems.Statement;
import org.jspecify.annotations.Nullable;

/** One set of a problem in the plane. Its curves carry its index, so that the mouse can find it. */
public final class SetShape {
    private static final Ink[] INKS = {Ink.BLUE, Ink.VERMILION, Ink.GREEN, Ink.PURPLE, Ink.AMBER};

    /** More sets than this are left out of the picture. */
    private static final int MOST = 200;

    private final int index;
    private final boolean affine;
    private final boolean segment;

    /** The sides a x + b y ≤ c of a polygon, or the equations a x + b y = c of a line or a point. */
    private final List<double[]> rows = new ArrayList<>();

    private final List<double[]> extent = new ArrayList<>();
    private @Nullable DoubleFunction<double @Nullable []> rim;
    private @Nullable DoubleBinaryOperator height;

    private SetShape(int index, PlaneRegion region) {
        this.index = index;
        affine = region instanceof PlaneRegion.Lines;
        segment = region instanceof PlaneRegion.Segment;
        switch (region) {
            case PlaneRegion.Lines lines -> rows.addAll(lines.rows());
            case PlaneRegion.Polygon polygon -> {
                rows.addAll(polygon.rows());
                extent.addAll(polygon.corners());
            }
            case PlaneRegion.Ellipse shape -> ellipse(shape.center(), shape.matrix(), shape.radius());
            case PlaneRegion.Segment(double[] from, double[] to) -> extent.addAll(List.of(from, to));
            case PlaneRegion.Sublevel set -> height = set.height();
        }
    }

    /** A set whose numbers make no sense is left out; the runs say why. */
    static List<SetShape> all(Statement statement) {
        return IntStream.range(0, Math.min(MOST, statement.sets().size()))
                .boxed()
                .<SetShape>mapMulti((i, found) -> {
                    try {
                        ProblemSet set = statement.sets().get(i);
                        PlaneRegion region = set.set().inPlane();
                        if (set.eachRow() && region instanceof PlaneRegion.Lines(List<double[]> rows)) {
                            rows.stream()
                                    .limit(MOST)
                                    .forEach(row -> found.accept(new SetShape(i, new PlaneRegion.Lines(List.of(row)))));
                        } else if (set.eachRow() && region instanceof PlaneRegion.Polygon sides) {
                            sides.rows().stream()
                                    .limit(MOST)
                                    .forEach(row -> found.accept(
                                            new SetShape(i, new PlaneRegion.Polygon(List.of(row), List.of()))));
                        } else {
                            found.accept(new SetShape(i, region));
                        }
                    } catch (InputException senseless) {
                        return;
                    }
                })
                .toList();
    }

    /** With Q = UᵀU, the rim is the center plus U⁻¹ times a circle. A flat ellipse is a strip, and is traced. */
    private void ellipse(double[] c, double[] q, double radius) {
        double first = Math.sqrt(q[0]);
        double second = Math.sqrt(q[3] - q[1] / q[0] * q[1]);
        if (!(first > 0 && second > 0 && radius >= 0)) {
            height = (x, y) -> q[0] * (x - c[0]) * (x - c[0])
                    + (q[1] + q[2]) * (x - c[0]) * (y - c[1])
                    + q[3] * (y - c[1]) * (y - c[1])
                    - radius * Math.abs(radius);
            return;
        }
        DoubleFunction<double @Nullable []> curve = t -> {
            double up = radius * Math.sin(2 * Math.PI * t) / second;
            return new double[] {c[0] + radius * Math.cos(2 * Math.PI * t) / first - q[1] / q[0] * up, c[1] + up};
        };
        rim = curve;
        height = (x, y) -> Math.hypot(first * (x - c[0] + q[1] / q[0] * (y - c[1])), second * (y - c[1])) - radius;
        IntStream.range(0, 12).mapToObj(k -> curve.apply(k / 12.0)).forEach(extent::add);
    }

    /** Places that a picture should hold if they are not far. */
    List<double[]> extent() {
        return extent;
    }

    /** A place of the set near a point, if one is easily had. */
    List<double[]> nearest(double[] x) {
        return extent.isEmpty()
                ? rows.stream()
                        .limit(1)
                        .map(row -> foot(row, x))
                        .filter(Vectors::isFinite)
                        .toList()
                : extent.stream().min(Comparator.comparingDouble(place -> Vectors.distance(place, x))).stream()
                        .toList();
    }

    private static double[] foot(double[] row, double[] x) {
        double[] unit = Vectors.times(1 / Math.hypot(row[0], row[1]), row);
        double excess = unit[0] * x[0] + unit[1] * x[1] - unit[2];
        return new double[] {x[0] - excess * unit[0], x[1] - excess * unit[1]};
    }

    /** A small disc about a place, with a radius in pixels. */
    static double[] dot(Viewport v, double[] at, double radius) {
        return IntStream.range(0, 24)
                .mapToDouble(k -> k % 2 == 0
                        ? v.x(v.pixelX(at[0]) + radius * Math.cos(k * Math.PI / 12))
                        : v.y(v.pixelY(at[1]) + radius * Math.sin((k - 1) * Math.PI / 12)))
                .toArray();
    }

    void draw(Scene scene) {
        Viewport v = scene.viewport();
        String name = "set-" + (index + 1);
        int before = scene.curves.size();
        Pen line =
                Pen.line(INKS[index % INKS.length], affine || segment ? 2 : 1.2).faded(0.6);
        Pen fill = Pen.fill(line.ink(), 0.1);
        DoubleBinaryOperator field = height;
        DoubleFunction<double @Nullable []> curve = rim;
        if (segment) {
            scene.add(name, line, List.of(Polylines.flatten(extent)));
        } else if (affine) {
            flat(scene, name, line);
        } else if (field == null) {
            filled(scene, name, polygon(v), fill, line);
        } else if (curve != null
                && Vectors.distance(extent.get(0), extent.get(6)) + Vectors.distance(extent.get(3), extent.get(9))
                        < 20 * Math.min(v.right() - v.left(), v.top() - v.bottom())) {
            filled(
                    scene,
                    name,
                    IntStream.range(0, 360)
                            .mapToObj(k -> curve.apply(k / 360.0))
                            .toList(),
                    fill,
                    line);
        } else {
            scene.curves.add(new Scene.Curve(
                    name,
                    new Regions<>((px, py) -> field.applyAsDouble(v.x(px), v.y(py)) <= 0, v, 6, 4).outline(true),
                    fill,
                    true));
            scene.add(name, line, Contour.trace(field, v, List.of()));
        }
        scene.curves
                .subList(before, scene.curves.size())
                .forEach(own -> scene.handles.add(new Scene.Handle(own, index)));
        if (index < INKS.length) {
            scene.key("Set " + (index + 1), affine || segment ? line : Pen.fill(line.ink(), 0.25));
            Optional<double[]> at = scene.curves.stream()
                    .skip(before)
                    .map(Scene.Curve::xy)
                    .filter(xy -> xy.length >= 4)
                    .findFirst()
                    .map(xy -> xy.length == 4
                            ? new double[] {(3 * xy[0] + xy[2]) / 4, (3 * xy[1] + xy[3]) / 4}
                            : Arrays.copyOf(xy, 2));
            scene.subjects.add(new Scene.Subject("set" + (index + 1), "Set " + (index + 1), at, line.ink()));
        }
    }

    private static void filled(Scene scene, String name, List<double[]> corners, Pen fill, Pen line) {
        double[] xy = Polylines.flatten(corners);
        scene.curves.addAll(List.of(new Scene.Curve(name, xy, fill, true), new Scene.Curve(name, xy, line, true)));
    }

    /** The polygon, within a frame well outside the picture. */
    private List<double[]> polygon(Viewport v) {
        List<double[]> corners = Stream.of(new int[] {-1, -1}, new int[] {2, -1}, new int[] {2, 2}, new int[] {-1, 2})
                .map(k -> new double[] {v.x(k[0] * v.width()), v.y(k[1] * v.height())})
                .toList();
        for (double[] side : rows) {
            corners = Polylines.clip(
                            corners.stream()
                                    .map(at -> new double[] {side[0] * at[0] + side[1] * at[1], at[0], at[1]})
                                    .toList(),
                            new double[] {-Double.MAX_VALUE},
                            new double[] {side[2]})
                    .stream()
                    .map(at -> new double[] {at[1], at[2]})
                    .toList();
        }
        return corners;
    }

    private void flat(Scene scene, String name, Pen pen) {
        Viewport v = scene.viewport();
        List<double[]> lines = rows.stream()
                .filter(row -> row[0] != 0 || row[1] != 0)
                .map(row -> Vectors.times(1 / Math.hypot(row[0], row[1]), row))
                .toList();
        if (lines.isEmpty()) {
            return;
        }
        double[] a = lines.getFirst();
        for (double[] b : lines) {
            double sine = a[0] * b[1] - a[1] * b[0];
            if (Math.abs(sine) > 1e-13) {
                scene.curves.add(new Scene.Curve(
                        name,
                        dot(
                                v,
                                new double[] {(a[2] * b[1] - a[1] * b[2]) / sine, (a[0] * b[2] - a[2] * b[0]) / sine},
                                7),
                        pen,
                        true));
                return;
            }
        }
        double[] middle = foot(a, new double[] {v.x(v.width() / 2.0), v.y(v.height() / 2.0)});
        double reach = v.right() - v.left() + v.top() - v.bottom();
        double[] way = {-a[1], a[0]};
        scene.add(
                name,
                pen,
                List.of(Polylines.flatten(
                        List.of(Vectors.plus(middle, -reach, way), Vectors.plus(middle, reach, way)))));
    }

    /** The set whose edge is at a pixel, or else the last one that holds it. */
    public static OptionalInt at(Scene scene, Viewport v, double px, double py) {
        List<Scene.Handle> handles = scene.handles.reversed();
        Predicate<Scene.Curve> onEdge =
                curve -> !curve.pen().isFill() && Polylines.distance(curve.xy(), curve.closed(), v, px, py) <= 6;
        Predicate<Scene.Curve> inside =
                curve -> curve.pen().isFill() && Polylines.encloses(curve.xy(), v.x(px), v.y(py));
        return Stream.of(onEdge, inside)
                .flatMap(test -> handles.stream().filter(handle -> test.test(handle.curve())))
                .mapToInt(Scene.Handle::index)
                .findFirst();
    }
}
