package org.bregman.solver.internal.noise;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.PointForm;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.NoisyChart;
import org.bregman.functions.support.Vectorised;
import org.bregman.functions.work.Cores;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.PointSource;
import org.bregman.solver.internal.work.Naming;
import org.jspecify.annotations.Nullable;

/**
 * Points under a function, with all that is known of how well they are known.
 *
 * @param noise for each coordinate of each point a bound on its error; null if that is just its rounding
 */
public record InputPoints(ErrorModel model, double[][] rows, PointSource source, double @Nullable [][] noise) {
    public InputPoints(ErrorModel model, double[][] rows) {
        this(model, rows, PointSource.NUMBERS, null);
    }

    /** Points that are typed in a form, in one of its charts. They keep only their names and weights. */
    public static InputPoints inChart(PointForm.Chart chart, double[][] typed, PointSource source) {
        long work = 2 * Cores.STEPS_PER_NUMBER * typed.length * typed[0].length;
        double[][] points =
                Cores.map(typed.length, work, i -> chart.coordinates(typed[i])).toArray(double[][]::new);
        if (!Arrays.stream(points).allMatch(Vectors::isFinite)) {
            throw new Undecidable(
                    "The coordinates of a point are too large for double precision. Give the points in other units.");
        }
        double[][] noise = chart instanceof NoisyChart noisy
                ? Cores.map(typed.length, work, i -> noisy.noise(typed[i], points[i]))
                        .toArray(double[][]::new)
                : null;
        return new InputPoints(ErrorModel.of(chart.function()), points, Naming.untyped(source), noise);
    }

    public LegendreFunction f() {
        return model.f;
    }

    /** Whether all points round to the same doubles. */
    public boolean isOnePoint() {
        DistinctPoints.Key first = new DistinctPoints.Key(rows[0]);
        return Arrays.stream(rows).map(DistinctPoints.Key::new).allMatch(first::equals);
    }

    public int dimension() {
        return rows[0].length;
    }

    /** Some of the points. */
    public InputPoints only(int[] points) {
        PointSource names = Naming.among(source, points, Indices.upTo(dimension()));
        return new InputPoints(
                model, Matrices.pick(rows, points), names, noise == null ? null : Matrices.pick(noise, points));
    }

    /** Some of the coordinates, under a separable function. */
    public InputPoints inCoordinates(int[] coordinates) {
        if (coordinates.length == dimension()) {
            return this;
        }
        PointSource names = Naming.among(source, Indices.upTo(rows.length), coordinates);
        return new InputPoints(model, Matrices.columns(rows, coordinates), names, null);
    }

    /** The same points at another scale. They keep only their names and weights. */
    public InputPoints scaledTo(double[][] scaled) {
        return scaled == rows ? this : new InputPoints(model, scaled, Naming.untyped(source), null);
    }

    /** Whether each coordinate was rounded by itself, so that two equal ones are off by the same. */
    public boolean isRoundedPlainly() {
        return noise == null;
    }

    /** How far rounding can have moved each coordinate of a point, as a new array. */
    public double[] noise(int i) {
        return noise == null ? model.rounding(rows[i]) : Vectors.plus(model.rounding(rows[i]), 1, noise[i]);
    }

    /** The largest of them, which for most points needs no array. */
    public double largestNoise(int i) {
        return hasPlainNoise() ? Vectors.rounding(Vectors.maxAbs(rows[i])) : Vectors.maxAbs(noise(i));
    }

    /** Whether both have the same array of points with the same noise, and so the same affine hull to the last bit. */
    public boolean hasTheHullOf(InputPoints other) {
        return rows == other.rows && hasPlainNoise() && other.hasPlainNoise();
    }

    private boolean hasPlainNoise() {
        return noise == null && !(model instanceof StableModel || model instanceof SimplexModel);
    }

    public Estimate estimate(int i) {
        return new Estimate(rows[i], noise(i));
    }

    /** Whether two points that share a coordinate also share the error of that entry of their gradients. */
    public boolean sharesGradientNoise() {
        return noise == null && f() instanceof SeparableFunction;
    }

    /** The function, if it takes whole arrays and the points have no error but their rounding. */
    public Optional<Vectorised> vectorised() {
        return f() instanceof Vectorised arrays && noise == null ? Optional.of(arrays) : Optional.empty();
    }

    /** The noise of an interior point's gradient in an array of the caller's, which spares a pass over millions of points as many new ones. */
    public void fillGradientNoise(int i, double[] result) {
        if (f() instanceof Vectorised arrays && noise == null) {
            arrays.slopeNoise(rows[i], result.length, result);
        } else {
            System.arraycopy(gradientNoise(i, rows[i]), 0, result, 0, result.length);
        }
    }

    /** The noise of the gradient at an input point, or at the interior point that stands in for it. */
    public double[] gradientNoise(int i, double[] at) {
        return noise == null
                ? f().gradientNoise(at)
                : Vectors.plus(f().gradientNoise(at), 1, f().gradientError(at, noise[i]));
    }

    /** A point as typed, to at least so many digits. */
    public BigDecimal[] typed(int i, int digits) {
        return source.hasTypedDigits()
                ? source.typed(i, digits)
                : Arrays.stream(rows[i]).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    }
}
