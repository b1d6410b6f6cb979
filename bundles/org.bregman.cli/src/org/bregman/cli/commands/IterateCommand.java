package org.bregman.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.bregman.cli.options.FunctionOptions;
import org.bregman.cli.options.IgnoredFields;
import org.bregman.cli.options.ItemFile;
import org.bregman.cli.options.MethodOption;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.io.problems.ProblemFile;
import org.bregman.io.read.CaseField;
import org.bregman.io.write.JsonHeading;
import org.bregman.io.write.RaceJson;
import org.bregman.io.write.ResultFormat;
import org.bregman.io.write.ResultJson;
import org.bregman.model.Problem;
import org.bregman.model.problems.Statement;
import org.bregman.study.runs.Race;
import org.bregman.study.runs.RaceDetail;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bregman iterate}. */
@Command(
        description = "Race projection methods on a feasibility problem.",
        sortOptions = false,
        footer = {
            "",
            "A problem: {\"function\": \"energy\", \"start\": [2, -3], \"sets\": [{\"halfspace\": [1, 1, -2]},",
            "            {\"ball\": {\"center\": [0, 0], \"radius\": 2}}], \"stop\": {\"gap\": 1e-9}}"
        })
public final class IterateCommand implements Callable<Integer> {
    private static final int DIGITS_SHOWN = 10;

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "A problem file or a workspace; - is standard input.")
    String file = "-";

    @Mixin
    MethodOption methods = new MethodOption();

    @Option(names = "--format", paramLabel = "NAME", description = "table, json, csv or latex. Default: table.")
    ResultFormat format = ResultFormat.TABLE;

    @Option(names = "--trace", description = "Add the iterates to JSON, or write them in place of the runs as CSV.")
    boolean trace;

    @Option(
            names = "--distances",
            description = "Say whether the Bregman distances to the target, or to the last iterate, only fell.")
    boolean distances;

    @Option(names = "--gradient", description = "Add the gradient at each answer to JSON.")
    boolean gradient;

    @Option(
            names = "--distance-to-projection",
            description = "Find the true projection of the start, even if that costs more than the runs.")
    boolean projection;

    @Option(
            names = {"--problem", "--scenario"},
            paramLabel = "NAME",
            description = "One problem of a workspace. Default: all.")
    @Nullable
    String name;

    @Mixin
    FunctionOptions function = new FunctionOptions();

    public IterateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        UsageException.require(
                !trace || format == ResultFormat.JSON || format == ResultFormat.CSV,
                "--trace goes with --format json or csv.");
        UsageException.require(!gradient || format == ResultFormat.JSON, "--gradient goes with --format json.");
        if (function.namesOne()) {
            function.require(terminal);
        }
        List<Race> races = new ArrayList<>();
        IgnoredFields ignored = new IgnoredFields(terminal);
        RaceDetail detail = new RaceDetail(trace, distances, gradient);
        for (ProblemFile asked : read()) {
            Statement statement = asked.problem().statement();
            Problem problem = asked.problem()
                    .withStatement(
                            projection
                                    ? statement.withSettings(
                                            statement.settings().withProjection(true))
                                    : statement);
            ignored.sayNotes(asked);
            ignored.say(asked.sweep().isPresent() ? List.of(CaseField.SWEEP.id) : List.of());
            Race race = methods.race(problem.withFunction(function.over(problem.function())), terminal);
            ignored.say(asked.ignored());
            if (format == ResultFormat.JSON) {
                RaceJson.writeLine(
                        terminal.out(),
                        new JsonHeading(ResultJson.string(problem.name()), asked.ignored(), asked.notes()),
                        race,
                        detail.and(asked.detail()));
                continue;
            }
            ignored.say(asked.detail().trace() && !trace ? List.of(CaseField.TRACE.id) : List.of());
            ignored.say(asked.detail().gradient() ? List.of(CaseField.GRADIENT.id) : List.of());
            detail = detail.and(new RaceDetail(false, asked.detail().distances()));
            races.add(race);
        }
        format.writeRaces(races, DIGITS_SHOWN, detail, terminal.out());
        return 0;
    }

    private List<ProblemFile> read() {
        ItemFile source = new ItemFile(file);
        return source.read(terminal, input -> {
            if (source.isWorkspace(input)) {
                return source.chosen(input, Problem.class, "problem", name).stream()
                        .map(ProblemFile::of)
                        .toList();
            }
            UsageException.require(
                    name == null, "--problem goes with a workspace, and " + source.path() + " is not one.");
            return ProblemFile.readAll(source.path(), input, function.namesOne()).stream()
                    .map(Supplier::get)
                    .toList();
        });
    }
}
