package org.bregman.solver.internal.centers;

import java.util.List;
import java.util.Objects;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.DoubtfulEnds;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.convex.DomainPlacement;
import org.bregman.solver.internal.convex.FlatInDomain;
import org.bregman.solver.internal.convex.Minimiser;
import org.bregman.solver.internal.convex.RestrictedHessian;
import org.bregman.solver.internal.equations.DistanceEquations;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The point of a side's hull whose gradient solves the side's equations. On the primal side it is the forward center;
 * on the dual side, with f* for f, its gradient is the dual backward center.
 */
final class ForwardSearch {
    /** Measured: a gradient with a smaller error than this is not on its way to infinity. */
    private static final double SHARP = 0.01;

    /** Measured: only an entry this small beside a direction's coefficients may be noise. */
    private static final double NEGLIGIBLE = 1e-6;

    /** What the search showed. */
    sealed interface Outcome {}

    /** The minimiser and its gradient. */
    record Found(Estimate point, Estimate gradient, double spread) implements Outcome {}

    /** The dual backward center alone, from a search that needs no gradient. */
    record Placed(Estimate center) implements Outcome {}

    /** The equations' flat misses the interior of the conjugate's domain; it may touch the boundary. */
    record Separated(boolean touching) implements Outcome {}

    private final DistanceEquations equations;
    private final Hull hull;
    private final Domain range;
    private final Minimiser newton;
    private final ErrorModel model;

    /** Beyond this size the search goes on at another scale. */
    private final double ceiling;

    private final Once<CurvedSeparation> curved;
    private @Nullable Separated proof;

    ForwardSearch(DistanceEquations equations, ErrorModel model, Domain range, double ceiling) {
        this.equations = equations;
        this.model = model;
        this.range = range;
        this.ceiling = ceiling;
        hull = equations.hull;
        curved = new Once<>(() -> new CurvedSeparation(equations, range.shape().orElseThrow()));
        double[] start = Vectors.centroid(hull.points);
        if (!model.f.domain().isInterior(start)) {
            throw new Undecidable("The points are so close to the boundary that their centroid rounds onto it.");
        }
        newton = new Minimiser(model, hull.echelon(), hull.origin(), start, model.f.gradient(start));
    }

    Outcome run() {
        if (!newton.run(equations.solution(), () -> isSeparated() || isOverflowing())) {
            return isOverflowing() ? OverflowingCenter.of(equations, model, newton) : explainFailure();
        }
        DistanceEquations.Residual residual = equations.at(newton.gradient());
        for (int i = 0; i < 3 && !residual.isSettled(newton.basis().basis()); i++) {
            if (!newton.run(
                    Vectors.plus(newton.gradient(), 1, newton.basis().solve(residual.values())), this::isSeparated)) {
                return explainFailure();
            }
            residual = equations.at(newton.gradient());
        }
        double[] ofEquations = residual.bound(newton.basis().basis());
        double[] ofHull = hull.hullError(newton.basis(), newton.point());
        RestrictedHessian.Errors errors =
                newton.propagate(ofEquations, ofHull, newton.gradientNoise(), newton.gradient());
        Found found = new Found(
                Estimate.doubled(newton.point(), errors.ofPoint()),
                Estimate.doubled(newton.gradient(), errors.ofGradient()),
                hull.tree.spread(residual.values()));
        // A run also settles where the flat only touches the domain and the minimum is at infinity.
        return isClear(found) ? found : explainFailure();
    }

    private boolean isOverflowing() {
        return Vectors.maxAbs(newton.point()) > ceiling;
    }

    /** Whether the gradient shows that the equations' flat really enters the interior. */
    private boolean isClear(Found found) {
        if (!Vectors.isFinite(found.point().error()) && !hull.dual
                || !Vectors.isFinite(found.gradient().error()) && hull.dual) {
            return false;
        }
        if (range.isEverything()) {
            return true;
        }
        if (range.shape().isPresent()) {
            // On the way to the boundary the curvature vanishes, so a minimiser that is placed sharply is not on it.
            Domain.Curved shape = range.shape().get();
            return shape.locate(newton.gradient(), found.gradient().error()) == Location.INTERIOR
                    || range.isInterior(newton.gradient()) && isSharp(found.point());
        }
        for (int pivot : newton.basis().pivots()) {
            if (!(range.interval().clearance(newton.gradient()[pivot])
                    > found.gradient().error()[pivot])) {
                return false;
            }
        }
        return range.halfSpaces(hull.width()).stream()
                .allMatch(face -> face.slack(newton.gradient())
                        > Vectors.absDot(face.normal(), found.gradient().error()));
    }

