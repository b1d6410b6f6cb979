package org.bregman.solver.internal.centers;

import java.util.Arrays;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.convex.Minimiser;
import org.bregman.solver.internal.equations.DistanceEquations;
import org.bregman.solver.internal.work.Undecidable;

/**
 * Continues a {@link ForwardSearch} whose point outgrows the doubles. Where the gradient is the logarithm, y·e⁻ˢ solves
 * the same problem with the hull scaled by e⁻ˢ and the target lowered by s.
 */
final class OverflowingCenter {
    static final double HUGE = 1e250;
    /** The errors are propagated at this size, where the propagation is linear, as the true one is in logarithms. */
    private static final double LINEAR = 1e-30;

    private OverflowingCenter() {}

    static ForwardSearch.Found of(DistanceEquations equations, LegendreFunction f, Minimiser stopped) {
        Minimiser newton = stopped;
        double shift = 0;
        double[] target = equations.solution();
        boolean settled = false;
        for (int round = 0; round < 60 && !settled; round++) {
            // Move to the minimum along the ray through y, and scale that point to size 1.
            double size = Vectors.maxAbs(newton.y);
            double[] start = Vectors.times(1 / size, newton.y);
            double[] gradient = lowered(newton.gradient, Math.log(size));
            shift = Vectors.dot(Vectors.minus(target, gradient), start)
                    / Arrays.stream(start).sum();
            Minimiser next = new Minimiser(
                    f, f.conjugate(), newton.basis, Vectors.times(Math.exp(-shift), equations.hull.origin()), start);
            next.gradient = gradient;
            settled = next.run(lowered(target, shift), () -> Vectors.maxAbs(next.y) > HUGE);
            newton = next;
        }
        if (!settled) {
            throw new Undecidable(
                    "A center exists, but it is too large for a double, and Newton's method could not place its gradient.");
        }
        double[] gradient = lowered(newton.gradient, -shift);
        DistanceEquations.Residual residual = equations.at(gradient);
        double[] error = newton.curvature()
                .propagate(
                        Vectors.times(LINEAR, residual.bound(newton.basis.basis())),
                        Vectors.times(LINEAR, equations.hull.hullError(newton.basis, newton.y, Math.exp(-shift))),
                        new double[gradient.length],
                        newton.gradient)
                .ofGradient();
        for (int j = 0; j < error.length; j++) {
            error[j] = 2 * error[j] / LINEAR + 8 * Vectors.EPS * (Math.abs(gradient[j]) + Math.abs(shift));
        }
        Estimate dual = new Estimate(gradient, error);
        return new ForwardSearch.Found(
                dual.through(f.conjugate()), dual, equations.hull.tree.spread(residual.values()));
    }

    private static double[] lowered(double[] x, double by) {
        return Arrays.stream(x).map(t -> t - by).toArray();
    }
}
