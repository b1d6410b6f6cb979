package org.bregman.base;

import java.util.ArrayList;
import java.util.List;

/** Lists whose entries may hold commas within brackets. */
public final class Bracketed {
    private Bracketed() {}

    /** Splits at each comma that is outside all brackets, and strips the parts. */
    public static List<String> split(String text) {
        return split(text, ",");
    }

    /** The same at any of some characters. */
    public static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int k = 0; k < text.length(); k++) {
            depth += "([".indexOf(text.charAt(k)) >= 0 ? 1 : ")]".indexOf(text.charAt(k)) >= 0 ? -1 : 0;
            if (separators.indexOf(text.charAt(k)) >= 0 && depth <= 0) {
                parts.add(text.substring(from, k).strip());
                from = k + 1;
            }
        }
        parts.add(text.substring(from).strip());
        return parts;
    }
}
