package org.bregman.base;

import java.util.regex.Pattern;

/** Messages name an option of the command line in brackets. The window has controls instead. */
public final class Wording {
    private static final Pattern OPTION = Pattern.compile(" \\(--[a-z](?:[^()']|'[^']*')*\\)");

    private Wording() {}

    public static String forWindow(String message) {
        return OPTION.matcher(message).replaceAll("");
    }
}
