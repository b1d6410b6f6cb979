package org.bregman.iterations;

/**
 * A convex function g, which stands for the set {g ≤ 0}. It may have kinks. It is called from several threads, and must neither keep
 * nor change what it is given, beyond the life of the tangent that it returns.
 *
 * @since 1.1
 */
public interface Constraint {
    /** {@return g near x} */
    Tangent at(double[] x);

    /** A function near one point. */
    interface Tangent {
        /** {@return g(x); NaN where g has no value} */
        double value();

        /** {@return ∇g(x), or any subgradient at a kink} */
        double[] gradient();

        /** {@return ∇²g(x)·v} */
        double[] hessianTimes(double[] v);

        /** {@return how far the rounding in working out the value can have moved it} */
        default double error() {
            return Math.ulp(value());
        }
    }
}
