package org.bregman.functions.support;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;

/**
 * Elementary functions to the full precision of their argument. Commons Math cuts its own series off after 90 terms,
 * which at any precision leaves about 140 digits of exp and sin, and as few as 35 of atan.
 */
public final class Elementary {
    private static final int HALVINGS = 8;

    private Elementary() {}

    /** As 2 atanh z, with z near 0. */
    public static Dfp log(Dfp t) {
        if (!t.strictlyPositive() || t.isInfinite()) {
            return t.log();
        }
        BigDecimal x = DfpNumbers.toDecimal(t);
        int tens = Math.abs(t.intLog10()) > 1 ? t.intLog10() : 0;
        x = x.scaleByPowerOfTen(-tens);
        int twos = (int) Math.round(Math.log(x.doubleValue()) / Math.log(2));
        x = x.multiply(new BigDecimal(Math.scalb(1.0, -twos)));
        MathContext digits = new MathContext(4 * t.getRadixDigits() + 10);
        BigDecimal z = x.subtract(BigDecimal.ONE).divide(x.add(BigDecimal.ONE), digits);
        DfpField field = t.getField();
        return DfpNumbers.of(field, z.add(z).multiply(DfpFields.oddSeries(z.multiply(z), digits)))
                .add(field.getLn2().multiply(field.newDfp(twos)))
                .add(field.getLn10().multiply(field.newDfp(tens)));
    }

    public static Dfp exp(Dfp t) {
        if (!(Math.abs(t.toDouble()) < 290_000)) {
            return t.isNaN() ? t : t.strictlyPositive() ? t.newInstance((byte) 1, Dfp.INFINITE) : t.getZero();
        }
        int tens = (int) Math.round(t.toDouble() / Math.log(10));
        Dfp small =
                t.subtract(t.getField().getLn10().multiply(t.newInstance(tens))).divide(1 << HALVINGS);
        Dfp power = taylor(t.getOne(), small, 0, 1);
        for (int k = 0; k < HALVINGS; k++) {
            power = power.multiply(power);
        }
        return power.multiply(t.power10(tens));
    }

    /** NaN for an argument so large that its digits do not place it within a period. */
    public static Dfp sin(Dfp t) {
        Dfp angle = turned(t);
        return taylor(angle, angle.multiply(angle).negate(), 1, 2);
    }

    public static Dfp cos(Dfp t) {
        Dfp angle = turned(t);
        return taylor(t.getOne(), angle.multiply(angle).negate(), 0, 2);
    }

    private static Dfp turned(Dfp t) {
        return Math.abs(t.toDouble()) < 1e20
                ? t.remainder(t.getField().getPi().multiply(2))
                : t.newInstance((byte) 1, Dfp.QNAN);
    }

    /** Σ first·ratioᵏ/(order + k·stride)!, for an order of 0 or 1. */
    private static Dfp taylor(Dfp first, Dfp ratio, int order, int stride) {
        Dfp term = first;
        Dfp sum = first;
        Dfp before;
        int n = order;
        do {
            before = sum;
            term = term.multiply(ratio);
            for (int k = 0; k < stride; k++) {
                term = term.divide(++n);
            }
            sum = sum.add(term);
        } while (!sum.isNaN() && !sum.equals(before));
        return sum;
    }

    public static Dfp atan(Dfp t) {
        if (t.isNaN() || t.isInfinite()) {
            return t.isNaN() ? t : t.getField().getPi().divide(2).copySign(t);
        }
        Dfp half = t;
        for (int k = 0; k < 3; k++) {
            half = half.divide(half.multiply(half).add(t.getOne()).sqrt().add(t.getOne()));
        }
        BigDecimal z = DfpNumbers.toDecimal(half);
        return half.multiply(8)
                .multiply(DfpNumbers.of(
                        t.getField(),
                        DfpFields.oddSeries(z.multiply(z).negate(), new MathContext(4 * t.getRadixDigits()))));
    }
}
