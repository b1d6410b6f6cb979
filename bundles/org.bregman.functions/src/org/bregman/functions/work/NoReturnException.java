package org.bregman.functions.work;

/** A function was given up for not returning. Its thread may still hold the locks that it had. */
public final class NoReturnException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public NoReturnException(String message) {
        super(message);
    }
}
