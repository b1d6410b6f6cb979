package org.bregman.solver.internal.theory;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.Location;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.DoubtfulEnds;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory.Verdict;
import org.bregman.solver.internal.centers.EquidistantSets;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.paper.Premise;
import org.bregman.solver.internal.work.Shares;

/** Whether the premises of the paper's theorems hold for one point set. */
record Hypotheses(Analysis analysis, PointGeometry geometry) {
    /** Measured: two places of both signs. A function whose gradient is the identity there may be the energy, written otherwise. */
    private static final double[] PROBES = {0.7, -2.3};

    Verdict of(Premise premise) {
        return Undecidable.guard(() -> test(premise), why -> Verdict.UNKNOWN);
    }

    private Verdict test(Premise premise) {
        Domain domain = geometry.f.domain();
        return switch (premise) {
            case POINTS_INTERIOR -> known(geometry.set.notInInterior().isEmpty());
            case POINTS_IN_DOMAIN -> known(geometry.set.notInDomain().isEmpty());
            case BACKWARD_SET_NONEMPTY -> hasMember(analysis.backwardSet());
            case FORWARD_SET_NONEMPTY -> hasMember(analysis.forwardSet());
            case CONJUGATE_DOMAIN_OPEN ->
                ofRange(range -> range.isBox() ? known(EquidistantSets.isOpen(range)) : Verdict.UNKNOWN);
            case FORWARD_PROJECTIONS -> has(Trait.ALLOWS_FORWARD_PROJECTIONS) ? Verdict.HOLDS : Verdict.UNKNOWN;
            case HULL_INTERIOR -> given(Premise.POINTS_INTERIOR, () -> holdsHull(Space.PRIMAL, domain, false));
            case HULL_MAPS_TO_FLAT -> given(Premise.POINTS_INTERIOR, this::imageIsFlat);
            case NEAREST_IN_DOMAIN -> given(Premise.BACKWARD_SET_NONEMPTY, () -> exists(Operator.BACKWARD_PSEUDO));
            case GRADIENTS_INDEPENDENT -> given(Premise.POINTS_INTERIOR, () -> independent(Space.DUAL));
            case GRADIENT_HULL_IN_DOMAIN -> given(Premise.POINTS_INTERIOR, () -> holdsHull(Space.DUAL, domain, true));
            case HULL_MEETS_INTERIOR -> given(Premise.POINTS_IN_DOMAIN, () -> known(!geometry.set.liesInAFace()));
            case NEAREST_IS_GRADIENT -> given(Premise.FORWARD_SET_NONEMPTY, () -> exists(Operator.FORWARD_PSEUDO));
            case POINTS_INDEPENDENT -> given(Premise.POINTS_IN_DOMAIN, () -> independent(Space.PRIMAL));
            case HULL_OF_GRADIENTS ->
                given(Premise.POINTS_IN_DOMAIN, () -> ofRange(range -> holdsHull(Space.PRIMAL, range, false)));
            case ENERGY -> has(Trait.EUCLIDEAN) ? Verdict.HOLDS : looksEuclidean();
        };
    }

    private static Verdict known(boolean holds) {
        return holds ? Verdict.HOLDS : Verdict.FAILS;
    }

    private boolean has(Trait trait) {
        return geometry.f.traits().contains(trait);
    }

    /** A premise that has a meaning only if an earlier one holds. */
    private Verdict given(Premise earlier, Supplier<Verdict> test) {
        return of(earlier) == Verdict.HOLDS ? test.get() : Verdict.UNKNOWN;
    }

    /** A premise about dom f*, which may be known only roughly. */
    private Verdict ofRange(Function<Domain, Verdict> test) {
        return DoubtfulEnds.inDoubt(geometry.conjugate()) ? Verdict.UNKNOWN : test.apply(geometry.range(Space.PRIMAL));
    }

    private static Verdict hasMember(EquidistantSet set) {
        if (set.status() == EquidistantSet.Status.NONEMPTY || set.member().isPresent()) {
            return Verdict.HOLDS;
        }
        return set.status() == EquidistantSet.Status.EMPTY ? Verdict.FAILS : Verdict.UNKNOWN;
    }

    private Verdict exists(Operator operator) {
        Center center = analysis.center(operator);
        return center instanceof Center.Undecided ? Verdict.UNKNOWN : known(center instanceof Center.Unique);
    }

    private Verdict independent(Space space) {
        return known(rank(space) == geometry.hull(space).count());
    }

    /** Throws {@link Undecidable} if rounding hides it. */
    int rank(Space space) {
        int rank = geometry.edges(space).length;
        if (rank < geometry.hull(space).count()) {
            geometry.hull(space).requireResolved();
        }
        return rank;
    }

    private Verdict looksEuclidean() {
        Stream<double[]> probes =
                Arrays.stream(PROBES).mapToObj(t -> Vectors.times(t, Vectors.unit(geometry.set.dimension, 0)));
        boolean alike = geometry.f.domain().isEverything()
                && probes.allMatch(x -> Vectors.distance(geometry.f.gradient(x), x) < Shares.FINE);
        return alike ? Verdict.UNKNOWN : Verdict.FAILS;
    }

    /** A flat lies in a polyhedron exactly if one of its points does and it is parallel to every face. */
    private Verdict holdsHull(Space space, Domain domain, boolean withBoundary) {
        Hull hull = geometry.hull(space);
        double[][] directions = hull.echelon().reduced();
        Location at = domain.locate(hull.origin());
        if (at == Location.OUTSIDE || !withBoundary && at == Location.BOUNDARY) {
            return Verdict.FAILS;
        }
        if (at == Location.UNKNOWN || !domain.isPolyhedron() && directions.length > 0) {
            return Verdict.UNKNOWN;
        }
        List<Domain.HalfSpace> faces = domain.halfSpaces(hull.width());
        return known(Stream.of(directions)
                .allMatch(d -> domain.interval().equals(Interval.REALS)
                        && faces.stream().allMatch(face -> isAlong(d, face.normal()))));
    }

    private static boolean isAlong(double[] direction, double[] normal) {
        return Math.abs(Vectors.dot(direction, normal)) <= Roundings.DISTANCE * Vectors.absDot(direction, normal);
    }

    private Verdict imageIsFlat() {
        double[][] directions = geometry.hull(Space.PRIMAL).echelon().reduced();
        if (has(Trait.EUCLIDEAN) || directions.length == 0) {
            return Verdict.HOLDS;
        }
        boolean alongAxes = Stream.of(directions)
                .allMatch(d -> Arrays.stream(d).filter(t -> t != 0).count() == 1);
        return alongAxes && geometry.f instanceof SeparableFunction
                ? known(geometry.range(Space.PRIMAL).isEverything())
                : Verdict.UNKNOWN;
    }
}
