package org.bregman.iterations.internal.runs;

import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;

/**
 * The length against which a gap is small or large. It scales with the problem, whatever its units.
 *
 * @param floor the length of the start if the origin lies in every set, so that iterates may shrink for good; otherwise 0
 */
record ProblemSize(double[] start, double firstGap, double floor) {
    static ProblemSize of(CheckedProblem problem) {
        double[] start = problem.start().x();
        double gap = new ProjectedIterate(problem, problem.start()).gap();
        return new ProblemSize(start, Double.isNaN(gap) ? 0 : gap, holdsOrigin(problem) ? Vectors.norm(start) : 0);
    }

    private static boolean holdsOrigin(CheckedProblem problem) {
        BregmanGeometry geometry = problem.geometry();
        double[] origin = new double[geometry.dimension()];
        if (problem.isAffine()) {
            return problem.sets().stream()
                    .allMatch(set -> Vectors.maxAbs(set.linear().orElseThrow().right()) == 0);
        }
        return !geometry.isTyped()
                && geometry.f().domain().isInterior(origin)
                && new ProjectedIterate(problem, geometry.at(origin)).gap() == 0;
    }

    /** The size of the numbers at a point. */
    double ofData(double[] x) {
        return Math.max(floor, Vectors.norm(x));
    }

    /**
     * The same, or the way that the iterates have come if that is shorter, as it is for small sets far from the origin.
     * Iterates that run away do not make the problem larger.
     */
    double at(double[] x) {
        double way = Math.min(Vectors.distance(x, start), 1e3 * (Vectors.norm(start) + firstGap));
        return Math.min(ofData(x), firstGap + way);
    }
}
