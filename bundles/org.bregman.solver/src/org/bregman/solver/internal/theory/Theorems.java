package org.bregman.solver.internal.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.DoubtfulEnds;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Projection;
import org.bregman.solver.Solver;
import org.bregman.solver.Theory;
import org.bregman.solver.Theory.Hypothesis;
import org.bregman.solver.Theory.Route;
import org.bregman.solver.Theory.Theorem;
import org.bregman.solver.internal.centers.EquidistantSets;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.paper.PaperTheorem;
import org.bregman.solver.internal.paper.Premise;
import org.bregman.solver.internal.projection.FlatProjector;

/** Checks the hypotheses of the paper's theorems, and follows each theorem's own construction where they hold. */
public final class Theorems {
    private final Analysis analysis;
    private final Supplier<PointGeometry> geometry;
    private final Solver solver = Solver.standard();
    private final List<Theorem> theorems = new ArrayList<>();
    private final EquidistantSet backwardSet;
    private final EquidistantSet forwardSet;

    public Theorems(Analysis analysis, Supplier<PointGeometry> geometry) {
        this.geometry = geometry;
        this.analysis = analysis;
        backwardSet = analysis.backwardSet();
        forwardSet = analysis.forwardSet();
    }

    private PointGeometry geometry() {
        return geometry.get();
    }

    private LegendreFunction f() {
        return geometry().f;
    }

    private LegendreFunction conjugate() {
        return geometry().conjugate();
    }

    public Theory check() {
        Hypothesis interior = ask(
                Premise.POINTS_INTERIOR,
                () -> known(geometry().set.notInInterior().isEmpty()));
        Hypothesis inside = ask(
                Premise.POINTS_IN_DOMAIN,
                () -> known(geometry().set.notInDomain().isEmpty()));
        backwardTheorems(interior);
        forwardTheorems(inside);
        add(
                PaperTheorem.DUALITY,
                List.of(interior),
                () -> List.of(
                        dualRoute(
                                "∇f* of the forward pseudo-center of (f*, ∇f(S)), against the backward pseudo-center if that is interior",
                                Operator.FORWARD_PSEUDO,
                                Operator.BACKWARD_PSEUDO),
                        dualRoute(
                                "∇f* of the point of ∇f(aff S) ∩ E←(f*, ∇f(S)), against the forward center",
                                Operator.DUAL_BACKWARD,
                                Operator.FORWARD)));
        add(
                PaperTheorem.CLASSICAL_CASE,
                List.of(ask(
                        Premise.ENERGY,
                        () -> f().traits().contains(Trait.EUCLIDEAN)
                                ? Theory.Verdict.HOLDS
                                : looksEuclidean() ? Theory.Verdict.UNKNOWN : Theory.Verdict.FAILS)),
                () -> Operator.FOUR.stream()
                        .map(operator -> route(
                                "The classical Gram formula, against the " + operator.id() + " center",
                                operator,
                                () -> GramFormula.of(geometry(), Space.PRIMAL)))
                        .toList());
        return new Theory(
                rank(inside, Space.PRIMAL), rank(interior, Space.DUAL), affineCoordinates(), List.copyOf(theorems));
    }

