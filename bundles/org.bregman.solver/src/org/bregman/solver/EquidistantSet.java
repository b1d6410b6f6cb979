package org.bregman.solver;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * E← or E→. The first is a flat cut by dom f; the second is the image under ∇f* of a flat of the dual space.
 *
 * @param status whether it has members
 * @param dimension its dimension; −1 unless it is non-empty
 * @param member one of its points, where one is known and fits doubles
 * @param directions a basis of the flat's directions, each made when asked for; for E→, in the dual space
 * @param message the same in one sentence
 */
public record EquidistantSet(
        Status status, int dimension, Optional<double[]> member, List<double[]> directions, String message) {
    /** Keeps copies of the arrays and lists. */
    public EquidistantSet {
        member = Values.copy(member);
    }

    /** {@return a copy} */
    @Override
    public Optional<double[]> member() {
        return Values.copy(member);
    }

    /** {@return a copy} */
    @Override
    public List<double[]> directions() {
        return Values.copying(directions);
    }

    /** Whether a set has members. */
    public enum Status {
        /** It has. */
        NONEMPTY,
        /** It has none. */
        EMPTY,
        /** An input point is not where the definition needs it. */
        UNDEFINED,
        /** The solver could not tell. */
        UNDECIDED
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return Values.equal(this, other);
    }

    @Override
    public int hashCode() {
        return Values.hash(this);
    }

    @Override
    public String toString() {
        return Values.text(this);
    }
}
