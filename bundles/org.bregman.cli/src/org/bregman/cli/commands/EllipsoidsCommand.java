package org.bregman.cli.commands;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.bregman.base.AtomicFile;
import org.bregman.base.InputException;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.functions.support.Decimals;
import org.bregman.io.write.ProblemJson;
import org.bregman.io.write.TextTable;
import org.bregman.model.Problem;
import org.bregman.study.runs.EllipsoidExperiment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bregman ellipsoids}. */
@Command(description = "Repeat the published experiment on random ellipsoids.", sortOptions = false)
public final class EllipsoidsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the instances. Default: 1.")
    long seed = 1;

    @Option(
            names = "--instances",
            paramLabel = "N",
            description = "How many of each of the 16 sizes. Default: 10, as published.")
    int each = 10;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the instances for 'bregman profile', one on each line, and do not run them.")
    @Nullable
    Path output;

    public EllipsoidsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        UsageException.require(each >= 1 && each <= 1000, "--instances must be from 1 to 1000.");
        AtomicInteger done = new AtomicInteger();
        terminal.progress().show(() -> done + " of " + EllipsoidExperiment.instances(each) + " instances");
        Path file = output;
        if (file != null) {
            write(file, done);
            return 0;
        }
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("", "Method", "Mean iterations", "Standard error", "Published", "Not converged")));
        for (EllipsoidExperiment.Counts counts : EllipsoidExperiment.run(seed, each, done)) {
            EllipsoidExperiment.Contender contender = counts.contender();
            rows.add(List.of(
                    contender.name(),
                    contender.method.id() + (contender.approximate ? ", approximate" : ""),
                    Decimals.digits(counts.mean(), 3),
                    Decimals.digits(counts.standardError(), 1),
                    Decimals.digits(contender.published, 3),
                    String.valueOf(counts.unconverged())));
        }
        terminal.print(EllipsoidExperiment.instances(each) + " instances from the seed " + seed + "\n");
        terminal.out().write(TextTable.align(rows));
        return 0;
    }

    private void write(Path file, AtomicInteger done) {
        try {
            AtomicFile.write(file, bytes -> {
                Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
                for (Supplier<Problem> problem : EllipsoidExperiment.problems(seed, each)) {
                    ProblemJson.writeLine(problem.get(), out);
                    done.incrementAndGet();
                }
                out.flush();
            });
        } catch (IOException e) {
            throw InputException.of("write", file, e);
        }
        terminal.say("Wrote " + done + " problems to " + file + ".");
    }
}
