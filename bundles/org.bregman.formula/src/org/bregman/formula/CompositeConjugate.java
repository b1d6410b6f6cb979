package org.bregman.formula;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Real;
import org.jspecify.annotations.Nullable;

/**
 * The conjugate of a formula in several variables. θ is in the interior of its domain if ∇f(x) = θ could be solved, and outside it if
 * f − ⟨θ, ·⟩ is shown to fall without end along a ray. Otherwise its place is unknown.
 */
final class CompositeConjugate implements LegendreFunction, Domain.Curved {
    private static final int BITS = 512;

    private record Inversion(double[] target, GradientInverse.Outcome outcome) {}

    private final CompositeFunction f;
    private final @Nullable Inversion[] recent = new Inversion[32];

    CompositeConjugate(CompositeFunction f) {
        this.f = f;
    }

    private GradientInverse.Outcome invert(double[] theta) {
        int slot =
                (Arrays.hashCode(theta) * 0x9e3779b9 >>> 16) % Math.clamp(1_000_000 / theta.length, 2, recent.length);
        Inversion known = recent[slot];
        if (known == null || !Arrays.equals(known.target, theta)) {
            known = new Inversion(theta.clone(), GradientInverse.of(f, theta));
            recent[slot] = known;
        }
        return known.outcome;
    }

    private double[] with(double[] theta, Function<GradientInverse.Found, double[]> work) {
        return invert(theta) instanceof GradientInverse.Found found
                ? work.apply(found)
                : DoubleStream.generate(() -> Double.NaN).limit(theta.length).toArray();
    }

    @Override
    public double value(double[] theta) {
        double[] x = gradient(theta);
        return Vectors.isFinite(x) ? Vectors.dot(theta, x) - f.value(x) : Double.NaN;
    }

    @Override
    public double[] gradient(double[] theta) {
        return with(theta, found -> found.point().clone());
    }

    @Override
    public double[] hessianTimes(double[] theta, double[] v) {
        return with(theta, found -> found.inverse().times(v));
    }

    @Override
    public double[] gradientError(double[] theta, double[] error) {
        return with(theta, found -> {
            double[] moved = found.inverse().absTimes(error);
            // Where the curvature of f is infinite at 0, that of f* grows from 0 within the error.
            double[] shifted = IntStream.range(0, theta.length)
                    .mapToDouble(j -> Math.abs(theta[j]) < error[j] && found.point()[j] == 0 ? 2 * error[j] : theta[j])
                    .toArray();
            return Arrays.equals(shifted, theta)
                    ? moved
                    : Vectors.plus(
                            moved, 1, with(shifted, other -> other.inverse().absTimes(error)));
        });
    }

    /** The last Newton step leaves what the rounding of the gradient and of the point can do. */
    @Override
    public double[] gradientNoise(double[] theta) {
        return with(theta, found -> {
            double[] noise = found.inverse()
                    .absTimes(Arrays.stream(theta)
                            .map(t -> 4 * Vectors.EPS * Math.abs(t))
                            .toArray());
            Vectors.addAbs(noise, 4 * Vectors.EPS, found.point());
            return noise;
        });
    }

    @Override
    public double distance(double[] s, double[] t) {
        double[] x = gradient(t);
        double[] y = gradient(s);
        return Vectors.isFinite(x) && Vectors.isFinite(y) ? f.distance(x, y) : Double.NaN;
    }

    @Override
    public Domain domain() {
        Interval interval = f.domain().interval();
        return Double.isFinite(interval.upper() - interval.lower()) || f.formula.isQuadratic
                ? Domain.box(Interval.REALS)
                : Domain.curved(
                        "the range of ∇f",
                        this,
                        n -> f.gradient(f.region.middle(n).orElseGet(() -> new double[n])));
    }

    @Override
    public Location locate(double[] theta, double[] errors) {
        return switch (invert(theta)) {
            case GradientInverse.Found found -> {
                // Near the edge of the range, a small change of θ moves the solution without bound.
                double moved = Vectors.maxAbs(Vectors.plus(found.inverse().absTimes(errors), 1, gradientNoise(theta)));
                yield moved
                                <= 1e-2
                                        * Math.max(
                                                Vectors.maxAbs(found.point()),
                                                Vectors.maxAbs(f.region
                                                        .middle(theta.length)
                                                        .orElseThrow()))
                        ? Location.INTERIOR
                        : Location.UNKNOWN;
            }
            case GradientInverse.Lost lost ->
                lost.directions().stream().anyMatch(v -> fallsAlong(v, theta, errors))
                        ? Location.OUTSIDE
                        : Location.UNKNOWN;
        };
    }

    private boolean fallsAlong(double[] direction, double[] theta, double[] errors) {
        double size = Vectors.maxAbs(direction);
        Interval interval = f.domain().interval();
        double[] v = Arrays.stream(direction)
                .map(t -> Math.rint(t / size * 4096) / 4096)
                .map(t -> Double.isFinite(t < 0 ? interval.lower() : interval.upper()) ? 0 : t)
                .toArray();
        double rise = Vectors.dot(theta, v) - Vectors.absDot(v, errors) - 1e-9 * Vectors.absDot(v, theta);
        return Vectors.maxAbs(v) > 0 && finalSlope(v) < rise;
    }

    /**
     * The slope that f settles to along a ray, which is followed to 2^(2^40). If an exponential overflows even there, the slope must have
     * stopped changing in 300 bits before that. NaN if it has not settled, or the ray leaves the domain.
     */
    private double finalSlope(double[] v) {
        for (long[] exponents : new long[][] {{1L << 20, 1L << 40}, {40, 52}}) {
            Real near = slope(v, exponents[0]);
            Real far = slope(v, exponents[1]);
            if (near.isNumber() && far.isNumber()) {
                return far.subtract(near).magnitude() < Math.max(0, far.magnitude()) - 300 && far.magnitude() < 1000
                        ? far.toDouble()
                        : Double.NaN;
            }
        }
        return Double.NaN;
    }

    /** Of the chord from 2^exponent to twice that. */
    private Real slope(double[] v, long exponent) {
        double[] start = f.region.middle(v.length).orElseThrow();
        Real[] ends = LongStream.of(exponent, exponent + 1)
                .mapToObj(power -> IntStream.range(0, v.length)
                        .mapToObj(j ->
                                Real.of(start[j], BITS).add(Real.of(v[j], BITS).scaled(power)))
                        .toArray(Real[]::new))
                .map(x -> f.region.holds(x, BITS) ? f.formula.value(x, BITS) : Real.UNDEFINED)
                .toArray(Real[]::new);
        return ends[1].subtract(ends[0]).scaled(-exponent);
    }

    @Override
    public OptionalInt dimension() {
        return f.dimension();
    }

    @Override
    public LegendreFunction conjugate() {
        return f;
    }
}
