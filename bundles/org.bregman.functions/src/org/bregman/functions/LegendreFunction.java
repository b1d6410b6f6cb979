package org.bregman.functions;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.bregman.functions.internal.derived.NumericConjugate;
import org.bregman.functions.internal.derived.VectorCalculus;
import org.bregman.functions.numerics.Vectors;

/**
 * A Legendre function f on ℝⁿ: strictly convex and differentiable on the interior of its domain, with a gradient that
 * blows up at the boundary.
 *
 * <p>Only {@link #value}, {@link #gradient} and {@link #domain} must be written; the rest is derived. Implementations
 * are called from several threads, and must neither keep nor change the arrays that they are given.
 */
public interface LegendreFunction {
    /** {@return f(x), for x in the domain; on the boundary, the limit} */
    double value(double[] x);

    /** {@return ∇f(x) as a new array, for x in the interior} */
    double[] gradient(double[] x);

    /** {@return dom f} */
    Domain domain();

    /** {@return the one dimension that f is defined in, or empty for any} */
    default OptionalInt dimension() {
        return OptionalInt.empty();
    }

    /**
     * {@return whether f is defined in this dimension}
     *
     * @since 1.1
     */
    default boolean allows(int dimension) {
        return dimension().orElse(dimension) == dimension;
    }

    /**
     * {@return the form in which the solver takes and gives points, if that is not f's coordinates} Only {@link
     * PointForm#asFunction} makes such a function.
     *
     * @since 1.1
     */
    default Optional<PointForm> form() {
        return Optional.empty();
    }

    /**
     * {@return how far each coordinate of ∇f can move, to first order, when each of x moves by its error} By default that
     * takes a Hessian product for each coordinate.
     *
     * @since 1.1
     */
    default double[] gradientError(double[] x, double[] error) {
        return VectorCalculus.gradientError(this, x, error);
    }

    /** {@return what is known about f} */
    default Set<Trait> traits() {
        return Set.of();
    }

    /** {@return ∇²f(x)·v; by default from differences of the gradient} */
    default double[] hessianTimes(double[] x, double[] v) {
        return VectorCalculus.hessianTimes(this, x, v);
    }

    /** {@return ∇f(x) − ∇f(y)} */
    default double[] gradientDifference(double[] x, double[] y) {
        return Vectors.minus(gradient(x), gradient(y));
    }

    /** {@return for each coordinate of ∇f(x), how far rounding, of x and in the evaluation, can move it} */
    default double[] gradientNoise(double[] x) {
        return VectorCalculus.gradientNoise(this, x);
    }

    /**
     * {@return D(x, y) = f(x) − f(y) − ⟨∇f(y), x − y⟩, never negative} It is +∞ unless x is in the domain and y in its
     * interior. By default the gradient is integrated wherever this formula would cancel.
     */
    default double distance(double[] x, double[] y) {
        return VectorCalculus.distance(this, x, y);
    }

    /** {@return the conjugate f*; by default the gradient is inverted numerically} */
    default LegendreFunction conjugate() {
        return new NumericConjugate(this);
    }
}
