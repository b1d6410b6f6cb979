package org.bregman.cli.commands;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.bregman.cli.options.InputOptions;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.functions.support.Decimals;
import org.bregman.io.write.reports.SweepCsv;
import org.bregman.model.tables.PointTable;
import org.bregman.study.Study;
import org.bregman.study.search.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bregman sweep}. */
@Command(description = "Vary one coordinate or parameter, and write the centers as CSV.", sortOptions = false)
public final class SweepCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "WHAT",
            description = "POINT,COORDINATE (counted from 1), or a parameter's name.")
    String vary = "";

    @Option(names = "--from", required = true, paramLabel = "A", description = "The first value.")
    double from;

    @Option(names = "--to", required = true, paramLabel = "B", description = "The last value.")
    double to;

    @Option(names = "--steps", paramLabel = "N", description = "How many values. Default: 101.")
    int steps = 101;

    @Option(names = "--close-calls", description = "Add a last column that says why a verdict is a close call.")
    boolean closeCalls;

    @Mixin
    InputOptions input = new InputOptions();

    public SweepCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Study study = Study.of(input.one(terminal));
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
        return 0;
    }
}
