package org.bregman.functions.reals;

import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.bregman.functions.work.Checkpoint;

/** The elementary functions of a {@link Real}. Each series is summed in that arithmetic, and its tail goes into the radius. */
public final class RealMath {
    private static final Map<Integer, Real> HALF_LN2 = new ConcurrentHashMap<>();
    private static final Map<Integer, Real> QUARTER_PI = new ConcurrentHashMap<>();

    private RealMath() {}

    /** Constants are kept at a few precisions only. */
    private static int storedBits(int bits) {
        return Integer.highestOneBit(bits + 64) * 2;
    }

    private static Real ln2(int bits) {
        Real stored = HALF_LN2.computeIfAbsent(storedBits(bits), wide -> arcOfInverse(3, 1, wide));
        return stored.scaled(1).withBits(bits);
    }

    /** By Machin's formula. */
    public static Real pi(int bits) {
        Real quarter = QUARTER_PI.computeIfAbsent(
                storedBits(bits), n -> arcOfInverse(5, -1, n).scaled(2).subtract(arcOfInverse(239, -1, n)));
        return quarter.scaled(2).withBits(bits);
    }

    private static Real arcOfInverse(int whole, int sign, int bits) {
        return arc(Real.of(1, bits).divide(Real.of(whole, bits)), sign);
    }

    /** atanh z for the sign 1, and atan z for −1, where |z| is below ½. */
    private static Real arc(Real z, int sign) {
        if (!z.isNumber() || z.abs().toDouble() > 0.5 || z.magnitude() > 0) {
            return z.isNumber() ? Real.VAGUE : z;
        }
        Real ratio = sign > 0 ? z.multiply(z) : z.multiply(z).negate();
        Real power = z;
        Real sum = z;
        for (int odd = 3; counts(power, z) && odd < 4 * z.bits(); odd += 2) {
            power = power.multiply(ratio);
            sum = sum.add(power.divide(z.constant(odd)));
        }
        return sum.widened(power);
    }

    private static boolean counts(Real term, Real first) {
        return !term.isZero() && term.magnitude() > first.magnitude() - first.bits() - 2;
    }

    /** Σ first·ratioᵏ·order!/(order + k·stride)!, for a ratio of at most about 1. */
    private static Real taylor(Real first, Real ratio, int order, int stride) {
        if (!ratio.isNumber() || ratio.magnitude() > 2) {
            return ratio.isNumber() ? Real.VAGUE : ratio;
        }
        Real term = first;
        Real sum = first;
        for (int n = order; n < 8 || counts(term, first); n += stride) {
            term = term.multiply(ratio).divide(first.constant(stride == 1 ? n + 1.0 : (n + 1.0) * (n + 2)));
            sum = sum.add(term);
        }
        return sum.widened(term);
    }

    /** eˣ − 1 for |x| below 1: the series of a halved argument, doubled back. */
    private static Real smallExpm1(Real x) {
        int halvings = (int) Math.max(0, Math.sqrt(x.bits()) + x.magnitude());
        Real small = x.scaled(-halvings);
        Real result = taylor(small, small, 1, 1);
        for (int k = 0; k < halvings; k++) {
            result = result.multiply(result.add(x.constant(2)));
        }
        return result;
    }

    public static Real exp(Real x) {
        if (!x.isNumber() || x.magnitude() > 58) {
            boolean vanishes = x.sign() < 0 && x.toDouble() < -0x1p54;
            return vanishes ? x.constant(0).widened(x.constant(1).scaled(-(1L << 54))) : x.isNumber() ? Real.VAGUE : x;
        }
        if (x.magnitude() < 0) {
            return smallExpm1(x).add(x.constant(1));
        }
        Real ln2 = ln2(x.bits() + 64);
        Real twos = x.divide(ln2).nearestWhole();
        Real rest = x.subtract(twos.multiply(ln2)).withBits(x.bits());
        return rest.magnitude() > 1
                ? Real.VAGUE
                : smallExpm1(rest).add(x.constant(1)).scaled(twos.lowBits());
    }

    public static Real expm1(Real x) {
        return x.isNumber() && x.magnitude() <= 0 ? smallExpm1(x) : exp(x).subtract(x.constant(1));
    }

    public static Real log(Real x) {
        if (x.sign() <= 0) {
            return x.isZero() || x.sign() < 0 ? Real.UNDEFINED : x.isNumber() ? Real.VAGUE : x;
        }
        long twos = Math.abs(x.magnitude()) < 900 ? 0 : x.magnitude();
        Real y = x.scaled(-twos);
        // The logarithm in doubles leaves a quotient so near 1 that its series is short.
        double guess = Math.abs(y.toDouble() - 1) < 0x1p-10 ? 0 : Math.log(y.toDouble());
        Real near = guess == 0 ? y : y.multiply(exp(x.constant(-guess)));
        Real one = x.constant(1);
        return arc(near.subtract(one).divide(near.add(one)), 1)
                .scaled(1)
                .add(x.constant(guess))
                .add(twos == 0 ? x.constant(0) : ln2(x.bits()).multiply(Real.of(BigDecimal.valueOf(twos), x.bits())));
    }

