package org.bregman.formula;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.Location;
import org.bregman.functions.internal.derived.GradientInverse;
import org.bregman.functions.internal.derived.NumericConjugate;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.support.Quadratic;

/**
 * The conjugate of a formula in several variables. θ is in the interior of its domain if ∇f(x) = θ could be solved, and outside it if
 * f − ⟨θ, ·⟩ is shown to fall without end along a ray. Otherwise its place is unknown.
 */
final class CompositeConjugate extends NumericConjugate implements Domain.Curved, Quadratic {
    private static final int BITS = 512;

    private final CompositeFunction f;

    CompositeConjugate(CompositeFunction f) {
        super(f);
        this.f = f;
    }

    @Override
    protected Optional<UnaryOperator<double[]>> inverseHessian(double[] x) {
        return f.inverseHessian(x).map(inverse -> inverse::times);
    }

    @Override
    protected double[] start(int dimension) {
        return f.region.middle(dimension).orElseGet(() -> new double[dimension]);
    }

    /** How far changes of θ within some bounds can move its point. */
    private double[] spread(double[] theta, double[] bounds) {
        double[] unknown = Vectors.filled(theta.length, Double.NaN);
        return atPointOf(
                theta, x -> f.inverseHessian(x).map(h -> h.absTimes(bounds)).orElse(unknown));
    }

    /** Where the curvature of f is infinite at 0, that of f* grows from 0 within the error. */
    @Override
    public double[] gradientError(double[] theta, double[] error) {
        double[] x = gradient(theta);
        double[] shifted =
                Vectors.of(x.length, j -> Math.abs(theta[j]) < error[j] && x[j] == 0 ? 2 * error[j] : theta[j]);
        double[] moved = spread(theta, error);
        return Arrays.equals(shifted, theta) ? moved : Vectors.plus(moved, 1, spread(shifted, error));
    }

    /** The last Newton step leaves what the rounding of the gradient and of the point can do. */
    @Override
    public double[] gradientNoise(double[] theta) {
        double[] noise = spread(theta, Vectors.map(theta, t -> 4 * Vectors.EPS * Math.abs(t)));
        Vectors.addAbs(noise, 4 * Vectors.EPS, gradient(theta));
        return noise;
    }

    @Override
    public Domain domain() {
        Interval interval = f.domain().interval();
        return Double.isFinite(interval.upper() - interval.lower()) || f.formula.isQuadratic
                ? Domain.box(Interval.REALS)
                : Domain.curved("the range of ∇f", this, n -> f.gradient(start(n)));
    }

    @Override
    public Location locate(double[] theta, double[] errors) {
        if (outcome(theta) instanceof GradientInverse.Lost lost) {
            boolean falls = lost.directions().stream().anyMatch(v -> fallsAlong(v, theta, errors));
            return falls ? Location.OUTSIDE : Location.UNKNOWN;
        }
        // Near the edge of the range, a small change of θ moves the solution without bound.
        double moved = Vectors.maxAbs(Vectors.plus(spread(theta, errors), 1, gradientNoise(theta)));
        double size = Math.max(Vectors.maxAbs(gradient(theta)), Vectors.maxAbs(start(theta.length)));
        return moved <= 1e-2 * size && Vectors.isFinite(gradientNoise(theta)) ? Location.INTERIOR : Location.UNKNOWN;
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
        double[] start = start(v.length);
        Real near = Real.of(1, BITS).scaled(exponent);
        Real rise = f.valueAlong(start, near.scaled(1), v).subtract(f.valueAlong(start, near, v));
        return rise.scaled(-exponent);
    }

    @Override
    public boolean isQuadratic() {
        return f.isQuadratic();
    }
}
