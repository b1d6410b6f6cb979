package org.bregman.cli;

import org.bregman.base.InputException;

/** Options that do not fit together, or do not fit the input. */
final class UsageException extends InputException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }

    static void require(boolean condition, String message) {
        if (!condition) {
            throw new UsageException(message);
        }
    }
}
