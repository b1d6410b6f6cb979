package org.bregman.solver.internal.centers;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.convex.DomainPlacement;
import org.bregman.solver.internal.convex.FlatInDomain;
import org.bregman.solver.internal.decimal.FamilyProof;
import org.bregman.solver.internal.decimal.HighPrecisionVerdict;
import org.bregman.solver.internal.equations.HullIntersection;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.Radius;
import org.jspecify.annotations.Nullable;

/**
 * Definitions 3.5 and 4.5, and the dual operators of Propositions 5.3 and 5.4. Each is an affine hull cut by an
 * equidistant set; {@link #decide} has one line for each. The result is put into words here too.
 */
public final class Circumcenters {
    public static final String IN_A_FACE =
            "All points lie in one face of the boundary, as they do if a whole column is 0. So their hull has no point in the interior of the domain.";

    private static final String NEAR_BOUNDARY = "The solution is at or very near the boundary.";
    private final PointGeometry geometry;
    private final LegendreFunction f;
    private final Operator operator;
    /** Whether the center belongs to E←, whose equations are the dual side's. */
    private final boolean backward;
    /** The space whose hull gives the equations. */
    private final Space space;

    /** The space whose hull holds their solution. */
    private final Space hullSpace;

    private final Set<String> closeCalls = new LinkedHashSet<>();

    /** Gives the coordinates of the solution that are exactly on the boundary. */
    private final Supplier<IntPredicate> exactEnds;

    private Circumcenters(PointGeometry geometry, Operator operator, Supplier<IntPredicate> exactEnds) {
        this.exactEnds = exactEnds;
        this.geometry = geometry;
        this.operator = operator;
        f = geometry.f;
        space = Space.ofEquations(operator);
        hullSpace = Space.ofHull(operator);
        backward = space == Space.DUAL;
    }

    public static Center of(PointGeometry geometry, Operator operator) {
        Optional<Center> misplaced = operator == Operator.FORWARD || operator == Operator.FORWARD_PSEUDO
                ? geometry.set.notInDomain()
                : geometry.set.notInInterior();
        Once<IntPredicate> ends =
                new Once<>(() -> ExactBoundary.of(geometry, Space.ofEquations(operator), Space.ofHull(operator)));
        return misplaced.isPresent()
                ? misplaced.get()
                : new Circumcenters(geometry, operator, ends::get).withSecondOpinion();
    }

    /** The forward or the dual backward center that belongs to a solution of some equations, with its distance from the first point. */
    public static Center ofSolution(PointGeometry geometry, Operator operator, Estimate z, IntPredicate exactEnds) {
        return new Circumcenters(geometry, operator, () -> exactEnds).interior(z, 0);
    }

    /** The verdict of double precision, or that of the {@link HighPrecisionVerdict} where the first is in doubt and the second is not. */
    private Center withSecondOpinion() {
        Center rough = Undecidable.guard(this::decide, Center.Undecided::new);
        if (!DoubtfulVerdicts.surrounds(rough, geometry, operator)) {
            return rough;
        }

        return HighPrecisionVerdict.solve(geometry.set, space, hullSpace)
                .map(solution -> reconsider(rough, solution))
                .orElse(rough);
    }

    private Center reconsider(Center rough, HighPrecisionVerdict.Solution solution) {
        int count = geometry.set.points.length;
        closeCalls.clear();
        if (count > geometry.set.dimension + 1) {
            return solution.contradicted() ? inconsistent() : rough;
        }
        boolean missed = Undecidable.guard(() -> geometry.hull(space).echelon().rank() < count - 1, why -> true);
        if (!missed) {
            geometry.hull(space).addCloseCalls(closeCalls);
        }
        geometry.noteIndependent(space);
        geometry.noteIndependent(hullSpace);
        boolean curved = operator == Operator.FORWARD || operator == Operator.DUAL_BACKWARD;
        if (geometry.isCurved(operator) && count <= geometry.set.dimension) {
            String why = "The " + geometry.nameOf(space)
                    + " are affinely independent, but too nearly dependent for Newton's method in double precision.";
            return missed ? new Center.Undecided(why) : rough;
        }
        boolean inside = curved || operator == Operator.FORWARD_PSEUDO;
        return Undecidable.guard(
                () -> inside ? interior(solution.z(), 0) : linear(solution.z(), 0), Center.Undecided::new);
    }

    private Center inconsistent() {
        return inconsistent("No point at all is equidistant from these points: the "
                + geometry.nameOf(space)
                + " are affinely dependent, and their distance equations contradict each other.");
    }

