package org.bregman.proof.internal.verdict;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.formula.TypedSummand;
import org.bregman.functions.Location;
import org.bregman.functions.reals.Real;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.ExactField;

/** An interval with exact ends. An infinite end is not listed. */
public record ExactRange(List<Bound> bounds) {
    static final ExactRange REALS = new ExactRange(List.of());

    /**
     * One end.
     *
     * @param inward 1 at the lower end, −1 at the upper
     */
    public record Bound(Exact value, int inward, boolean isClosed) {}

    static ExactRange of(TypedSummand typed, ExactField field) {
        Stream<Bound> lower = typed.lower().stream().map(end -> new Bound(field.of(end), 1, typed.lowerClosed()));
        Stream<Bound> upper = typed.upper().stream().map(end -> new Bound(field.of(end), -1, typed.upperClosed()));
        return new ExactRange(Stream.concat(lower, upper).toList());
    }

    ExactRange interior() {
        return new ExactRange(bounds.stream()
                .map(end -> new Bound(end.value, end.inward, false))
                .toList());
    }

    Location locate(Exact t) {
        for (Bound end : bounds) {
            int side = end.inward * ExactField.sign(t.subtract(end.value));
            if (side <= 0) {
                return side == 0 && end.isClosed ? Location.BOUNDARY : Location.OUTSIDE;
            }
        }
        return Location.INTERIOR;
    }

    /** An end that a ball is not proved to be clear of. */
    Optional<Bound> reachedBy(Real ball) {
        return bounds.stream()
                .filter(end -> !ball.isNumber()
                        || ball.subtract(end.value.value(ball.bits())).sign() != end.inward)
                .findFirst();
    }

    boolean isInterior(Real ball) {
        return ball.isNumber() && reachedBy(ball).isEmpty();
    }
}
