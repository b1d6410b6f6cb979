package org.bregman.functions.internal.conformance;

import java.util.Optional;
import org.bregman.functions.internal.derived.Limit;

/** One property, with the sentence that shows its failure or the one that says why the check is unsure. */
public record Finding(String property, Optional<String> failure, Optional<String> doubt) {
    public static final String STEEP = "gradient blows up at the boundary";

    public Finding(String property, Optional<String> failure) {
        this(property, failure, Optional.empty());
    }

    /** From the limit of the slope along the way out, at a place on the boundary such as "x = 0". */
    public static Finding ofSteepness(Limit slope, String place) {
        boolean fails = slope.isFinite() || slope.value() < 0;
        return new Finding(
                STEEP,
                Optional.of("f is not Legendre: its gradient does not blow up towards the boundary at " + place)
                        .filter(why -> fails),
                Optional.of("it could not be told whether the gradient blows up towards the boundary at " + place)
                        .filter(why -> !fails && Double.isNaN(slope.value())));
    }

    /** The worse of two findings about one property. */
    public Finding and(Finding other) {
        return failure.isPresent() || doubt.isPresent() && other.failure.isEmpty() ? this : other;
    }
}