    private void backwardTheorems(Hypothesis interior) {
        Hypothesis nonEmpty = nonEmpty(Premise.BACKWARD_SET_NONEMPTY, backwardSet);
        add(
                PaperTheorem.BACKWARD_BY_PROJECTION,
                List.of(
                        interior,
                        nonEmpty,
                        ask(
                                Premise.CONJUGATE_DOMAIN_OPEN,
                                () -> conjugate().domain().isBox() && !DoubtfulEnds.inDoubt(conjugate())
                                        ? known(EquidistantSets.isOpen(
                                                conjugate().domain()))
                                        : Theory.Verdict.UNKNOWN),
                        ask(
                                Premise.FORWARD_PROJECTIONS,
                                () -> f().traits().contains(Trait.ALLOWS_FORWARD_PROJECTIONS)
                                        ? Theory.Verdict.HOLDS
                                        : Theory.Verdict.UNKNOWN),
                        given(
                                interior,
                                Premise.HULL_INTERIOR,
                                () -> holdsHull(Space.PRIMAL, f().domain(), Location.INTERIOR)),
                        given(interior, Premise.HULL_MAPS_TO_FLAT, this::imageIsFlat)),
                () -> List.of(route(
                        "Project a member of E← forward onto aff S",
                        Operator.BACKWARD,
                        () -> found(solver.projectForward(f(), member(Direction.BACKWARD), hull())))));
        add(
                PaperTheorem.BACKWARD_PSEUDO_BY_PROJECTION,
                List.of(
                        interior,
                        nonEmpty,
                        given(nonEmpty, Premise.NEAREST_IN_DOMAIN, () -> exists(Operator.BACKWARD_PSEUDO))),
                () -> List.of(route(
                        "Project a member of E← onto aff ∇f(S)",
                        Operator.BACKWARD_PSEUDO,
                        () -> Optional.of(
                                FlatProjector.nearest(geometry().hull(Space.DUAL), member(Direction.BACKWARD))))));
        add(
                PaperTheorem.BACKWARD_PSEUDO_FORMULA,
                List.of(
                        interior,
                        given(interior, Premise.GRADIENTS_INDEPENDENT, () -> independent(Space.DUAL)),
                        given(
                                interior,
                                Premise.GRADIENT_HULL_IN_DOMAIN,
                                () -> holdsHull(Space.DUAL, f().domain(), Location.BOUNDARY))),
                () -> List.of(route(
                        "The formula with the Gram matrix of the gradients, as printed",
                        Operator.BACKWARD_PSEUDO,
                        () -> GramFormula.of(geometry(), Space.DUAL))));
    }

    private void forwardTheorems(Hypothesis inside) {
        Hypothesis nonEmpty = nonEmpty(Premise.FORWARD_SET_NONEMPTY, forwardSet);
        add(
                PaperTheorem.FORWARD_BY_PROJECTION,
                List.of(
                        inside,
                        nonEmpty,
                        given(
                                inside,
                                Premise.HULL_MEETS_INTERIOR,
                                () -> known(!geometry().set.liesInAFace()))),
                () -> List.of(route(
                        "Project a member of E→ backward onto aff S",
                        Operator.FORWARD,
                        () -> found(solver.projectBackward(
                                f(), conjugate().gradient(member(Direction.FORWARD)), hull())))));
        add(
                PaperTheorem.FORWARD_PSEUDO_BY_PROJECTION,
                List.of(
                        inside,
                        nonEmpty,
                        given(nonEmpty, Premise.NEAREST_IS_GRADIENT, () -> exists(Operator.FORWARD_PSEUDO))),
                () -> List.of(route(
                        "Project the gradient of a member of E→ onto aff S, and apply ∇f*",
                        Operator.FORWARD_PSEUDO,
                        () -> Optional.of(conjugate()
                                .gradient(FlatProjector.nearest(
                                        geometry().hull(Space.PRIMAL), member(Direction.FORWARD)))))));
        add(
                PaperTheorem.FORWARD_PSEUDO_FORMULA,
                List.of(
                        inside,
                        given(inside, Premise.POINTS_INDEPENDENT, () -> independent(Space.PRIMAL)),
                        given(
                                inside,
                                Premise.HULL_OF_GRADIENTS,
                                () -> DoubtfulEnds.inDoubt(conjugate())
                                        ? Theory.Verdict.UNKNOWN
                                        : holdsHull(Space.PRIMAL, conjugate().domain(), Location.INTERIOR))),
                () -> List.of(route(
                        "The formula with the Gram matrix of the points, as printed",
                        Operator.FORWARD_PSEUDO,
                        () -> GramFormula.of(geometry(), Space.PRIMAL).map(conjugate()::gradient))));
    }

