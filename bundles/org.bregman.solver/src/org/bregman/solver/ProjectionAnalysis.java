package org.bregman.solver;

import java.math.BigDecimal;
import java.util.function.IntFunction;

/**
 * A projection with its error estimates, which include the rounding of the input. Not for clients to implement.
 *
 * @since 1.1
 */
public interface ProjectionAnalysis {
    /** {@return the projection, or why there is none} */
    Projection result();

    /** {@return a bound on the error of each coordinate; none if there is no point} */
    double[] coordinateErrors();

    /** {@return a distance within which the true projection lies; 0 if there is no point} */
    double errorEstimate();

    /** {@return a bound on the error of the Bregman distance; 0 if there is no point} */
    double distanceError();

    /**
     * {@return the point to so many significant digits, or why that cannot be had}
     *
     * @param exact gives y, followed by the rows of the subspace, to a number of digits
     * @param digits from 1 to {@link Digits#MOST}
     */
    Digits digits(IntFunction<BigDecimal[][]> exact, int digits);
}
