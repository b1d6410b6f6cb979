package org.bregman.solver.internal.centers;

import java.util.List;
import java.util.Optional;
import org.bregman.functions.Domain;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.convex.FlatInDomain;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Echelon;

/** Describes E← and E→. */
public final class EquidistantSets {
    private EquidistantSets() {}

    public static EquidistantSet describe(Analysis analysis, PointGeometry geometry, Direction direction) {
        boolean backward = direction == Direction.BACKWARD;
        Space space = Space.ofEquations(direction);
        String name = backward ? "E←" : "E→";
        // Each set has an interior point exactly if this center exists, unless S lies in a face.
        Center inner = analysis.center(backward ? Operator.DUAL_BACKWARD : Operator.FORWARD);
        Center pseudo = analysis.center(backward ? Operator.BACKWARD_PSEUDO : Operator.FORWARD_PSEUDO);
        if (inner instanceof Center.Undefined) {
            return without(EquidistantSet.Status.UNDEFINED, inner.message());
        }
        if (Centers.isInconsistent(inner)) {
            return without(EquidistantSet.Status.EMPTY, inner.message());
        }
        Echelon basis = geometry.hull(space).echelon();
        for (Center center : List.of(inner, pseudo)) {
            if (center instanceof Center.Unique unique
                    && (center == inner
                            || !backward
                            || basis.isFull()
                            || geometry.f.domain().isInterior(unique.point()))) {
                return with(name, basis, unique.point());
            }
        }
        EquidistantSet none = without(
                EquidistantSet.Status.EMPTY,
                name + " is empty: every solution of the distance equations is outside "
                        + (backward ? "dom f." : "the interior of dom f*."));
        Domain range = geometry.range(space);
        if (basis.isFull() && pseudo instanceof Center.Empty) {
            return none;
        }
        if (inner instanceof Center.Empty && (backward || !geometry.set.liesInAFace())) {
            boolean touching =
                    geometry.search(space) instanceof ForwardSearch.Separated separated && separated.touching();
            if (!backward || !touching || isOpen(range)) {
                return none;
            }
            return face(geometry, pseudo);
        }
        return switch (ForwardSearch.feasibility(geometry.equations(space), range)) {
            case FlatInDomain.Member(double[] z) ->
                with(name, basis, backward ? z : geometry.conjugate().gradient(z));
            case FlatInDomain.Misses misses -> none;
            default -> throw new Undecidable("It could not be told whether " + name + " has a member.");
        };
    }

    private static EquidistantSet face(PointGeometry geometry, Center pseudo) {
        return new EquidistantSet(
                EquidistantSet.Status.UNDECIDED,
                -1,
                pseudo instanceof Center.Unique unique ? Optional.of(unique.point()) : Optional.empty(),
                List.of(),
                "E← has no interior point of " + geometry.f.domain()
                        + "; its equations come within rounding of the boundary, and how much of that belongs to it could not be told.");
    }

    public static boolean isOpen(Domain domain) {
        return domain.isBox()
                && !domain.interval().lowerClosed()
                && !domain.interval().upperClosed();
    }

    private static EquidistantSet with(String name, Echelon basis, double[] member) {
        List<double[]> directions = basis.nullSpace();
        String size = directions.isEmpty() ? " is a single point." : " has dimension " + directions.size() + ".";
        Optional<double[]> shown = Optional.of(member).filter(Vectors::isFinite);
        return new EquidistantSet(EquidistantSet.Status.NONEMPTY, directions.size(), shown, directions, name + size);
    }

    public static EquidistantSet without(EquidistantSet.Status status, String message) {
        return new EquidistantSet(status, -1, Optional.empty(), List.of(), message);
    }
}
