package org.bregman.iterations.internal.runs;

import java.util.function.IntConsumer;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Vectors;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.iterations.internal.geometry.NoStep;
import org.bregman.iterations.internal.geometry.Point;
import org.jspecify.annotations.Nullable;

/** Iterates until the stop rule, the limit or a failure ends the run. */
public final class Runner {
    private final Course course;
    private final Method method;
    private final Conditions stop;
    private final Stepper stepper;
    private final Trace trace;
    private final Cycle cycle;
    private final double scale;
    private Visit current;
    private Point previous;
    private int iterations;

    public Runner(Course course, Method method, Conditions stop) {
        this.course = course;
        this.method = method;
        this.stop = stop;
        stepper = new Stepper(course, method, null);
        trace = new Trace(course.geometry().dimension());
        cycle = new Cycle(stop.iterations());
        scale = stepper.isInProduct() ? Math.sqrt(course.sets().size()) : 1;
        current = new Visit(course, course.start());
        previous = course.start();
    }

    public Run run(IntConsumer listener) {
        long began = System.nanoTime();
        Ending.Cause cause = null;
        record(false);
        while (cause == null) {
            Checkpoint.pass();
            cause = advance();
            listener.accept(iterations);
        }
        double seconds = (System.nanoTime() - began) / 1e9;
        record(true);
        course.checkAlong(trace.path());
        Ending ending = new Ending(
                course,
                method,
                cause,
                iterations,
                answer(),
                current,
                scale * Vectors.distance(current.point().x(), previous.x()));
        return new FinishedRun(course, method, ending, trace, iterations, stepper.projections(), seconds);
    }

    /** Takes one step, and returns null if the run goes on. */
    private Ending.@Nullable Cause advance() {
        try {
            Point next = stepper.next(current);
            previous = current.point();
            current = new Visit(course, next);
            iterations++;
            if (trace.wants(iterations)) {
                record(false);
            }
            if (method.operator().isPresent() || method == Method.PRODUCT_CRM) {
                cycle.see(iterations, next.x());
            }
            Ending.Cause met = stop.metBy(current, previous, scale);
            return met == null && iterations == stop.iterations() ? new Ending.Limit(cycle.period()) : met;
        } catch (NoStep failure) {
            return new Ending.Failure(failure.getMessage());
        }
    }

    private Visit answer() {
        try {
            return method == Method.DOUGLAS_RACHFORD
                    ? new Visit(course, current.foot(0).point())
                    : current;
        } catch (NoStep failure) {
            return current;
        }
    }

    private void record(boolean last) {
        trace.put(iterations, stepper.projections(), answer().gap(), current.point(), last);
    }
}
