package org.bregman.solver.internal.centers;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.support.Vectors;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.convex.Feasibility;
import org.bregman.solver.internal.convex.Placement;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Intersection;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.work.Undecidable;
import org.jspecify.annotations.Nullable;

/**
 * Definitions 3.5 and 4.5, and the dual operators of Propositions 5.3 and 5.4. Each is an affine hull cut by an
 * equidistant set; {@link #decide} has one line for each. The result is put into words here too.
 */
public final class Circumcenters {
    private static final String NEAR_BOUNDARY = "The solution is at or very near the boundary.";
    private final Geometry geometry;
    private final LegendreFunction f;
    private final Operator operator;
    /** Whether the center belongs to E←, whose equations are the dual side's. */
    private final boolean backward;
    /** The space whose hull gives the equations. */
    private final Space space;

    private final Set<String> closeCalls = new LinkedHashSet<>();

    private Circumcenters(Geometry geometry, Operator operator) {
        this.geometry = geometry;
        this.operator = operator;
        f = geometry.f;
        space = Space.ofEquations(operator);
        backward = space == Space.DUAL;
    }

    public static Center of(Geometry geometry, Operator operator) {
        Optional<Center> misplaced = operator == Operator.FORWARD || operator == Operator.FORWARD_PSEUDO
                ? geometry.set.notInDomain()
                : geometry.set.notInInterior();
        return misplaced.isPresent() ? misplaced.get() : new Circumcenters(geometry, operator).decide();
    }

    private Center decide() {
        Center quick = geometry.wide
                .get()
                .flatMap(wide -> wide.solve(operator))
                .map(this::ofWide)
                .orElse(null);
        if (quick != null) {
            return quick;
        }
        if (!geometry.equations(space).isConsistent(closeCalls)) {
            String what = backward && !geometry.euclidean ? "gradients" : "points";
            return empty(
                    Center.Reason.INCONSISTENT,
                    null,
                    "No point at all is equidistant from S: the " + what
                            + " are affinely dependent, and their distance equations contradict each other.");
        }
        return switch (operator) {
            // Definition 3.5: aff S ∩ E←, and aff ∇f(S) ∩ E←.
            case BACKWARD -> backwardCenter();
            case BACKWARD_PSEUDO -> linear(geometry.pseudoSolution(Space.DUAL), geometry.hull(Space.DUAL));
            // Definition 4.5: aff S ∩ E→, and ∇f*(aff S) ∩ E→.
            case FORWARD -> searched();
            case FORWARD_PSEUDO -> interior();
            // Propositions 5.3 and 5.4: the forward center of (f*, ∇f(S)) under ∇f*, and its backward pseudo-center.
            case DUAL_BACKWARD -> searched();
            case DUAL_BACKWARD_PSEUDO -> linear(geometry.pseudoSolution(Space.PRIMAL), geometry.hull(Space.PRIMAL));
        };
    }

    /** Null if the solution is near the boundary, where the sharper bounds of the elimination are needed. */
    private @Nullable Center ofWide(WideSet.Solution solution) {
        Estimate z = solution.z();
        Estimate inHull = solution.inHull();
        Placement place = Undecidable.guard(
                        () -> Optional.of(Placement.of(z, geometry.range(space), List::of)),
                        why -> Optional.<Placement>empty())
                .orElse(null);
        if (place == null || place.close() || inHull != null && place.location() != Location.INTERIOR) {
            return null;
        }
        if (place.location() != Location.INTERIOR) {
            return outside(z, operator == Operator.BACKWARD_PSEUDO, place);
        }
        if (backward || operator == Operator.DUAL_BACKWARD_PSEUDO) {
            return unique(
                    z,
                    null,
                    Radius.of(geometry, 0, space, z, inHull == null ? null : inHull.point()),
                    solution.spread(),
                    found());
        }
        Estimate y = inHull != null ? inHull : z.through(geometry.conjugate.get());
        return unique(y, z, Radius.of(geometry, 0, space, z, y.point()), solution.spread(), found());
    }

    private Radius radius(Estimate z, double @Nullable [] image) {
        return Radius.of(geometry, geometry.hull(space).tree.root(), space, z, image);
    }

    private Center backwardCenter() {
        Intersection meeting = geometry.backwardSolution();
        if (meeting.isRankUnresolved()) {
            throw new Undecidable("The points are so nearly dependent that rounding hides whether aff S crosses E←.");
        }
        meeting.addCloseCalls(closeCalls);
        if (meeting.inconsistency.isReal()) {
            return empty(
                    Center.Reason.INCONSISTENT,
                    null,
                    "The distance equations have solutions, but none of them lies in aff S.");
        }
        return meeting.isFlat() ? family(meeting) : linear(meeting, geometry.hull(Space.PRIMAL));
    }

    private Center family(Intersection meeting) {
        List<double[]> directions = meeting.directions();
        return switch (Feasibility.of(meeting.estimate, directions, f.domain(), geometry.set.anchor())) {
            case Feasibility.Member(double[] member) -> {
                double[] error = meeting.estimate.error().clone();
                double reach =
                        Vectors.distance(member, meeting.estimate.point()) / Vectors.norm(meeting.estimate.point());
                Arrays.setAll(error, j -> error[j] + reach * Vectors.norm(meeting.estimate.error()));
                yield new Center.Family(
                        member,
                        error,
                        directions,
                        "aff S meets E← in a whole flat of dimension " + directions.size()
                                + ", and every point of it in the domain is a center.",
                        List.copyOf(closeCalls));
            }
            case Feasibility.Misses misses ->
                empty(
                        Center.Reason.OUTSIDE_DOMAIN,
                        null,
                        "The equations have a whole flat of solutions in aff S, but it misses the domain.");
            default ->
                throw new Undecidable(
                        "The equations have a whole flat of solutions in aff S, but a linear program could not tell whether it enters the domain.");
        };
    }

