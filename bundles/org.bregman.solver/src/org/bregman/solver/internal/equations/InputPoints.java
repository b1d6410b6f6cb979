package org.bregman.solver.internal.equations;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.BackwardStable;
import org.bregman.functions.support.OnSimplex;
import org.bregman.solver.Direction;
import org.bregman.solver.PointSource;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.work.Naming;
import org.jspecify.annotations.Nullable;

/**
 * Points under a function, with all that is known of how well they are known.
 *
 * @param noise for each coordinate of each point a bound on its error; null if that is just its rounding
 */
public record InputPoints(LegendreFunction f, double[][] rows, PointSource source, double @Nullable [][] noise) {
    public InputPoints(LegendreFunction f, double[][] rows) {
        this(f, rows, PointSource.NUMBERS, null);
    }

    public int dimension() {
        return rows[0].length;
    }

    /** Some of the points. */
    public InputPoints only(int[] points) {
        return new InputPoints(
                f,
                pick(rows, points),
                Naming.among(source, points, IntStream.range(0, dimension()).toArray()),
                noise == null ? null : pick(noise, points));
    }

    private static double[][] pick(double[][] rows, int[] chosen) {
        return Arrays.stream(chosen).mapToObj(i -> rows[i]).toArray(double[][]::new);
    }

    /** Some of the coordinates, under a separable function. */
    public InputPoints inCoordinates(int[] coordinates) {
        return coordinates.length == dimension()
                ? this
                : new InputPoints(
                        f,
                        Arrays.stream(rows)
                                .map(q -> Matrices.pick(q, coordinates))
                                .toArray(double[][]::new),
                        Naming.among(source, IntStream.range(0, rows.length).toArray(), coordinates),
                        null);
    }

    /** The same points at another scale. They keep only their names. */
    public InputPoints scaledTo(double[][] scaled) {
        return scaled == rows ? this : new InputPoints(f, scaled, source::point, null);
    }

    public boolean isOnSimplex() {
        return f instanceof OnSimplex;
    }

    /** Whether errors are best traced back to the points; see {@link BackwardStable}. */
    public boolean isStable() {
        return f instanceof BackwardStable;
    }

    /** Whether each coordinate was rounded by itself, so that two equal ones are off by the same. */
    public boolean isRoundedPlainly() {
        return noise == null;
    }

    /** x − y. */
    public double[] difference(double[] x, double[] y) {
        return isOnSimplex() ? Probabilities.difference(x, y) : Vectors.minus(x, y);
    }

    /** How far rounding can have moved each coordinate of any point, as a new array. */
    public double[] rounding(double[] x) {
        if (f instanceof BackwardStable stable) {
            return stable.evaluationNoise(x);
        }
        return isOnSimplex() ? Probabilities.rounding(x) : Estimate.rounded(x).error();
    }

    /** The same for one of the input points. */
    public double[] noise(int i) {
        return noise == null ? rounding(rows[i]) : Vectors.plus(rounding(rows[i]), 1, noise[i]);
    }

    /** The noise of the gradient at an input point, or at the interior point that stands in for it. */
    public double[] gradientNoise(int i, double[] at) {
        return noise == null
                ? f.gradientNoise(at)
                : Vectors.plus(f.gradientNoise(at), 1, f.gradientError(at, noise[i]));
    }

    /** Error bounds of a computed point, with what the function's structure says of them. */
    public double[] sharpened(double[] x, double[] errors) {
        return isOnSimplex() ? Probabilities.sharpened(x, errors) : errors;
    }

    /** For a stable function, how far noise moves the distance between an input point and an interior point. */
    public double distanceNoise(int i, double[] center, Direction direction) {
        boolean forward = direction == Direction.FORWARD;
        double[] first = forward ? rows[i] : center;
        double[] second = forward ? center : rows[i];
        return Vectors.absDot(forward ? noise(i) : rounding(center), f.gradientDifference(first, second))
                + Vectors.absDot(
                        forward ? rounding(center) : noise(i), f.hessianTimes(second, Vectors.minus(first, second)));
    }

    /** A point as typed, to at least so many digits. */
    public BigDecimal[] typed(int i, int digits) {
        return source.hasTypedDigits()
                ? source.typed(i, digits)
                : Arrays.stream(rows[i]).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    }
}
