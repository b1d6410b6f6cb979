package org.bregman.figure.drawing;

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
import org.bregman.functions.numerics.Orthonormal;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A plane of ℝⁿ, or of the dual space, with orthonormal axes.
 *
 * @param axes the two coordinates that it runs along; empty for a slanting plane
 * @param kind what it is in its own space
 * @param toPicture from a primal point to the plane's space; null where there is no image
 * @param toPrimal the way back
 */
public record PicturePlane(
        double[] origin,
        double[] first,
        double[] second,
        int[] axes,
        Kind kind,
        List<String> titles,
        boolean dual,
        Function<double[], double @Nullable []> toPicture,
        Function<double[], double @Nullable []> toPrimal) {
    /** How a plane was chosen. */
    enum Kind {
        COORDINATE,
        SLICE,
        PRINCIPAL,
        TERNARY
    }

    private static Function<double[], double @Nullable []> there(Figure figure, boolean dual) {
        return dual ? gradientOf(figure.f()) : x -> x;
    }

    private static Function<double[], double @Nullable []> back(Figure figure, boolean dual) {
        return dual ? gradientOf(figure.f().conjugate()) : x -> x;
    }

    /** The plane of three probabilities. */
    public static PicturePlane ternary() {
        return new PicturePlane(
                new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3},
                Vectors.times(Math.sqrt(0.5), new double[] {-1, 1, 0}),
                Vectors.times(Math.sqrt(1.0 / 6), new double[] {-1, -1, 2}),
                new int[0],
                Kind.TERNARY,
                List.of("", ""),
                false,
                x -> x,
                x -> x);
    }

    /** The plane of the two chosen coordinates, through one of the points. */
    public static PicturePlane alongAxes(Figure figure, boolean dual, int point) {
        int n = figure.table().dimension();
        int[] axes = figure.settings().axes(n);
        double[] through = there(figure, dual).apply(figure.points()[point]);
        double[] origin = through == null ? new double[n] : through.clone();
        origin[axes[0]] = 0;
        origin[axes[1]] = 0;
        return new PicturePlane(
                origin,
                Vectors.unit(n, axes[0]),
                Vectors.unit(n, axes[1]),
                axes,
                Kind.COORDINATE,
                Arrays.stream(axes)
                        .mapToObj(j -> (dual ? "∇f, " : "") + figure.table().name(j))
                        .toList(),
                dual,
                there(figure, dual),
                back(figure, dual));
    }

    /** Empty if no point has an image. */
    public static Optional<PicturePlane> principal(Figure figure, boolean dual) {
        List<double[]> images = Arrays.stream(figure.points())
                .map(there(figure, dual))
                .filter(Objects::nonNull)
                .toList();
        return images.isEmpty()
                ? Optional.empty()
                : Optional.of(principal(figure, images, dual, there(figure, dual), back(figure, dual)));
    }

    /** Empty unless all three points have an image. */
    public static Optional<PicturePlane> slice(Figure figure, boolean dual) {
        double[][] three = Arrays.stream(figure.settings().slice(figure.points().length))
                .mapToObj(i -> figure.points()[i])
                .map(there(figure, dual))
                .filter(Objects::nonNull)
                .toArray(double[][]::new);
        return three.length < 3
                ? Optional.empty()
                : Optional.of(slice(three, dual, there(figure, dual), back(figure, dual)));
    }

    /** A framing that is kept also keeps the axes, which would otherwise turn under a dragged point. */
    private static PicturePlane principal(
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
        return new PicturePlane(
                origin,
                axes.get(0),
                axes.get(1),
                new int[0],
                Kind.PRINCIPAL,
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
    private static PicturePlane slice(
            double[][] three,
            boolean dual,
            Function<double[], double @Nullable []> there,
            Function<double[], double @Nullable []> back) {
        int n = three[0].length;
        List<double[]> basis = Orthonormal.basis(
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
        return new PicturePlane(
                origin,
                first,
                second,
                new int[0],
                Kind.SLICE,
                Stream.of("u", "v")
                        .map(axis -> axis + (dual ? " in the plane of three gradients" : " in the slice"))
                        .toList(),
                dual,
                there,
                back);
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
                .filter(placed -> kind != Kind.TERNARY || Arrays.stream(placed).allMatch(t -> t >= 0));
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
