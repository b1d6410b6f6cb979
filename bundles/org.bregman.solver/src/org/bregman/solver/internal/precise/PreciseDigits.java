package org.bregman.solver.internal.precise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.centers.Geometry;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.work.Undecidable;

/** Runs the {@link Refinement} at rising precisions until two runs agree on the digits that were asked for. */
public final class PreciseDigits {
    private static final int MOST_COORDINATES = 20_000;
    private static final double MOST_WORK = 2e6;
    private static final int[] GUARDS = {40, 80, 200, 480};

    private PreciseDigits() {}

    public static Digits of(
            Geometry geometry, Operator operator, Center.Unique center, IntFunction<BigDecimal[][]> exact, int digits) {
        LegendreFunction home = operator == Operator.DUAL_BACKWARD_PSEUDO ? geometry.conjugate.get() : geometry.f;
        return of(geometry, center, home, exact, digits, refinement -> refinement.center(operator, center));
    }

    /** The digits of any point that a refinement can find, and that must lie in the domain of its home function. */
    public static Digits of(
            Geometry geometry,
            Center.Unique center,
            LegendreFunction home,
            IntFunction<BigDecimal[][]> exact,
            int digits,
            Function<Refinement, BigDecimal[]> find) {
        PreciseScalar scalar = (geometry.f instanceof SeparableFunction separable
                        ? separable.precise()
                        : Optional.<PreciseScalar>empty())
                .orElseThrow(() -> new Undecidable("This function can be evaluated only in double precision."));
        long coordinates = (long) geometry.set.inputCount * geometry.set.dimension;
        if (coordinates > MOST_COORDINATES
                || (double) coordinates * geometry.hull(Space.PRIMAL).echelon().rank() > MOST_WORK) {
            throw new Undecidable(
                    "High precision is limited to 20,000 coordinates in all, and to 2 million for coordinates times rank.");
        }
        MathContext wanted = new MathContext(digits, RoundingMode.HALF_EVEN);
        BigDecimal[] previous = null;
        for (int guard : GUARDS) {
            int precision = digits + guard;
            BigDecimal[] current = find.apply(new Refinement(geometry, scalar, exact.apply(precision), precision));
            List<BigDecimal> agreed = new ArrayList<>();
            for (int j = 0; previous != null && j < current.length; j++) {
                BigDecimal size = current[j].abs();
                if (current[j].subtract(previous[j]).abs().compareTo(size.scaleByPowerOfTen(-digits - 8)) <= 0) {
                    // Rounding twice keeps an exact tie, such as 0.25 to one digit, from hanging on the last bit.
                    BigDecimal rounded =
                            current[j].round(new MathContext(digits + 8)).round(wanted);
                    agreed.add(
                            rounded.signum() == 0
                                    ? BigDecimal.ZERO
                                    : rounded.setScale(rounded.scale() + digits - rounded.precision()));
                } else if (guard >= 200
                        && size.compareTo(BigDecimal.valueOf(center.coordinateError(j))
                                        .scaleByPowerOfTen(40 - precision))
                                <= 0) {
                    agreed.add(BigDecimal.ZERO);
                }
            }
            if (agreed.size() == current.length) {
                return inDomain(agreed, current, home, digits);
            }
            previous = current;
        }
        throw new Undecidable("The digits did not settle with up to " + GUARDS[GUARDS.length - 1] + " guard digits.");
    }

    /** A center that doubles put on the boundary may turn out to be just beyond it. */
    private static Digits inDomain(List<BigDecimal> rounded, BigDecimal[] full, LegendreFunction f, int digits) {
        Interval interval = f.domain().interval();
        for (int j = 0; j < full.length; j++) {
            BigDecimal t = rounded.get(j).signum() == 0 ? BigDecimal.ZERO : full[j].round(new MathContext(digits + 40));
            if (Double.isFinite(interval.lower()) && t.compareTo(BigDecimal.valueOf(interval.lower())) < 0
                    || Double.isFinite(interval.upper()) && t.compareTo(BigDecimal.valueOf(interval.upper())) > 0) {
                throw new Undecidable("Taken exactly as typed, the points have no such center: coordinate " + (j + 1)
                        + " falls outside " + interval + " by less than double precision can see.");
            }
        }
        return new Digits.Known(List.copyOf(rounded));
    }
}
