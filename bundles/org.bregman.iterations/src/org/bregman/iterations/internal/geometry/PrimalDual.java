package org.bregman.iterations.internal.geometry;

import org.jspecify.annotations.Nullable;

/** A point x with its gradient y = ∇f(x). The gradient still tells points apart where x has rounded onto the boundary. */
public final class PrimalDual {
    private final double[] x;
    private final double[] y;

    /** Worked out by the geometry when first needed. */
    volatile double @Nullable [] rounding;

    public PrimalDual(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /** Shared, not copied. */
    public double[] x() {
        return x;
    }

    /** Shared, not copied. */
    public double[] y() {
        return y;
    }

    /** A point with arrays of its own. */
    public PrimalDual copy() {
        double[] own = x.clone();
        return new PrimalDual(own, x == y ? own : y.clone());
    }
}
