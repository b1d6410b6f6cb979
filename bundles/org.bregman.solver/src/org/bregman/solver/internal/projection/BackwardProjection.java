package org.bregman.solver.internal.projection;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.convex.FlatInDomain;
import org.bregman.solver.internal.convex.Minimiser;
import org.bregman.solver.internal.convex.RestrictedHessian;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.work.Undecidable;

/**
 * The z of a flat for which ∇f(z) − ∇f(y) is orthogonal to it. A flat of few directions is searched itself. For one of few
 * equations the search is by duality, for ∇f(z) in ∇f(y) plus the span of their normals.
 *
 * @param point z
 * @param gradient ∇f(z), which is exact also where z has rounded onto the boundary
 */
record BackwardProjection(Estimate point, double[] gradient) {
    private static final int MOST_FOR_PROGRAM = 450;

    static BackwardProjection onto(SpannedFlat flat, LegendreFunction f, double[] y, double[] start) {
        double[] target = f.gradient(y);
        Minimiser newton =
                new Minimiser(f, f.conjugate(), flat.basis(), flat.origin().point(), start).fromAfar();
        if (!newton.run(target, () -> false)) {
            throw InteriorStart.failure(new FlatInDomain.Member(start), f.domain());
        }
        Echelon basis = newton.basis;
        double[] normal = Vectors.minus(newton.gradient, target);
        double[] tilt = new double[basis.rank()];
        Arrays.setAll(
                tilt,
                l -> Vectors.absDot(basis.noiseOf(Vectors.unit(tilt.length, l)), normal)
                        + Math.abs(Vectors.dot(basis.source().row(basis.basis()[l]), normal)));
        RestrictedHessian.Errors errors = newton.curvature()
                .propagate(
                        tilt,
                        new SpannedFlat(flat.origin(), basis).placeError(newton.y),
                        Vectors.plus(newton.gradientNoise(), 1, f.gradientNoise(y)),
                        newton.gradient);
        return new BackwardProjection(Estimate.doubled(newton.y, errors.ofPoint()), newton.gradient);
    }

    static BackwardProjection onto(SolvedFlat given, LegendreFunction f, double[] y) {
        double[] origin = f.gradient(y);
        if (!f.conjugate().domain().isInterior(origin)) {
            // The gradient has rounded onto the end of its range, so the dual search has nowhere to start.
            return byDirections(given, f, y);
        }
        Minimiser newton = new Minimiser(f.conjugate(), f, given.normals(), origin, origin).fromAfar();
        newton.gradient = y.clone();
        Separation separation = new Separation(given, f.domain());
        BooleanSupplier hopeless = () -> separation.isShown(newton.basis, newton.lastStep);
        boolean settled = newton.run(given.solution(), hopeless);
        for (int i = 0; i < 3 && settled && !isSolved(given, newton.gradient); i++) {
            settled = newton.run(given.with(newton.basis).complete(newton.gradient), hopeless);
        }
        if (settled) {
            Estimate z = estimate(given.with(newton.basis), f, new Estimate(origin, f.gradientNoise(y)), newton);
            // A run also settles where the flat only touches the domain.
            if (isClear(z, newton.basis, f.domain())) {
                return new BackwardProjection(z, newton.y);
            }
        }
        if (hopeless.getAsBoolean()) {
            throw separation.verdict();
        }
        return byDirections(given, f, y);
    }

    /** In a modest dimension a linear program can tell what the dual search could not. */
    private static BackwardProjection byDirections(SolvedFlat given, LegendreFunction f, double[] y) {
        if (y.length > MOST_FOR_PROGRAM) {
            throw new Undecidable(
                    "Newton's method found no projection, and no combination of the equations showed that there is none.");
        }
        SpannedFlat flat = given.spanned();
        return onto(flat, f, y, InteriorStart.of(flat, List.of(flat.origin().point()), f.domain(), y));
    }

    private static boolean isSolved(SolvedFlat flat, double[] z) {
        double[] residual = flat.residual(z);
        double[] noise = flat.noise(z);
        return Arrays.stream(flat.normals().basis()).allMatch(i -> Math.abs(residual[i]) <= noise[i]);
    }

    private static Estimate estimate(SolvedFlat flat, LegendreFunction f, Estimate origin, Minimiser newton) {
        double[] z = newton.gradient;
        RestrictedHessian.Errors errors = newton.curvature()
                .propagate(
                        flat.miss(z),
                        new SpannedFlat(origin, newton.basis).placeError(newton.y),
                        newton.gradientNoise(),
                        z);
        double[] error = errors.ofGradient();
        if (f instanceof SeparableFunction scalar) {
            // The dual point itself is rounded, and the tangent does not hold across a wide error bar.
            boolean[] free = flat.free();
            Arrays.setAll(
                    error,
                    j -> free[j]
                            ? Math.max(
                                    error[j],
                                    Estimate.spread(
                                            scalar.conjugate(),
                                            newton.y[j],
                                            errors.ofPoint()[j] + Vectors.rounding(newton.y[j])))
                            : error[j]);
        }
        return Estimate.doubled(z, error);
    }

    private static boolean isClear(Estimate z, Echelon basis, Domain domain) {
        return Vectors.isFinite(z.error())
                && Arrays.stream(basis.pivots()).allMatch(j -> domain.interval().clearance(z.point()[j]) > z.error()[j])
                && domain.halfSpaces(z.point().length).stream()
                        .allMatch(face -> face.slack(z.point()) > Vectors.absDot(face.normal(), z.error()));
    }
}
