package org.bregman.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;

/** The factorisations and intersections of one point set, each made when first needed and shared by the operators. */
final class Geometry {
    final PointSet set;
    final LegendreFunction f;
    final boolean euclidean;
    final Once<LegendreFunction> conjugate;
    final Once<Optional<WideSet>> wide;
    private final Once<Side> primal;
    private final Once<Side> dual;
    private final Once<Equations> forwardEquations = new Once<>(() -> new Equations(side(false)));
    private final Once<Equations> backwardEquations = new Once<>(() -> new Equations(side(true)));
    private final Once<Intersection> primalFoot = new Once<>(() -> new Intersection(side(false), equations(false)));
    private final Once<Intersection> dualFoot = new Once<>(() -> new Intersection(side(true), equations(true)));
    private final Once<Intersection> crossing = new Once<>(() -> new Intersection(side(false), equations(true)));
    private final Once<ForwardSearch.Outcome> primalSearch = new Once<>(() -> findSearch(false));
    private final Once<ForwardSearch.Outcome> dualSearch = new Once<>(() -> findSearch(true));

    Geometry(LegendreFunction f, double[][] points) {
        this.f = f;
        set = new PointSet(f, points);
        euclidean = f.traits().contains(Trait.EUCLIDEAN);
        conjugate = new Once<>(f::conjugate);
        wide = new Once<>(() -> WideSet.of(set));
        primal = new Once<>(() -> new Side(set, false));
        dual = new Once<>(() -> new Side(set, true));
    }

    Side side(boolean isDual) {
        return (isDual && !euclidean ? dual : primal).get();
    }
    /** The equations of E← on the dual side, of ∇f(E→) on the primal. */
    Equations equations(boolean isDual) {
        return (isDual && !euclidean ? backwardEquations : forwardEquations).get();
    }
    /** Where a side's hull meets its own equations. */
    Intersection foot(boolean isDual) {
        return (isDual && !euclidean ? dualFoot : primalFoot).get();
    }
    /** Where aff S meets the equations of E←. */
    Intersection crossing() {
        return (euclidean ? primalFoot : crossing).get();
    }

    ForwardSearch.Outcome search(boolean isDual) {
        return (isDual ? dualSearch : primalSearch).get();
    }
    /** The domain in which the solutions of a side's equations must lie. */
    Domain range(boolean isDual) {
        return isDual ? f.domain() : conjugate.get().domain();
    }
    /** Where a solution of a side's equations lies in that domain. */
    Placement place(Estimate estimate, boolean isDual, Side hull) {
        return Placement.of(estimate, range(isDual), () -> {
            List<double[]> samples = new ArrayList<>(Arrays.asList(isDual ? set.points : set.gradients()));
            if (!hull.echelon().isFull()) {
                samples.addAll(Arrays.asList(hull.points));
            }
            return samples;
        });
    }

    private ForwardSearch.Outcome findSearch(boolean isDual) {
        return isDual
                ? ForwardSearch.of(equations(true), conjugate.get(), f)
                : ForwardSearch.of(equations(false), f, conjugate.get());
    }
}
