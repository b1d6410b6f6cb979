package org.bregman.solver.internal.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.DoubtfulEnds;
import org.bregman.functions.support.OnSimplex;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.convex.DomainPlacement;
import org.bregman.solver.internal.equations.DistanceEquations;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.HullIntersection;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;
import org.jspecify.annotations.Nullable;

/** The hulls, equations and intersections of one point set, each made when first needed and shared by the operators. */
public final class PointGeometry {
    public final DistinctPoints set;
    public final LegendreFunction f;
    private final boolean euclidean;
    final Once<Optional<WideSet>> wide;
    final Once<DefinitionCheck> check;

    /** The spaces in which the {@link HighPrecisionVerdict} has found the points affinely independent. */
    private volatile int independent;

    /** The reduced rows of aff S, where another function has led to them already. */
    private volatile @Nullable Echelon learnt;

    private final InSpace primal = new InSpace(Space.PRIMAL);
    private final InSpace dual;
    private final Once<HullIntersection> backwardSolution =
            new Once<>(() -> new HullIntersection(hull(Space.PRIMAL), equations(Space.DUAL)));

    /** What belongs to one space. */
    private final class InSpace {
        private final Once<Hull> hull;
        private final Once<DistanceEquations> equations;
        private final Once<HullIntersection> pseudoSolution;
        private final Once<ForwardSearch.Outcome> search;

        InSpace(Space space) {
            hull = new Once<>(() -> findHull(space));
            equations = new Once<>(() -> new DistanceEquations(hull.get()));
            pseudoSolution = new Once<>(() -> new HullIntersection(hull.get(), equations.get()));
            search = new Once<>(() -> searchIn(space));
        }
    }

    public PointGeometry(InputPoints input) {
        this(new DistinctPoints(input));
    }

    public PointGeometry(DistinctPoints set) {
        this.set = set;
        f = set.f;
        euclidean = f.traits().contains(Trait.EUCLIDEAN);

        wide = new Once<>(() -> findWide());
        check = new Once<>(() -> new DefinitionCheck(set));
        dual = euclidean ? primal : new InSpace(Space.DUAL);
    }

    public LegendreFunction conjugate() {
        return set.model.conjugate().f;
    }

    /** The reduced rows of aff S, if they have been worked out. */
    public Optional<Echelon> hullIfKnown() {
        return Optional.ofNullable(primal.hull.ifKnown()).map(Hull::echelonIfKnown);
    }

    /** Takes those of the same points with the same noise. */
    public void learnHull(Echelon rows) {
        learnt = rows;
    }

    private Hull findHull(Space space) {
        return new Hull(set, space, space == Space.PRIMAL ? learnt : null);
    }

    private Optional<WideSet> findWide() {
        boolean suits = WideSet.suits(set) && f.traits().contains(Trait.CAREFUL);
        return suits && f instanceof SeparableFunction scalar ? WideSet.of(scalar, set) : Optional.empty();
    }

    private ForwardSearch.Outcome searchIn(Space space) {
        if (space == Space.DUAL && f instanceof OnSimplex) {
            return SimplexCenter.of(this);
        }
        ErrorModel model = space == Space.DUAL ? set.model.conjugate() : set.model;
        double ceiling =
                model.f.traits().contains(Trait.LOGARITHMIC) ? OverflowingCenter.HUGE : Double.POSITIVE_INFINITY;
        return new ForwardSearch(equations(space), model, range(space), ceiling).run();
    }

    /** What messages call the points of a space. */
    String nameOf(Space space) {
        return space == Space.DUAL && !euclidean ? "gradients" : "points";
    }

    /** The point with a gradient; empty if it is that gradient itself. */
    Optional<Estimate> pointOf(Estimate gradient) {
        return euclidean ? Optional.empty() : Optional.of(set.model.conjugate().gradient(gradient));
    }

    /** Under the entropy D(0, q) is the sum of q, so 0 is equidistant from points with one sum, as probabilities are meant to have. */
    boolean isCenteredOnZero() {
        if (!f.traits().contains(Trait.LOGARITHMIC)) {
            return false;
        }
        DoubleSummaryStatistics sums =
                Arrays.stream(set.points).mapToDouble(Vectors::sum).summaryStatistics();
        double rounding = Math.max(Roundings.ROUTINE, Math.sqrt(set.dimension) * Vectors.EPS);
        return sums.getMax() - sums.getMin() <= rounding * sums.getMax();
    }

    private InSpace in(Space space) {
        return space == Space.DUAL ? dual : primal;
    }

    /** aff S, or aff ∇f(S). */
    public Hull hull(Space space) {
        return in(space).hull.get();
    }

    /** The edges of a hull that span it. */
    public int[] edges(Space space) {
        return (independent >> space.ordinal() & 1) == 1
                ? Indices.upTo(hull(space).count())
                : hull(space).echelon().basis();
    }

    synchronized void noteIndependent(Space space) {
        independent |= 1 << space.ordinal();
    }

    /** The equations of E← in the dual space, and those of ∇f(E→) in the primal. */
    public DistanceEquations equations(Space space) {
        return in(space).equations.get();
    }

    /** Where a hull meets its own equations: the backward pseudo-center, or the gradient of the forward one. */
    public HullIntersection pseudoSolution(Space space) {
        return in(space).pseudoSolution.get();
    }

    /** Where aff S meets the equations of E←. */
    HullIntersection backwardSolution() {
        return euclidean ? pseudoSolution(Space.PRIMAL) : backwardSolution.get();
    }

    ForwardSearch.Outcome search(Space space) {
        return in(space).search.get();
    }

    /** The domain in which the solutions of a space's equations must lie. */
    public Domain range(Space space) {
        return space == Space.DUAL ? f.domain() : conjugate().domain();
    }

    /** Where a solution of a space's equations lies in that domain. */
    DomainPlacement place(Estimate estimate, Space space, Space hull) {
        LegendreFunction home = space == Space.DUAL ? f : conjugate();
        if (DoubtfulEnds.inDoubt(home)
                && Arrays.stream(estimate.point())
                        .anyMatch(t -> home.domain().interval().isInterior(t)
                                && !DoubtfulEnds.certain(home).isInterior(t))) {
            throw new Undecidable(
                    "The only candidate, " + Decimals.pretty(estimate.point())
                            + ", is steeper than any slope that the function reaches in double precision. It could not be told whether the function reaches that slope farther out.");
        }
        return DomainPlacement.of(estimate, range(space), () -> {
            List<double[]> samples = new ArrayList<>(Arrays.asList(space == Space.DUAL ? set.points : set.gradients()));
            if (edges(hull).length < set.dimension) {
                samples.addAll(Arrays.asList(hull(hull).points));
            }
            return samples;
        });
    }

    /** Whether an operator's equations are not linear on its hull. */
    public boolean isCurved(Operator operator) {
        return !euclidean && (operator == Operator.FORWARD || operator == Operator.DUAL_BACKWARD);
    }
}
