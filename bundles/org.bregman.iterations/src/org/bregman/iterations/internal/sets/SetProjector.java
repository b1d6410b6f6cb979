package org.bregman.iterations.internal.sets;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;

/** One set in one geometry. It may be used by several threads. */
public interface SetProjector {
    /** The backward projection; throws {@link StepFailure} if there is none. */
    ProjectionFoot project(PrimalDual x);

    /** ‖P x − x‖, if the set can tell that for much less than the projection costs. */
    default OptionalDouble quickDistance(PrimalDual x) {
        return OptionalDouble.empty();
    }

    /** How far the rounding of the set's own numbers can move a projection. */
    double error(PrimalDual foot);

    /** How far a foot that this set gave may be from the true one, from all causes. */
    default double footError(BregmanGeometry geometry, ProjectionFoot foot) {
        return foot.doubt() + error(foot.point()) + 16 * Vectors.norm(geometry.rounding(foot.point()));
    }

    /** Throws a {@link StepFailure} that is empty if the set misses the domain, and {@link IllegalArgumentException} for any other fault. */
    default void check(PrimalDual start) {
        project(start);
    }

    /** Throws {@link IllegalArgumentException} if the set is seen not to be convex between these points. */
    default void checkAlong(List<double[]> path) {}

    /** The equations, if the set is affine. */
    default Optional<LinearSystem> linear() {
        return Optional.empty();
    }

    /** The set as the sums of a table, if it is that. */
    default Optional<MarginSums> margins() {
        return Optional.empty();
    }

    /**
     * Under a separable function, finds the coordinates that are on the boundary throughout the set.
     *
     * @param x a copy of the start, in which each such coordinate is set to its end of the interval
     */
    default void force(PrimalDual start, double[] x) {}

    default boolean isApproximate() {
        return false;
    }

    /** Half-spaces ⟨a, x⟩ ≤ b, each as a followed by b, that hold the whole set. Those that the domain implies may be left out. */
    default Stream<double[]> sides() {
        return Stream.empty();
    }
}
