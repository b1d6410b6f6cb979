package org.bregman.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.bregman.formula.program.Expression;
import org.bregman.functions.internal.derived.Limit;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;

/**
 * An end of a formula's interval, and the limits of expressions towards it. They are followed far past the range of
 * doubles: to 2^(2^50) at infinity, as near to 0, and to within 2^−4096 of any other end.
 *
 * @param exact the end as it was typed, at any precision; not used if it is infinite
 * @param inward 1 at the lower end, −1 at the upper
 * @param width the length from which the approach starts
 */
record End(double value, IntFunction<Real> exact, int inward, double width) {
    /** The place 2^−depth from a finite end, or 2^depth on the way to an infinite one. */
    private Real place(long depth, int bits) {
        Real unit = Real.of(Double.isInfinite(value) ? -inward * width : inward * width, bits);
        return Double.isInfinite(value) ? unit.scaled(depth) : exact.apply(bits).add(unit.scaled(-depth));
    }

    /** Whether t is this end, to all but the last fifth of its digits. */
    boolean isAt(Real t) {
        if (!Double.isFinite(value) || t.toDouble() != value) {
            return false;
        }
        return t.isZero() || t.subtract(exact.apply(t.bits())).magnitude() <= t.magnitude() - 4L * t.bits() / 5;
    }

    private boolean isWide() {
        return value == 0 || Double.isInfinite(value);
    }

    private Real sample(Expression h, long depth) {
        int spare = isWide() ? 0 : (int) depth;
        return RealMath.resolve(
                bits -> h.at(place(depth, bits + spare)), 70, Expression.VANISHING, isWide() ? 2048 : 512 + spare);
    }

    /** The limit of an expression that is monotone near this end. */
    Limit limit(Expression h) {
        List<Real> samples = new ArrayList<>();
        for (long depth = 4; depth <= (isWide() ? 1L << 50 : 4096); depth *= 2) {
            Real sample = sample(h, depth);
            if (!sample.isNumber()) {
                // An exponential overflows even this arithmetic; just before that it has long settled.
                return samples.isEmpty() ? Limit.UNKNOWN : beforeOverflow(h, depth / 2, samples);
            }
            samples.add(sample);
            if (sample.magnitude() > -Expression.VANISHING && depth >= 32
                    || !isWide() && depth >= 256 && Math.abs(growth(samples) - 2) < 1e-9) {
                return Limit.infinite(sample.sign());
            }
        }
        return judge(samples);
    }

    private Limit beforeOverflow(Expression h, long depth, List<Real> samples) {
        List<Real> further = new ArrayList<>(List.of(sample(h, depth - Math.max(1, depth / 16)), samples.getLast()));
        for (long next = depth + Math.max(1, depth / 16); next < 2 * depth; next += Math.max(1, depth / 16)) {
            Real sample = sample(h, next);
            if (sample.isNumber()) {
                further.add(sample);
            }
        }
        return further.getLast().magnitude() > -Expression.VANISHING
                ? Limit.infinite(further.getLast().sign())
                : isSettled(further) ? Limit.of(further.getLast().toDouble()) : judge(samples);
    }

    private static Real change(List<Real> samples, int back) {
        return samples.get(samples.size() - 1 - back).subtract(samples.get(samples.size() - 2 - back));
    }

    private static boolean isSettled(List<Real> samples) {
        Real change = change(samples, 0);
        return change.isNumber()
                && change.magnitude()
                        < Math.max(Expression.VANISHING + 8, samples.getLast().magnitude() - 48);
    }

    /** The last change over the one before. Under doubling depths a logarithm gives 2, and ln ln gives 1. */
    private static double growth(List<Real> samples) {
        return samples.size() < 3
                ? Double.NaN
                : change(samples, 0).divide(change(samples, 1)).toDouble();
    }

    private Limit judge(List<Real> samples) {
        if (samples.size() > 1 && isSettled(samples)) {
            return Limit.of(samples.getLast().toDouble());
        }
        double growth = growth(samples);
        double before = growth(samples.subList(0, samples.size() - 1));
        // Growth that is falling off belongs to a small power, which may yet converge.
        if (growth >= 1 - 1e-9 && growth >= before * (1 - 1e-3)) {
            return Limit.infinite(change(samples, 0).sign());
        }
        return growth < 0.6 || growth < before * (1 - 1e-3) && growth < 1.99 && before < 2 && !isWide()
                ? Limit.FINITE
                : Limit.UNKNOWN;
    }

    /** φ at this finite end, where the formula may read 0·log(0); the last step of the approach goes into the radius. */
    Real valueOf(Expression h, int bits) {
        Real direct = h.at(exact.apply(bits));
        if (direct.isNumber()) {
            return direct;
        }
        Real deep = value == 0 ? approach(h, 1L << 40, bits) : Real.VAGUE;
        return (deep.isNumber() ? deep : approach(h, 2L * bits, 5 * bits)).withBits(bits);
    }

    private Real approach(Expression h, long depth, int bits) {
        Real nearer = h.at(place(2 * depth, bits));
        return nearer.widened(nearer.subtract(h.at(place(depth, bits))));
    }
}