    private void add(PaperTheorem theorem, List<Hypothesis> hypotheses, Supplier<List<Route>> routes) {
        boolean applies = hypotheses.stream().allMatch(hypothesis -> hypothesis.verdict() == Theory.Verdict.HOLDS);
        theorems.add(new Theorem(theorem.citation, theorem.claim, hypotheses, applies ? routes.get() : List.of()));
    }

    private static Theory.Verdict known(boolean holds) {
        return holds ? Theory.Verdict.HOLDS : Theory.Verdict.FAILS;
    }

    private static Hypothesis ask(Premise premise, Supplier<Theory.Verdict> test) {
        return new Hypothesis(premise.notation, Undecidable.guard(test, why -> Theory.Verdict.UNKNOWN));
    }

    /** A hypothesis that has a meaning only if an earlier one holds. */
    private static Hypothesis given(Hypothesis earlier, Premise premise, Supplier<Theory.Verdict> test) {
        return earlier.verdict() == Theory.Verdict.HOLDS
                ? ask(premise, test)
                : new Hypothesis(premise.notation, Theory.Verdict.UNKNOWN);
    }

    private static Hypothesis nonEmpty(Premise premise, EquidistantSet set) {
        boolean shown =
                set.status() == EquidistantSet.Status.NONEMPTY || set.member().isPresent();
        return new Hypothesis(
                premise.notation,
                shown
                        ? Theory.Verdict.HOLDS
                        : set.status() == EquidistantSet.Status.EMPTY ? Theory.Verdict.FAILS : Theory.Verdict.UNKNOWN);
    }

    private Theory.Verdict exists(Operator operator) {
        Center center = analysis.center(operator);
        return center instanceof Center.Undecided ? Theory.Verdict.UNKNOWN : known(center instanceof Center.Unique);
    }

    private Theory.Verdict independent(Space space) {
        return known(resolvedRank(space) == geometry().hull(space).count());
    }

    private int resolvedRank(Space space) {
        int rank = geometry().edges(space).length;
        if (rank < geometry().hull(space).count()) {
            geometry().hull(space).requireResolved();
        }
        return rank;
    }

    private boolean looksEuclidean() {
        return f().domain().isEverything()
                && Stream.of(0.7, -2.3)
                        .map(t -> Vectors.times(t, Vectors.unit(geometry().set.dimension, 0)))
                        .allMatch(x -> Vectors.distance(f().gradient(x), x) < 1e-12);
    }

    /** A flat lies in a polyhedron exactly if one of its points does and it is parallel to every face. */
    private Theory.Verdict holdsHull(Space space, Domain domain, Location outermost) {
        Hull hull = geometry().hull(space);
        Location at = domain.locate(hull.origin());
        if (at == Location.OUTSIDE || outermost == Location.INTERIOR && at == Location.BOUNDARY) {
            return Theory.Verdict.FAILS;
        }
        if (at == Location.UNKNOWN || !domain.isPolyhedron() && hull.echelon().rank() > 0) {
            return Theory.Verdict.UNKNOWN;
        }
        return known(hull.echelon().rank() == 0
                || domain.interval().equals(Interval.REALS)
                        && domain.halfSpaces(hull.width()).stream()
                                .allMatch(face -> Arrays.stream(hull.echelon().reduced())
                                        .allMatch(row -> Math.abs(Vectors.dot(row, face.normal()))
                                                <= Roundings.DISTANCE * Vectors.absDot(row, face.normal()))));
    }

    private Theory.Verdict imageIsFlat() {
        Echelon basis = geometry().hull(Space.PRIMAL).echelon();
        boolean alongAxes = f() instanceof SeparableFunction
                && Arrays.stream(basis.reduced())
                        .allMatch(row -> Arrays.stream(row).filter(t -> t != 0).count() == 1);
        if (f().traits().contains(Trait.EUCLIDEAN) || basis.rank() == 0) {
            return Theory.Verdict.HOLDS;
        }
        return alongAxes ? known(conjugate().domain().isEverything()) : Theory.Verdict.UNKNOWN;
    }

    private AffineSubspace hull() {
        return new AffineSubspace.Through(geometry().set.points);
    }

