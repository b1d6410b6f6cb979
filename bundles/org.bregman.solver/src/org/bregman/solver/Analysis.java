package org.bregman.solver;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.function.IntFunction;

/** One point set under one function. Results share their factorisations. Not for clients to implement. */
public interface Analysis {
    /** {@return the operator's result} A function that throws or gives NaN makes it {@link Center.Undecided}. */
    Center center(Operator operator);

    /** {@return the results of several operators; a large set is shared between two threads} */
    Map<Operator, Center> centers(Collection<Operator> operators);

    /** {@return E←, the x in dom f with all D(x, qᵢ) equal} */
    EquidistantSet backwardSet();

    /** {@return E→, the y in int dom f with all D(qᵢ, y) equal} */
    EquidistantSet forwardSet();

    /** {@return the paper's theorems, checked on these points} */
    Theory theory();

    /**
     * {@return the operator's unique center to so many significant digits, or why that cannot be had}
     *
     * @param operator which center
     * @param exact gives the points, of which the analysed ones are the roundings, to a number of digits
     * @param digits from 1 to {@link Digits#MOST}
     */
    Digits digits(Operator operator, IntFunction<BigDecimal[][]> exact, int digits);

    /**
     * {@return the smallest ball that holds the points}
     *
     * @since 1.1
     */
    default Ball ball(Direction direction) {
        throw new UnsupportedOperationException();
    }

    /**
     * {@return the point with the least mean distance} Forward it is the mean, and backward The point whose gradient is the mean of the points' gradients. Its
     * radius is the mean distance. A repeated point counts each time.
     *
     * @since 1.1
     */
    default Center centroid(Direction direction) {
        throw new UnsupportedOperationException();
    }

    /**
     * {@return the point of the hull whose distances vary least} It is the forward or the dual backward center where
     * that exists, and it can be empty. Its radius is the mean distance, and its residual the largest less the smallest,
     * with twice the error of the radius. A repeated point counts each time.
     *
     * @since 1.1
     */
    default Center bestFit(Direction direction) {
        throw new UnsupportedOperationException();
    }

    /**
     * {@return the ball's center in high precision, as {@link #digits} gives an operator's}
     *
     * @since 1.1
     */
    default Digits ballDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        throw new UnsupportedOperationException();
    }

    /**
     * {@return the centroid in high precision}
     *
     * @since 1.1
     */
    default Digits centroidDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        throw new UnsupportedOperationException();
    }

    /**
     * {@return the best fit in high precision}
     *
     * @since 1.1
     */
    default Digits bestFitDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        throw new UnsupportedOperationException();
    }
}
