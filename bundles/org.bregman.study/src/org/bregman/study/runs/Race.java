package org.bregman.study.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.iterations.Feasibility;
import org.bregman.iterations.Method;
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
            Supplier<Feasibility> posed = ProblemParts.feasibility(statement, function);
            List<Method> methods = ProblemParts.methods(statement);
            StopRule stop = ProblemParts.stop(statement);
            return function.run(() -> {
                Feasibility feasibility = posed.get();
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
                        if (statement.settings().seeksProjection()) {
                            runs.getLast().distanceToProjection();
                        }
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

    /** The start. Throws {@link InputException} if it is given by its gradient and no run has ended. */
    public double[] start() {
        if (!problem.statement().settings().startIsGradient()) {
            return ProblemParts.start(problem.statement());
        }
        return runs.stream()
                .findFirst()
                .flatMap(run -> run.trace().getFirst().point())
                .orElseThrow(() ->
                        new InputException("A start that is given by its gradient is drawn once a method has run."));
    }

    /** Once one run has paid for the projection, the others have it for nothing. */
    private boolean sparesProjection() {
        return !problem.statement().settings().seeksProjection()
                && runs.stream().allMatch(Run::isProjectionCostly);
    }

    /** Left out where it would cost more than the runs, unless the problem asks for it. */
    public Optional<Run.Measure> distanceToProjection(Run run) {
        return sparesProjection() ? Optional.empty() : run.distanceToProjection();
    }

    /** The notes of a run, and on what was left out of it. */
    public List<String> notes(Run run) {
        String spared =
                "The distance from the true projection would cost more than the run, and is left out. \"distanceToProjection\" asks for it.";
        return sparesProjection()
                ? Stream.concat(run.notes().stream(), Stream.of(spared)).toList()
                : run.notes();
    }

    public Run.Step step(Run run, int iteration) {
        return function.run(() -> run.step(iteration));
    }

    /** The points of one step, under the problem's function. Coordinates that are held on the boundary are left out. */
    public Scenario scenarioOf(Run run, int iteration) {
        Run.Step step = step(run, iteration);
        double[] gradient = run.gradient().orElseThrow();
        boolean inProduct = step.points().getFirst().length > gradient.length;
        int[] kept = IntStream.range(0, step.points().getFirst().length)
                .filter(j -> inProduct || !Double.isNaN(gradient[j]))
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
                                        .mapToObj(j -> kept.length < gradient.length ? "x" + (j + 1) : "")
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
