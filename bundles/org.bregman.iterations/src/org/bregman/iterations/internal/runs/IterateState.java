package org.bregman.iterations.internal.runs;

import java.util.Optional;
import org.bregman.iterations.internal.geometry.PrimalDual;

/**
 * All that the next step depends on.
 *
 * @param previous the iterate before, if the method looks back; otherwise the point itself, so that no more is kept
 */
record IterateState(int completed, PrimalDual point, PrimalDual previous, Optional<Corrections> corrections) {
    static IterateState first(PrimalDual start) {
        return new IterateState(0, start, start, Optional.empty());
    }

    /** The state that so many iterations have led to. */
    IterateState after(int count, PrimalDual next, Scheme scheme, StepContext step) {
        return new IterateState(completed + count, next, scheme.looksBack() ? point : next, step.corrections());
    }
}
