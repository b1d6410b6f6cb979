package org.bregman.iterations.internal.runs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.Run;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.sets.LinearEquations;
import org.bregman.iterations.internal.sets.LinearSystem;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.jspecify.annotations.Nullable;

/**
 * The projection of the start onto the intersection of affine sets, found without any of the methods.
 *
 * @param point null if there is none, or it was not found
 */
record AffineLimit(double @Nullable [] point, double error, IntersectionVerdict meeting, Optional<String> doubt) {
    /** Up to so many multiplications the equations are written out for the solver. */
    private static final double MOST_WORK = 2e8;

    static AffineLimit of(CheckedProblem problem) {
        BregmanGeometry geometry = problem.geometry();
        int n = geometry.dimension();
        List<LinearSystem> systems =
                problem.sets().stream().map(set -> set.linear().orElseThrow()).toList();
        double count =
                systems.stream().mapToInt(system -> system.right().length).sum();
        if (count * count * n > MOST_WORK) {
            return geometry.isTyped() ? unknown("") : new LargeLimit(problem, systems).find();
        }
        double[][] rows = systems.stream()
                .flatMap(system -> Arrays.stream(system.rows(n)))
                .toArray(double[][]::new);
        if (geometry.isTyped()) {
            try {
                LinearEquations all = new LinearEquations(geometry, rows);
                ProjectionFoot foot = all.project(problem.start());
                return found(foot.point().x(), all.footError(geometry, foot));
            } catch (StepFailure failure) {
                return unknown("");
            }
        }
        ProjectionAnalysis analysis = LinearEquations.bySolver(geometry, rows, problem.start());
        Projection result = analysis.result();
        if (result.verdict() == Projection.Verdict.EMPTY) {
            String why = "The start has no projection onto the intersection. " + result.message();
            return new AffineLimit(null, 0, IntersectionVerdict.APART, Optional.of(why));
        }
        return result instanceof Projection.Found found
                ? found(found.point(), analysis.errorEstimate())
                : unknown(" " + result.message());
    }

    static AffineLimit found(double[] point, double error) {
        return new AffineLimit(point, error, IntersectionVerdict.MEET, Optional.empty());
    }

    static AffineLimit unknown(String why) {
        String doubt = "The projection of the start onto the intersection was not found." + why;
        return new AffineLimit(null, 0, IntersectionVerdict.UNKNOWN, Optional.of(doubt));
    }

    Optional<Run.Measure> distanceFrom(double[] x) {
        return Optional.ofNullable(point)
                .map(limit -> Vectors.distance(x, limit))
                .map(distance -> new Run.Measure(distance, error + 4 * Vectors.rounding(distance)));
    }
}
