package org.bregman.proof.internal.exact;

/** Thrown where a ball is too wide to decide a step. The proof is then tried again with more bits. */
public final class Imprecise extends RuntimeException {
    /** Why there is no proof when the highest precision does not decide. */
    public static final String OPEN =
            "A number that decides the verdict was not told from 0 at 2,400 digits, and exact arithmetic does not show that it is 0.";

    private static final long serialVersionUID = 1L;

    /** The message says what was left open. */
    public Imprecise(String open) {
        super(open, null, false, false);
    }
}
