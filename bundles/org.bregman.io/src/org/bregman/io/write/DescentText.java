package org.bregman.io.write;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.bregman.iterations.Distances;
import org.bregman.iterations.Run;

/** Says whether the Bregman distances between a run's iterates and its limit only fell. */
final class DescentText {
    private DescentText() {}

    /** Empty for a run that took no step. */
    static Optional<String> of(Run run) {
        if (run.iterations() == 0) {
            return Optional.empty();
        }
        Distances distances = run.distances();
        int seen = Math.max(distances.from().size(), distances.to().size());
        return Optional.of("With z the " + (distances.toTarget() ? "target" : "last iterate") + ", D(x, z) "
                + course(distances.from()) + ", and D(z, x) " + course(distances.to()) + ". That was seen"
                + (seen > 0 && seen <= run.iterations()
                        ? " at the " + seen + " iterates that were kept"
                        : " on this run")
                + ", and is no proof.");
    }

    private static String course(List<Distances.Sample> samples) {
        OptionalInt rise = Distances.firstRise(samples);
        return samples.isEmpty()
                ? "is not finite"
                : rise.isPresent() ? "rose at iteration " + rise.getAsInt() : "only fell";
    }
}
