package org.bregman.solver.internal.projection;

import org.bregman.functions.Domain;
import org.bregman.solver.Projection;

/** Thrown where it is shown that there is no projection. */
final class NoProjection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Projection.Verdict status;

    private NoProjection(Projection.Verdict status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    static NoProjection misses(Domain domain) {
        return new NoProjection(Projection.Verdict.EMPTY, "The subspace misses the domain " + domain + ".");
    }

    static NoProjection grazes() {
        return undefined(
                "The subspace meets the domain only on or within rounding of its boundary, and Theorem 2.9 needs an interior point.");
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
