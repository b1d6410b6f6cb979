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
record FinishedRun(
        CheckedProblem problem,
        RunPlan plan,
        RunVerdict verdict,
        Trace kept,
        int iterations,
        long projections,
        double seconds,
        Once<Distances> measured)
        implements Run {
    @Override
    public Method method() {
        return plan.method();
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
    public double[] point() {
        return verdict.point().x().clone();
    }

    @Override
    public Optional<Measure> gap() {
        return verdict.gap();
    }

    @Override
    public Optional<Measure> rate() {
        return law().rate();
    }

    @Override
    public Optional<Measure> power() {
        return law().power();
    }

    @Override
    public Optional<Measure> order() {
        return law().order();
    }

    private GapLaw law() {
        return gap().map(gap -> kept.law(gap.error())).orElse(GapLaw.NONE);
    }

    @Override
    public Optional<Measure> distanceToProjection() {
        return problem.limit()
                .flatMap(limit -> limit.distanceFrom(verdict.point().x()));
    }

    @Override
    public List<Iterate> trace() {
        return kept.iterates();
    }

    @Override
    public int steps() {
        return iterations + (verdict.stepFailed() ? 1 : 0);
    }

    @Override
    public Step step(int iteration) {
        Objects.checkIndex(iteration - 1, steps());
        return Supervised.run(problem.geometry().f(), () -> {
            Map.Entry<Integer, IterateState> last = kept.upTo(iteration - 1);
            IterateState at = last.getValue();
            for (int done = last.getKey(); done < iteration - 1; done++) {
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
        return new IterateState(plan.scheme().next(step), step.corrections());
    }

    @Override
    public Distances distances() {
        return measured.get();
    }
}