    private Center decide() {
        Optional<Center> quick =
                geometry.wide.get().flatMap(wide -> wide.solve(operator)).map(this::ofWide);
        if (quick.isPresent()) {
            return quick.get();
        }
        if (!geometry.equations(space).isConsistent(closeCalls)) {
            return inconsistent();
        }
        return switch (operator) {
            // Definition 3.5: aff S ∩ E←, and aff ∇f(S) ∩ E←.
            case BACKWARD -> backwardCenter();
            case BACKWARD_PSEUDO -> linear(geometry.pseudoSolution(Space.DUAL));
            // Definition 4.5: aff S ∩ E→, and ∇f*(aff S) ∩ E→.
            case FORWARD -> searched();
            case FORWARD_PSEUDO -> interior();
            // Propositions 5.3 and 5.4: the forward center of (f*, ∇f(S)) under ∇f*, and its backward pseudo-center.
            case DUAL_BACKWARD -> searched();
            case DUAL_BACKWARD_PSEUDO -> linear(geometry.pseudoSolution(Space.PRIMAL));
        };
    }

    /** Null if the solution is near the boundary, where the sharper bounds of the elimination are needed. */
    private @Nullable Center ofWide(WideSet.Solution solution) {
        Estimate z = solution.z();
        Estimate inHull = solution.inHull();
        DomainPlacement place = Undecidable.attempt(() -> DomainPlacement.of(z, geometry.range(space), List::of))
                .orElse(null);
        if (place == null || place.close() || inHull != null && place.location() != Location.INTERIOR) {
            return null;
        }
        if (place.location() != Location.INTERIOR) {
            return outside(z, place);
        }
        if (backward || operator == Operator.DUAL_BACKWARD_PSEUDO) {
            Radius radius = Radius.of(geometry.set, 0, backward, z, inHull == null ? null : inHull.point());
            return unique(z, null, radius, solution.spread(), found());
        }
        Estimate y = inHull != null ? inHull : geometry.set.model.conjugate().gradient(z);
        return unique(y, z, Radius.of(geometry.set, 0, false, z, y.point()), solution.spread(), found());
    }

    /** From the root of the tree, whose distance a fit knows. */
    private Radius radius(Estimate z, double @Nullable [] image) {
        return Radius.of(geometry.set, geometry.hull(space).tree.root(), backward, z, image);
    }

    private Center backwardCenter() {
        HullIntersection meeting = geometry.backwardSolution();
        if (meeting.isRankUnresolved()) {
            throw new Undecidable(
                    "The points are so nearly dependent that rounding hides whether their hull holds an equidistant point.");
        }
        meeting.addCloseCalls(closeCalls);
        if (meeting.inconsistency.isReal()) {
            return inconsistent(
                    "No point of the points' hull is equidistant from them: the distance equations have solutions, but none in that hull.");
        }
        return meeting.isFlat() ? family(meeting) : linear(meeting);
    }

    private Center family(HullIntersection meeting) {
        List<double[]> directions = meeting.directions();
        return switch (FlatInDomain.of(meeting.estimate, directions, f.domain(), geometry.set.anchor())) {
            case FlatInDomain.Member(double[] member) -> {
                FamilyProof.require(geometry.set, directions.size());
                double[] error = meeting.estimate.error().clone();
                double reach =
                        Vectors.distance(member, meeting.estimate.point()) / Vectors.norm(meeting.estimate.point());
                Arrays.setAll(error, j -> error[j] + reach * Vectors.norm(meeting.estimate.error()));
                String message = "The equidistant points in the points' hull fill a whole flat of dimension "
                        + directions.size() + ", and every point of it in the domain is a center.";
                yield new Center.Family(member, error, directions, message, List.copyOf(closeCalls));
            }
            case FlatInDomain.Misses misses ->
                outside("The equations have a whole flat of solutions in the points' hull, but it misses the domain.");
            default ->
                throw new Undecidable(
                        "The equations have a whole flat of solutions in the points' hull, but it could not be told whether that flat enters the domain.");
        };
    }

    /** A center that is itself the solution of the equations, and may lie on the boundary. */
    private Center linear(HullIntersection meeting) {
        return linear(meeting.estimate, meeting.spread);
    }

    private Center linear(Estimate solution, double spread) {
        DomainPlacement place = place(solution);
        if (!place.contained()) {
            return outside(solution, place);
        }
        if (place.location() == Location.BOUNDARY && !atEnds(place).allMatch(exactEnds.get())) {
            throw onEitherSide();
        }
        String message = place.location() == Location.BOUNDARY ? "There is one center, on the boundary." : found();
        return unique(place.estimate(), null, radius(place.estimate(), null), spread, message);
    }

    /** A center that needs the solution of the equations to be interior. */
    private Center interior() {
        HullIntersection meeting = geometry.pseudoSolution(space);
        return interior(meeting.estimate, meeting.spread);
    }

