package org.bregman.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.bregman.iterations.ConvexSet;

/** One set of a problem, as it was typed. Its numbers need not make sense, so that a half-finished one can be saved. */
public sealed interface SetChoice
        permits EquationsSet, HalfSpaceSet, BoxSet, BallSet, EllipsoidSet, ConeSet, SumsSet, InequalitySet {
    /** Every kind, in the order of the menu. */
    static List<SetKind> kinds() {
        return List.of(
                EquationsSet.KIND,
                HalfSpaceSet.KIND,
                BoxSet.KIND,
                BallSet.KIND,
                EllipsoidSet.KIND,
                ConeSet.KIND,
                SumsSet.OF_ROWS,
                SumsSet.OF_COLUMNS,
                InequalitySet.KIND);
    }

    SetKind kind();

    /** The named parts, one for each field of the kind, for code that reads, writes or edits any set. */
    List<Numbers> parts();

    /** The set as the library takes it. Throws {@link InputException} or {@link IllegalArgumentException} with the fault. */
    ConvexSet toConvexSet(int dimension);

    /** The set in the plane. Throws {@link InputException} if its numbers describe no set there. */
    PlaneRegion inPlane();

    /** The same set moved in the plane, with the changed numbers in the given writing. */
    SetChoice moved(double[] by, DoubleFunction<String> text);

    /** Why the set cannot be moved, if it cannot. */
    default Optional<String> whyFixed() {
        return Optional.empty();
    }

    /** The parts as a form shows them. */
    default List<Numbers> legibleParts() {
        return parts();
    }

    /** The parts in a few characters. */
    default String brief() {
        return legibleParts().stream()
                .map(part -> part.count() > 12 ? part.count() + " numbers" : part.text("; "))
                .collect(Collectors.joining("  |  "));
    }

    /** How many rows the set takes a point of this dimension to have as a matrix, if it takes it for one. */
    default OptionalInt matrixRows(int dimension) {
        return OptionalInt.empty();
    }
}
