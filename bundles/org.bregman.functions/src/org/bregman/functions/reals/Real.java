package org.bregman.functions.reals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bregman.functions.work.Effort;

/**
 * A real number that is known to lie in (mantissa ± radius)·2^exponent. Every operation rounds to the precision of its
 * operands and widens the radius by all that it may have lost, so a result proves its own digits. The exponent is a
 * long, so e^(10^18) is still a number.
 */
public final class Real {
    /** The operation has no value there, as log(−1) has none. */
    public static final Real UNDEFINED = new Real(BigInteger.ZERO, Double.NaN, 0, 0);
    /** Nothing is known at this precision, or the exponent has overflowed. */
    public static final Real VAGUE = new Real(BigInteger.ZERO, Double.POSITIVE_INFINITY, 0, 0);

    static final long MOST_EXPONENT = 1L << 60;
    /** Covers the rounding in the arithmetic on radii. */
    private static final double UP = 1 + 0x1p-45;

    private final BigInteger mantissa;
    private final double radius;
    private final long exponent;
    private final int bits;

    private Real(BigInteger mantissa, double radius, long exponent, int bits) {
        this.mantissa = mantissa;
        this.radius = radius;
        this.exponent = exponent;
        this.bits = bits;
    }

    /** Drops the bits that are past the precision, or that the radius has swamped. */
    private static Real rounded(BigInteger mantissa, double radius, long exponent, int bits) {
        if (!Double.isFinite(radius) || exponent > MOST_EXPONENT) {
            return VAGUE;
        }
        if (exponent < -MOST_EXPONENT) {
            return new Real(BigInteger.ZERO, 1, -MOST_EXPONENT / 2, bits);
        }
        int drop = Math.max(mantissa.bitLength() - bits, radius > 0x1p30 ? Math.getExponent(radius) - 20 : 0);
        return drop <= 0
                ? new Real(mantissa, radius, exponent, bits)
                : new Real(mantissa, radius, exponent, bits).at(exponent + drop);
    }

    /** The same with another exponent. A lower one must not be much lower. */
    private Real at(long other) {
        if (other <= exponent) {
            int up = (int) (exponent - other);
            return up == 0 ? this : new Real(mantissa.shiftLeft(up), Math.scalb(radius, up), other, bits);
        }
        int drop = (int) Math.min(other - exponent, mantissa.bitLength() + 2000L);
        boolean lossy = radius > 0 || mantissa.signum() != 0 && mantissa.getLowestSetBit() < drop;
        return new Real(mantissa.shiftRight(drop), lossy ? Math.scalb(radius, -drop) * UP + UP : 0, other, bits);
    }

    public static Real of(double t, int bits) {
        if (!Double.isFinite(t)) {
            return UNDEFINED;
        }
        int exponent = Math.getExponent(t) - 52;
        long whole = (long) Math.scalb(t, -exponent);
        int zeros = whole == 0 ? -exponent : Long.numberOfTrailingZeros(whole);
        return new Real(BigInteger.valueOf(whole == 0 ? 0 : whole >> zeros), 0, exponent + zeros, bits);
    }

    public static Real of(BigDecimal t, int bits) {
        Real digits = rounded(t.unscaledValue(), 0, 0, bits);
        Real tens = of(10, bits + 32).power(Math.abs((long) t.scale()));
        return (t.scale() > 0 ? digits.divide(tens) : digits.multiply(tens)).withBits(bits);
    }

    public static Real[] all(double[] x, int bits) {
        return all(x.length, j -> of(x[j], bits));
    }

    /** From a rule for each entry. */
    public static Real[] all(int count, IntFunction<Real> entry) {
        return IntStream.range(0, count).mapToObj(entry).toArray(Real[]::new);
    }

    /** The precision that holds so many decimal digits. */
    public static int bitsFor(int digits) {
        return 10 * digits / 3;
    }

    /** The decimal digits that this number's precision holds. */
    public int digits() {
        return 3 * bits / 10;
    }

    public Real constant(double t) {
        return of(t, bits);
    }

    public int bits() {
        return bits;
    }

    public Real withBits(int precision) {
        return isNumber() ? rounded(mantissa, radius, exponent, precision) : this;
    }

    public boolean isNumber() {
        return Double.isFinite(radius);
    }

    public boolean isZero() {
        return radius == 0 && mantissa.signum() == 0;
    }

