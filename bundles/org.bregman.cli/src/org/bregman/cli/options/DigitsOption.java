package org.bregman.cli.options;

import org.bregman.cli.terminal.UsageException;
import org.bregman.solver.Digits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that asks for high precision. */
public final class DigitsOption {
    @Option(
            names = "--digits",
            paramLabel = "N",
            description = "Give each unique result to N correct digits, up to 100.")
    @Nullable
    Integer digits;

    /** The number of digits, or 0 for none. */
    public int count() {
        UsageException.require(
                digits == null || digits >= 1 && digits <= Digits.MOST,
                "--digits must be from 1 to " + Digits.MOST + ".");
        return digits == null ? 0 : digits;
    }
}
