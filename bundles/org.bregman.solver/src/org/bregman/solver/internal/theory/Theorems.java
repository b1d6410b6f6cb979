package org.bregman.solver.internal.theory;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bregman.functions.numerics.LineSearch;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Projection;
import org.bregman.solver.Solver;
import org.bregman.solver.Theory;
import org.bregman.solver.Theory.Hypothesis;
import org.bregman.solver.Theory.Route;
import org.bregman.solver.Theory.Theorem;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.paper.PaperTheorem;
import org.bregman.solver.internal.paper.Premise;
import org.bregman.solver.internal.projection.FlatProjector;

/** Follows each theorem's own construction where its {@link Hypotheses} hold, and compares the result with the solver's. */
public final class Theorems {
    private final Analysis analysis;
    private final PointGeometry geometry;
    private final Hypotheses hypotheses;
    private final Map<Premise, Theory.Verdict> verdicts = new EnumMap<>(Premise.class);
    private final Solver solver = Solver.standard();

    public Theorems(Analysis analysis, PointGeometry geometry) {
        this.analysis = analysis;
        this.geometry = geometry;
        hypotheses = new Hypotheses(analysis, geometry);
    }

    public Theory check() {
        List<Theorem> theorems =
                Stream.of(PaperTheorem.values()).map(this::check).toList();
        return new Theory(
                rank(Premise.POINTS_IN_DOMAIN, Space.PRIMAL),
                rank(Premise.POINTS_INTERIOR, Space.DUAL),
                affineCoordinates(),
                theorems);
    }

    private Theory.Verdict verdict(Premise premise) {
        return verdicts.computeIfAbsent(premise, hypotheses::of);
    }

    private Theorem check(PaperTheorem theorem) {
        List<Hypothesis> asked = theorem.premises().stream()
                .map(premise -> new Hypothesis(premise.notation, verdict(premise)))
                .toList();
        boolean applies = asked.stream().allMatch(hypothesis -> hypothesis.verdict() == Theory.Verdict.HOLDS);
        return new Theorem(theorem.citation, theorem.claim, asked, applies ? routes(theorem) : List.of());
    }

    private List<Route> routes(PaperTheorem theorem) {
        AffineSubspace hull = new AffineSubspace.Through(geometry.set.points);
        return switch (theorem) {
            case BACKWARD_BY_PROJECTION ->
                one(
                        theorem,
                        "Project a member of E← forward onto aff S",
                        () -> found(solver.projectForward(geometry.f, member(Space.DUAL), hull)));
            case BACKWARD_PSEUDO_BY_PROJECTION ->
                one(theorem, "Project a member of E← onto aff ∇f(S)", () -> Optional.of(nearest(Space.DUAL)));
            case BACKWARD_PSEUDO_FORMULA ->
                one(
                        theorem,
                        "The formula with the Gram matrix of the gradients, as printed",
                        () -> GramFormula.of(geometry, Space.DUAL));
            case FORWARD_BY_PROJECTION ->
                one(
                        theorem,
                        "Project a member of E→ backward onto aff S",
                        () -> found(solver.projectBackward(geometry.f, pointOf(member(Space.PRIMAL)), hull)));
            case FORWARD_PSEUDO_BY_PROJECTION ->
                one(
                        theorem,
                        "Project the gradient of a member of E→ onto aff S, and apply ∇f*",
                        () -> Optional.of(pointOf(nearest(Space.PRIMAL))));
            case FORWARD_PSEUDO_FORMULA ->
                one(
                        theorem,
                        "The formula with the Gram matrix of the points, as printed",
                        () -> GramFormula.of(geometry, Space.PRIMAL).map(this::pointOf));
            case DUALITY -> dualRoutes();
            case CLASSICAL_CASE ->
                Operator.FOUR.stream().map(this::classicalRoute).toList();
        };
    }

    private List<Route> one(PaperTheorem theorem, String text, Supplier<Optional<double[]>> way) {
        return List.of(route(text, theorem.about.getFirst(), way));
    }

    private Route classicalRoute(Operator operator) {
        String text = "The classical Gram formula, against the " + operator.id() + " center";
        return route(text, operator, () -> GramFormula.of(geometry, Space.PRIMAL));
    }

