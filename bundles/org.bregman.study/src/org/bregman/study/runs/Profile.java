package org.bregman.study.runs;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.functions.work.Cores;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.model.Problem;
import org.bregman.model.problems.RunSettings;

/**
 * What some methods cost on many problems, and their performance profile (Dolan and Moré, 2002).
 *
 * @param methods every method that ran on some problem
 * @param problems in the order in which they were given
 */
public record Profile(List<Method> methods, List<Entry> problems) {
    public static final int MOST_SEEDS = 10_000;

    /** What is counted. */
    public enum Cost {
        ITERATIONS(Tally::iterations),
        PROJECTIONS(Tally::projections),
        SECONDS(Tally::seconds);

        private final ToDoubleFunction<Tally> measure;

        Cost(ToDoubleFunction<Tally> measure) {
            this.measure = measure;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public double of(Tally tally) {
            return measure.applyAsDouble(tally);
        }
    }

    /** What is kept of one run. */
    public record Tally(Run.Outcome outcome, int iterations, long projections, double seconds) {
        static Tally of(Run run) {
            return new Tally(run.outcome(), run.iterations(), run.projections(), run.seconds());
        }

        public String status() {
            return outcome.name().toLowerCase(Locale.ROOT);
        }
    }

    /** One problem. A method that does not suit it has no tally. */
    public record Entry(String name, Map<Method, Tally> runs) {
        public Optional<Tally> converged(Method method) {
            return Optional.ofNullable(runs.get(method)).filter(tally -> tally.outcome == Run.Outcome.CONVERGED);
        }

        /** A method's cost over the least cost of any; +∞ unless it converged. */
        public double ratio(Method method, Cost cost) {
            double best = runs.keySet().stream()
                    .flatMap(each -> converged(each).stream())
                    .mapToDouble(cost::of)
                    .min()
                    .orElse(0);
            return converged(method)
                    .map(cost::of)
                    .map(own -> own == best ? 1 : own / (best > 0 ? best : 1))
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }

    /** The share of the problems on which a method converged at no more than τ times the least cost. */
    public double share(Method method, Cost cost, double tau) {
        return (double) problems.stream()
                        .mapToDouble(problem -> problem.ratio(method, cost))
                        .filter(ratio -> Double.isFinite(ratio) && ratio <= tau)
                        .count()
                / problems.size();
    }

    /**
     * Runs the methods on every problem, one problem on each core. Interrupting the thread cancels all of it.
     *
     * @param wanted the methods; with none, each that any of the problems names
     * @param seeds how many times each problem is run, with its own seed and the next ones. Each time counts as a problem.
     * @param done counts the problems that are finished
     */
    public static Profile of(List<Supplier<Problem>> problems, List<String> wanted, int seeds, AtomicInteger done) {
        if (seeds < 1 || seeds > MOST_SEEDS) {
            throw new InputException("A problem can be run with 1 to 10,000 seeds.");
        }
        List<String> ids = !wanted.isEmpty()
                ? wanted
                : Cores.map(problems, problem -> problem.get().statement().methods()).stream()
                        .flatMap(List::stream)
                        .distinct()
                        .toList();
        List<Method> methods = ids.stream().map(ProblemParts::method).distinct().toList();
        return new Profile(
                methods,
                Cores.map(problems, source -> {
                            List<Entry> entries = run(source.get(), methods, seeds);
                            done.incrementAndGet();
                            return entries;
                        })
                        .stream()
                        .flatMap(List::stream)
                        .toList());
    }

    /** A method that draws nothing is run once, and has that tally under every seed. */
    private static List<Entry> run(Problem problem, List<Method> methods, int seeds) {
        Entry first = run(problem, methods);
        List<Method> random =
                first.runs.keySet().stream().filter(Method::isRandom).toList();
        RunSettings settings = problem.statement().settings();
        return seeds == 1
                ? List.of(first)
                : Cores.map(IntStream.range(0, seeds).boxed().toList(), k -> {
                    Map<Method, Tally> runs = new HashMap<>(first.runs);
                    if (k > 0 && !random.isEmpty()) {
                        runs.putAll(run(
                                        problem.withStatement(problem.statement()
                                                .withSettings(settings.withSeed(settings.seed() + k))),
                                        random)
                                .runs);
                    }
                    return new Entry(problem.name() + ", seed " + (settings.seed() + k), runs);
                });
    }

    private static Entry run(Problem problem, List<Method> methods) {
        Race race = ProblemParts.refusing(
                problem.name() + ": ",
                () -> Race.ofSuitable(
                        problem.withStatement(problem.statement()
                                .withMethods(methods.stream().map(Method::id).toList())),
                        new Race.Progress()));
        return new Entry(problem.name(), race.runs().stream().collect(Collectors.toMap(Run::method, Tally::of)));
    }
}
