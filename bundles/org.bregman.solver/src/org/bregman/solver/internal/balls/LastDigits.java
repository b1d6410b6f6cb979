package org.bregman.solver.internal.balls;

import java.math.BigDecimal;
import java.util.Arrays;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;

/** How far the numbers of a table can be from what was measured, judged by the digits that they were written with. */
final class LastDigits {

    /** Measured: with fewer digits than this, a column is not taken to have a fixed number of significant ones. */
    private static final int SIGNIFICANT = 5;

    /** Derived: single precision needs at most so many digits. A number with more was not typed. */
    private static final int TYPED = 9;

    private LastDigits() {}

    /** For each column, half a unit of its last digit; 0 for whole numbers, which are taken to be exact. */
    static double[] of(double[][] rows) {
        return Arrays.stream(Matrices.transpose(rows))
                .mapToDouble(LastDigits::of)
                .toArray();
    }

    private static double of(double[] column) {
        int decimals = 0;
        int digits = 0;
        for (double t : column) {
            BigDecimal typed = BigDecimal.valueOf(t).stripTrailingZeros();
            decimals = Math.max(decimals, typed.scale());
            digits = Math.max(digits, typed.precision());
        }
        double largest = Vectors.maxAbs(column);
        if (decimals == 0) {
            return 0;
        }
        if (digits > TYPED && Arrays.stream(column).allMatch(t -> (float) t == t)) {
            return Math.ulp((float) largest) / 2.0;
        }
        double place = digits < SIGNIFICANT ? -decimals : Math.floor(Math.log10(largest)) + 1 - digits;
        return Math.pow(10, Math.max(place, -decimals)) / 2;
    }
}
