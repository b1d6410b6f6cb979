package org.bregman.iterations.internal.runs;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Supervised;
import org.bregman.iterations.Distances;
import org.bregman.iterations.Run;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.jspecify.annotations.Nullable;

/** Iterates until the stop rule, the limit or a failure ends the run. */
public final class Runner {
    /** A limit: where weights can shorten a step, the step rule counts only if the gap is within so many times its tolerance. */
    private static final double NEAR_STEP = 10;

    private final CheckedProblem problem;
    private final RunPlan plan;
    private final StopConditions stop;
    private final Scheme scheme;
    private final Trace trace;
    private final Cycle cycle;
    private final double scale;
    private final ProblemSize size;
    private ProjectedIterate current;
    private PrimalDual previous;
    private IterateState state;
    private final int round;
    private final boolean mayCreep;
    private final boolean mayCycle;
    private boolean mayLeap;
    private int iterations;
    /** Whether the sets are known to meet, after the steps have once stalled. */
    private boolean stalled;

    private long projections;

    public Runner(CheckedProblem problem, RunPlan plan) {
        this.problem = problem;
        this.plan = plan;
        stop = plan.stop();
        scheme = plan.scheme();
        round = plan.round(problem);
        mayLeap = round > 1;
        mayCreep = plan.method().isTyped() && scheme.mayCreep();
        mayCycle = scheme.mayCycle();
        long vectors = scheme.corrects() ? 1L + problem.sets().size() - problem.rows() : 1;
        trace = new Trace(problem.geometry().dimension() * vectors + (scheme.corrects() ? problem.rows() : 0), round);
        state = IterateState.first(problem.start());
        cycle = new Cycle(stop.iterations());
        scale = scheme.stepScale(problem.sets().size());
        current = new ProjectedIterate(problem, problem.start());
        previous = problem.start();
        size = problem.size();
    }

    public Run run(IntConsumer listener) {
        long began = System.nanoTime();
        RunVerdict.Cause cause = null;
        record(false);
        while (cause == null) {
            Checkpoint.pass();
            cause = advance();
            listener.accept(iterations);
        }
        double seconds = (System.nanoTime() - began) / 1e9;
        record(true);
        problem.checkAlong(trace.path());

        RunVerdict verdict =
                new RunVerdict(problem, plan, cause, iterations, projections, answer(), current, lastStep());
        verdict.weighRule(stop.givenGap(), stalled);
        double blur =
                verdict.gap().map(Run.Measure::error).filter(Double::isFinite).orElse(0.0);
        Supplier<Distances> measure =
                () -> new DistanceTrace(problem.geometry(), blur).of(trace.states(), stop.target());
        Once<Distances> distances =
                new Once<>(() -> Supervised.run(problem.geometry().f(), measure));
        return new FinishedRun(problem, plan, verdict, trace, iterations, projections, seconds, distances);
    }

    /** Takes one step, and returns null if the run goes on. */
    private RunVerdict.@Nullable Cause advance() {
        try {
            step();
            PrimalDual next = state.point();
            previous = current.point();
            current = new ProjectedIterate(problem, next, !scheme.corrects());
            iterations = state.completed();
            if (trace.wants(iterations)) {
                record(false);
            }
            if (mayCycle) {
                cycle.see(iterations, next.x());
            }
            Optional<Corrections> unsettled =
                    state.corrections().filter(now -> !now.haveSettled(stop.loosest(size, next.x())));
            if (unsettled.isPresent()) {
                return iterations == stop.iterations()
                        ? new RunVerdict.Unsettled(unsettled.get().drift())
                        : null;
            }
            if (iterations % round != 0 && iterations < stop.iterations()) {
                return null;
            }
            RunVerdict.Cause met = stop.metBy(current, previous, scale, size);
            if (met instanceof RunVerdict.StepMet(double tolerance) && goesOn(tolerance)) {
                met = null;
            }
            return met == null && iterations == stop.iterations() ? new RunVerdict.Limit(cycle.period()) : met;
        } catch (StepFailure failure) {
            return new RunVerdict.Failure(failure.getMessage());
        }
    }

    private double lastStep() {
        return scale * Vectors.distance(current.point().x(), previous.x());
    }

    /** Short steps with a large gap are a stall, as while a tiny entry grows by factors. Between sets that meet it passes. */
    private boolean goesOn(double tolerance) {
        ProjectedIterate answer = answer();
        if (mayCreep) {
            boolean far = !answer.isWithin(NEAR_STEP * tolerance);
            stalled |= far;
            return far;
        }
        if (!RunVerdict.isStall(answer, tolerance, lastStep(), size)) {
            return false;
        }
        stalled = stalled
                || IntersectionVerdict.of(problem, answer.point(), answer.gap(), true) == IntersectionVerdict.MEET;
        return stalled;
    }

    /** The projections of a step that fails count too. */
    private void step() {
        if (mayLeap && leapt()) {
            return;
        }
        StepContext step = new StepContext(problem, plan.seed(), state, current, null);
        try {
            state = state.after(1, scheme.next(step), scheme, step);
        } finally {
            projections += step.projections();
        }
    }

    /** Takes a whole round at once, if the method can. If one of its steps fails, they are taken one by one to find which. */
    private boolean leapt() {
        StepContext step = new StepContext(problem, plan.seed(), state, current, null);
        int count = Math.min(round, stop.iterations() - iterations);
        Optional<PrimalDual> next;
        try {
            next = scheme.leap(step, count);
        } catch (StepFailure failure) {
            next = Optional.empty();
        }
        mayLeap = next.isPresent();
        if (mayLeap) {
            state = state.after(count, next.orElseThrow(), scheme, step);
            projections += step.projections();
        }
        return mayLeap;
    }

    private ProjectedIterate answer() {
        try {
            PrimalDual answer = scheme.answer(current);
            return answer == current.point() ? current : new ProjectedIterate(problem, answer);
        } catch (StepFailure failure) {
            return current;
        }
    }

    private void record(boolean last) {
        trace.put(iterations, projections, answer().gap(), state, last);
    }
}
