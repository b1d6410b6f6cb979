package org.bregman.cli.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.bregman.base.InputException;
import org.bregman.cli.commands.SolveCommand;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.model.examples.Examples;
import org.bregman.registry.internal.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** {@code bregman [FILE]}. */
@Command(
        name = "bregman",
        versionProvider = WindowCommand.Version.class,
        description = "Bregman circumcenters of point sets. With no command, opens the window.",
        footer = {
            "",
            "Exit codes: 0 answered (also if the answer is \"empty\"), 1 unreadable input, 2 wrong usage.",
            "BREGMAN_HOME moves all per-user state from ~/.bregman."
        })
public final class WindowCommand implements Callable<Integer> {
    /** Reads the version from the bundle's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Bregman Workbench " + Registry.shared().version()};
        }
    }

    private final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A workspace or a point file to open.")
    @Nullable
    Path file;

    public WindowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, ReflectiveOperationException {
        Path given = file;
        if (given != null && !Files.exists(given)) {
            UsageException.require(
                    !given.toString().matches("[a-z-]+"),
                    "There is no command or file " + InputException.quote(given.toString())
                            + ". See 'bregman --help'.");
            throw InputException.of("read", given, new NoSuchFileException(""));
        }
        if (WindowLauncher.hasDisplay()) {
            return WindowLauncher.open(Optional.ofNullable(given));
        }
        terminal.say("There is no display, so the window cannot open. Here is the comparison for "
                + (given == null ? "a bundled example" : given) + "; see 'bregman --help' for more.");
        SolveCommand solve = new SolveCommand(terminal);
        return given == null ? solve.write(List.of(Examples.first())) : solve.write(given);
    }
}
