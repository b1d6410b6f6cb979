package org.bregman.functions.internal.builtin;

import org.bregman.functions.Interval;
import org.bregman.functions.Trait;

/** t²/2, its own conjugate. */
public final class Energy extends PaperFunction {
    public Energy() {
        super(Interval.REALS, t -> t.multiply(t).scaled(-1), t -> t, Trait.ALLOWS_FORWARD_PROJECTIONS, Trait.EUCLIDEAN);
    }

    @Override
    public double value(double t) {
        return t / 2 * t;
    }

    @Override
    public double derivative(double t) {
        return t;
    }

    @Override
    public double metric(double t) {
        return 1;
    }

    @Override
    public double distance(double s, double t) {
        return value(s - t);
    }

    @Override
    public PaperFunction conjugate() {
        return this;
    }
}
