package org.bregman.base;

import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** What becomes of a bug of ours. It costs the user one result, is called what it is, and fails any test that meets it. */
public final class Defects {
    /** The builds of the tests set this property. */
    private static final boolean RETHROWN = Boolean.getBoolean("bregman.rethrow");

    private Defects() {}

    /** For the user, with the place in our code that a report needs. */
    public static String message(Throwable bug) {
        String place = Stream.of(bug.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.bregman."))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
                .orElse("");
        return "An internal error occurred, please report it: " + bug + place;
    }

    /** The message for a bug that has cost one of several results. A refusal or a cancellation is no bug, and is thrown on. */
    public static String contained(RuntimeException failure) {
        if (RETHROWN || failure instanceof InputException || failure instanceof CancellationException) {
            throw failure;
        }
        return message(failure);
    }
}
