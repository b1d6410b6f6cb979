package org.bregman.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.bregman.cli.options.FunctionOptions;
import org.bregman.cli.options.IgnoredFields;
import org.bregman.cli.options.ItemFile;
import org.bregman.cli.options.MethodOption;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.figure.export.FigureFormat;
import org.bregman.figure.races.ProfileChart;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.io.problems.ProblemFile;
import org.bregman.io.write.TextTable;
import org.bregman.io.write.reports.ProfileTable;
import org.bregman.iterations.Method;
import org.bregman.model.Problem;
import org.bregman.study.runs.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bregman profile}. */
@Command(description = "Run methods on many problems, and compare them in a performance profile.", sortOptions = false)
public final class ProfileCommand implements Callable<Integer> {
    private final Terminal terminal;

    enum Format {
        TABLE,
        CSV
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Problem files, files with one problem on each line, or workspaces.")
    List<String> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FIGURE",
            description = "Draw the profile. The name ends in .pdf, .svg, .png or .tex.")
    @Nullable
    Path output;

    @Option(
            names = "--measure",
            paramLabel = "NAME",
            description = "The cost: iterations (default), projections or seconds.")
    Profile.Cost cost = Profile.Cost.ITERATIONS;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "table (default) sums up each method; csv has every run.")
    Format format = Format.TABLE;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Run each problem with so many seeds, from --seed on. Default: 1.")
    int seeds = 1;

    @Mixin
    MethodOption methods = new MethodOption();

    @Mixin
    FunctionOptions function = new FunctionOptions();

    public ProfileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Path figure = output;
        UsageException.require(
                figure == null || FigureFormat.of(figure).isPresent(),
                "--output must end in " + FigureFormat.ENDINGS + ".");
        List<String> wanted = methods.ids();
        if (function.namesOne()) {
            function.require(terminal);
        }
        IgnoredFields ignored = new IgnoredFields(terminal);
        List<Supplier<Problem>> problems = files.stream()
                .flatMap(file -> read(new ItemFile(file), ignored).stream())
                .<Supplier<Problem>>map(source -> () -> {
                    Problem problem = methods.over(source.get());
                    return problem.withFunction(function.over(problem.function()));
                })
                .toList();
        AtomicInteger done = new AtomicInteger();
        terminal.progress().show(() -> done + " of " + problems.size() + " problems");
        Profile profile = Profile.of(problems, wanted, seeds, done);
        ProfileTable table = new ProfileTable(profile, cost);
        if (format == Format.CSV) {
            table.csv(terminal.out());
        } else {
            terminal.out().write(TextTable.align(table.summary(Method::id)));
        }
        if (figure != null) {
            write(new ProfileChart(profile, cost), figure);
        }
        return 0;
    }

    /** Saves a chart in the format that the file's name asks for. */
    static void write(Drawing chart, Path figure) throws IOException {
        FigureFormat format = FigureFormat.of(figure).orElseThrow();
        FigureStyle style =
                new FigureStyle(format == FigureFormat.PDF ? Map.of() : Map.of(FigureStyle.SIZE, "720x480"));
        format.write(format.page(List.of(chart), style), figure);
    }

    private List<Supplier<Problem>> read(ItemFile file, IgnoredFields ignored) {
        return file.read(
                terminal,
                input -> file.isWorkspace(input)
                        ? file.chosen(input, Problem.class, "problem", null).stream()
                                .<Supplier<Problem>>map(problem -> () -> problem)
                                .toList()
                        : ProblemFile.readAll(file.path(), input, function.namesOne()).stream()
                                .<Supplier<Problem>>map(source -> () -> ignored.problem(source.get()))
                                .toList());
    }
}
