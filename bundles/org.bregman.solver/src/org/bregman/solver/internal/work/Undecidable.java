package org.bregman.solver.internal.work;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bregman.functions.support.NoReturnException;

/** Thrown where the arithmetic cannot support a verdict. */
public final class Undecidable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Undecidable(String message) {
        super(message, null, false, false);
    }

    /** For a value of the function that is NaN or has overflowed. The subject starts the sentence. */
    public static Undecidable notFinite(String subject) {
        return new Undecidable(subject + " is not a number (NaN), or is too large for double precision."
                + " If your numbers are huge or tiny, give them in other units.");
    }

    /** Runs work that calls a function, which may be a stranger's, and turns any failure into a sentence. */
    public static <T> T guard(Supplier<T> work, Function<String, T> otherwise) {
        try {
            return work.get();
        } catch (CancellationException e) {
            throw e;
        } catch (Undecidable | NoReturnException e) {
            return otherwise.apply(e.getMessage());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            return otherwise.apply("Evaluating the function failed with " + e + ".");
        }
    }
}
