package org.bregman.base;

import java.util.regex.Pattern;

/** Keeps a user's text from turning into a formula when a spreadsheet opens a CSV file. */
public final class SpreadsheetText {
    private static final Pattern RISKY = Pattern.compile("(?s)'*\\s*[-=+@%/\\t\\r].*");

    private SpreadsheetText() {}

    /** Puts an apostrophe before text that a spreadsheet would evaluate, or that would read back as a comment. */
    public static String guard(String text) {
        return RISKY.matcher(text).matches() ? "'" + text : text;
    }

    /** Undoes {@link #guard}. */
    public static String unguard(String text) {
        return text.startsWith("'") && RISKY.matcher(text).matches() ? text.substring(1) : text;
    }
}
