package org.bregman.functions.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;

/** Conversions between Commons Math's decimals and the JDK's. */
public final class DfpNumbers {
    /** About where a Dfp overflows. */
    private static final int MOST_BINARY_EXPONENT = 420_000;

    private DfpNumbers() {}

    /** The value, rounded to the field's precision. */
    public static Dfp of(DfpField field, BigDecimal value) {
        BigDecimal rounded = value.round(new MathContext(4 * field.getRadixDigits() - 4));
        return field.newDfp(rounded.unscaledValue().toString())
                .multiply(field.getOne().power10(-rounded.scale()));
    }

    public static BigDecimal toDecimal(Dfp value) {
        return new BigDecimal(value.toString());
    }

    /** The nearest double, with overflow and underflow as IEEE 754 has them. */
    public static double toDouble(Dfp value) {
        return value.isNaN() || value.isInfinite()
                ? value.toDouble()
                : toDecimal(value).doubleValue();
    }

    public static Real toReal(Dfp value, int bits) {
        return value.isNaN() || value.isInfinite()
                ? Real.UNDEFINED
                : Real.of(toDecimal(value).stripTrailingZeros(), bits);
    }

    /** A function of t to all of t's digits; NaN where it has no value, or none could be proved. */
    public static Dfp apply(UnaryOperator<Real> function, Dfp t) {
        int digits = 4 * t.getRadixDigits();
        int wanted = 10 * digits / 3;
        // What is still indistinguishable from 0 at several times the precision, as sin(π·1) or φ′ at its zero, is 0.
        Real result = RealMath.resolve(
                bits -> function.apply(toReal(t, bits)), wanted, -4L * wanted - 1100, 16 * wanted + 8192);
        if (!result.isNumber()) {
            return t.newInstance((byte) 1, Dfp.QNAN);
        }
        if (Math.abs(result.magnitude()) > MOST_BINARY_EXPONENT) {
            return result.magnitude() < 0 ? t.getZero() : t.newInstance((byte) result.sign(), Dfp.INFINITE);
        }
        return t.newInstance(of(t.getField(), result.toDecimal(digits)));
    }
}
