package org.bregman.formula.program;

import java.util.function.Function;
import java.util.stream.Stream;
import org.bregman.functions.reals.Real;

/** The limit of some expressions at a place where their formulas read 0/0 or 0·∞, from their values on both sides of it.
 *
 * @param beside the values at so many steps from the place, in the precision of that number */
public record Continuation(Function<Real, Real[]> beside) {
    /** Derived: with four times the bits and a step of half of them, a cancellation of up to the sixth order leaves all that were asked for. */
    private static final int MORE_BITS = 4;

    /** A step that no power of the distance survives, such as the |x|^0.5 in the slope of |x|^1.5. It can be taken only from 0. */
    private static final long DEEP = 1L << 20;

    /** A jump or a pole shows as a large radius. */
    public Real[] values(int bits) {
        Real step = Real.of(1, MORE_BITS * bits).scaled(-bits / 2 - 8);
        Real[] below = beside.apply(step.negate());
        Real[] above = beside.apply(step);
        Real[] farBelow = beside.apply(step.scaled(1).negate());
        Real[] farAbove = beside.apply(step.scaled(1));
        return Real.all(below.length, k -> {
            Real mean = below[k].add(above[k]).scaled(-1);
            // For a smooth function, doubling the step leaves the mean and doubles the difference, to the second order.
            Real drift = farBelow[k].add(farAbove[k]).scaled(-1).subtract(mean);
            Real jump = farAbove[k]
                    .subtract(farBelow[k])
                    .subtract(above[k].subtract(below[k]).scaled(1));
            return mean.widened(drift.scaled(2)).widened(jump).withBits(bits);
        });
    }

    /** The same for derivatives, which may grow without bound there, or near their limit slowly. */
    public Real[] derivatives(int bits) {
        Real step = Real.of(1, bits).scaled(-DEEP);
        Real[] below = beside.apply(step.negate());
        Real[] above = beside.apply(step);
        Real[] deep =
                Real.all(below.length, k -> below[k].add(above[k]).scaled(-1).widened(below[k].subtract(above[k])));
        return Stream.of(deep).allMatch(t -> isSharp(t, bits)) ? deep : values(bits);
    }

    /** Whether a quarter of the bits are known, or the number is that near to 0. */
    public static boolean isSharp(Real t, int bits) {
        return t.isKnownTo(bits / 4) || t.isNumber() && t.magnitude() < -bits / 4;
    }

    /** A number moved by so many steps. A step is 1 from 0, and elsewhere as large as the number. */
    public static Real moved(Real t, Real steps) {
        return t.middle()
                .withBits(steps.bits())
                .add(t.isZero() ? steps : steps.multiply(t.middle().abs()));
    }
}