    /** A center that is itself the solution of the equations, and may lie on the boundary. */
    private Center linear(Intersection meeting, Hull hull) {
        Placement place = place(meeting, hull);
        if (!place.contained()) {
            return outside(meeting.estimate, hull.dual, place);
        }
        String message = place.location() == Location.BOUNDARY ? "There is one center, on the boundary." : found();
        return unique(place.estimate(), null, radius(place.estimate(), null), meeting.spread, message);
    }

    /** A center that needs the solution of the equations to be interior. */
    private Center interior() {
        Intersection meeting = geometry.pseudoSolution(space);
        Hull hull = geometry.hull(space);
        Placement place = place(meeting, hull);
        if (place.location() != Location.INTERIOR) {
            return outside(meeting.estimate, hull.dual, place);
        }
        Estimate z = place.estimate();
        if (backward || geometry.euclidean) {
            return unique(z, null, radius(z, null), meeting.spread, found());
        }
        Estimate y = z.through(geometry.conjugate.get());
        return unique(y, z, radius(z, y.point()), meeting.spread, found());
    }

    /** A center whose equations are not linear on its hull, so that Newton's method must find it. */
    private Center searched() {
        if (!backward && geometry.set.liesInAFace()) {
            return empty(
                    Center.Reason.OUTSIDE_DOMAIN,
                    null,
                    "All points lie in one face of the boundary, so aff S has no point in the interior of the domain.");
        }
        if (geometry.euclidean || geometry.hull(space).echelon().isFull()) {
            return interior();
        }
        if (geometry.set.points.length == 1) {
            double[] q = geometry.set.points[0].clone();
            return unique(
                    new Estimate(q, Arrays.stream(q).map(Vectors::rounding).toArray()),
                    null,
                    new Radius(0, 0),
                    0,
                    found());
        }
        return switch (geometry.search(space)) {
            case ForwardSearch.Found(Estimate point, Estimate z, double spread) ->
                unique(backward ? z : point, backward ? point : z, radius(z, point.point()), spread, found());
            case ForwardSearch.Separated(boolean touching) -> {
                if (touching) {
                    closeCalls.add(NEAR_BOUNDARY);
                }
                yield empty(
                        Center.Reason.OUTSIDE_DOMAIN,
                        null,
                        backward
                                ? "No solution of the distance equations lies in the interior of dom f."
                                : "E→ is empty: no solution of the distance equations lies in the interior of dom f*, so none is a gradient of f.");
            }
        };
    }

    private Placement place(Intersection meeting, Hull hull) {
        Placement place = geometry.place(meeting.estimate, space, hull);
        if (place.close()) {
            closeCalls.add(NEAR_BOUNDARY);
        }
        return place;
    }

    private Center outside(Estimate candidate, boolean dualHull, Placement place) {
        boolean gradient = operator == Operator.FORWARD || operator == Operator.FORWARD_PSEUDO;
        String where =
                (place.location() == Location.BOUNDARY ? "the interior of " : "") + (backward ? "dom f" : "dom f*");
        return empty(
                Center.Reason.OUTSIDE_DOMAIN,
                candidate.point(),
                "The only solution in " + (dualHull ? "aff ∇f(S)" : "aff S")
                        + (gradient ? " is no gradient of f, as it is not in " : " is not in ") + where + ": "
                        + place.fault().get() + ".");
    }

    private String found() {
        return operator == Operator.DUAL_BACKWARD_PSEUDO
                ? "There is one center, a point of the dual space."
                : "There is exactly one center.";
    }

    private Center empty(Center.Reason reason, double @Nullable [] candidate, String message) {
        return new Center.Empty(reason, Optional.ofNullable(candidate), message, List.copyOf(closeCalls));
    }

    private Center unique(Estimate center, @Nullable Estimate gradient, Radius radius, double spread, String found) {
        double[] x = center.point();
        double error = Vectors.norm(center.error());
        String message = found;
        Optional<double[]> dualPoint = Optional.empty();
        if (gradient != null && !Vectors.isFinite(x)) {
            message = "There is one center, but it is too large for a double, so its gradient is given instead.";
            error = Vectors.norm(gradient.error());
            dualPoint = Optional.of(gradient.point());
        } else if (gradient != null && !f.domain().isInterior(x)) {
            message =
                    "There is one center, inside the domain but so near the boundary that it rounds onto it; its gradient places it.";
            dualPoint = Optional.of(gradient.point());
        }
        if (!Double.isFinite(error)) {
            throw new Undecidable("A center exists, but rounding of the input could move it by any amount.");
        }
        if (error > 1e-3 * Math.max(Vectors.maxAbs(x), Vectors.maxAbs(geometry.set.points[0]))) {
            closeCalls.add("Rounding of the input moves this center a long way: few of its digits are certain.");
        }
        return new Center.Unique(
                x,
                dualPoint,
                center.error(),
                error,
                radius.value(),
                radius.error(),
                spread,
                message,
                List.copyOf(closeCalls));
    }
}
