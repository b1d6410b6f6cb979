package org.bregman.iterations.internal.runs;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.sets.RowSet;

/** An iterate with its projections, each made once, whether the stop rule, the trace or the next step asks first. */
public final class ProjectedIterate {
    private final CheckedProblem problem;
    private final PrimalDual point;
    private final int sets;

    /** Those onto single rows are not kept, as they cost less than keeping them would. */
    private final Map<Integer, ProjectionFoot> feet = new HashMap<>();

    private OptionalDouble gap = OptionalDouble.empty();

    /** Whether the next step is likely to project this point, so that measuring the gap by the projections wastes nothing. */
    private final boolean willProject;

    ProjectedIterate(CheckedProblem problem, PrimalDual point) {
        this(problem, point, true);
    }

    ProjectedIterate(CheckedProblem problem, PrimalDual point, boolean willProject) {
        this.willProject = willProject;
        this.problem = problem;
        this.point = point;
        sets = problem.sets().size();
    }

    public PrimalDual point() {
        return point;
    }

    public ProjectionFoot foot(int set) {
        return problem.sets().get(set) instanceof RowSet
                ? problem.project(set, point)
                : feet.computeIfAbsent(set, i -> problem.project(i, point));
    }

    /** D(Pᵢ x, x). */
    double divergence(int set) {
        if (problem.sets().get(set) instanceof RowSet row) {
            return problem.onSet(set, () -> row.divergence(point));
        }
        return foot(set).hasMoved() ? problem.geometry().distance(foot(set).point(), point) : 0;
    }

    /** The sets come first, and then the maps. */
    private int conditions() {
        return sets + problem.maps().count();
    }

    private double distance(int index) {
        if (index >= sets) {
            return problem.maps().move(index - sets, point.x());
        }
        if (problem.sets().get(index) instanceof RowSet row) {
            return problem.onSet(index, () -> row.distance(point));
        }
        OptionalDouble quick = !willProject && !feet.containsKey(index)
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
        IntPredicate near = i -> problem.sets().get(i) instanceof RowSet row
                ? problem.onSet(i, () -> row.isWithinShare(point, share))
                : !foot(i).hasMoved()
                        || geometry.isWithinShare(point, foot(i).point().x(), share);
        return IntStream.range(0, sets).allMatch(near) && problem.maps().areWithinShare(point, share);
    }

    /** NaN if a projection cannot be had. */
    double gap() {
        if (gap.isEmpty()) {
            try {
                gap = OptionalDouble.of(Vectors.max(conditions(), this::distance));
            } catch (StepFailure unknown) {
                gap = OptionalDouble.of(Double.NaN);
            }
        }
        return gap.getAsDouble();
    }

    double productGap() {
        return Vectors.norm(Vectors.of(conditions(), this::distance));
    }

    /** For a gap that could be had. */
    double gapError() {
        BregmanGeometry geometry = problem.geometry();
        double[] curvatures = problem.rows() == 0
                ? new double[0]
                : geometry.curvature(point).times(Vectors.filled(geometry.dimension(), 1));
        double ofFoot =
                problem.rows() == 0 ? 0 : Roundings.UNPROMISED * gap() + 16 * Vectors.norm(geometry.rounding(point));
        IntToDoubleFunction error = i -> problem.sets().get(i) instanceof RowSet row
                ? row.error(point, curvatures) + ofFoot
                : problem.sets().get(i).footError(geometry, foot(i));
        return (sets == 0 ? 0 : Vectors.max(sets, error)) + 8 * Vectors.norm(geometry.rounding(point));
    }
}
