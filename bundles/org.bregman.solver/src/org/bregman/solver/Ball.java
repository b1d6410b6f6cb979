package org.bregman.solver;

import java.util.List;

/**
 * A smallest enclosing Bregman ball. The forward one's center c minimises the largest D(q, c) over the points q, and
 * the backward one's the largest D(c, q). Balls are values. Not for clients to implement.
 *
 * @since 1.1
 */
public interface Ball {
    /** A point on the ball's sphere that holds it in place. */
    interface Contact {
        /** {@return the point's place in the input, from 0} */
        int pointIndex();

        /** {@return its weight} Forward, the center is Σ wᵢ qᵢ; backward, its gradient is Σ wᵢ ∇f(qᵢ). */
        double weight();

        /** {@return a bound on the error of the weight, for this choice of support} */
        double weightError();
    }

    /**
     * {@return the center and the radius: unique, undefined, or undecided if the search gave up} The residual is the
     * largest distance of a support point less the smallest.
     */
    Center center();

    /** {@return a number that the true radius is not below, rounding of the input included; 0 if none is known} */
    double lowerBound();

    /** {@return a number that the true radius is not above; +∞ if none is known} */
    double upperBound();

    /** {@return the support, in the order of the input; empty unless the center is unique} */
    List<Contact> support();
}
