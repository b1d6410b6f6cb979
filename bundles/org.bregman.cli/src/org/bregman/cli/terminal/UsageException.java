package org.bregman.cli.terminal;

import org.bregman.base.InputException;

/** Options that do not fit together, or do not fit the input. */
public final class UsageException extends InputException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }

    public static void require(boolean condition, String message) {
        if (!condition) {
            throw new UsageException(message);
        }
    }
}
