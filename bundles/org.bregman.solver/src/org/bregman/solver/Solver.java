package org.bregman.solver;

import org.bregman.functions.LegendreFunction;
import org.bregman.solver.internal.StandardSolver;

/**
 * The solver. In OSGi it is also registered as a service. It is safe for any number of threads; interrupting one
 * cancels its work with a {@link java.util.concurrent.CancellationException}.
 */
public interface Solver {
    /** {@return the solver} */
    static Solver standard() {
        return new StandardSolver();
    }

    /**
     * {@return the point set under the function; its results are computed when asked for} The arrays are not copied.
     *
     * @throws IllegalArgumentException if there is no point, dimensions differ, or a coordinate is not finite
     */
    Analysis analyze(LegendreFunction f, double[][] points);

    /** {@return the z in the subspace that minimises D(z, y)} */
    Projection projectBackward(LegendreFunction f, double[] y, AffineSubspace onto);

    /** {@return the z in the subspace that minimises D(y, z)} */
    Projection projectForward(LegendreFunction f, double[] y, AffineSubspace onto);
}
