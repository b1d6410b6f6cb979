package org.bregman.functions.work;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Thrown where the arithmetic cannot support a verdict. The message is a sentence for the user. */
public class Undecidable extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    public Undecidable(String message) {
        super(message);
    }

    /** This is an answer and no fault, so where it was thrown is not recorded. */
    @Override
    public Throwable fillInStackTrace() {
        return this;
    }

    /** For a value of the function that is NaN or has overflowed. The subject starts the sentence. */
    public static Undecidable notFinite(String subject) {
        return new Undecidable(subject + " has no value, or is too large for double precision."
                + " If your numbers are huge or tiny, give them in other units.");
    }

    /** The work's result, or what stands for it if it cannot be decided. Any other exception is a bug, and goes on its way. */
    public static <T> T guard(Supplier<T> work, Function<String, T> otherwise) {
        try {
            return work.get();
        } catch (Undecidable | NoReturnException e) {
            return otherwise.apply(e.getMessage());
        }
    }

    /** The result of an attempt for which there is another way. */
    public static <T> Optional<T> attempt(Supplier<T> work) {
        return guard(() -> Optional.of(work.get()), why -> Optional.empty());
    }
}
