package org.bregman.study.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.functions.Interval;
import org.bregman.iterations.ConvexSet;
import org.bregman.iterations.Feasibility;
import org.bregman.iterations.Method;
import org.bregman.iterations.PointMap;
import org.bregman.iterations.Run;
import org.bregman.iterations.StopRule;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.problems.Statement;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.study.ChosenFunction;

/**
 * A problem with its function made real, and the runs of its methods.
 *
 * @param leftOut why some methods were not run
 */
public record Race(Problem problem, ChosenFunction function, List<Run> runs, List<String> leftOut) {
    /** How far a race has come. It may be read from any thread. */
    public static final class Progress {
        private final AtomicInteger iteration = new AtomicInteger();
        private volatile String method = "";
        private volatile Optional<Race> soFar = Optional.empty();

        private final Consumer<Run> ended;

        public Progress() {
            this(run -> {});
        }

        /** Each run is handed over as it ends, on the thread that ran it. */
        public Progress(Consumer<Run> ended) {
            this.ended = ended;
        }

        public String text() {
            return method.isEmpty()
                    ? "Checking the sets"
                    : method + String.format(Locale.ROOT, ", iteration %,d", iteration.get());
        }

        /** The race with the runs that have ended, once one has. */
        public Optional<Race> soFar() {
            return soFar;
        }
    }

    /** Runs every method. Throws {@link InputException} for any fault of the problem, a method that does not suit it included. */
    public static Race of(Problem problem, Progress progress) {
        return run(problem, progress, true);
    }

    /** The same, where a method that does not suit is left out. */
    public static Race ofSuitable(Problem problem, Progress progress) {
        return run(problem, progress, false);
    }

    private static Race run(Problem problem, Progress progress, boolean strict) {
        ChosenFunction function = ChosenFunction.of(problem.function());
        Statement statement = problem.statement();
        return ProblemParts.refusing("", () -> {
            double[] start = ProblemParts.start(statement);
            List<ConvexSet> sets = ProblemParts.sets(statement);
            List<PointMap> maps = ProblemParts.maps(statement);
            function.requireLegendreAt(new double[][] {start});
            List<Method> methods = ProblemParts.methods(statement);
            StopRule stop = ProblemParts.stop(statement);
            return function.run(() -> {
                Feasibility feasibility = Feasibility.of(function.function(), sets, maps, start, statement.keepZeros());
                List<String> leftOut = methods.stream()
                        .flatMap(method -> feasibility.objection(method).stream())
                        .toList();
                if (strict ? !leftOut.isEmpty() : leftOut.size() == methods.size()) {
                    throw new InputException(String.join(" ", leftOut));
                }
                List<Run> runs = new ArrayList<>();
                for (Method method : methods) {
                    if (feasibility.objection(method).isEmpty()) {
                        progress.iteration.set(0);
                        progress.method = method.title();
                        runs.add(feasibility.run(method, stop, progress.iteration::lazySet));
                        progress.ended.accept(runs.getLast());
                        progress.soFar = Optional.of(new Race(problem, function, List.copyOf(runs), leftOut));
                    }
                }
                return progress.soFar.orElseThrow();
            });
        });
    }

    /** The same runs for a problem that has changed only in what does not bear on them, such as its name. */
    public Race under(Problem same) {
        return new Race(same, function, runs, leftOut);
    }

    public Run.Step step(Run run, int iteration) {
        return function.run(() -> run.step(iteration));
    }

    /** The points of one step, under the problem's function. Coordinates that are held on the boundary are left out. */
    public Scenario scenarioOf(Run run, int iteration) {
        Run.Step step = step(run, iteration);
        double[] start = ProblemParts.start(problem.statement());
        Interval domain = function.domain().interval();
        boolean inProduct = step.points().getFirst().length > start.length;
        int[] kept = IntStream.range(0, step.points().getFirst().length)
                .filter(j -> inProduct || domain.isInterior(start[j]))
                .toArray();
        List<Row> rows = step.points().stream()
                .map(point -> Row.of(
                        "", Arrays.stream(kept).mapToDouble(j -> point[j]).toArray()))
                .toList();
        if (kept.length == 0) {
            throw new InputException("Every coordinate is held on the boundary.");
        }
        return Scenario.of(
                        problem.name() + ", " + run.method().id() + ", step " + iteration,
                        problem.function(),
                        new PointTable(
                                Arrays.stream(kept)
                                        .mapToObj(j -> kept.length < start.length ? "x" + (j + 1) : "")
                                        .toList(),
                                rows,
                                PointTable.of(rows).preparation()))
                .withNotes("The points of iteration " + iteration + " of "
                        + run.method().id() + (inProduct ? ", in the product space." : ".")
                        + run.method()
                                .operator()
                                .map(operator -> " The next iterate is their " + operator.id() + " center.")
                                .orElse(""));
    }
}
