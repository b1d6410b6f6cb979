package org.bregman.cli.options;

import java.util.Optional;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.figure.races.DistanceChart;
import org.bregman.figure.races.GapChart;
import org.bregman.figure.races.RaceFigure;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.FigureStyle;
import org.bregman.iterations.Run;
import org.bregman.model.Problem;
import org.bregman.study.runs.Race;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code bregman plot} that are for a feasibility problem. */
public final class RacePlotOptions {
    enum Against {
        ITERATIONS,
        PROJECTIONS
    }

    enum Side {
        FROM,
        TO
    }

    @Mixin
    MethodOption methods = new MethodOption();

    @Option(
            names = "--gap",
            paramLabel = "iterations|projections",
            description = "For a problem: chart the gap against these, in place of the paths.")
    @Nullable
    Against gap;

    @Option(
            names = "--distance",
            paramLabel = "from|to",
            description =
                    "For a problem: chart D(x, z) from each iterate, or D(z, x) to it. z is the target or the last iterate.")
    @Nullable
    Side distance;

    @Option(names = "--step", paramLabel = "N", description = "For a problem: show this iteration of the first method.")
    @Nullable
    Integer step;

    public boolean isUsed() {
        return gap != null || distance != null || step != null || methods.isUsed();
    }

    /** Outside the plane it is the chart of the gap, unless axes or a step are asked for. */
    public Drawing drawing(Problem problem, boolean hasAxes, Terminal terminal) {
        UsageException.require(gap == null || step == null, "Give --gap or --step, not both.");
        UsageException.require(
                distance == null || gap == null && step == null, "--distance goes with neither --gap nor --step.");
        Race race = methods.race(problem, terminal);
        terminal.progress().show(() -> "Drawing");
        if (distance != null) {
            return new FigureStyle(problem.view()).over(new DistanceChart(race.runs(), distance == Side.FROM));
        }
        if (gap != null || problem.statement().dimension() != 2 && !hasAxes && step == null) {
            return new FigureStyle(problem.view()).over(new GapChart(race.runs(), gap == Against.PROJECTIONS));
        }
        Run first = race.runs().getFirst();
        UsageException.require(
                step == null || step >= 1 && step <= first.steps(),
                "--step must be from 1 to " + first.steps() + ", the iterations of "
                        + first.method().id() + ".");
        return new RaceFigure(race, Optional.of(first), step == null ? 0 : step, Optional.empty());
    }
}
