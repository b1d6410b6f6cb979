package org.bregman.iterations;

import java.util.List;
import java.util.OptionalInt;

/**
 * The Bregman distances between a run's iterates xₖ and one point z. They are what was seen on one run, and prove nothing.
 *
 * @param toTarget whether z is the stop rule's target; otherwise it is the last iterate
 * @param from D(xₖ, z), for each iterate that the trace kept; none if that is not finite
 * @param to D(z, xₖ), likewise
 * @since 1.2
 */
public record Distances(boolean toTarget, List<Sample> from, List<Sample> to) {
    /** Keeps copies of the lists. */
    public Distances {
        from = List.copyOf(from);
        to = List.copyOf(to);
    }

    /**
     * One distance.
     *
     * @param iteration k
     * @param value the distance
     * @param error an estimate of how far rounding has moved it
     */
    public record Sample(int iteration, double value, double error) {}

    /** {@return the first iteration at which a distance is above an earlier one by more than rounding; empty if it only fell} */
    public static OptionalInt firstRise(List<Sample> samples) {
        double least = Double.POSITIVE_INFINITY;
        for (Sample sample : samples) {
            if (sample.value - sample.error > least) {
                return OptionalInt.of(sample.iteration);
            }
            least = Math.min(least, sample.value + sample.error);
        }
        return OptionalInt.empty();
    }
}
