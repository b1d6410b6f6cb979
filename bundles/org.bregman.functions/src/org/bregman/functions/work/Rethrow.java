package org.bregman.functions.work;

/** Unwraps the failure of work on another thread, or of a call by reflection. */
public final class Rethrow {
    private Rethrow() {}

    /** An error is thrown at once; anything else is returned for the caller to throw. */
    public static RuntimeException causeOf(Exception failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException own ? own : new IllegalStateException(failure.getCause());
    }
}