    public static Real log1p(Real x) {
        return x.isNumber() && x.magnitude() < -8
                ? arc(x.divide(x.add(x.constant(2))), 1).scaled(1)
                : log(x.add(x.constant(1)));
    }

    /** A negative base needs an exponent that is exactly whole. */
    public static Real pow(Real base, Real exponent) {
        OptionalLong halves = exponent.scaled(1).whole();
        if (halves.isPresent() && base.isNumber()) {
            return halves.getAsLong() % 2 == 0
                    ? base.power(halves.getAsLong() / 2)
                    : base.sqrt().power(halves.getAsLong());
        }
        return base.isZero() && exponent.sign() > 0 ? base : exp(log(base).multiply(exponent));
    }

    /** sin(x + quarters·π/2). */
    private static Real shiftedSine(Real x, int quarters) {
        if (!x.isNumber() || x.magnitude() > x.bits()) {
            return x.isNumber() ? Real.VAGUE : x;
        }
        // A small argument takes no turn, and so needs no digits of π.
        Real right = pi(x.magnitude() < 0 ? Long.SIZE : x.bits() + (int) x.magnitude())
                .scaled(-1);
        Real turns = x.divide(right).nearestWhole();
        Real rest = x.subtract(turns.multiply(right)).withBits(x.bits());
        int quadrant = (int) (turns.lowBits() + quarters & 3);
        Real ratio = rest.multiply(rest).negate();
        Real value = quadrant % 2 == 0 ? taylor(rest, ratio, 1, 2) : taylor(x.constant(1), ratio, 0, 2);
        return quadrant < 2 ? value : value.negate();
    }

    public static Real sin(Real x) {
        return shiftedSine(x, 0);
    }

    public static Real cos(Real x) {
        return shiftedSine(x, 1);
    }

    public static Real tan(Real x) {
        return sin(x).divide(cos(x));
    }

    public static Real atan(Real x) {
        Real one = x.constant(1);
        Real half = x;
        for (int k = 0; k < 4; k++) {
            half = half.divide(half.multiply(half).add(one).sqrt().add(one));
        }
        return arc(half, -1).scaled(4);
    }

    public static Real asin(Real x) {
        Real one = x.constant(1);
        return atan(x.divide(one.subtract(x).multiply(one.add(x)).sqrt().add(one)))
                .scaled(1);
    }

    public static Real acos(Real x) {
        Real one = x.constant(1);
        return x.sign() > 0
                ? atan(one.subtract(x).divide(one.add(x)).sqrt()).scaled(1)
                : x.isNumber() ? pi(x.bits()).scaled(-1).subtract(asin(x)) : x;
    }

    public static Real sinh(Real x) {
        Real rise = expm1(x.abs());
        Real size = rise.add(rise.divide(rise.add(x.constant(1)))).scaled(-1);
        return withSignOf(x, size);
    }

    public static Real cosh(Real x) {
        Real power = exp(x.abs());
        return power.add(x.constant(1).divide(power)).scaled(-1);
    }

    public static Real tanh(Real x) {
        Real fall = expm1(x.abs().scaled(1).negate());
        return withSignOf(x, fall.negate().divide(fall.add(x.constant(2))));
    }

    public static Real asinh(Real x) {
        Real square = x.multiply(x);
        return withSignOf(
                x,
                log1p(x.abs().add(square.divide(square.add(x.constant(1)).sqrt().add(x.constant(1))))));
    }

    public static Real acosh(Real x) {
        Real above = x.subtract(x.constant(1));
        return log1p(above.add(above.sqrt().multiply(x.add(x.constant(1)).sqrt())));
    }

    public static Real atanh(Real x) {
        return log1p(x).subtract(log1p(x.negate())).scaled(-1);
    }

    /** For an odd function that was evaluated at |x|. */
    private static Real withSignOf(Real x, Real value) {
        return x.sign() < 0 ? value.negate() : x.sign() > 0 ? value : value.widened(value.scaled(1));
    }

    /** Evaluates at rising precisions until so many bits are right, or the result is known to be below 2^floor. */
    public static Real resolve(IntFunction<Real> at, int wanted, long floor, int mostBits) {
        Real result = Real.VAGUE;
        for (int bits = (wanted + 127) / 64 * 64; bits <= mostBits; bits *= 2) {
            Checkpoint.pass();
            result = at.apply(bits);
            if (result == Real.UNDEFINED || result.isKnownTo(wanted)) {
                return result;
            }
            if (result.isNumber() && result.magnitude() < floor) {
                return result.sign() == 0 ? Real.of(0, bits) : result;
            }
        }
        return Real.VAGUE;
    }

    /** The same with room for any cancellation that a formula has. What is still not told from 0 then, as sin π is not, is 0. */
    public static Real resolve(IntFunction<Real> at, int wanted) {
        return resolve(at, wanted, -4L * wanted - 1100, 16 * wanted + 8192);
    }

    /** A function of the middle of t, to all the bits of t's precision. */
    public static Real accurately(UnaryOperator<Real> function, Real t) {
        return resolve(bits -> function.apply(t.middle().withBits(bits)), t.bits())
                .withBits(t.bits());
    }
}
