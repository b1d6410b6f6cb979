package org.bregman.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.cli.options.FunctionOptions;
import org.bregman.cli.terminal.Interruption;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.formula.program.SyntaxException;
import org.bregman.io.write.reports.SearchText;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.study.search.Search;
import org.bregman.study.search.SearchQuestion;
import org.bregman.study.search.SearchResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bregman search}. */
@Command(
        description = "Count the small sets that meet a condition, and give the simplest, proved.",
        sortOptions = false,
        footer = {
            "",
            "A condition joins these by and, or, not: a center such as forward, which means that it exists;",
            "inside(forward); applies(3.14); comparisons in radius(forward) and apart(forward, backward). For example:",
            "  bregman search --function burg --points 3 --dimension 2 --values 1..5 \\",
            "    --where 'backward and not forward'"
        })
public final class SearchCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--points", required = true, paramLabel = "M", description = "How many points a set has.")
    int points;

    @Option(names = "--dimension", required = true, paramLabel = "N", description = "How many coordinates a point has.")
    int dimension;

    @Option(
            names = "--values",
            required = true,
            paramLabel = "LIST",
            description =
                    "Those of a coordinate: 1/5,1/3,1/2 or 1..5. With --sample also an interval, such as [0.5,3].")
    String values = "";

    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            description = "What an example must meet. Without it, the patterns alone are counted.")
    String where = "";

    @Option(names = "--sample", paramLabel = "COUNT", description = "Try so many random sets, and not every set.")
    @Nullable
    Long sample;

    @Option(names = "--seed", paramLabel = "S", description = "Of the sample. Default: 1.")
    @Nullable
    Long seed;

    @Option(names = "--first", paramLabel = "COUNT", description = "How many examples to give. Default: 5.")
    int first = SearchQuestion.USUAL_EXAMPLES;

    @Option(
            names = "--into",
            paramLabel = "WORKSPACE",
            description = "Add the examples to this .bregman file as scenarios.")
    @Nullable
    Path into;

    @Option(names = "--format", paramLabel = "NAME", description = "table (default) or json.")
    ProjectCommand.Format format = ProjectCommand.Format.TABLE;

    @Mixin
    FunctionOptions function = new FunctionOptions();

    public SearchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        UsageException.require(sample == null || sample > 0, "--sample must be at least 1.");
        UsageException.require(seed == null || sample != null, "--seed goes with --sample.");
        Search search = search();
        if (into != null && Files.exists(into)) {
            WorkspaceFile.read(into);
        }
        terminal.say("Trying " + (sample == null ? "all " : "a sample of ") + Wording.grouped(search.size())
                + (search.size() == 1 ? " set." : " sets."));
        terminal.progress()
                .show(() ->
                        "Tried " + Wording.grouped(search.done()) + " of " + Wording.grouped(search.size()) + " sets");
        Interruption.during(search::stop, () -> {
            search.run();
            SearchResult result = search.result();
            if (format == ProjectCommand.Format.JSON) {
                SearchText.writeLine(terminal.out(), Optional.empty(), result);
            } else {
                terminal.out().write(SearchText.table(result));
            }
            terminal.out().flush();
            if (into != null) {
                add(result, into);
            }
        });
        return 0;
    }

    private Search search() {
        FunctionChoice chosen = function.require(terminal).choice();
        try {
            return new Search(new SearchQuestion(
                    chosen,
                    points,
                    dimension,
                    values,
                    Objects.requireNonNullElse(sample, 0L),
                    Objects.requireNonNullElse(seed, SearchQuestion.USUAL_SEED),
                    where,
                    first));
        } catch (InputException e) {
            throw new UsageException(
                    e.getMessage() + (e instanceof SyntaxException syntax ? "\n" + syntax.pointer() : ""));
        }
    }

    private void add(SearchResult result, Path file) {
        if (!result.examples().isEmpty()) {
            List<Scenario> examples = IntStream.range(0, result.examples().size())
                    .mapToObj(result::scenario)
                    .toList();
            WorkspaceFile.update(file, workspace -> workspace.withAdded(examples));
        }
        terminal.say("Added " + Wording.count(result.examples().size(), "example") + " to " + file + ".");
    }
}
