package org.bregman.solver;

import java.math.BigDecimal;

/**
 * What the solver can know of the points beyond their doubles: what to call them in messages, how they were typed, and their weights.
 * A name stands inside a sentence, and gets a capital at its start.
 *
 * @since 1.2
 */
public interface PointSource {
    /** "point 1", "coordinate 1", and so on. Each number is the shortest decimal that rounds to its double. */
    PointSource NUMBERS = new PointSource() {
        @Override
        public String point(int index) {
            return "point " + (index + 1);
        }
    };

    /** {@return the name of a point, by its place in the input from 0} */
    String point(int index);

    /** {@return the name of a coordinate, counted from 0} */
    default String coordinate(int index) {
        return "coordinate " + (index + 1);
    }

    /** {@return whether any number was typed as something else than the shortest decimal that rounds to its double} */
    default boolean hasTypedDigits() {
        return false;
    }

    /** {@return a point as typed, to at least so many digits} It is asked for only if {@link #hasTypedDigits}. */
    default BigDecimal[] typed(int index, int digits) {
        throw new UnsupportedOperationException();
    }

    /**
     * {@return whether the points have weights} Centroids and best fits follow them. Centers and balls do not depend on them.
     *
     * @since 1.3
     */
    default boolean hasWeights() {
        return false;
    }

    /**
     * {@return a point's weight as typed, to at least so many digits} It is from 1e-100 to 1e100, and a weight of 2 is the point twice. It
     * is asked for only if {@link #hasWeights}.
     *
     * @since 1.3
     */
    default BigDecimal weight(int index, int digits) {
        return BigDecimal.ONE;
    }
}
