package org.bregman.solver.internal.centers;

import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.convex.Minimiser;
import org.bregman.solver.internal.equations.DistanceEquations;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;

/**
 * Continues a {@link ForwardSearch} whose point outgrows the doubles. Where the gradient is the logarithm, y·e⁻ˢ solves
 * the same problem with the hull scaled by e⁻ˢ and the target lowered by s.
 */
final class OverflowingCenter {
    /** Measured: beyond this size the next step may overflow. */
    static final double HUGE = 1e250;

    /** Measured: a round gains 250 orders of magnitude or more, and the first few settle any center that has been met. */
    private static final int MOST_ROUNDS = 60;
    /** Derived: the errors are propagated at this size, where the propagation is linear, as the true one is in logarithms. */
    private static final double LINEAR = 1e-30;

    private OverflowingCenter() {}

    static ForwardSearch.Found of(DistanceEquations equations, ErrorModel model, Minimiser stopped) {
        Minimiser newton = stopped;
        double shift = 0;
        double[] target = equations.solution();
        boolean settled = false;
        for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
            // Move to the minimum along the ray through y, and scale that point to size 1.
            double size = Vectors.maxAbs(newton.point());
            double[] start = Vectors.times(1 / size, newton.point());
            double[] gradient = lowered(newton.gradient(), Math.log(size));
            shift = Vectors.dot(Vectors.minus(target, gradient), start) / Vectors.sum(start);
            double[] origin = Vectors.times(Math.exp(-shift), equations.hull.origin());
            Minimiser next = new Minimiser(model, newton.basis(), origin, start, gradient);
            settled = next.run(lowered(target, shift), () -> Vectors.maxAbs(next.point()) > HUGE);
            newton = next;
        }
        if (!settled) {
            throw new Undecidable(
                    "A center exists, but it is too large for a double, and Newton's method could not place its gradient.");
        }
        double[] gradient = lowered(newton.gradient(), -shift);
        DistanceEquations.Residual residual = equations.at(gradient);
        double[] ofEquations =
                Vectors.times(LINEAR, residual.bound(newton.basis().basis()));
        double[] ofHull =
                Vectors.times(LINEAR, equations.hull.hullError(newton.basis(), newton.point(), Math.exp(-shift)));
        double[] error = newton.propagate(ofEquations, ofHull, new double[gradient.length], newton.gradient())
                .ofGradient();
        for (int j = 0; j < error.length; j++) {
            error[j] = 2 * error[j] / LINEAR + Roundings.ROUTINE * (Math.abs(gradient[j]) + Math.abs(shift));
        }
        Estimate dual = new Estimate(gradient, error);
        return new ForwardSearch.Found(
                model.conjugate().gradient(dual), dual, equations.hull.tree.spread(residual.values()));
    }

    private static double[] lowered(double[] x, double by) {
        return Vectors.map(x, t -> t - by);
    }
}
