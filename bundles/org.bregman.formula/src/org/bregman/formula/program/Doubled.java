package org.bregman.formula.program;

import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.Unary;

/**
 * A number as the sum of two doubles, with a bound on its error. It has about 88 good bits at a hundredth of the cost of
 * proved arithmetic. Where it cannot vouch for a result, the error is NaN or infinite.
 */
public record Doubled(double high, double low, double error) {
    public static final Doubled UNKNOWN = new Doubled(Double.NaN, 0, Double.NaN);
    static final Doubled ONE = of(1);

    /** The relative error of one operation, with room to spare. */
    private static final double ROUNDING = 0x1p-100;

    private static final double OF_EXP = 0x1p-88;
    /** Below this, the second double would underflow. */
    private static final double FLOOR = 0x1p-960;
    /** An error up to this part of an argument is propagated by the slope. */
    private static final double LINEAR = 1e-9;

    private static final int STEPS = 256;
    private static final Doubled LN_2 = new Doubled(0.6931471805599453, 2.3190468138462996e-17, 1e-33);
    private static final Doubled SIXTH = ONE.divide(of(6));
    private static final Doubled[] POWERS_OF_TWO = powersOfTwo();

    public static Doubled of(double t) {
        return new Doubled(t, 0, 0);
    }

    public static Doubled of(Real exact) {
        double high = exact.toDouble();
        if (!Double.isFinite(high)) {
            return UNKNOWN;
        }
        Real rest = exact.subtract(Real.of(high, exact.bits()));
        return rest.isZero() ? of(high) : exact.isKnownTo(104) ? rounded(high, rest.toDouble(), 0) : UNKNOWN;
    }

    /** 2 to the powers 0, 1/256, …, 255/256, each from at most eight square roots. */
    private static Doubled[] powersOfTwo() {
        Doubled[] powers = new Doubled[STEPS];
        powers[0] = ONE;
        Doubled root = of(2);
        for (int step = STEPS / 2; step > 0; step /= 2) {
            root = root.sqrt();
            for (int k = 0; k < STEPS; k += 2 * step) {
                powers[k + step] = powers[k].multiply(root);
            }
        }
        return powers;
    }

    private static Doubled rounded(double high, double low, double error) {
        double sum = high + low;
        return new Doubled(sum, Vectors.lost(high, low, sum), error + ROUNDING * Math.abs(sum) + FLOOR);
    }

    public double value() {
        return high + low;
    }

    public boolean isWithin(double tolerance) {
        return error <= tolerance * Math.abs(high) && Double.isFinite(high);
    }

    Doubled negate() {
        return new Doubled(-high, -low, error);
    }

    Doubled abs() {
        return high < 0 ? negate() : this;
    }

    Doubled sign() {
        return Math.abs(high) > 2 * error ? of(Math.signum(high)) : UNKNOWN;
    }

    public Doubled add(Doubled other) {
        double sum = high + other.high;
        return rounded(
                sum,
                Vectors.lost(high, other.high, sum) + (low + other.low),
                error + other.error + ROUNDING * (Math.abs(high) + Math.abs(other.high)));
    }

    public Doubled subtract(Doubled other) {
        return add(other.negate());
    }

    public Doubled multiply(Doubled other) {
        double product = high * other.high;
        return rounded(
                product,
                Math.fma(high, other.high, -product) + (high * other.low + low * other.high),
                1.001 * (Math.abs(high) * other.error + Math.abs(other.high) * error + error * other.error));
    }

    Doubled divide(Doubled other) {
        double first = high / other.high;
        double rest = Math.fma(-first, other.high, high) + (low - first * other.low);
        double spread = 1.001 * (error + FLOOR + Math.abs(first) * other.error) / Math.abs(other.high);
        return other.isWithin(LINEAR) ? rounded(first, rest / other.high, spread) : UNKNOWN;
    }

    Doubled sqrt() {
        double root = Math.sqrt(high);
        return isWithin(LINEAR) && high > 0
                ? rounded(root, (Math.fma(-root, root, high) + low) / (2 * root), (error + FLOOR) / root)
                : UNKNOWN;
    }

    Doubled exp() {
        if (!(Math.abs(high) < 600 && error < LINEAR)) {
            return UNKNOWN;
        }
        int steps = (int) Math.rint(high * (STEPS / LN_2.high));
        Doubled r = subtract(LN_2.multiply(of((double) steps / STEPS)));
        Doubled square = r.multiply(r);
        double t = r.high;
        double tail = square.high
                * square.high
                * (1 / 24.0 + t * (1 / 120.0 + t * (1 / 720.0 + t * (1 / 5040.0 + t / 40320))));
        Doubled series =
                ONE.add(r).add(square.multiply(r.multiply(SIXTH).add(of(0.5)))).add(of(tail));
        Doubled whole = series.multiply(POWERS_OF_TWO[steps & (STEPS - 1)]);
        double scale = Math.scalb(1.0, steps >> 8);
        return new Doubled(scale * whole.high, scale * whole.low, scale * (1.001 * whole.error + OF_EXP));
    }

    /** The double's logarithm, put right by what its exponential misses. */
    Doubled log() {
        if (!isWithin(LINEAR) || high <= 0) {
            return UNKNOWN;
        }
        double first = Math.log(high);
        Doubled miss = multiply(of(-first).exp()).subtract(ONE);
        return of(first).add(miss).add(of(-miss.high * miss.high / 2));
    }

    Doubled power(Doubled exponent) {
        if (exponent.low != 0
                || exponent.error != 0
                || exponent.high != Math.rint(exponent.high)
                || Math.abs(exponent.high) > 64) {
            return log().multiply(exponent).exp();
        }
        Doubled result = wholePower((int) Math.abs(exponent.high));
        return exponent.high < 0 ? ONE.divide(result) : result;
    }

    /** The circular functions are left to proved arithmetic. */
    Doubled apply(Unary function) {
        return switch (function) {
            case NEGATE -> negate();
            case ABS -> abs();
            case SIGN -> sign();
            case SQRT -> sqrt();
            case EXP -> exp();
            case EXPM1 -> exp().subtract(ONE);
            case LOG -> log();
            case LOG1P -> add(ONE).log();
            case SINH -> exp().subtract(negate().exp()).multiply(of(0.5));
            case COSH -> exp().add(negate().exp()).multiply(of(0.5));
            case TANH -> apply(Unary.SINH).divide(apply(Unary.COSH));
            case ASINH -> add(multiply(this).add(ONE).sqrt()).log();
            case ACOSH -> add(multiply(this).subtract(ONE).sqrt()).log();
            case ATANH -> ONE.add(this).divide(ONE.subtract(this)).log().multiply(of(0.5));
            case SIN, COS, TAN, ASIN, ACOS, ATAN -> UNKNOWN;
        };
    }

    private Doubled wholePower(int count) {
        if (count <= 1) {
            return count == 0 ? ONE : this;
        }
        Doubled even = multiply(this).wholePower(count / 2);
        return count % 2 == 0 ? even : multiply(even);
    }

    public static double[] values(Doubled[] all) {
        return Vectors.of(all.length, j -> all[j].value());
    }
}