    private static Optional<double[]> found(Projection projection) {
        if (projection instanceof Projection.Found found) {
            return Optional.of(found.point());
        }
        throw new Undecidable(projection.message());
    }

    /** A solution of the equations, moved along the flat so that no route starts at its own answer. */
    private double[] member(Direction which) {
        boolean backward = which == Direction.BACKWARD;
        EquidistantSet set = backward ? backwardSet : forwardSet;
        double[] member = set.member()
                .filter(x -> backward || f().domain().isInterior(x))
                .orElseThrow(() -> new Undecidable("No member of the set fits double precision."));
        double[] z = backward ? member : f().gradient(member);
        if (set.directions().isEmpty()) {
            return z;
        }
        double[] direction = set.directions().get(0);
        double length = Math.min(1, Vectors.maxAbs(z) / 4) / Vectors.maxAbs(direction);
        Domain range = geometry().range(Space.ofEquations(which));
        for (int i = 0; i < 60; i++, length /= 2) {
            if (range.isInterior(Vectors.plus(z, 2 * length, direction))) {
                return Vectors.plus(z, length, direction);
            }
        }
        return z;
    }

    private Route dualRoute(String text, Operator there, Operator here) {
        return route(text, here, () -> switch (solver.analyze(
                        conjugate(), geometry().set.gradients())
                .center(there)) {
            case Center.Unique unique ->
                Optional.of(unique.dualPoint().orElseGet(() -> conjugate().gradient(unique.point())));
            case Center.Empty empty -> Optional.empty();
            case Center other -> throw new Undecidable(other.message());
        });
    }

    private Route route(String text, Operator operator, Supplier<Optional<double[]>> way) {
        return Undecidable.guard(
                () -> {
                    Optional<double[]> point = way.get();
                    if (point.isEmpty()) {
                        return new Route(text + ": there is no such point", point, OptionalDouble.empty());
                    }
                    if (!Vectors.isFinite(point.get())) {
                        throw new Undecidable("Its result does not fit a double.");
                    }
                    return new Route(
                            text,
                            point,
                            analysis.center(operator) instanceof Center.Unique center
                                    ? OptionalDouble.of(Vectors.distance(point.get(), center.point()))
                                    : OptionalDouble.empty());
                },
                why -> new Route(
                        text + ": this could not be carried out. " + why, Optional.empty(), OptionalDouble.empty()));
    }

    private OptionalInt rank(Hypothesis premise, Space space) {
        return premise.verdict() != Theory.Verdict.HOLDS
                ? OptionalInt.empty()
                : Undecidable.guard(() -> OptionalInt.of(resolvedRank(space)), why -> OptionalInt.empty());
    }

    private Map<Operator, double[]> affineCoordinates() {
        Map<Operator, double[]> result = new EnumMap<>(Operator.class);
        for (Operator operator : Operator.values()) {
            if (analysis.center(operator) instanceof Center.Unique center) {
                Undecidable.<Optional<double[]>>guard(
                                () -> Optional.of(
                                        switch (operator) {
                                            case BACKWARD, FORWARD, DUAL_BACKWARD_PSEUDO ->
                                                geometry().hull(Space.PRIMAL).affineCoordinates(center.point());
                                            case BACKWARD_PSEUDO ->
                                                geometry().hull(Space.DUAL).affineCoordinates(center.point());
                                            case FORWARD_PSEUDO ->
                                                geometry()
                                                        .hull(Space.PRIMAL)
                                                        .affineCoordinates(geometry()
                                                                .pseudoSolution(Space.PRIMAL)
                                                                .estimate
                                                                .point());
                                            case DUAL_BACKWARD ->
                                                geometry()
                                                        .hull(Space.DUAL)
                                                        .affineCoordinates(center.dualPoint()
                                                                .orElseGet(() -> f().gradient(center.point())));
                                        }),
                                why -> Optional.empty())
                        .ifPresent(alpha -> result.put(operator, alpha));
            }
        }
        return Collections.unmodifiableMap(result);
    }
}
