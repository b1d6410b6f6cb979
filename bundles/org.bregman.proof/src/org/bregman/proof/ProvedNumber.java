package org.bregman.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * A real number between two decimals. They are equal only if the number is exactly that decimal.
 *
 * @param low is not above the number
 * @param high is not below it
 * @param exact its closed form in whole numbers, + - * / ^, ln, exp, sqrt and e, if one is known and is short
 * @since 1.3
 */
public record ProvedNumber(BigDecimal low, BigDecimal high, Optional<String> exact) {
    /** {@return the middle of the two ends} */
    public BigDecimal middle() {
        MathContext enough = new MathContext(Math.max(low.precision(), high.precision()) + 2);
        return low.add(high, enough).divide(BigDecimal.TWO, enough);
    }
}
