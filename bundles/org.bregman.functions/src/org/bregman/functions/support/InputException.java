package org.bregman.functions.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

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
}
