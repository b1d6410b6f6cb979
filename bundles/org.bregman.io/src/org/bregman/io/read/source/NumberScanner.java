package org.bregman.io.read.source;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import org.bregman.formula.Coordinates;
import org.jspecify.annotations.Nullable;

/**
 * Reads one plain decimal number out of a buffer, correctly rounded and without allocating. The fast parsers of libraries
 * give up on half of what numpy.savetxt writes, since 19 digits of a double are too near that double for their test.
 */
public final class NumberScanner {
    /** A double holds each whole number of so many digits, and an unsigned long each of the next so many. */
    private static final int EXACT_DIGITS = 15;

    private static final int MOST_DIGITS = 19;
    private static final int MOST_WRITTEN = 400;
    private static final int MOST_EXPONENT = 270;
    /** A quotient of two exact doubles is correctly rounded. */
    private static final double[] EXACT_POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    /** A power of ten as the sum of two doubles. */
    private record Power(double high, double low) {}

    private final @Nullable Power[] powers = new Power[2 * MOST_EXPONENT + 1];
    private double value;

    /** The number that was last read; NaN if there was none, or a double cannot hold it. */
    public double value() {
        return value;
    }

    /** Returns where the number ends. */
    public int scan(char[] text, int start, int end) {
        boolean negative = text[start] == '-';
        int first = negative || text[start] == '+' ? start + 1 : start;
        int at = first;
        int point = -1;
        long digits = 0;
        for (; at < end; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
            } else if (text[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int count = at - first - (point < 0 ? 0 : 1);
        int decimals = point < 0 ? 0 : at - point - 1;
        if (count > 0 && count <= EXACT_DIGITS && (at == end || (text[at] | ' ') != 'e')) {
            double size = digits / EXACT_POWERS[decimals];
            value = negative ? -size : size;
            return at;
        }
        if (count == 0 || count > MOST_WRITTEN) {
            value = Double.NaN;
            return at;
        }
        return finish(text, start, at, end, digits, count - leadingZeros(text, first, at), -decimals);
    }

    private static int leadingZeros(char[] text, int from, int to) {
        int count = 0;
        for (int at = from; at < to && text[at] <= '0'; at++) {
            count += text[at] == '0' ? 1 : 0;
        }
        return count;
    }

    /** For a long number, or one with an exponent. Its digits end at the second place, and stand for a multiple of a power of ten. */
    private int finish(char[] text, int start, int digitsEnd, int end, long digits, int significant, int power) {
        int at = digitsEnd;
        int exponent = power;
        if (at + 1 < end && (text[at] | ' ') == 'e') {
            int from = text[at + 1] == '-' || text[at + 1] == '+' ? at + 2 : at + 1;
            int to = from;
            int written = 0;
            for (; to < end && to < from + 4 && text[to] >= '0' && text[to] <= '9'; to++) {
                written = 10 * written + text[to] - '0';
            }
            exponent += text[at + 1] == '-' ? -written : written;
            if (to > from) {
                at = to;
            }
        }
        double size = significant == 0
                ? 0
                : significant > MOST_DIGITS || Math.abs(exponent) > MOST_EXPONENT
                        ? Double.NaN
                        : product(digits, exponent);
        value = Double.isNaN(size)
                ? Coordinates.plain(new String(text, start, at - start))
                : text[start] == '-' ? -size : size;
        return at;
    }

    /** The unsigned digits times a power of ten, worked out to about 100 bits; NaN if that is too near a tie to round. */
    private double product(long digits, int exponent) {
        if (digits >>> 53 == 0 && exponent <= 0 && -exponent < EXACT_POWERS.length) {
            return digits / EXACT_POWERS[-exponent];
        }
        Power power = powers[exponent + MOST_EXPONENT];
        if (power == null) {
            BigDecimal exact = BigDecimal.ONE.scaleByPowerOfTen(exponent);
            power = new Power(
                    exact.doubleValue(),
                    exact.subtract(new BigDecimal(exact.doubleValue())).doubleValue());
            powers[exponent + MOST_EXPONENT] = power;
        }
        double upper = (digits >>> 32) * 0x1p32;
        double lower = digits & 0xffffffffL;
        double high = upper + lower;
        double low = lower - (high - upper);
        double leading = high * power.high();
        double rest = Math.fma(high, power.high(), -leading) + (high * power.low() + low * power.high());
        double doubt = leading * 0x1p-95;
        return leading + (rest - doubt) == leading + (rest + doubt) ? leading + rest : Double.NaN;
    }
}
