package org.bregman.model.problems;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.bregman.iterations.ConvexSet;

/** One set of a problem, as it was typed. Its numbers need not make sense, so that a half-finished one can be saved. */
public sealed interface SetChoice
        permits RowsSet,
                HalfSpaceSet,
                BoxSet,
                BallSet,
                EllipsoidSet,
                ConeSet,
                SumsSet,
                InequalitySet,
                SemidefiniteSet,
                DiagonalSet,
                SimplexSet {
    /** Every kind, in the order of the menu. */
    static List<SetKind> kinds() {
        return List.of(
                RowsSet.EQUATIONS,
                HalfSpaceSet.KIND,
                RowsSet.HALF_SPACES,
                BoxSet.KIND,
                BallSet.KIND,
                EllipsoidSet.KIND,
                ConeSet.KIND,
                SimplexSet.KIND,
                SemidefiniteSet.KIND,
                DiagonalSet.KIND,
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

    /** The set in mathematical notation, in one short line. */
    String brief();

    /** The notation in which its one part can be typed, besides rows of numbers. */
    default Optional<LinearText> notation() {
        return Optional.empty();
    }

    /** The oldest workspace format that has this set. */
    default int format(int dimension) {
        return 2;
    }

    /** How many rows the set takes a point of this dimension to have as a matrix, if it takes it for one. */
    default OptionalInt matrixRows(int dimension) {
        return OptionalInt.empty();
    }
}
