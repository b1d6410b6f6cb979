package org.bregman.study.runs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Cores;
import org.bregman.iterations.Feasibility;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.iterations.StopRule;
import org.bregman.model.Problem;
import org.bregman.study.ChosenFunction;
import org.bregman.study.search.Sweep;

/** What a typed method costs on one problem as one of its named numbers runs through an interval. */
public record MethodSweep(Method method, String name, List<Trial> trials) {
    public static final int USUAL_STEPS = 101;

    /** The number that is varied, and its values. */
    public record Range(String name, double from, double to, int steps) {}

    /** The run at one value. */
    public record Trial(double value, Profile.Tally tally, Optional<Run.Measure> gap, String message) {
        public boolean hasConverged() {
            return tally.outcome() == Run.Outcome.CONVERGED;
        }
    }

    /** The sweep of each of the problem's methods that names the number. Throws {@link InputException} if none does, or for a fault. */
    public static List<MethodSweep> all(Problem problem, Range range, AtomicInteger done) {
        List<Method> methods = ProblemParts.methods(problem.statement()).stream()
                .filter(method -> method.numbers().containsKey(range.name))
                .toList();
        if (methods.isEmpty()) {
            throw new InputException("No method names the number " + InputException.quote(range.name)
                    + ". Type one that does, such as a = 1; dual((1-a)*x + a*P2 P1 x).");
        }
        Sweep.requireRange(range.from, range.to, range.steps);
        ChosenFunction function = ChosenFunction.of(problem.function());
        return ProblemParts.refusing("", () -> {
            Feasibility feasibility = function.run(ProblemParts.feasibility(problem.statement(), function));
            StopRule stop = ProblemParts.stop(problem.statement());
            List<String> values = IntStream.range(0, range.steps)
                    .mapToObj(k -> Sweep.valueAt(range.from, range.to, k, range.steps))
                    .toList();
            return methods.stream()
                    .map(method -> new MethodSweep(method, range.name, Cores.map(values, value -> {
                        Run run = function.run(() -> feasibility.run(method.with(range.name, value), stop));
                        done.incrementAndGet();
                        return new Trial(Double.parseDouble(value), Profile.Tally.of(run), run.gap(), run.message());
                    })))
                    .toList();
        });
    }

    /** The converged run of the least cost; of several, that with the smallest gap. */
    public Optional<Trial> best(Profile.Cost cost) {
        return trials.stream()
                .filter(Trial::hasConverged)
                .min(Comparator.<Trial>comparingDouble(trial -> cost.of(trial.tally))
                        .thenComparingDouble(MethodSweep::gapOf));
    }

    private static double gapOf(Trial trial) {
        return trial.gap.map(Run.Measure::value).orElse(Double.POSITIVE_INFINITY);
    }

    /** A sentence on the best of the values that were tried. */
    public String verdict(Profile.Cost cost) {
        Optional<Trial> best = best(cost);
        if (best.isEmpty()) {
            Optional<Trial> nearest = trials.stream()
                    .filter(trial -> trial.tally.outcome() == Run.Outcome.STOPPED)
                    .min(Comparator.comparingDouble(MethodSweep::gapOf));
            return "No value converged. "
                    + nearest.map(trial ->
                                    "The smallest gap is at " + name + " = " + Decimals.digits(trial.value, 15) + ".")
                            .orElse(trials.getFirst().message);
        }
        double least = cost.of(best.get().tally);
        long ties = trials.stream()
                        .filter(trial -> trial.hasConverged() && cost.of(trial.tally) == least)
                        .count()
                - 1;
        return "Of these values, " + name + " = " + Decimals.digits(best.get().value, 15) + " takes the fewest "
                + cost.word() + ": " + Decimals.digits(least, cost == Profile.Cost.SECONDS ? 2 : 15)
                + (ties == 0 ? "." : ties == 1 ? ". One more takes as few." : ". " + ties + " more take as few.");
    }
}
