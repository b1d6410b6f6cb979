package org.bregman.base;

import java.util.concurrent.ExecutionException;

/** Hands the failure of work on another thread to the thread that waited for it. */
public final class Rethrow {
    private Rethrow() {}

    /** An error is thrown at once; anything else is returned for the caller to throw. */
    public static RuntimeException causeOf(ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException own ? own : new IllegalStateException(failure.getCause());
    }
}
