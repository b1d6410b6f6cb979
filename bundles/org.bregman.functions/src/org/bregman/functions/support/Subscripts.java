package org.bregman.functions.support;

/** Subscript digits: x₁ may be typed for x1, and is shown for it. */
public final class Subscripts {
    private Subscripts() {}

    /** The text with plain digits, and of the same length. */
    public static String plain(String text) {
        char[] all = text.toCharArray();
        for (int k = 0; k < all.length; k++) {
            if (all[k] >= '₀' && all[k] <= '₉') {
                all[k] = (char) (all[k] - '₀' + '0');
            }
        }
        return new String(all);
    }

    /** A number that is not negative, in subscript digits. */
    public static String of(int number) {
        StringBuilder text = new StringBuilder();
        String.valueOf(number).chars().forEach(digit -> text.append((char) (digit - '0' + '₀')));
        return text.toString();
    }
}
