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
}
