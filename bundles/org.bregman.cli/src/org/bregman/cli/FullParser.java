package org.bregman.cli;

import java.io.PrintWriter;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.window.WindowCommand;
import picocli.CommandLine;

/** Parses any command line, with its help and its errors, and runs the command. */
final class FullParser {
    private FullParser() {}

    /** Returns the exit code. What the command throws goes to {@code report}, which gives the code for it. */
    static int run(
            String[] args,
            Terminal terminal,
            Map<String, Function<Terminal, Object>> commands,
            ToIntFunction<Throwable> report) {
        CommandLine line = new CommandLine(new WindowCommand(terminal));
        // Describing a command to the parser is slow, so only the one that was named is described.
        boolean named = args.length > 0 && commands.containsKey(args[0]);
        commands.forEach((name, command) -> {
            if (!named || name.equals(args[0])) {
                line.addSubcommand(name, command.apply(terminal));
            }
        });
        line.setOut(new PrintWriter(terminal.out()))
                .setErr(terminal.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30);
        line.setParameterExceptionHandler((e, given) -> {
            terminal.say(e.getMessage());
            terminal.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Terminal.WRONG_USAGE;
        });
        line.setExecutionExceptionHandler((e, command, parsed) -> report.applyAsInt(
                e instanceof CommandLine.ExecutionException && e.getCause() != null ? e.getCause() : e));
        return line.execute(args);
    }
}
