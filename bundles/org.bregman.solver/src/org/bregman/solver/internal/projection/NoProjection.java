package org.bregman.solver.internal.projection;

import java.util.List;
import org.bregman.functions.Domain;
import org.bregman.solver.Projection;

/** Thrown where it is shown that there is no projection. */
final class NoProjection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Projection.Verdict status;
    /** The coordinates that the subspace forces onto the boundary, where that is why there is no projection. */
    private final transient List<Forced> forced;

    /** A coordinate, the end of the interval at which it must be, and how far from there rounding could leave it. */
    record Forced(int coordinate, double end, double error) {}

    private NoProjection(Projection.Verdict status, String message) {
        this(status, message, List.of());
    }

    private NoProjection(Projection.Verdict status, String message, List<Forced> forced) {
        super(message, null, false, false);
        this.forced = forced;
        this.status = status;
    }

    static NoProjection misses(Domain domain) {
        return new NoProjection(Projection.Verdict.EMPTY, "The subspace misses the domain " + domain + ".");
    }

    static NoProjection grazes() {
        return undefined(
                "The subspace meets the domain only on or within rounding of its boundary, and a projection needs an interior point (Theorem 2.9).");
    }

    static NoProjection forcing(List<Forced> forced) {
        return new NoProjection(Projection.Verdict.UNDEFINED, String.valueOf(grazes().getMessage()), forced);
    }

    List<Forced> forced() {
        return forced;
    }

    static NoProjection contradictory(boolean held) {
        return new NoProjection(
                Projection.Verdict.EMPTY,
                held
                        ? "No point of the subspace shares the coordinates that are held on the boundary."
                        : "The equations contradict each other, so the subspace has no point.");
    }

    static NoProjection undefined(String why) {
        return new NoProjection(Projection.Verdict.UNDEFINED, why);
    }

    Projection result() {
        return Projection.None.of(status, String.valueOf(getMessage()));
    }
}
