package org.bregman.functions.support;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers as text, the same in every locale. */
public final class Decimals {
    private Decimals() {}

    /** The shortest text that reads back as the same double, with no trailing ".0". */
    public static String exact(double t) {
        String text = Double.toString(t).replace(".0E", "E").replace('E', 'e');
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** For sentences: six digits, or all of them where six would pass for a whole number. */
    public static String pretty(double t) {
        String text = digits(t, 6);
        boolean misleading = Double.isFinite(t) && t != Math.rint(t) && Double.parseDouble(text) == Math.rint(t);
        return misleading ? exact(t) : text;
    }

    /** A complex number from the texts of its parts, such as 0.5-0.5i. A part that is 0 is left out. */
    public static String complex(String real, String imaginary) {
        if (imaginary.matches("-?0")) {
            return real;
        }
        boolean plain = imaginary.matches("-?[\\d.]+([eE][-+]?\\d+)?");
        String times = (plain ? imaginary : "(" + imaginary + ")") + "i";
        return real.matches("-?0") ? times : real + (times.startsWith("-") ? "" : "+") + times;
    }

    /** A point for a sentence; a long one is cut short. */
    public static String pretty(double[] x) {
        return Arrays.stream(x)
                .limit(6)
                .mapToObj(Decimals::pretty)
                .collect(Collectors.joining(", ", "(", x.length > 6 ? ", …)" : ")"));
    }

    /** Rounds to so many significant digits and drops trailing zeros. */
    public static String digits(double t, int digits) {
        if (!Double.isFinite(t)) {
            return Double.isNaN(t) ? "NaN" : t > 0 ? "∞" : "−∞";
        }
        return ShortDecimal.of(t).nearest(digits).text(9);
    }

    /** A finite bound on an error, rounded up to so many digits. */
    public static String bound(double error, int digits) {
        return ShortDecimal.of(error).awayFromZero(digits).text(digits);
    }

    /** Shows only the digits that the error supports, so that the last is off by at most one; "?" if there is none. */
    public static String supported(double t, double error, int mostDigits) {
        if (!Double.isFinite(t) || error == 0) {
            return digits(t, mostDigits);
        }
        if (!Double.isFinite(error)) {
            return "?";
        }
        int place = (int) Math.ceil(Math.log10(error) + Math.log10(2));
        ShortDecimal value = ShortDecimal.of(t);
        int count = t == 0 ? 0 : value.exponent() + 1 - place;
        if (count <= 0) {
            return t == 0 && place <= -6 ? "0" : digits(t, 1) + "±" + digits(error, 1);
        }
        int shown = Math.min(count, mostDigits);
        return value.nearest(shown).text(shown);
    }

    /** Plain notation unless that needs more than so many digits before the point, or many zeros after it. */
    public static String text(BigDecimal value, int plainDigits) {
        return ShortDecimal.of(value).text(plainDigits);
    }
}
