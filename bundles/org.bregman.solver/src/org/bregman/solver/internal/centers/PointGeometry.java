package org.bregman.solver.internal.centers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.DoubtfulEnds;
import org.bregman.solver.internal.convex.DomainPlacement;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.equations.DistanceEquations;
import org.bregman.solver.internal.equations.DistinctPoints;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.HullIntersection;
import org.bregman.solver.internal.equations.InputPoints;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.work.Once;
import org.bregman.solver.internal.work.Undecidable;

/** The hulls, equations and intersections of one point set, each made when first needed and shared by the operators. */
public final class PointGeometry {
    public final DistinctPoints set;
    public final LegendreFunction f;
    public final boolean euclidean;
    public final Once<LegendreFunction> conjugate;
    final Once<Optional<WideSet>> wide;
    final Once<DefinitionCheck> check;

    /** The spaces in which the {@code Arbiter} has found the points affinely independent. */
    private volatile int independent;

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
            hull = new Once<>(() -> new Hull(set, space));
            equations = new Once<>(() -> new DistanceEquations(hull.get()));
            pseudoSolution = new Once<>(() -> new HullIntersection(hull.get(), equations.get()));
            search = new Once<>(() -> space == Space.DUAL
                    ? ForwardSearch.of(equations.get(), conjugate.get(), f)
                    : ForwardSearch.of(equations.get(), f, conjugate.get()));
        }
    }

    public PointGeometry(InputPoints input) {
        this(new DistinctPoints(input));
    }

    public PointGeometry(DistinctPoints set) {
        this.set = set;
        f = set.f;
        euclidean = f.traits().contains(Trait.EUCLIDEAN);
        conjugate = new Once<>(f::conjugate);
        wide = new Once<>(() -> WideSet.of(set));
        check = new Once<>(() -> new DefinitionCheck(set));
        dual = euclidean ? primal : new InSpace(Space.DUAL);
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
                ? IntStream.range(0, hull(space).count()).toArray()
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
        return space == Space.DUAL ? f.domain() : conjugate.get().domain();
    }

    /** Where a solution of a space's equations lies in that domain. */
    DomainPlacement place(Estimate estimate, Space space, Space hull) {
        LegendreFunction home = space == Space.DUAL ? f : conjugate.get();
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
}
