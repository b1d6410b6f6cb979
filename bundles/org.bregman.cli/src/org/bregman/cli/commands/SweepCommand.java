package org.bregman.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.bregman.cli.options.InputOptions;
import org.bregman.cli.options.MethodOption;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.figure.export.FigureFormat;
import org.bregman.figure.races.CostChart;
import org.bregman.functions.support.Decimals;
import org.bregman.io.write.reports.MethodSweepCsv;
import org.bregman.io.write.reports.SweepCsv;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.study.Study;
import org.bregman.study.runs.MethodSweep;
import org.bregman.study.runs.Profile;
import org.bregman.study.search.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bregman sweep}. */
@Command(
        description = "Vary a coordinate, a parameter or a method's number, and write the centers or the costs as CSV.",
        sortOptions = false)
public final class SweepCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "WHAT",
            description =
                    "POINT,COORDINATE (counted from 1), a parameter's name, or a number that a typed method names.")
    String vary = "";

    @Option(names = "--from", required = true, paramLabel = "A", description = "The first value.")
    double from;

    @Option(names = "--to", required = true, paramLabel = "B", description = "The last value.")
    double to;

    @Option(names = "--steps", paramLabel = "N", description = "How many values. Default: 101.")
    int steps = 101;

    @Option(names = "--close-calls", description = "Add a last column that says why a verdict is a close call.")
    boolean closeCalls;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FIGURE",
            description = "For a problem: chart the cost. The name ends in .pdf, .svg, .png or .tex.")
    @Nullable
    Path output;

    @Option(
            names = "--measure",
            paramLabel = "NAME",
            description = "For a problem: the cost is iterations (default), projections or seconds.")
    Profile.@Nullable Cost cost;

    @Mixin
    MethodOption methods = new MethodOption();

    @Mixin
    InputOptions input = new InputOptions();

    public SweepCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        switch (input.item(terminal)) {
            case Problem problem -> sweep(methods.over(problem));
            case Scenario scenario -> sweep(Study.of(scenario));
        }
        return 0;
    }

    private void sweep(Problem problem) throws IOException {
        Path figure = output;
        UsageException.require(!closeCalls, "--close-calls goes with points, and " + problem.name() + " is a problem.");
        UsageException.require(
                figure == null || FigureFormat.of(figure).isPresent(),
                "--output must end in " + FigureFormat.ENDINGS + ".");
        AtomicInteger done = new AtomicInteger();
        terminal.progress().show(() -> done + " runs");
        List<MethodSweep> sweeps = MethodSweep.all(problem, new MethodSweep.Range(vary, from, to, steps), done);
        MethodSweepCsv.write(sweeps, terminal.out());
        Profile.Cost measure = Objects.requireNonNullElse(cost, Profile.Cost.ITERATIONS);
        sweeps.forEach(
                sweep -> terminal.say((sweeps.size() > 1 ? sweep.method().id() + ": " : "") + sweep.verdict(measure)));
        if (figure != null) {
            ProfileCommand.write(new CostChart(sweeps, measure, OptionalDouble.empty()), figure);
        }
    }

    private void sweep(Study study) throws IOException {
        UsageException.require(
                !methods.isUsed() && output == null && cost == null,
                "--method, --seed, --measure and --output go with a problem, and these are points.");
        PointTable points = study.source().points();
        Sweep.Target target = new Sweep.Parameter(vary);
        if (!study.function().choice().parameters().containsKey(vary)) {
            int[] at = vary.matches("[1-9]\\d{0,8},[1-9]\\d{0,8}")
                    ? Arrays.stream(vary.split(",")).mapToInt(Integer::parseInt).toArray()
                    : null;
            UsageException.require(
                    at != null && at[0] <= points.count() && at[1] <= points.dimension(),
                    "--vary must name a parameter of the function, or a cell from 1,1 to " + points.count() + ","
                            + points.dimension() + ".");
            target = Sweep.Coordinate.of(points, Objects.requireNonNull(at)[0] - 1, at[1] - 1);
        }
        Sweep sweep = Sweep.run(study.source(), target, from, to, steps);
        SweepCsv.write(sweep, closeCalls, terminal.out());
        sweep.remarks().forEach(terminal::say);
        double[] close = sweep.closeCalls();
        if (close.length > 0 && !closeCalls) {
            terminal.say("A verdict is a close call at " + target.title() + " = "
                    + Arrays.stream(close).limit(5).mapToObj(Decimals::exact).collect(Collectors.joining(", "))
                    + (close.length > 5 ? " and " + (close.length - 5) + " more values" : "")
                    + ". --close-calls adds a column that says which, and why.");
        }
    }
}
