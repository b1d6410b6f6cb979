package org.bregman.solver.internal.decimal;

import java.math.BigDecimal;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.bregman.solver.Digits;

/**
 * How many digits are wanted, and of which points.
 *
 * @param exact gives the points as typed, to a number of digits
 */
public record DigitRequest(IntFunction<BigDecimal[][]> exact, int digits) {
    public DigitRequest {
        if (digits < 1 || digits > Digits.MOST) {
            throw new IllegalArgumentException("The number of digits must be from 1 to " + Digits.MOST + ".");
        }
    }

    /** The same for points that are made from these. */
    public DigitRequest of(UnaryOperator<BigDecimal[][]> change) {
        return new DigitRequest(precision -> change.apply(exact.apply(precision)), digits);
    }

    /** The points, with far more digits than are wanted. */
    public BigDecimal[][] typed() {
        return exact.apply(digits + Digits.MOST);
    }
}
