package org.bregman.model;

import java.util.ArrayList;
import java.util.List;
import org.bregman.iterations.ConvexSet;

/**
 * A set in its place in a problem.
 *
 * @param approximate whether it is replaced at each use by the half-space of a tangent
 */
public record ProblemSet(SetChoice set, boolean approximate) {
    /** An exact set, with one text for each field of the kind. */
    public static ProblemSet typed(SetKind kind, String... texts) {
        return new ProblemSet(kind.typed(texts), false);
    }

    public SetKind kind() {
        return set.kind();
    }

    public ProblemSet withSet(SetChoice value) {
        return new ProblemSet(value, approximate);
    }

    public ProblemSet withPart(int index, Numbers value) {
        List<Numbers> changed = new ArrayList<>(set.parts());
        changed.set(index, value);
        return withSet(kind().fromParts().apply(changed));
    }

    public ConvexSet toConvexSet(int dimension) {
        return approximate ? set.toConvexSet(dimension).approximate() : set.toConvexSet(dimension);
    }
}
