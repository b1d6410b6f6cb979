package org.bregman.base;

import java.util.Locale;
import java.util.regex.Pattern;

/** Messages name an option of the command line in brackets. The window has controls instead. */
public final class Wording {
    private static final Pattern OPTION = Pattern.compile(" \\(--[a-z](?:[^()']|'[^']*')*\\)");

    private Wording() {}

    public static String forWindow(String message) {
        return OPTION.matcher(message).replaceAll("");
    }

    /** "1 set" or "3 sets". */
    public static String count(long number, String noun) {
        return count(number, noun, noun + "s");
    }

    /** The same for a noun whose plural is not made with an s. */
    public static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }

    /** At most so many characters, of which the last is an ellipsis if some had to go. */
    public static String cut(String text, int most) {
        return text.length() > most ? text.substring(0, most - 1) + "…" : text;
    }

    /** The same with the ellipsis in the middle, for names that differ at their ends, as those of copies do. */
    public static String cutInTheMiddle(String text, int most) {
        return text.length() <= most
                ? text
                : text.substring(0, most / 2) + "…" + text.substring(text.length() - (most - 1) / 2);
    }

    /** With commas between the thousands. */
    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
