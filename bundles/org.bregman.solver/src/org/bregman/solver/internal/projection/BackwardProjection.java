package org.bregman.solver.internal.projection;

import java.util.List;
import java.util.Optional;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.convex.FlatInDomain;
import org.bregman.solver.internal.convex.Minimiser;
import org.bregman.solver.internal.convex.RestrictedHessian;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;

/**
 * The z of a flat for which ∇f(z) − ∇f(y) is orthogonal to it. A flat of few directions is searched itself. For one of few
 * equations the search is by duality, for ∇f(z) in ∇f(y) plus the span of their normals.
 *
 * @param point z
 * @param gradient ∇f(z), which is exact also where z has rounded onto the boundary
 */
record BackwardProjection(Estimate point, double[] gradient) {
    /** A limit: the dimension up to which the linear program takes seconds. */
    private static final int MOST_FOR_PROGRAM = 450;

    static BackwardProjection onto(SpannedFlat flat, ErrorModel model, double[] y, double[] start) {
        double[] target = model.f.gradient(y);
        Minimiser newton =
                new Minimiser(model, flat.basis(), flat.origin().point(), start, model.f.gradient(start)).fromAfar();
        if (!newton.run(target, () -> false)) {
            throw InteriorStart.failure(new FlatInDomain.Member(start), model.f.domain());
        }
        Echelon basis = newton.basis();
        double[] normal = Vectors.minus(newton.gradient(), target);
        double[] tilt = Vectors.of(
                basis.rank(),
                l -> Vectors.absDot(basis.noiseOf(Vectors.unit(basis.rank(), l)), normal)
                        + Math.abs(Vectors.dot(basis.source().row(basis.basis()[l]), normal)));
        RestrictedHessian.Errors errors = newton.propagate(
                tilt,
                new SpannedFlat(flat.origin(), basis).placeError(newton.point()),
                Vectors.plus(newton.gradientNoise(), 1, model.f.gradientNoise(y)),
                newton.gradient());
        return new BackwardProjection(Estimate.doubled(newton.point(), errors.ofPoint()), newton.gradient());
    }

    static BackwardProjection onto(SolvedFlat given, ErrorModel model, double[] y) {
        return onto(given, model, y, model.f.gradientNoise(y));
    }

    /** The noise is that of ∇f(y). */
    static BackwardProjection onto(SolvedFlat given, ErrorModel model, double[] y, double[] noise) {
        Estimate origin = new Estimate(model.f.gradient(y), noise);
        // Where the gradient has rounded onto the end of its range, the dual search has nowhere to start.
        Optional<BackwardProjection> found = model.f.conjugate().domain().isInterior(origin.point())
                ? new DualSearch(given, model, origin).from(y)
                : Optional.empty();
        return found.orElseGet(() -> byDirections(given, model, y));
    }

    /** In a modest dimension a linear program can tell what the dual search could not. */
    private static BackwardProjection byDirections(SolvedFlat given, ErrorModel model, double[] y) {
        if (y.length > MOST_FOR_PROGRAM) {
            throw new Undecidable("The search found no projection, but it could not prove that there is none.");
        }
        SpannedFlat flat = given.spanned();
        return onto(flat, model, y, InteriorStart.of(flat, List.of(flat.origin().point()), model.f.domain(), y));
    }
}
