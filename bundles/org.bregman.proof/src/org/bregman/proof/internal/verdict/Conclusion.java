package org.bregman.proof.internal.verdict;

import java.util.List;
import org.bregman.functions.reals.Real;

/** What has been proved of one operator, with the numbers that show it. Points and coordinates are counted from 0. */
public sealed interface Conclusion {
    /** A point is not in the domain, or is on its boundary where a gradient is needed. */
    record Misplaced(int point, int coordinate, boolean isOutside) implements Conclusion {}

    /** All points have a coordinate at one end of the interval, so their hull misses the interior. */
    record InFace(int coordinate) implements Conclusion {}

    /**
     * The equations contradict each other.
     *
     * @param onHull whether they do so only within the operator's hull
     */
    record Contradiction(Combination combination, boolean onHull) implements Conclusion {}

    /** The one solution of the equations has a coordinate that is not in the domain. */
    record Outside(List<Amount> candidate, int coordinate) implements Conclusion {}

    /** The equations have many solutions, and none is in the domain. */
    record Separated(Separation separation) implements Conclusion {}

    /** The solutions are a flat of positive dimension that meets the interior. */
    record Many(List<Amount> member, List<double[]> directions) implements Conclusion {}

    /**
     * There is one center.
     *
     * @param solution that of the linear equations, which may be the center's gradient; none if the equations are not linear
     * @param start the point or the gradient that Krawczyk's test enclosed, if it was needed
     * @param onBoundary the coordinates that are exactly an end of the interval
     */
    record One(List<Amount> center, Amount radius, List<Amount> solution, List<Real> start, List<Integer> onBoundary)
            implements Conclusion {}

    /** Multipliers, one for the equation of each point after the first, under which the left sides cancel and the right sides give a value that is not 0. */
    record Combination(List<Amount> multipliers, Amount value) {}

    /** An equation ⟨normal, z⟩ = level, in which one coordinate has the coefficient 1. */
    record Separation(int coordinate, List<Amount> normal, Amount level) {}
}
