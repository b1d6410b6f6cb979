package org.bregman.base;

/** A user's text as one word of a POSIX shell. */
public final class ShellText {
    private ShellText() {}

    public static String quote(String text) {
        return text.matches("[\\w.,:/=+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
