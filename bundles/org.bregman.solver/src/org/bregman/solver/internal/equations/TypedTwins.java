package org.bregman.solver.internal.equations;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bregman.functions.work.Checkpoint;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.InputPoints;

/** Points that differ as typed, and yet round to the same doubles. */
public final class TypedTwins {

    /** Derived: more than can be asked for. Typed numbers that agree in so many digits are one, as 1/3 and 2/6 are. */
    private static final int DIGITS = 120;

    /** The first point with some doubles, and a later one that was typed otherwise, by their places in the input. */
    public record Pair(int first, int second) {}

    private TypedTwins() {}

    public static List<Pair> of(InputPoints input) {
        if (!input.source().hasTypedDigits()) {
            return List.of();
        }
        List<Pair> pairs = new ArrayList<>();
        Map<DistinctPoints.Key, Integer> seen = new HashMap<>();
        for (int i = 0; i < input.rows().length; i++) {
            Checkpoint.pass();
            Integer first = seen.putIfAbsent(new DistinctPoints.Key(input.rows()[i]), i);
            if (first != null && differ(input.typed(first, 2 * DIGITS), input.typed(i, 2 * DIGITS))) {
                pairs.add(new Pair(first, i));
            }
        }
        return pairs;
    }

    private static boolean differ(BigDecimal[] a, BigDecimal[] b) {
        return IntStream.range(0, a.length)
                .anyMatch(j -> a[j].subtract(b[j]).abs().compareTo(a[j].abs().scaleByPowerOfTen(-DIGITS)) > 0);
    }
}
