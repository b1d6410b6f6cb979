package org.bregman.iterations.internal.runs;

import java.util.stream.IntStream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.jspecify.annotations.Nullable;

/** An iterate with its projections, each made once, whether the stop rule, the trace or the next step asks first. */
public final class ProjectedIterate {
    private final CheckedProblem problem;
    private final PrimalDual point;
    private final @Nullable ProjectionFoot[] feet;

    ProjectedIterate(CheckedProblem problem, PrimalDual point) {
        this.problem = problem;
        this.point = point;
        feet = new ProjectionFoot[problem.sets().size()];
    }

    public PrimalDual point() {
        return point;
    }

    public ProjectionFoot foot(int set) {
        ProjectionFoot known = feet[set];
        if (known == null) {
            known = problem.project(set, point);
            feet[set] = known;
        }
        return known;
    }

    private double distance(int set) {
        return foot(set).hasMoved() ? Vectors.distance(foot(set).point().x(), point.x()) : 0;
    }

    /** Stops at the first set that is too far. */
    boolean isWithin(double tolerance) {
        for (int i = 0; i < feet.length; i++) {
            if (!(distance(i) <= tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** Whether no projection moves a coordinate by more than this share of its distance from the boundary, or than rounding. */
    boolean isWithinShare(double share) {
        BregmanGeometry geometry = problem.geometry();
        for (int i = 0; i < feet.length; i++) {
            double[] foot = foot(i).point().x();
            for (int j = 0; j < foot.length && foot(i).hasMoved(); j++) {
                if (Math.abs(foot[j] - point.x()[j])
                        > share * geometry.room(point, j) + 64 * geometry.rounding(point)[j]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** NaN if a projection cannot be had. */
    double gap() {
        try {
            return IntStream.range(0, feet.length)
                    .mapToDouble(this::distance)
                    .max()
                    .orElseThrow();
        } catch (StepFailure unknown) {
            return Double.NaN;
        }
    }

    double productGap() {
        return Vectors.norm(
                IntStream.range(0, feet.length).mapToDouble(this::distance).toArray());
    }

    /** For a gap that could be had. */
    double gapError() {
        BregmanGeometry geometry = problem.geometry();
        return IntStream.range(0, feet.length)
                        .mapToDouble(i -> problem.sets().get(i).footError(geometry, foot(i)))
                        .max()
                        .orElseThrow()
                + 8 * Vectors.norm(geometry.rounding(point));
    }
}