    private boolean isSharp(Estimate point) {
        double error = Vectors.norm(point.error());
        return hull.dual && model.f.domain().isEverything() && error < SHARP;
    }

    private Outcome explainFailure() {
        if (isSeparated()) {
            return Objects.requireNonNull(proof);
        }
        if (range.isEverything() && !DoubtfulEnds.inDoubt(model.conjugate().f)) {
            throw new Undecidable("A center exists, but Newton's method could not place it within double precision.");
        }
        if (feasibility(equations, range) instanceof FlatInDomain.Misses) {
            return new Separated(false);
        }
        throw new Undecidable("The search found no center, but it could not prove that there is none."
                + DomainPlacement.advice(range));
    }

    static FlatInDomain.Result feasibility(DistanceEquations equations, Domain domain) {
        Echelon basis = equations.hull.echelon();
        double[] z = equations.solution();
        double[] moved = Matrices.absTimes(basis.transform(), equations.at(z).bound(basis.basis()));
        double[] error = basis.onPivots(Vectors.times(2, moved));
        return FlatInDomain.of(new Estimate(z, error), basis.nullSpace(), domain, equations.anchor());
    }

    /** Looks for a direction of unbounded descent among the basis rows and the last step. */
    private boolean isSeparated() {
        if (proof == null && range.shape().isPresent()) {
            double[] y = newton.point();
            List<double[]> moves =
                    List.of(Vectors.minus(y, hull.origin()), newton.basis().combine(newton.lastStep()), y);
            proof = curved.get().isShown(moves) ? new Separated(false) : null;
        }
        if (proof != null || !range.isBox() || range.isEverything()) {
            return proof != null;
        }
        int r = newton.basis().rank();
        for (int k = 0; k < r && proof == null; k++) {
            tryDirection(Vectors.unit(r, k), newton.basis().reduced()[k], 1);
            tryDirection(Vectors.unit(r, k), newton.basis().reduced()[k], -1);
        }
        if (proof == null) {
            tryDirection(newton.lastStep(), newton.basis().combine(newton.lastStep()), 1);
        }
        return proof != null;
    }

    /** Along d every solution z has the same ⟨d, z⟩. If no point of the box has a larger one, none is interior. */
    private void tryDirection(double[] coefficients, double[] d, int sign) {
        Interval box = range.interval();
        double[] z = equations.solution();
        double gap = 0;
        double size = 0;
        double rounding = 0;
        double[] corner = newton.gradient().clone();
        Once<double[]> rowError = new Once<>(() -> newton.basis().rowError(coefficients));
        double largest = NEGLIGIBLE * Vectors.maxAbs(coefficients);
        for (int j = 0; j < d.length; j++) {
            double end = sign * d[j] > 0 ? box.upper() : box.lower();
            if (d[j] != 0 && Double.isInfinite(end)) {
                if (Math.abs(d[j]) > largest || Math.abs(d[j]) > rowError.get()[j]) {
                    return;
                }
            } else if (d[j] != 0) {
                corner[j] = end;
                gap += sign * d[j] * (end - z[j]);
                size += Math.abs(d[j] * (end - equations.anchor()[j]));
                rounding += Roundings.FORMULA * Math.abs(d[j]) * (Math.abs(end) + Math.abs(z[j]));
            }
        }
        if (size == 0 || gap > DomainPlacement.SHARP * size + rounding) {
            return;
        }
        // The same gap again, from the edges' own equations at the box's corner, with their noise there.
        DistanceEquations.Residual residual = equations.at(corner);
        double[] onBasis = newton.basis().onBasis(coefficients);
        int[] edges = newton.basis().basis();
        gap = -sign * Vectors.dot(onBasis, Matrices.pick(residual.values(), edges));
        double noise = 2 * Vectors.absDot(onBasis, Matrices.pick(residual.noise(), edges));
        if (gap < -noise || gap <= noise && noise <= DomainPlacement.SHARP * size) {
            proof = new Separated(gap >= -noise);
        }
    }
}
