package org.bregman.cli.commands;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.bregman.base.Defects;
import org.bregman.base.InputException;
import org.bregman.cli.options.DigitsOption;
import org.bregman.cli.options.FunctionOptions;
import org.bregman.cli.options.IgnoredFields;
import org.bregman.cli.options.OnlyOption;
import org.bregman.cli.terminal.OrderedWork;
import org.bregman.cli.terminal.Terminal;
import org.bregman.io.read.source.TextDecoding;
import org.bregman.io.write.JsonHeading;
import org.bregman.io.write.ResultJson;
import org.bregman.model.files.Json;
import org.bregman.registry.internal.PluginExit;
import org.bregman.solver.Operator;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bregman batch}. */
@Command(
        description = "Solve one JSON case a line, and write one JSON result a line.",
        sortOptions = false,
        footer = {
            "",
            "A case: {\"id\": \"a\", \"function\": \"burg\", \"points\": [[1,1],[1,2]]}",
            "Without \"points\", a case with \"sets\" is a problem and one with \"point\" a projection.",
            "--function or --formula, if given, replaces the function of every case."
        })
public final class BatchCommand implements Callable<Integer> {

    /** About so many characters of cases are solved as one piece of work. */
    private static final int PIECE = 1 << 13;

    private final Terminal terminal;
    private final IgnoredFields ignored;

    /** The line that is being solved; 0 while the next is awaited. */
    private volatile int solving;

    private volatile boolean failed;

    /** The results that alone are wanted, if any are named. */
    private List<ResultKind> chosen = List.of();

    @Parameters(paramLabel = "FILE", description = "The cases; - is standard input.")
    String file = "-";

    @Mixin
    DigitsOption digits = new DigitsOption();

    @Option(names = "--balls", description = "Add the balls, centroids and best fits to every case.")
    boolean balls;

    @Option(names = "--prove", description = "Prove the verdicts of every case.")
    boolean prove;

    @Mixin
    OnlyOption only = new OnlyOption();

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1251. Default: detected.")
    @Nullable
    String encoding;

    @Mixin
    FunctionOptions function = new FunctionOptions();

    public BatchCommand(Terminal terminal) {
        this.terminal = terminal;
        ignored = new IgnoredFields(terminal);
    }

    @Override
    public Integer call() throws IOException {
        ResultRequest centers =
                ResultRequest.of(List.of(Operator.values()), digits.count()).withProofs(prove);
        ResultRequest usual = balls ? centers.withSummaries() : centers;
        chosen = only.kinds();
        if (function.namesOne()) {
            function.require(terminal);
        }
        try (TextDecoding.Lines lines = open();
                OrderedWork work = new OrderedWork(terminal.out())) {
            terminal.progress().show(() -> solving == 0 ? "" : "Solving line " + solving);
            List<String> piece = new ArrayList<>();
            int number = 0;
            int size = 0;
            for (String line = lines.next();
                    line != null;
                    line = PluginExit.culprit().isEmpty() ? lines.next() : null) {
                solving = ++number;
                piece.add(line);
                size += line.length();
                boolean more = lines.ready();
                if (more && size < PIECE) {
                    continue;
                }
                OrderedWork.Piece answers = answers(List.copyOf(piece), number - piece.size() + 1, usual);
                if (more && size < 2 * PIECE) {
                    work.add(answers);
                } else {
                    // A large case has all the memory to itself. A caller that waits for an answer before it asks again
                    // must get it now.
                    work.finishWith(answers);
                    terminal.out().flush();
                    solving = 0;
                }
                piece.clear();
                size = 0;
            }
            work.finishWith(answers(piece, number - piece.size() + 1, usual));
        }
        return failed ? Terminal.BAD_INPUT : 0;
    }

    private OrderedWork.Piece answers(List<String> lines, int first, ResultRequest usual) {
        return out -> {
            for (int k = 0; k < lines.size(); k++) {
                if (!lines.get(k).isBlank() && !answer(out, lines.get(k), first + k, usual)) {
                    failed = true;
                }
            }
        };
    }

    private TextDecoding.Lines open() {
        try {
            if (Files.isDirectory(Path.of(file))) {
                throw new IOException("it is a folder");
            }
            return TextDecoding.lines(
                    file.equals("-") ? terminal.in() : Files.newInputStream(Path.of(file)),
                    Optional.ofNullable(encoding),
                    terminal::say);
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }

    private boolean answer(Writer out, String line, int number, ResultRequest usual) throws IOException {
        BatchCase given = BatchCase.of(new BatchCase.Line(line, Path.of(file), number, function, usual, chosen));
        String why;
        try {
            boolean sound = given.answer(out);
            ignored.say(given.fields.ignored());
            return sound;
        } catch (InputException e) {
            why = e instanceof Json.Fault ? e.getMessage() : "line " + number + ": " + e.getMessage();
        } catch (RuntimeException failure) {
            why = "line " + number + ": " + Defects.contained(failure);
        }
        ResultJson.writeError(out, new JsonHeading(given.id(), List.of()), why);
        return false;
    }
}
