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

    /**
     * {@return the same, for points that have names or more digits than their doubles}
     *
     * @since 1.2
     */
    default Analysis analyze(LegendreFunction f, double[][] points, PointSource source) {
        return analyze(f, points);
    }

    /** {@return the z in the subspace that minimises D(z, y)} */
    Projection projectBackward(LegendreFunction f, double[] y, AffineSubspace onto);

    /** {@return the z in the subspace that minimises D(y, z)} */
    Projection projectForward(LegendreFunction f, double[] y, AffineSubspace onto);

    /**
     * {@return a projection in either direction, with its error estimates}
     *
     * @param f the function
     * @param y the point
     * @param onto the subspace
     * @param direction which argument of the distance is varied
     * @param keepZeros whether, under a separable function, coordinates of y on the boundary stay there while the rest move
     * @since 1.1
     */
    default ProjectionAnalysis project(
            LegendreFunction f, double[] y, AffineSubspace onto, Direction direction, boolean keepZeros) {
        throw new UnsupportedOperationException();
    }
}
