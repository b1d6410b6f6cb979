package org.bregman.functions.support;

import java.math.BigDecimal;

/**
 * A decimal number as its digits, for writing results. {@link BigDecimal} does the same, but loading it takes a tenth of a small
 * command's time, since it works out long powers of five first.
 *
 * @param digits without a point; the first is not 0 unless the number is
 * @param exponent the power of ten of the first digit
 */
public record ShortDecimal(boolean negative, String digits, int exponent) {
    /** Plain notation has at most so many zeros between the point and the first digit. */
    private static final int MOST_ZEROS = 3;

    /** The shortest decimal that reads back as a finite double. */
    public static ShortDecimal of(double t) {
        if (t == 0) {
            return new ShortDecimal(false, "0", 0);
        }
        String text = Double.toString(Math.abs(t));
        int point = text.indexOf('.');
        int mark = text.indexOf('E');
        String digits = text.substring(0, point).concat(text.substring(point + 1, mark < 0 ? text.length() : mark));
        int first = 0;
        while (digits.charAt(first) == '0') {
            first++;
        }
        int written = mark < 0 ? 0 : Integer.parseInt(text.substring(mark + 1));
        return new ShortDecimal(t < 0, digits.substring(first), written + point - 1 - first).stripped();
    }

    /** With its trailing zeros. */
    static ShortDecimal of(BigDecimal value) {
        return value.signum() == 0
                ? of(0)
                : new ShortDecimal(
                        value.signum() < 0,
                        value.unscaledValue().abs().toString(),
                        value.precision() - value.scale() - 1);
    }

    /** To at most so many digits, with a tie going to the even one. The last digit must not be 0. */
    ShortDecimal nearest(int count) {
        if (digits.length() <= count) {
            return this;
        }
        char next = digits.charAt(count);
        boolean tie = next == '5' && digits.length() == count + 1;
        boolean up = tie ? (digits.charAt(count - 1) - '0') % 2 == 1 : next >= '5';
        return up ? awayFromZero(count) : new ShortDecimal(negative, digits.substring(0, count), exponent).stripped();
    }

    /** To at most so many digits, and no smaller in size. The last digit must not be 0. */
    ShortDecimal awayFromZero(int count) {
        if (digits.length() <= count) {
            return this;
        }
        String raised = Long.toString(Long.parseLong(digits.substring(0, count)) + 1);
        return new ShortDecimal(negative, raised, exponent + raised.length() - count).stripped();
    }

    private ShortDecimal stripped() {
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        return new ShortDecimal(negative, digits.substring(0, end), exponent);
    }

    /** Plain notation unless that needs more than so many digits before the point, or many zeros after it. */
    String text(int plainDigits) {
        boolean plain = digits.equals("0") || exponent >= -1 - MOST_ZEROS && exponent < plainDigits;
        int before = plain ? exponent + 1 : 1;
        StringBuilder text = new StringBuilder(negative ? "-" : "");
        if (before <= 0) {
            text.append("0.").repeat('0', -before).append(digits);
        } else if (before >= digits.length()) {
            text.append(digits).repeat('0', before - digits.length());
        } else {
            text.append(digits, 0, before).append('.').append(digits, before, digits.length());
        }
        return (plain ? text : text.append('e').append(exponent)).toString();
    }
}