    /** 1 or −1 if that is certain, and otherwise 0. */
    public int sign() {
        return size(mantissa, 0) > 2 * radius ? mantissa.signum() : 0;
    }

    /** Whether the middle is further from 0 than the other's. */
    public boolean outweighs(Real other) {
        return abs().middle().subtract(other.abs().middle()).mantissa.signum() > 0;
    }

    /** A bound on the binary logarithm of the magnitude. */
    public long magnitude() {
        return isZero()
                ? -2 * MOST_EXPONENT
                : exponent + 1 + Math.max(mantissa.bitLength(), radius < 1 ? 0 : Math.getExponent(radius) + 1);
    }

    /** Whether so many leading bits are right. */
    public boolean isKnownTo(int wanted) {
        return radius == 0 || isNumber() && mantissa.bitLength() - 3 - Math.max(-1, Math.getExponent(radius)) >= wanted;
    }

    /** The number as a long, if it is exactly a small whole number. */
    OptionalLong whole() {
        boolean whole = radius == 0
                && (mantissa.signum() == 0 || exponent + mantissa.getLowestSetBit() >= 0 && magnitude() < 40);
        return whole ? OptionalLong.of(Math.round(toDouble())) : OptionalLong.empty();
    }

    /** The middle, as an exact number. */
    public Real middle() {
        return isNumber() ? new Real(mantissa, 0, exponent, bits) : this;
    }

    /** A whole number within 1 of the middle. */
    Real nearestWhole() {
        Real middle = new Real(mantissa, 0, exponent, bits);
        return exponent >= 0
                ? middle
                : new Real(middle.at(-1).mantissa.add(BigInteger.ONE).shiftRight(1), 0, 0, bits);
    }

    /** For a whole number, its lowest 64 bits. */
    long lowBits() {
        return exponent >= 64 ? 0 : at(0).mantissa.longValue();
    }

    /** About |whole|·2^−shift. */
    private static double size(BigInteger whole, int shift) {
        int drop = Math.max(0, whole.bitLength() - 62);
        return Math.scalb(Math.abs((double) whole.shiftRight(drop).longValue()), drop - shift);
    }

    /** The middle, to the nearest double; NaN if there is none. */
    public double toDouble() {
        int drop = Math.max(0, mantissa.bitLength() - 62);
        long leading = mantissa.shiftRight(drop).longValue() | (drop > 0 && mantissa.getLowestSetBit() < drop ? 1 : 0);
        return isNumber() ? Math.scalb((double) leading, Math.clamp(exponent + drop, -5000, 5000)) : Double.NaN;
    }

    /** The middle, for a number whose decimal exponent fits an int. */
    public BigDecimal toDecimal(int digits) {
        MathContext spare = new MathContext(digits + 15);
        BigDecimal twos = BigDecimal.TWO.pow((int) Math.abs(exponent), spare);
        BigDecimal whole = new BigDecimal(mantissa);
        return exponent < 0
                ? whole.divide(twos, new MathContext(digits))
                : whole.multiply(twos, new MathContext(digits));
    }

    /** The two ends of the ball, exactly. Their length grows with the exponent, which must be moderate. */
    public BigDecimal[] ends() {
        BigDecimal middle = new BigDecimal(mantissa);
        BigDecimal spread = new BigDecimal(radius);
        int twos = isZero() ? 0 : Math.toIntExact(exponent);
        BigDecimal unit = twos >= 0
                ? BigDecimal.TWO.pow(twos)
                : new BigDecimal(BigInteger.valueOf(5).pow(-twos), -twos);
        return new BigDecimal[] {
            middle.subtract(spread).multiply(unit), middle.add(spread).multiply(unit)
        };
    }

    private static Real worse(Real a, Real b) {
        return a == UNDEFINED || b == UNDEFINED ? UNDEFINED : VAGUE;
    }

    public Real negate() {
        return isNumber() ? new Real(mantissa.negate(), radius, exponent, bits) : this;
    }

    public Real abs() {
        return mantissa.signum() < 0 ? negate() : this;
    }

    /** Times 2 to a power. */
    public Real scaled(long power) {
        return isNumber() && !isZero() ? rounded(mantissa, radius, exponent + power, bits) : this;
    }

