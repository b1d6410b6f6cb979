package org.bregman.solver.internal.balls;

import java.util.Arrays;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.ShortDecimal;

/** How far the numbers of a table can be from what was measured, judged by the digits that they were written with. */
final class LastDigits {

    /** Measured: with fewer digits than this, a column is not taken to have a fixed number of significant ones. */
    private static final int SIGNIFICANT = 5;

    /** Derived: single precision needs at most so many digits. A number with more was not typed. */
    private static final int TYPED = 9;

    private LastDigits() {}

    /** For each cell, half a unit of its last digit; 0 in a column of whole numbers, which are taken to be exact. */
    static double[][] of(double[][] rows) {
        return Matrices.transpose(Matrices.map(Matrices.transpose(rows), LastDigits::of));
    }

    /** A column is written with a fixed number of decimals or of significant digits, and each cell has the coarser of the two. */
    private static double[] of(double[] column) {
        int decimals = 0;
        int digits = 0;
        for (double t : column) {
            ShortDecimal typed = ShortDecimal.of(t);
            decimals = Math.max(decimals, typed.digits().length() - 1 - typed.exponent());
            digits = Math.max(digits, typed.digits().length());
        }
        if (decimals == 0) {
            return new double[column.length];
        }
        if (digits > TYPED && Arrays.stream(column).allMatch(t -> (float) t == t)) {
            return Vectors.map(column, t -> Math.ulp((float) t) / 2.0);
        }
        double finest = Math.pow(10, -decimals);
        double share = digits < SIGNIFICANT ? 0 : Math.pow(10, 1 - digits);
        return Vectors.map(
                column, t -> Math.max(finest, share * Math.pow(10, Math.floor(Math.log10(Math.abs(t))))) / 2);
    }
}
