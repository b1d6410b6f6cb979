package org.bregman.model.tables;

import java.util.regex.Pattern;

/** The ways in which tables say that a value is not known. */
public final class MissingValue {
    private static final Pattern MISSING = Pattern.compile("(?i)|[-+]?nan|na|n/a|#n/a|<na>|null|none|missing|[-–?.]");

    private MissingValue() {}

    public static boolean is(String cell) {
        return cell.length() < 8 && MISSING.matcher(cell).matches();
    }
}
