package org.bregman.solver.internal.decimal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Digits;
import org.bregman.solver.internal.noise.Estimate;

/** Runs a calculation at rising precisions until two runs agree on the digits that were asked for. */
public final class DigitAgreement {
    /** Limits, on the coordinates and on their number times the rank. They keep a request within about a minute. */
    public static final int MOST_COORDINATES = 20_000;

    private static final double MOST_WORK = 2e6;

    /** Measured: the extra digits of the runs, of which two must agree in so many more than are wanted. */
    private static final int[] GUARDS = {40, 80, 200, 480};

    private static final int AGREED = 8;

    /** Measured: the two precisions may differ by so many times the estimate before they are said to disagree. */
    private static final double LENIENCE = 16;

    private DigitAgreement() {}

    /** The function in high precision, for a problem that is not too large for it. */
    public static LongScalar scalar(LegendreFunction f, long coordinates, IntSupplier rank) {
        String only = "This function can be evaluated only in double precision.";
        if (!(f instanceof SeparableFunction separable)) {
            throw new Undecidable(only + " More digits need a function that is a sum over the coordinates.");
        }
        LongScalar scalar = LongScalar.of(separable.precise().orElseThrow(() -> new Undecidable(only)));
        if (coordinates > MOST_COORDINATES || (double) coordinates * rank.getAsInt() > MOST_WORK) {
            throw new Undecidable(
                    "High precision is limited to 20,000 coordinates in all. Their number times the dimension of the points' hull may be at most 2 million.");
        }
        return scalar;
    }

    /** The digits of a point that double precision has placed roughly, and that must lie in an interval. */
    public static Digits.Known of(Estimate rough, Interval home, int digits, IntFunction<BigDecimal[]> atPrecision) {

        BigDecimal[] previous = null;
        for (int guard : GUARDS) {
            int precision = digits + guard;
            BigDecimal[] current = atPrecision.apply(precision);
            List<BigDecimal> agreed = new ArrayList<>();
            if (previous == null) {
                previous = current;
                continue;
            }
            for (int j = 0; j < current.length; j++) {
                BigDecimal size = current[j].abs();
                if (current[j].subtract(previous[j]).abs().compareTo(size.scaleByPowerOfTen(-digits - AGREED)) <= 0) {
                    agreed.add(rounded(current[j], digits));
                } else if (guard >= GUARDS[2]
                        && Double.isFinite(rough.error()[j])
                        && size.compareTo(BigDecimal.valueOf(rough.error()[j]).scaleByPowerOfTen(GUARDS[0] - precision))
                                <= 0) {
                    agreed.add(BigDecimal.ZERO);
                }
            }
            if (agreed.size() == current.length) {
                requireInside(agreed, current, home, digits);
                requireNear(current, rough);
                return new Digits.Known(agreed);
            }
            previous = current;
        }
        throw new Undecidable("The digits did not settle with up to " + GUARDS[GUARDS.length - 1] + " guard digits.");
    }

    /** With exactly so many significant digits. Rounding twice keeps a tie, such as 0.25 to one digit, from hanging on the last bit. */
    public static BigDecimal rounded(BigDecimal t, int digits) {
        BigDecimal rounded =
                t.round(new MathContext(digits + AGREED)).round(new MathContext(digits, RoundingMode.HALF_EVEN));
        return rounded.signum() == 0
                ? BigDecimal.ZERO
                : rounded.setScale(rounded.scale() + digits - rounded.precision());
    }

    /** A point that doubles put on the boundary may turn out to be just beyond it. */
    private static void requireInside(List<BigDecimal> rounded, BigDecimal[] full, Interval interval, int digits) {
        for (int j = 0; j < full.length; j++) {
            BigDecimal t =
                    rounded.get(j).signum() == 0 ? BigDecimal.ZERO : full[j].round(new MathContext(digits + GUARDS[0]));
            if (Double.isFinite(interval.lower()) && t.compareTo(BigDecimal.valueOf(interval.lower())) < 0
                    || Double.isFinite(interval.upper()) && t.compareTo(BigDecimal.valueOf(interval.upper())) > 0) {
                throw new Undecidable("Taken exactly as typed, the points have no such center: coordinate " + (j + 1)
                        + " falls outside " + interval + " by less than double precision can see.");
            }
        }
    }

    private static void requireNear(BigDecimal[] precise, Estimate rough) {
        for (int j = 0; j < precise.length; j++) {
            if (Math.abs(precise[j].doubleValue() - rough.point()[j])
                    > LENIENCE * (rough.error()[j] + Vectors.rounding(rough.point()[j]))) {
                throw new Undecidable(
                        "High and double precision disagree on coordinate " + (j + 1)
                                + " by more than its error estimate: the function's two forms differ, or the input is degenerate only to within rounding.");
            }
        }
    }
}