    /** The same middle, with the magnitude of another number added to the radius. */
    public Real widened(Real by) {
        return !by.isNumber() ? by : by.isZero() ? this : add(new Real(BigInteger.ZERO, 1, by.magnitude(), bits));
    }

    public Real add(Real other) {
        if (!isNumber() || !other.isNumber()) {
            return worse(this, other);
        }
        int precision = Math.max(bits, other.bits);
        if (isZero() || other.isZero()) {
            return (isZero() ? other : this).withBits(precision);
        }
        long common =
                Math.max(Math.min(exponent, other.exponent), Math.max(magnitude(), other.magnitude()) - precision - 8);
        common = Math.max(
                common, Math.max(radius > 0 ? exponent - 8 : common, other.radius > 0 ? other.exponent - 8 : common));
        Real a = at(common);
        Real b = other.at(common);
        return rounded(a.mantissa.add(b.mantissa), (a.radius + b.radius) * UP, common, precision);
    }

    public Real subtract(Real other) {
        return add(other.negate());
    }

    public Real multiply(Real other) {
        if (!isNumber() || !other.isNumber()) {
            return worse(this, other);
        }
        int precision = Math.max(bits, other.bits);
        if (isZero() || other.isZero()) {
            return of(0, precision);
        }
        spend(other.mantissa.bitLength());
        int drop = Math.max(
                0,
                Math.max(other.radius > 0 ? mantissa.bitLength() : 0, radius > 0 ? other.mantissa.bitLength() : 0) - 8);
        double spread = (other.radius > 0 ? size(mantissa, drop) * other.radius : 0)
                + (radius > 0 ? size(other.mantissa, drop) * radius + Math.scalb(radius * other.radius, -drop) : 0);
        Real product = new Real(mantissa.multiply(other.mantissa), 0, exponent + other.exponent, precision)
                .at(exponent + other.exponent + drop);
        return rounded(product.mantissa, (product.radius + spread) * UP, product.exponent, precision);
    }

    public Real divide(Real other) {
        if (!isNumber() || other.sign() == 0) {
            return other.isZero() ? UNDEFINED : worse(this, other);
        }
        int precision = Math.max(bits, other.bits);
        int length = other.mantissa.bitLength();
        spend(2 * length);
        // The quotient gets no more bits than the less certain operand has, which keeps its radius within a double.
        int kept = Math.min(precision, other.radius > 0 ? length + 8 : precision);
        int shift = kept + 2 + length - Math.max(mantissa.bitLength(), 1);
        if (radius > 0) {
            shift = Math.min(shift, length + 8);
        }
        BigInteger[] parts = mantissa.shiftLeft(Math.max(0, shift)).divideAndRemainder(other.mantissa);
        double least = size(other.mantissa, length) - Math.scalb(other.radius, -length);
        double spread = ((radius > 0 ? Math.scalb(radius, Math.max(0, shift) - length) : 0)
                        + (other.radius > 0 ? (size(parts[0], length) + Math.scalb(1.0, -length)) * other.radius : 0))
                / least;
        long scale = exponent - Math.max(0, shift) - other.exponent;
        return rounded(parts[0], (spread + Math.abs(parts[1].signum())) * UP, scale, precision);
    }

    public Real sqrt() {
        if (sign() <= 0) {
            return isZero() || !isNumber() ? this : sign() < 0 ? UNDEFINED : VAGUE;
        }
        int shift = radius > 0 ? mantissa.bitLength() + 8 : Math.max(0, 2 * bits + 2 - mantissa.bitLength());
        shift += (int) (exponent - shift & 1);
        BigInteger[] parts = mantissa.shiftLeft(shift).sqrtAndRemainder();
        int length = parts[0].bitLength();
        double spread = radius > 0 ? Math.scalb(radius, shift - length) / size(parts[0], length) : 0;
        return rounded(parts[0], (spread + parts[1].signum()) * UP, (exponent - shift) / 2, bits);
    }

    public Real power(long count) {
        if (count <= 1) {
            return count < 0 ? constant(1).divide(power(-count)) : count == 0 ? constant(1) : this;
        }
        Real even = multiply(this).power(count / 2);
        return count % 2 == 0 ? even : multiply(even);
    }

    /** Counts a product with a number of so many bits, and the sum that usually follows it. */
    private void spend(long length) {
        Effort.spend(2 + mantissa.bitLength() * (length + 128) / 100_000);
    }
}
