package org.bregman.iterations.internal.runs;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Supervised;
import org.bregman.iterations.Distances;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.SeparableGeometry;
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
        return Stream.concat(verdict.notes().stream(), problem.knownLimit().flatMap(AffineLimit::doubt).stream())
                .toList();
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
        return Supervised.run(problem.geometry().f(), problem::limit)
                .flatMap(limit -> limit.distanceFrom(verdict.point().x()));
    }

    @Override
    public boolean isProjectionCostly() {
        return !problem.limitIsCheap(projections);
    }

    @Override
    public Optional<double[]> gradient() {
        double[] y = verdict.point().y();
        return Optional.of(Vectors.of(
                y.length,
                j -> problem.geometry() instanceof SeparableGeometry separable && separable.isHeld(j)
                        ? Double.NaN
                        : y[j]));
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
            IterateState at = leaptTo(iteration - 1, kept.upTo(iteration - 1).getValue());
            while (at.completed() < iteration - 1) {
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

    private StepContext context(IterateState from, @Nullable StepLog log) {
        return new StepContext(problem, plan.seed(), from, new ProjectedIterate(problem, from.point()), log);
    }

    private IterateState next(IterateState from, @Nullable StepLog log) {
        StepContext step = context(from, log);
        return from.after(1, plan.scheme().next(step), plan.scheme(), step);
    }

    /** The state after so many iterations if the run leapt, and otherwise the one that is given. */
    private IterateState leaptTo(int completed, IterateState from) {
        StepContext step = context(from, null);
        int count = completed - from.completed();
        Optional<PrimalDual> next = plan.round(problem) > 1 ? plan.scheme().leap(step, count) : Optional.empty();
        return next.map(point -> from.after(count, point, plan.scheme(), step)).orElse(from);
    }

    @Override
    public Distances distances() {
        return measured.get();
    }
}
