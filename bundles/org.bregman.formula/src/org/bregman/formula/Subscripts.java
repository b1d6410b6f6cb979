package org.bregman.formula;

/** x₁ may be typed for x1. */
public final class Subscripts {
    private Subscripts() {}

    /** The text with plain digits, and of the same length. */
    public static String plain(String text) {
        char[] all = text.toCharArray();
        for (int k = 0; k < all.length; k++) {
            all[k] = all[k] >= '₀' && all[k] <= '₉' ? (char) (all[k] - '₀' + '0') : all[k];
        }
        return new String(all);
    }
}