    private Center interior(Estimate solution, double spread) {
        DomainPlacement place = place(solution);
        if (place.location() != Location.INTERIOR) {
            return outside(solution, place);
        }
        Estimate z = place.estimate();
        Optional<Estimate> y = backward ? Optional.empty() : geometry.pointOf(z);
        if (y.isEmpty()) {
            return unique(z, null, radius(z, null), spread, found());
        }
        return unique(y.get(), z, radius(z, y.get().point()), spread, found());
    }

    /** A center whose equations are not linear on its hull, so that Newton's method must find it. */
    private Center searched() {
        if (!backward && geometry.set.liesInAFace()) {
            return outside(IN_A_FACE);
        }
        if (!geometry.isCurved(operator) || geometry.hull(space).echelon().isFull()) {
            return interior();
        }
        if (geometry.set.points.length == 1) {
            double[] q = geometry.set.points[0].clone();
            return unique(Estimate.rounded(q), null, new Radius(0, 0), 0, found());
        }

        return switch (geometry.search(space)) {
            case ForwardSearch.Found(Estimate point, Estimate z, double spread) ->
                backward
                        ? unique(z, point, radius(z, point.point()), spread, found())
                        : unique(point, z, radius(z, point.point()).orFromCenter(geometry.set, point), spread, found());
            case ForwardSearch.Placed(Estimate center) -> unique(center, null, radius(center, null), 0, found());
            case ForwardSearch.Separated(boolean touching) -> {
                if (touching) {
                    requireTouching();
                    closeCalls.add(NEAR_BOUNDARY);
                }
                yield outside(
                        backward
                                ? "No solution of the distance equations lies in the interior of the domain."
                                : "No point is forward equidistant. The distance equations ask for a gradient that f does not have anywhere.");
            }
        };
    }

    private DomainPlacement place(Estimate solution) {
        DomainPlacement place = geometry.place(solution, space, hullSpace);
        if (place.close()) {
            closeCalls.add(NEAR_BOUNDARY);
        }
        return place;
    }

    /** The equations' flat comes within rounding of the boundary. That it only touches is known just for points with one sum. */
    private void requireTouching() {
        if (!(backward && ExactBoundary.isZeroEquidistant(geometry))) {
            throw onEitherSide();
        }
    }

    private static Undecidable onEitherSide() {
        return new Undecidable(
                "The distance equations have a solution within rounding of the boundary, and rounding of the input could put it on either side.");
    }

    /** The coordinates that were put onto an end. A solution on a slanting face has none, and is never known to be exactly on it. */
    private IntStream atEnds(DomainPlacement place) {
        double[] z = place.estimate().point();
        int[] ends =
                Indices.where(z.length, j -> !geometry.range(space).interval().isInterior(z[j]));
        if (ends.length == 0 || !geometry.range(space).isBox()) {
            throw onEitherSide();
        }
        return Arrays.stream(ends);
    }

    private Center outside(Estimate candidate, DomainPlacement place) {
        if (place.location() == Location.BOUNDARY && atEnds(place).noneMatch(exactEnds.get())) {
            throw onEitherSide();
        }

        boolean gradient = operator == Operator.FORWARD || operator == Operator.FORWARD_PSEUDO;
        String where = (place.location() == Location.BOUNDARY ? "the interior of " : "")
                + (backward ? "the domain" : "the conjugate's domain");
        String message = "The only solution in the " + geometry.nameOf(hullSpace) + "' hull"
                + (gradient ? " is no gradient of f, as it is not in " : " is not in ") + where + ": "
                + place.fault().get() + ".";
        return new Center.Empty(
                Center.Reason.OUTSIDE_DOMAIN, Optional.of(candidate.point()), message, List.copyOf(closeCalls));
    }

    private String found() {
        return operator == Operator.DUAL_BACKWARD_PSEUDO
                ? "There is one center. It is a gradient, so it lies in the dual space and not among the points."
                : "There is exactly one center.";
    }

    private Center inconsistent(String message) {
        return new Center.Empty(Center.Reason.INCONSISTENT, Optional.empty(), message, List.copyOf(closeCalls));
    }

    private Center outside(String message) {
        return new Center.Empty(Center.Reason.OUTSIDE_DOMAIN, Optional.empty(), message, List.copyOf(closeCalls));
    }

    private Center unique(Estimate center, @Nullable Estimate gradient, Radius radius, double spread, String found) {
        Center.Unique unique = UniqueCenter.of(geometry.set, center, gradient, radius, spread, found, closeCalls);
        if (!geometry.set.isFit()
                && operator != Operator.DUAL_BACKWARD_PSEUDO
                && unique.dualPoint().isEmpty()) {
            geometry.check.get().require(center, gradient, backward);
        }
        return unique;
    }
}
