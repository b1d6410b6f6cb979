package org.bregman.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.bregman.base.InputException;
import org.bregman.solver.Center;

/** Assertions that many tests share. */
public final class Expect {
    private Expect() {}

    public static void mentions(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "\"" + part + "\" is not in: " + text);
        }
    }

    /** The action is refused with a message for the user that has these parts. */
    public static void refusal(org.junit.jupiter.api.function.Executable action, String... parts) {
        mentions(assertThrows(InputException.class, action).getMessage(), parts);
    }

    public static Center.Unique unique(Center center) {
        return assertInstanceOf(Center.Unique.class, center, center.message());
    }

    public static void empty(Center.Reason reason, Center center) {
        assertEquals(
                reason,
                assertInstanceOf(Center.Empty.class, center, center.message()).reason());
    }

    /** The LaTeX file compiles. */
    public static void compiles(Path tex) throws IOException {
        Run.of(Run.command(
                        tex.getParent(),
                        "pdflatex",
                        "-interaction=nonstopmode",
                        "-halt-on-error",
                        "-no-shell-escape",
                        tex.getFileName()))
                .ok();
    }
}
