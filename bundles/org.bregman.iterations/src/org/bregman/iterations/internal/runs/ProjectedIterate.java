package org.bregman.iterations.internal.runs;

import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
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

    /** Whether the next step is likely to project this point, so that measuring the gap by the projections wastes nothing. */
    private final boolean willProject;

    ProjectedIterate(CheckedProblem problem, PrimalDual point) {
        this(problem, point, true);
    }

    ProjectedIterate(CheckedProblem problem, PrimalDual point, boolean willProject) {
        this.willProject = willProject;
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

    /** The sets come first, and then the maps. */
    private int conditions() {
        return feet.length + problem.maps().count();
    }

    private double distance(int index) {
        if (index >= feet.length) {
            return problem.maps().move(index - feet.length, point.x());
        }
        OptionalDouble quick = feet[index] == null && !willProject
                ? problem.sets().get(index).quickDistance(point)
                : OptionalDouble.empty();
        return quick.orElseGet(() ->
                foot(index).hasMoved() ? Vectors.distance(foot(index).point().x(), point.x()) : 0);
    }

    /** Stops at the first set that is too far. */
    boolean isWithin(double tolerance) {
        for (int i = 0; i < conditions(); i++) {
            if (!(distance(i) <= tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** Whether no projection or map moves a coordinate by more than this share of its distance from the boundary, or than rounding. */
    boolean isWithinShare(double share) {
        BregmanGeometry geometry = problem.geometry();
        IntPredicate near = i -> !foot(i).hasMoved()
                || geometry.isWithinShare(point, foot(i).point().x(), share);
        return IntStream.range(0, feet.length).allMatch(near) && problem.maps().areWithinShare(point, share);
    }

    /** NaN if a projection cannot be had. */
    double gap() {
        try {
            return Vectors.max(conditions(), this::distance);
        } catch (StepFailure unknown) {
            return Double.NaN;
        }
    }

    double productGap() {
        return Vectors.norm(Vectors.of(conditions(), this::distance));
    }

    /** For a gap that could be had. */
    double gapError() {
        BregmanGeometry geometry = problem.geometry();
        IntToDoubleFunction error = i -> problem.sets().get(i).footError(geometry, foot(i));
        return (feet.length == 0 ? 0 : Vectors.max(feet.length, error)) + 8 * Vectors.norm(geometry.rounding(point));
    }
}
