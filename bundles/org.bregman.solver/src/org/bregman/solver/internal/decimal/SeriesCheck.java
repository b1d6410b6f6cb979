package org.bregman.solver.internal.decimal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.bregman.functions.Interval;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.DfpFields;
import org.bregman.functions.support.DfpNumbers;
import org.bregman.functions.support.Proven;
import org.bregman.solver.Digits;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.work.Undecidable;

/**
 * Whether a plug-in's high precision is as high as it claims. Commons Math cuts its series after a fixed number of terms,
 * so their error is the same at every precision, and two runs agree on wrong digits. It shows as a derivative that is not
 * quite that of the value.
 */
public final class SeriesCheck {
    /** Commons Math's sine and cosine are cut so that each is the other's derivative; they are right to about this. */
    private static final int MOST_TRUSTED = 140;

    private SeriesCheck() {}

    /** Throws unless φ and φ′ agree, at the coordinates of the input and of the result, to all digits that count. */
    public static void require(
            PreciseScalar f, Interval interval, double[][] input, Estimate result, Digits.Known found, int digits) {
        if (f instanceof Proven) {
            return;
        }
        double lost = 0;
        for (int j = 0; j < result.point().length; j++) {
            double size = Math.abs(found.coordinates().get(j).doubleValue());
            double ratio = result.error()[j] / (Vectors.EPS * size);
            lost = Double.isFinite(ratio) ? Math.max(lost, Math.log10(ratio)) : lost;
        }
        int needed = digits + 6 + (int) lost;
        if (needed > MOST_TRUSTED) {
            throw new Undecidable("This result needs the function to " + needed
                    + " digits, and a plug-in's arithmetic can be checked only to " + MOST_TRUSTED + ".");
        }
        DfpField field = DfpFields.of(2 * needed + 60);
        Stream.concat(Arrays.stream(input), Stream.<double[]>of(result.point()))
                .flatMapToDouble(Arrays::stream)
                .filter(interval::isInterior)
                .distinct()
                .forEach(place -> {
                    Checkpoint.pass();
                    Dfp t = DfpNumbers.of(field, BigDecimal.valueOf(place));
                    Dfp scale = DfpNumbers.of(
                            field,
                            BigDecimal.valueOf(Math.min(interval.clearance(place), place == 0 ? 1 : Math.abs(place))));
                    Dfp step = scale.multiply(t.power10(-needed / 2 - 20));
                    Dfp slope = f.derivative(t);
                    Dfp miss = f.value(t.add(step))
                            .subtract(f.value(t.subtract(step)))
                            .divide(step.multiply(2))
                            .subtract(slope)
                            .abs();
                    Dfp size = slope.abs()
                            .add(f.derivative(t.add(scale.divide(2)))
                                    .subtract(slope)
                                    .abs());
                    if (miss.isNaN() || miss.greaterThan(size.multiply(t.power10(-needed)))) {
                        throw new Undecidable(
                                "At " + Decimals.pretty(place)
                                        + " the function's high-precision value and derivative agree to only "
                                        + (miss.isNaN() ? 0 : Math.max(0, size.intLog10() - miss.intLog10()))
                                        + " digits, and " + needed
                                        + " are needed. Commons Math's series stop early; its author can call org.bregman.functions.Elementary instead.");
                    }
                });
    }
}
