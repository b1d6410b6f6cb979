package org.bregman.iterations;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A map T of the space into itself, for a {@link Method#typed typed method} to apply. A problem with maps asks for a point that each
 * of them leaves where it is.
 *
 * @since 1.2
 */
public final class PointMap {
    private final UnaryOperator<double[]> rule;

    private PointMap(UnaryOperator<double[]> rule) {
        this.rule = rule;
    }

    /**
     * {@return the map whose coordinate i is x at the i-th of these numbers} They count from 1.
     *
     * @throws IllegalArgumentException unless each number from 1 to their count occurs once
     */
    public static PointMap permutation(int... order) {
        int[] own = order.clone();
        if (!Arrays.equals(
                Arrays.stream(own).sorted().toArray(),
                IntStream.rangeClosed(1, own.length).toArray())) {
            throw new IllegalArgumentException(
                    "A permutation must list each number from 1 to " + own.length + " once.");
        }
        return new PointMap(x -> x.length != own.length
                ? new double[own.length]
                : Arrays.stream(own).mapToDouble(k -> x[k - 1]).toArray());
    }

    /** {@return any other map} The rule may be called from several threads. It gets a copy of the point, and gives NaN where it has no value. */
    public static PointMap of(UnaryOperator<double[]> rule) {
        return new PointMap(x -> rule.apply(x.clone()).clone());
    }

    UnaryOperator<double[]> rule() {
        return rule;
    }
}
