package org.bregman.iterations.internal.runs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Supervised;
import org.bregman.iterations.Distances;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.jspecify.annotations.Nullable;

/** A run that has ended. Any of its steps is worked out again from the last iterate that the trace kept before it. */
final class FinishedRun implements Run {
    private final CheckedProblem problem;
    private final Method method;
    private final Scheme scheme;
    private final RunVerdict verdict;
    private final Trace trace;
    private final int iterations;
    private final long projections;
    private final double seconds;
    private final Optional<Measure> distanceToProjection;
    private final double[] target;
    private final Once<Distances> distances = new Once<>(this::findDistances);

    FinishedRun(
            CheckedProblem problem,
            RunPlan course,
            RunVerdict verdict,
            Trace trace,
            int iterations,
            long projections,
            double seconds) {
        this.problem = problem;
        method = course.method();
        scheme = course.scheme();
        target = course.stop().target();
        this.verdict = verdict;
        this.trace = trace;
        this.iterations = iterations;
        this.projections = projections;
        this.seconds = seconds;
        distanceToProjection = problem.limit()
                .flatMap(limit -> limit.distanceFrom(verdict.point().x()));
    }

    @Override
    public Method method() {
        return method;
    }

    @Override
    public String status() {
        return outcome().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Outcome outcome() {
        return verdict.outcome();
    }

    @Override
    public String message() {
        return verdict.message();
    }

    @Override
    public List<String> notes() {
        return verdict.notes();
    }

    @Override
    public int iterations() {
        return iterations;
    }

    @Override
    public long projections() {
        return projections;
    }

    @Override
    public double[] point() {
        return verdict.point().x().clone();
    }

    @Override
    public Optional<Measure> gap() {
        return verdict.gap();
    }

    @Override
    public Optional<Measure> rate() {
        return gap().flatMap(gap -> trace.rate(gap.error()));
    }

    @Override
    public Optional<Measure> distanceToProjection() {
        return distanceToProjection;
    }

    @Override
    public double seconds() {
        return seconds;
    }

    @Override
    public List<Iterate> trace() {
        return trace.iterates();
    }

    @Override
    public int steps() {
        return iterations + (verdict.stepFailed() ? 1 : 0);
    }

    @Override
    public Step step(int iteration) {
        Objects.checkIndex(iteration - 1, steps());
        return Supervised.run(problem.geometry().f(), () -> {
            Map.Entry<Integer, IterateState> kept = trace.upTo(iteration - 1);
            IterateState at = kept.getValue();
            for (int done = kept.getKey(); done < iteration - 1; done++) {
                Checkpoint.pass();
                at = next(at, null);
            }
            StepLog log = new StepLog(at.point());
            try {
                log.arrived(next(at, log).point());
            } catch (StepFailure asBefore) {
                return log;
            }
            return log;
        });
    }

    private IterateState next(IterateState from, @Nullable StepLog log) {
        StepContext step =
                new StepContext(problem, new ProjectedIterate(problem, from.point()), from.corrections(), log);
        return new IterateState(scheme.next(step), step.corrections());
    }

    @Override
    public Distances distances() {
        return distances.get();
    }

    private Distances findDistances() {
        double blur = gap().map(Measure::error).filter(Double::isFinite).orElse(0.0);
        DistanceTrace measured = new DistanceTrace(problem.geometry(), blur);
        return Supervised.run(problem.geometry().f(), () -> measured.of(trace.states(), target));
    }
}
