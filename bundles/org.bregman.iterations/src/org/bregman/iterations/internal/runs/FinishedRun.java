package org.bregman.iterations.internal.runs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Supervised;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.iterations.internal.geometry.NoStep;
import org.bregman.iterations.internal.geometry.Point;

/** A run that has ended. Any of its steps is worked out again from the last iterate that the trace kept before it. */
final class FinishedRun implements Run {
    private final Course course;
    private final Method method;
    private final Ending ending;
    private final Trace trace;
    private final int iterations;
    private final long projections;
    private final double seconds;
    private final Optional<Measure> distanceToProjection;

    FinishedRun(
            Course course,
            Method method,
            Ending ending,
            Trace trace,
            int iterations,
            long projections,
            double seconds) {
        this.course = course;
        this.method = method;
        this.ending = ending;
        this.trace = trace;
        this.iterations = iterations;
        this.projections = projections;
        this.seconds = seconds;
        distanceToProjection = course.limit()
                .flatMap(limit -> limit.distanceFrom(ending.point().x()));
    }

    @Override
    public Method method() {
        return method;
    }

    @Override
    public String status() {
        return ending.status();
    }

    @Override
    public String message() {
        return ending.message();
    }

    @Override
    public List<String> notes() {
        return ending.notes();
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
        return ending.point().x().clone();
    }

    @Override
    public Optional<Measure> gap() {
        return ending.gap();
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
        return iterations + (ending.stepFailed() ? 1 : 0);
    }

    @Override
    public Step step(int iteration) {
        Objects.checkIndex(iteration - 1, steps());
        return Supervised.run(course.geometry().f(), () -> {
            Map.Entry<Integer, Point> kept = trace.upTo(iteration - 1);
            Stepper replay = new Stepper(course, method, null);
            Point at = kept.getValue();
            for (int done = kept.getKey(); done < iteration - 1; done++) {
                Checkpoint.pass();
                at = replay.next(new Visit(course, at));
            }
            StepLog log = new StepLog(at);
            try {
                log.arrived(new Stepper(course, method, log).next(new Visit(course, at)));
            } catch (NoStep asBefore) {
                return log;
            }
            return log;
        });
    }
}
