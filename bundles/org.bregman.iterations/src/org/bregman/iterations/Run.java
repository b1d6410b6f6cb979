package org.bregman.iterations;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What one method did on one problem. Arrays are copies. Not for clients to implement.
 *
 * @since 1.1
 */
public interface Run {
    /** {@return the method} */
    Method method();

    /** {@return converged if the stop rule was met, stopped at the limit on iterations, or failed} */
    String status();

    /**
     * How a run can end.
     *
     * @since 1.2
     */
    enum Outcome {
        /** The stop rule was met. */
        CONVERGED,
        /** The limit on iterations was reached. */
        STOPPED,
        /** A step could not be taken, or the rule was met at a point that is no answer. */
        FAILED
    }

    /**
     * {@return the status as a constant}
     *
     * @since 1.2
     */
    default Outcome outcome() {
        return Outcome.valueOf(status().toUpperCase(Locale.ROOT));
    }

    /** {@return why the run did not converge; empty if it did} */
    String message();

    /** {@return what else a reader of the result should know, as sentences} */
    List<String> notes();

    /** {@return how many iterations were completed} */
    int iterations();

    /** {@return how many projections onto the sets the method made, without those that only measured the gap} */
    long projections();

    /** {@return the answer: the last iterate, or for Douglas–Rachford its projection onto the first set} */
    double[] point();

    /** {@return the largest ‖Pᵢ x − x‖ at the answer; empty if a projection of it could not be had} */
    Optional<Measure> gap();

    /** {@return the mean factor by which an iteration shrank the gap, over the later half of those that rounding did not decide} Empty if the run has a {@link #power} or an {@link #order} instead. */
    Optional<Measure> rate();

    /** {@return p, if the gap fell like k^−p in the count k of iterations, which is slower than any rate}
     *
     * @since 1.3 */
    default Optional<Measure> power() {
        return Optional.empty();
    }

    /** {@return q, if each of the last gaps was about the one before to the power q, which is faster than any rate}
     *
     * @since 1.3 */
    default Optional<Measure> order() {
        return Optional.empty();
    }

    /** {@return how far the answer is from the projection of the start onto the intersection, if all sets are affine and there is one} */
    Optional<Measure> distanceToProjection();

    /** {@return whether {@link #distanceToProjection} would cost more than the run did} It is then worked out at the first call.
     *
     * @since 1.3
     */
    default boolean isProjectionCostly() {
        return false;
    }

    /** {@return ∇f at the answer, which keeps the digits of a coordinate that has been rounded onto the boundary} A held coordinate has NaN.
     *
     * @since 1.3
     */
    default Optional<double[]> gradient() {
        return Optional.empty();
    }

    /** {@return the time by the clock} */
    double seconds();

    /**
     * {@return the distances between the iterates and the target, or else the last iterate} They are worked out at the first call.
     *
     * @since 1.2
     */
    default Distances distances() {
        return new Distances(false, List.of(), List.of());
    }

    /** {@return the start, the first iterates, evenly spaced later ones, and the last: at most about 500} */
    List<Iterate> trace();

    /** {@return how many iterations were begun: one more than were completed if the last one failed} */
    int steps();

    /**
     * {@return one iteration, from 1 to {@link #steps}, worked out again}
     *
     * @throws IndexOutOfBoundsException if there was no such iteration
     */
    Step step(int iteration);

    /**
     * A number, and an estimate of how far rounding has moved it.
     *
     * @param value the number
     * @param error the estimate
     */
    record Measure(double value, double error) {}

    /** The state after some iteration. */
    interface Iterate {
        /** {@return its number; 0 for the start} */
        int iteration();

        /** {@return the projections made so far} */
        long projections();

        /** {@return the gap of the answer at that time; NaN if it could not be had} */
        double gap();

        /** {@return the iterate} In high dimension only some keep theirs. */
        Optional<double[]> point();
    }

    /** What one iteration did. */
    interface Step {
        /** {@return the iterate that it began at} */
        double[] from();

        /** {@return the projections, in order, each as the point that was projected and its foot} */
        List<double[][]> projections();

        /** {@return the reflections, in order, each as the foot and the reflected point} */
        List<double[][]> reflections();

        /** {@return the distinct points whose center was sought, or else those that were visited} For a product method they are in the product. */
        List<double[]> points();

        /** {@return the next iterate; empty if the step failed} */
        Optional<double[]> next();

        /** {@return the points that a typed method names, as far as the step came}
         *
         * @since 1.3
         */
        default Map<String, double[]> named() {
            return Map.of();
        }
    }
}
