package org.bregman.functions.support;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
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
                    supply(supplied);
                }
                return new DfpField(digits);
            }
        });
    }

    private static void supply(int digits) {
        int bits = 10 * digits / 3 + 64;
        Real one = Real.of(1, bits);
        Map<String, Real> constants = new HashMap<>(Map.of("pi", RealMath.pi(bits), "e", RealMath.exp(one)));
        for (int n : new int[] {2, 3}) {
            constants.put("sqr" + n, one.constant(n).sqrt());
            constants.put("sqr" + n + "Reciprocal", one.divide(one.constant(n).sqrt()));
        }
        IntStream.of(2, 5, 10).forEach(n -> constants.put("ln" + n, RealMath.log(one.constant(n))));
        try {
            for (Map.Entry<String, Real> constant : constants.entrySet()) {
                java.lang.reflect.Field text = DfpField.class.getDeclaredField(constant.getKey() + "String");
                text.setAccessible(true);
                text.set(null, constant.getValue().toDecimal(digits).toPlainString());
            }
        } catch (ReflectiveOperationException other) {
            throw new IllegalStateException("High precision needs Commons Math 3.6.", other);
        }
    }
}
