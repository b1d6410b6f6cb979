package org.bregman.solver.internal.decimal;

import java.util.Arrays;
import java.util.stream.Stream;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.reals.Real;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Digits;
import org.bregman.solver.internal.noise.Estimate;

/**
 * Whether a plug-in's high precision is as high as it claims. Commons Math cuts its series after a fixed number of terms,
 * so their error is the same at every precision, and two runs agree on wrong digits. It shows as a derivative that is not
 * quite that of the value.
 */
public final class SeriesCheck {
    /** Measured: so many digits more than are shown must be right. */
    private static final int GUARD_DIGITS = 6;

    /** Derived: a step this much shorter leaves the error of a central difference 40 digits below what is needed. */
    private static final int SPARE_DIGITS = 20;

    /** Measured: Commons Math's sine and cosine are cut so that each is the other's derivative; they are right to about this. */
    private static final int MOST_TRUSTED = 140;

    private SeriesCheck() {}

    /** Throws unless φ and φ′ agree, at the coordinates of the input and of the result, to all digits that count. */
    public static void require(
            LongScalar f, Interval interval, double[][] input, Estimate result, Digits.Known found, int digits) {
        if (f.isProven()) {
            return;
        }
        double lost = 0;
        for (int j = 0; j < result.point().length; j++) {
            double size = Math.abs(found.coordinates().get(j).doubleValue());
            double ratio = result.error()[j] / (Vectors.EPS * size);
            if (Double.isFinite(ratio)) {
                lost = Math.max(lost, Math.log10(ratio));
            }
        }
        int needed = digits + GUARD_DIGITS + (int) lost;
        if (needed > MOST_TRUSTED) {
            throw new Undecidable("This result needs the function to " + needed
                    + " digits, and a plug-in's arithmetic can be checked only to " + MOST_TRUSTED + ".");
        }
        Stream.concat(Arrays.stream(input), Stream.<double[]>of(result.point()))
                .flatMapToDouble(Arrays::stream)
                .filter(interval::isInterior)
                .distinct()
                .forEach(place -> requireAt(f, place, interval.clearance(place), needed));
    }

    /** Compares φ′ with a central difference of φ, whose own error is far below the digits that are needed. */
    private static void requireAt(LongScalar f, double place, double room, int needed) {
        Checkpoint.pass();
        Real t = Real.of(place, Real.bitsFor(2 * needed + 3 * SPARE_DIGITS));
        Real scale = t.constant(Math.min(room, place == 0 ? 1 : Math.abs(place)));
        Real step = scale.scaled(-Real.bitsFor(needed / 2 + SPARE_DIGITS));
        Real slope = f.derivative(t);
        Real rise = f.value(t.add(step)).subtract(f.value(t.subtract(step)));
        Real miss = rise.divide(step.scaled(1)).subtract(slope);
        Real size = slope.abs()
                .add(f.derivative(t.add(scale.scaled(-1))).subtract(slope).abs());
        double agreed = miss.isNumber() ? Math.log10(2) * (size.magnitude() - miss.magnitude()) : 0;
        if (agreed < needed) {
            throw new Undecidable(
                    "At " + Decimals.pretty(place)
                            + " the function's high-precision value and derivative agree to only "
                            + (int) Math.max(0, agreed) + " digits, and " + needed
                            + " are needed. Commons Math's series stop early; its author can call org.bregman.functions.Elementary instead.");
        }
    }
}
