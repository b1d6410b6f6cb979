package org.bregman.figure.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.figure.scene.Contour;
import org.bregman.figure.scene.Scene;
import org.bregman.figure.scene.Viewport;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.support.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A plane of ℝⁿ, or of the dual space, with orthonormal axes.
 *
 * @param axes the two coordinates that it runs along; empty for a slanting plane
 * @param kind what it is in its own space: a coordinate plane, a slice, the principal plane or the ternary one
 * @param toPicture from a primal point to the plane's space; null where there is no image
 * @param toPrimal the way back
 */
record Plane(
        double[] origin,
        double[] first,
        double[] second,
        int[] axes,
        Settings.Kind kind,
        List<String> titles,
        boolean dual,
        Function<double[], double @Nullable []> toPicture,
        Function<double[], double @Nullable []> toPrimal) {
    static Plane of(Figure figure, Settings.Kind kind) {
        boolean dual = kind == Settings.Kind.DUAL;
        Function<double[], double @Nullable []> there = dual ? gradientOf(figure.f()) : x -> x;
        Function<double[], double @Nullable []> back =
                dual ? gradientOf(figure.f().conjugate()) : x -> x;
        int n = figure.table().dimension();
        if (kind == Settings.Kind.TERNARY) {
            return new Plane(
                    new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3},
                    Vectors.times(Math.sqrt(0.5), new double[] {-1, 1, 0}),
                    Vectors.times(Math.sqrt(1.0 / 6), new double[] {-1, -1, 2}),
                    new int[0],
                    kind,
                    List.of("", ""),
                    false,
                    there,
                    back);
        }
        if (kind == Settings.Kind.PRINCIPAL || dual && Settings.Kind.PRINCIPAL.fits(figure.table())) {
            List<double[]> images = Arrays.stream(figure.points())
                    .map(there)
                    .filter(Objects::nonNull)
                    .toList();
            if (!images.isEmpty()) {
                return principal(figure, images, dual, there, back);
            }
        }
        if (kind != Settings.Kind.PLANE && kind != Settings.Kind.MAP && Settings.Kind.SLICE.fits(figure.table())) {
            double[][] three = Arrays.stream(figure.settings().slice(figure.points().length))
                    .mapToObj(i -> there.apply(figure.points()[i]))
                    .filter(Objects::nonNull)
                    .toArray(double[][]::new);
            if (three.length == 3) {
                return slice(three, dual, there, back);
            }
        }
        int[] axes = figure.settings().axes(n);
        double[] through = there.apply(
                figure.points()[kind == Settings.Kind.MAP ? figure.settings().moving(figure.points().length) : 0]);
        double[] origin = through == null ? new double[n] : through.clone();
        origin[axes[0]] = 0;
        origin[axes[1]] = 0;
        return new Plane(
                origin,
                Vectors.unit(n, axes[0]),
                Vectors.unit(n, axes[1]),
                axes,
                Settings.Kind.PLANE,
                Arrays.stream(axes)
                        .mapToObj(j -> (dual ? "∇f, " : "") + figure.table().name(j))
                        .toList(),
                dual,
                there,
                back);
    }

    /** A framing that is kept also keeps the axes, which would otherwise turn under a dragged point. */
    private static Plane principal(
            Figure figure,
            List<double[]> images,
            boolean dual,
            Function<double[], double @Nullable []> there,
            Function<double[], double @Nullable []> back) {
        int n = images.get(0).length;
        List<double[]> axes = figure.framing()
                .map(Scene.Framing::box)
                .filter(kept -> kept.length == 2 * n)
                .map(kept -> List.of(Arrays.copyOf(kept, n), Arrays.copyOfRange(kept, n, 2 * n)))
                .orElseGet(() -> PrincipalAxes.of(images));
        double[] origin = Vectors.centroid(images.toArray(double[][]::new));
        axes.forEach(axis -> Vectors.add(origin, -Vectors.dot(origin, axis), axis));
        long[] percent = PrincipalAxes.percent(images, axes);
        return new Plane(
                origin,
                axes.get(0),
                axes.get(1),
                new int[0],
                Settings.Kind.PRINCIPAL,
                IntStream.range(0, 2)
                        .mapToObj(k -> (dual ? "∇f, axis " : "principal axis ") + (k + 1) + " (" + percent[k]
                                + "% of the variance)")
                        .toList(),
                dual,
                there,
                back);
    }

    private static Function<double[], double @Nullable []> gradientOf(LegendreFunction f) {
        Domain domain = f.domain();
        return x -> {
            double[] g = domain.isInterior(x) ? f.gradient(x) : null;
            return g != null && Vectors.isFinite(g) ? g : null;
        };
    }

    /** The axes depend on the plane alone, so that they stay put while one of the three points is dragged. */
    private static Plane slice(
            double[][] three,
            boolean dual,
            Function<double[], double @Nullable []> there,
            Function<double[], double @Nullable []> back) {
        int n = three[0].length;
        List<double[]> basis = orthonormal(
                Stream.concat(
                                Stream.of(Vectors.minus(three[1], three[0]), Vectors.minus(three[2], three[0])),
                                IntStream.range(0, 3).mapToObj(j -> Vectors.unit(n, j)))
                        .toList(),
                2);
        double[] a = basis.get(0);
        double[] b = basis.get(1);
        int j = IntStream.range(0, n)
                .filter(k -> Math.hypot(a[k], b[k]) > 0.47 / Math.sqrt(n))
                .findFirst()
                .orElse(0);
        double size = Math.hypot(a[j], b[j]);
        double[] first = Vectors.plus(Vectors.times(a[j] / size, a), b[j] / size, b);
        double[] other = Vectors.plus(Vectors.times(-b[j] / size, a), a[j] / size, b);
        double[] second = Vectors.times(
                Math.signum(Arrays.stream(other)
                        .filter(t -> Math.abs(t) > 0.47 / Math.sqrt(n))
                        .findFirst()
                        .orElse(1)),
                other);
        double[] origin = Vectors.plus(
                Vectors.plus(three[0], -Vectors.dot(three[0], first), first), -Vectors.dot(three[0], second), second);
        return new Plane(
                origin,
                first,
                second,
                new int[0],
                Settings.Kind.SLICE,
                Stream.of("u", "v")
                        .map(axis -> axis + (dual ? " in the plane of three gradients" : " in the slice"))
                        .toList(),
                dual,
                there,
                back);
    }

    /** Gram–Schmidt, up to so many vectors. */
    static List<double[]> orthonormal(List<double[]> vectors, int most) {
        List<double[]> basis = new ArrayList<>();
        for (int k = 0; k < vectors.size() && basis.size() < most; k++) {
            double[] v = vectors.get(k).clone();
            for (int pass = 0; pass < 2; pass++) {
                basis.forEach(e -> Vectors.add(v, -Vectors.dot(v, e), e));
            }
            if (Vectors.norm(v) > 1e-12 * Vectors.norm(vectors.get(k))) {
                basis.add(Vectors.times(1 / Vectors.norm(v), v));
            }
        }
        return basis;
    }

    boolean isSlanting() {
        return axes.length == 0;
    }

    double[] embed(double x, double y) {
        double[] point = origin.clone();
        for (int j = 0; j < point.length; j++) {
            point[j] += x * first[j] + y * second[j];
        }
        return point;
    }

    double @Nullable [] primalAt(double x, double y) {
        return toPrimal.apply(embed(x, y));
    }

    double @Nullable [] placeOf(double[] primal) {
        double[] point = toPicture.apply(primal);
        return point == null ? null : new double[] {Vectors.dot(point, first), Vectors.dot(point, second)};
    }

    boolean isOff(double[] primal, double tolerance) {
        double[] point = toPicture.apply(primal);
        return point != null
                && point.length > 2
                && Vectors.distance(point, embed(Vectors.dot(point, first), Vectors.dot(point, second))) > tolerance;
    }

    /** Slides a point along the plane to a place; its part across the plane stays. */
    Optional<double[]> moved(double[] primal, double x, double y) {
        double[] point =
                Objects.requireNonNullElse(toPicture.apply(primal), origin).clone();
        if (isSlanting()) {
            Vectors.add(point, x - Vectors.dot(point, first), first);
            Vectors.add(point, y - Vectors.dot(point, second), second);
        } else {
            point[axes[0]] = x;
            point[axes[1]] = y;
        }
        return Optional.ofNullable(toPrimal.apply(point))
                .filter(placed ->
                        kind != Settings.Kind.TERNARY || Arrays.stream(placed).allMatch(t -> t >= 0));
    }

    /** The zeros, in a region of this plane, of a function of the primal point. */
    List<double[]> trace(ToDoubleFunction<double[]> ofPrimal, Viewport region, List<double[]> hints) {
        return Contour.trace(
                (x, y) -> {
                    double[] point = primalAt(x, y);
                    return point == null ? Double.NaN : ofPrimal.applyAsDouble(point);
                },
                region,
                hints);
    }
}
