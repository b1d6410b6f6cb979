package org.bregman.functions.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.dfp.DfpField;

/**
 * The one source of Commons Math's decimal fields.
 *
 * <p>The library works out its constants anew for each larger field, which takes many seconds at 500 digits. From 300
 * digits on its ln 10 comes out as NaN, and from 600 on no field of any size can be made again. It keeps the constants
 * as static strings, so they are worked out here and put there first.
 */
public final class DfpFields {
    private static final Map<Integer, DfpField> FIELDS = new ConcurrentHashMap<>();
    private static int supplied;

    private DfpFields() {}

    public static DfpField of(int digits) {
        return FIELDS.computeIfAbsent(digits, key -> {
            synchronized (DfpField.class) {
                if (supplied < 3 * digits + 220) {
                    supplied = 4 * digits + 220;
                    supply(new MathContext(supplied));
                }
                return new DfpField(digits);
            }
        });
    }

    private static void supply(MathContext digits) {
        BigDecimal root2 = BigDecimal.TWO.sqrt(digits);
        BigDecimal root3 = BigDecimal.valueOf(3).sqrt(digits);
        BigDecimal ln2 = arc(3, 1, digits).multiply(BigDecimal.TWO);
        BigDecimal ln5 = ln2.add(arc(9, 1, digits)).multiply(BigDecimal.TWO);
        BigDecimal e = BigDecimal.ONE;
        for (int k = digits.getPrecision(); k > 0; k--) {
            e = BigDecimal.ONE.add(e.divide(BigDecimal.valueOf(k), digits.getPrecision(), RoundingMode.DOWN));
        }
        Map<String, BigDecimal> constants = Map.of(
                "sqr2",
                root2,
                "sqr2Reciprocal",
                BigDecimal.ONE.divide(root2, digits),
                "sqr3",
                root3,
                "sqr3Reciprocal",
                BigDecimal.ONE.divide(root3, digits),
                "pi",
                arc(5, -1, digits)
                        .multiply(BigDecimal.valueOf(16))
                        .subtract(arc(239, -1, digits).multiply(BigDecimal.valueOf(4))),
                "e",
                e,
                "ln2",
                ln2,
                "ln5",
                ln5,
                "ln10",
                ln2.add(ln5));
        try {
            for (Map.Entry<String, BigDecimal> constant : constants.entrySet()) {
                java.lang.reflect.Field text = DfpField.class.getDeclaredField(constant.getKey() + "String");
                text.setAccessible(true);
                text.set(null, constant.getValue().round(digits).toPlainString());
            }
        } catch (ReflectiveOperationException other) {
            throw new IllegalStateException("High precision needs Commons Math 3.6.", other);
        }
    }

    /** atanh(1/n) for the sign 1, and atan(1/n) for −1. */
    private static BigDecimal arc(int n, int sign, MathContext digits) {
        BigDecimal z = BigDecimal.ONE.divide(BigDecimal.valueOf(n), digits);
        return z.multiply(oddSeries(z.multiply(z).multiply(BigDecimal.valueOf(sign)), digits), digits);
    }

    /** 1 + w/3 + w²/5 + … for a small w, summed in binary fixed point. */
    static BigDecimal oddSeries(BigDecimal w, MathContext digits) {
        int bits = 10 * digits.getPrecision() / 3 + 20;
        BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(bits));
        BigInteger ratio = w.multiply(unit).toBigInteger();
        BigInteger sum = BigInteger.ZERO;
        BigInteger power = unit.toBigInteger();
        for (int odd = 1; power.bitLength() > 0; odd += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(odd)));
            power = power.multiply(ratio).shiftRight(bits);
        }
        return new BigDecimal(sum).divide(unit, digits);
    }
}
