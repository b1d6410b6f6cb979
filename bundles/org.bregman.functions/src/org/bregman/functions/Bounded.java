package org.bregman.functions;

/**
 * Numbers, each with a bound on its error. The arrays are handed over and not copied.
 *
 * @since 1.1
 */
public final class Bounded {
    private final double[] values;
    private final double[] errors;

    /** Pairs the values with as many errors. */
    public Bounded(double[] values, double[] errors) {
        this.values = values;
        this.errors = errors;
    }

    /** {@return the numbers} */
    public double[] values() {
        return values;
    }

    /** {@return how far each can be off} */
    public double[] errors() {
        return errors;
    }
}