    private List<Route> dualRoutes() {
        String ofPseudo =
                "∇f* of the forward pseudo-center of (f*, ∇f(S)), against the backward pseudo-center if that is interior";
        String ofForward = "∇f* of the point of ∇f(aff S) ∩ E←(f*, ∇f(S)), against the forward center";
        return List.of(
                route(ofPseudo, Operator.BACKWARD_PSEUDO, () -> ofDual(Operator.FORWARD_PSEUDO)),
                route(ofForward, Operator.FORWARD, () -> ofDual(Operator.DUAL_BACKWARD)));
    }

    private Optional<double[]> ofDual(Operator operator) {
        return switch (solver.analyze(geometry.conjugate(), geometry.set.gradients())
                .center(operator)) {
            case Center.Unique unique -> Optional.of(unique.dualPoint().orElseGet(() -> pointOf(unique.point())));
            case Center.Empty empty -> Optional.empty();
            case Center other -> throw new Undecidable(other.message());
        };
    }

    private double[] pointOf(double[] gradient) {
        return geometry.conjugate().gradient(gradient);
    }

    private double[] nearest(Space space) {
        return FlatProjector.nearest(geometry.hull(space), member(space));
    }

    private static Optional<double[]> found(Projection projection) {
        if (projection instanceof Projection.Found found) {
            return Optional.of(found.point());
        }
        throw new Undecidable(projection.message());
    }

    /** A solution of a space's equations, moved along their flat so that no route starts at its own answer. */
    private double[] member(Space space) {
        boolean backward = space == Space.DUAL;
        EquidistantSet set = backward ? analysis.backwardSet() : analysis.forwardSet();
        double[] member = set.member()
                .filter(x -> backward || geometry.f.domain().isInterior(x))
                .orElseThrow(() -> new Undecidable("No member of the set fits double precision."));
        double[] z = backward ? member : geometry.f.gradient(member);
        if (set.directions().isEmpty()) {
            return z;
        }
        double[] first = set.directions().getFirst();
        double[] move = Vectors.times(Math.min(1, Vectors.maxAbs(z) / 4) / Vectors.maxAbs(first), first);
        double share =
                LineSearch.halve(1, Vectors.EPS, t -> geometry.range(space).isInterior(Vectors.plus(z, 2 * t, move)));
        return Vectors.plus(z, share, move);
    }

    private Route route(String text, Operator operator, Supplier<Optional<double[]>> way) {
        return Undecidable.guard(
                () -> compared(text, analysis.center(operator), way.get()),
                why -> new Route(
                        text + ": this could not be carried out. " + why, Optional.empty(), OptionalDouble.empty()));
    }

    private static Route compared(String text, Center own, Optional<double[]> point) {
        if (point.isEmpty()) {
            return new Route(text + ": there is no such point", point, OptionalDouble.empty());
        }
        if (!Vectors.isFinite(point.get())) {
            throw new Undecidable("Its result does not fit a double.");
        }
        OptionalDouble gap = own instanceof Center.Unique center
                ? OptionalDouble.of(Vectors.distance(point.get(), center.point()))
                : OptionalDouble.empty();
        return new Route(text, point, gap);
    }

    private OptionalInt rank(Premise premise, Space space) {
        return verdict(premise) != Theory.Verdict.HOLDS
                ? OptionalInt.empty()
                : Undecidable.guard(() -> OptionalInt.of(hypotheses.rank(space)), why -> OptionalInt.empty());
    }

    private Map<Operator, double[]> affineCoordinates() {
        Map<Operator, double[]> result = new EnumMap<>(Operator.class);
        for (Operator operator : Operator.values()) {
            if (analysis.center(operator) instanceof Center.Unique center) {
                Undecidable.attempt(
                                () -> geometry.hull(Space.ofHull(operator)).affineCoordinates(inHull(operator, center)))
                        .filter(Vectors::isFinite)
                        .ifPresent(alpha -> result.put(operator, alpha));
            }
        }
        return Collections.unmodifiableMap(result);
    }

    private double[] inHull(Operator operator, Center.Unique center) {
        return switch (operator) {
            case BACKWARD, FORWARD, BACKWARD_PSEUDO, DUAL_BACKWARD_PSEUDO -> center.point();
            case FORWARD_PSEUDO ->
                geometry.pseudoSolution(Space.PRIMAL).estimate.point();
            case DUAL_BACKWARD -> center.dualPoint().orElseGet(() -> geometry.f.gradient(center.point()));
        };
    }
}
