package org.bregman.functions.reals;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.work.Remembered;

/** Commons Math's decimals, which the API is written in, to and from {@link Real}. Nothing else here computes with them. */
public final class DfpNumbers {
    /** Derived: about where a Dfp overflows. */
    private static final int MOST_BINARY_EXPONENT = 420_000;

    /** Derived: a Dfp counts in groups of four digits, and its first group may hold only one. */
    private static final int GROUP = 4;

    private static final Remembered<DfpField> FIELDS = new Remembered<>(digits -> newField((int) digits[0]));

    private DfpNumbers() {}

    /** A plug-in's high precision, for our arithmetic. */
    record Adapter(PreciseScalar theirs) implements LongScalar {
        private static Real through(UnaryOperator<Dfp> function, Real t) {
            return t.isNumber() ? toReal(function.apply(of(field(t.digits() + GROUP), t)), t.bits()) : t;
        }

        @Override
        public Real value(Real t) {
            return through(theirs::value, t);
        }

        @Override
        public Real derivative(Real t) {
            return through(theirs::derivative, t);
        }

        @Override
        public Real curvature(Real t) {
            return through(theirs::curvature, t);
        }

        @Override
        public Real inverseDerivative(Real s, double guess) {
            return through(slope -> theirs.inverseDerivative(slope, guess), s);
        }

        @Override
        public boolean isProven() {
            return false;
        }
    }

    public static DfpField field(int digits) {
        return FIELDS.at(digits);
    }

    /**
     * The library works out π, ln 10 and their like anew for each larger field. That takes many seconds at 500 digits, and at 600
     * it spoils every later field. So this is a small field with long numbers, whose constants have the library's usual 200 digits.
     */
    private static DfpField newField(int digits) {
        return new DfpField(GROUP) {
            @Override
            public int getRadixDigits() {
                return Math.max(GROUP, Math.ceilDiv(digits, GROUP));
            }
        };
    }

    /** The value, rounded to the field's precision. */
    public static Dfp of(DfpField field, Real value) {
        if (!value.isNumber()) {
            return field.newDfp((byte) 1, Dfp.QNAN);
        }
        if (Math.abs(value.magnitude()) > MOST_BINARY_EXPONENT) {
            return value.magnitude() < 0 ? field.getZero() : field.newDfp((byte) value.sign(), Dfp.INFINITE);
        }
        BigDecimal rounded = value.toDecimal(GROUP * field.getRadixDigits() - GROUP);
        return field.newDfp(rounded.unscaledValue().toString())
                .multiply(field.getOne().power10(-rounded.scale()));
    }

    public static Real toReal(Dfp value, int bits) {
        return value.isNaN() || value.isInfinite()
                ? Real.UNDEFINED
                : Real.of(new BigDecimal(value.toString()).stripTrailingZeros(), bits);
    }

    /** A function of t to all of t's digits; NaN where it has no value, or none could be proved. */
    public static Dfp apply(UnaryOperator<Real> function, Dfp t) {
        return of(t.getField(), RealMath.resolve(bits -> function.apply(toReal(t, bits)), bitsOf(t)));
    }

    /** The same for a function that finds its own precision. The argument gets twice its digits, as the function may cancel half. */
    static Dfp applyOnce(UnaryOperator<Real> function, Dfp t) {
        return of(t.getField(), function.apply(toReal(t, 2 * bitsOf(t))));
    }

    private static int bitsOf(Dfp t) {
        return Real.bitsFor(GROUP * t.getRadixDigits());
    }
}
