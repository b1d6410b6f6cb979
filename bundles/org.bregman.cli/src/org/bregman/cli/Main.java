package org.bregman.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.bregman.base.Defects;
import org.bregman.base.InputException;
import org.bregman.cli.commands.BatchCommand;
import org.bregman.cli.commands.EllipsoidsCommand;
import org.bregman.cli.commands.FunctionsCommand;
import org.bregman.cli.commands.ImportCommand;
import org.bregman.cli.commands.IterateCommand;
import org.bregman.cli.commands.PlotCommand;
import org.bregman.cli.commands.ProfileCommand;
import org.bregman.cli.commands.ProjectCommand;
import org.bregman.cli.commands.RakeCommand;
import org.bregman.cli.commands.ReportCommand;
import org.bregman.cli.commands.SearchCommand;
import org.bregman.cli.commands.SolveCommand;
import org.bregman.cli.commands.SweepCommand;
import org.bregman.cli.options.QuickArguments;
import org.bregman.cli.plugins.PluginCommand;
import org.bregman.cli.terminal.Progress;
import org.bregman.cli.terminal.Streams;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.formula.program.SyntaxException;
import org.bregman.registry.internal.PluginExit;

/** The program's entry. */
public final class Main {

    private static final Map<String, Function<Terminal, Object>> COMMANDS = commands();

    private Main() {}

    private static Map<String, Function<Terminal, Object>> commands() {
        Map<String, Function<Terminal, Object>> commands = new LinkedHashMap<>();
        commands.put("solve", SolveCommand::new);
        commands.put("batch", BatchCommand::new);
        commands.put("search", SearchCommand::new);
        commands.put("project", ProjectCommand::new);
        commands.put("iterate", IterateCommand::new);
        commands.put("rake", RakeCommand::new);
        commands.put("profile", ProfileCommand::new);
        commands.put("ellipsoids", EllipsoidsCommand::new);
        commands.put("import", ImportCommand::new);
        commands.put("plot", PlotCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("sweep", SweepCommand::new);
        commands.put("functions", FunctionsCommand::new);
        commands.put("plugin", PluginCommand::new);
        return commands;
    }

    public static void main(String[] args) {
        Relaunch.ifNeeded(Main.class, args).ifPresent(System::exit);

        System.setProperty("java.awt.headless", "true");
        // Results go straight to the file descriptor, so that whatever a plug-in or a library prints cannot get among
        // them.
        System.setOut(System.err);
        CompletableFuture<Integer> code = new CompletableFuture<>();
        PluginExit.ownProcess();
        PluginExit.rescueWith(plugin -> {
            if (args.length > 0 && COMMANDS.containsKey(args[0])) {
                code.join();
            }
        });
        code.complete(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
        // Exiting looks for a logger in every jar, which takes a tenth of a small job's time. Returning does not.
        if (code.join() != 0 || isKeptAlive()) {
            System.exit(code.join());
        }
    }

    /** Whether another thread, such as a plug-in's, would keep the program from ending. */
    private static boolean isKeptAlive() {
        ThreadGroup all = Thread.currentThread().getThreadGroup();
        while (all.getParent() != null) {
            all = all.getParent();
        }
        Thread[] threads = new Thread[2 * all.activeCount()];
        int count = all.enumerate(threads);
        return Arrays.stream(threads, 0, count)
                .anyMatch(thread -> !thread.isDaemon() && thread != Thread.currentThread());
    }

    /** Runs one command and returns its exit code. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        PrintWriter messages = new PrintWriter(Streams.ERR.writer(err), true);
        try (Progress progress = new Progress(messages, Streams.ERR.isTerminal())) {
            return run(
                    args,
                    new Terminal(
                            in,
                            new BufferedWriter(
                                    Streams.OUT.writer(progress.yielding(out, Streams.OUT.isTerminal())), 1 << 16),
                            messages,
                            progress));
        }
    }

    private static int run(String[] args, Terminal terminal) {
        int code;
        try {
            code = execute(args, terminal);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            code = report(terminal, e);
        }
        try {
            terminal.out().flush();
        } catch (IOException e) {
            if (code == 0) {
                code = report(terminal, e);
            }
        }
        return code;
    }

    /** The two commands that scripts call most are spared the full parser where they can be. */
    private static int execute(String[] args, Terminal terminal) throws IOException {
        String name = args.length > 0 ? args[0] : "";
        List<String> words = List.of(args).subList(Math.min(1, args.length), args.length);
        if (name.equals("solve")) {
            SolveCommand solve = new SolveCommand(terminal);
            if (new QuickArguments(solve).read(words)) {
                return solve.call();
            }
        }
        if (name.equals("batch")) {
            BatchCommand batch = new BatchCommand(terminal);
            if (new QuickArguments(batch).read(words)) {
                return batch.call();
            }
        }
        return FullParser.run(args, terminal, COMMANDS, failure -> report(terminal, failure));
    }

    private static int report(Terminal terminal, Throwable cause) {
        terminal.say(
                switch (cause) {
                    case SyntaxException e -> e.getMessage() + "\n" + e.pointer();
                    case InputException e -> e.getMessage();
                    case IOException e ->
                        InputException.of("write", "the output", e).getMessage();
                    case InvalidPathException e -> Streams.unnameable(e);
                    case OutOfMemoryError e ->
                        "There is not enough memory for this input. Set BREGMAN_JAVA_OPTIONS=-Xmx16g, or more.";
                    default -> Defects.message(cause);
                });
        return cause instanceof UsageException ? Terminal.WRONG_USAGE : Terminal.BAD_INPUT;
    }
}
