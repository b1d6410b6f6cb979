package org.bregman.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.bregman.functions.foreign.FunctionFailure;
import org.bregman.functions.work.NoReturnException;
import org.bregman.functions.work.Undecidable;

/** Input that cannot be used. The message is for the user, and names the cause and the place. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Says in plain words why a file could not be read or written. */
    public static InputException of(String action, Object file, IOException cause) {
        String why = switch (cause) {
            case NoSuchFileException e -> "there is no such file or folder";
            case AccessDeniedException e -> "permission is denied";
            case FileSystemException e when e.getReason() != null -> e.getReason();
            default -> cause.getMessage() == null ? "the data ends too early" : cause.getMessage();
        };
        return new InputException("Cannot " + action + " " + file + ": " + why + ".", cause);
    }

    /** Quotes a user's text for a message, cut to a readable length. */
    public static String quote(String text) {
        return "\"" + (text.length() > 40 ? text.substring(0, 40) + "…" : text).replaceAll("\\p{Cntrl}", " ") + "\"";
    }

    /** Runs a plug-in's code that makes its function, and turns any failure of it into a sentence. */
    public static <T> T blaming(String function, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError | OutOfMemoryError failure) {
            throw ofFunction(function, failure);
        }
    }

    /** What a function has thrown, as a sentence. */
    public static InputException ofFunction(String function, Throwable failure) {
        return new InputException(
                switch (failure) {
                    case FunctionFailure e -> ofFunction(function, e.getCause()).getMessage();
                    case Undecidable e -> e.getMessage();
                    case NoClassDefFoundError e ->
                        "The function " + function + " has a missing dependency: "
                                + String.valueOf(e.getMessage()).replace('/', '.') + ".";
                    case NoReturnException e -> e.getMessage();
                    case IllegalArgumentException e when e.getMessage() != null -> e.getMessage();
                    default -> "The function " + function + " failed with " + failure + ".";
                },
                failure);
    }
}
