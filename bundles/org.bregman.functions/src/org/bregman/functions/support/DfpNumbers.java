package org.bregman.functions.support;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;

/** Conversions between Commons Math's decimals and the JDK's. */
public final class DfpNumbers {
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
}
