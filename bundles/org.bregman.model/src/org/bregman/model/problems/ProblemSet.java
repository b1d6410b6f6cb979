package org.bregman.model.problems;

import java.util.ArrayList;
import java.util.List;
import org.bregman.iterations.ConvexSet;

/**
 * A set in its place in a problem.
 *
 * @param approximate whether it is replaced at each use by the half-space of a tangent
 * @param eachRow whether each of its rows is a set of its own
 */
public record ProblemSet(SetChoice set, boolean approximate, boolean eachRow) {
    public ProblemSet(SetChoice set, boolean approximate) {
        this(set, approximate, false);
    }

    /** An exact set, with one text for each field of the kind. */
    public static ProblemSet typed(SetKind kind, String... texts) {
        return new ProblemSet(kind.typed(texts), false);
    }

    public SetKind kind() {
        return set.kind();
    }

    public ProblemSet withSet(SetChoice value) {
        return new ProblemSet(value, approximate, eachRow);
    }

    public ProblemSet withPart(int index, Numbers value) {
        List<Numbers> changed = new ArrayList<>(set.parts());
        changed.set(index, value);
        return withSet(kind().fromParts().apply(changed));
    }

    /** How many sets the methods see in it. */
    public int count() {
        return eachRow && set instanceof RowsSet rows ? rows.matrix().height() : 1;
    }

    public List<ConvexSet> toConvexSets(int dimension) {
        if (eachRow && set instanceof RowsSet rows) {
            return rows.toConvexSets();
        }
        return List.of(approximate ? set.toConvexSet(dimension).approximate() : set.toConvexSet(dimension));
    }
}
