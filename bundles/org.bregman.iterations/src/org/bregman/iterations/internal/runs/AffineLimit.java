package org.bregman.iterations.internal.runs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.support.Vectors;
import org.bregman.iterations.Run;
import org.bregman.iterations.internal.geometry.Foot;
import org.bregman.iterations.internal.geometry.Geometry;
import org.bregman.iterations.internal.geometry.NoStep;
import org.bregman.iterations.internal.sets.Equations;
import org.bregman.iterations.internal.sets.Linear;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.jspecify.annotations.Nullable;

/**
 * The projection of the start onto the intersection of affine sets, found without any of the methods.
 *
 * @param point null if there is none, or it was not found
 */
record AffineLimit(double @Nullable [] point, double error, Meeting meeting, Optional<String> doubt) {
    /** Up to so many multiplications the equations are written out for the solver. */
    private static final double MOST_WORK = 2e8;

    static AffineLimit of(Course course) {
        Geometry geometry = course.geometry();
        int n = geometry.dimension();
        List<Linear> systems =
                course.sets().stream().map(set -> set.linear().orElseThrow()).toList();
        double count =
                systems.stream().mapToInt(system -> system.right().length).sum();
        if (count * count * n > MOST_WORK) {
            return geometry.isTyped() ? unknown("") : new LargeLimit(course, systems).find();
        }
        double[][] rows = systems.stream()
                .flatMap(system -> Arrays.stream(system.rows(n)))
                .toArray(double[][]::new);
        if (geometry.isTyped()) {
            try {
                Equations all = new Equations(geometry, rows);
                Foot foot = all.project(course.start());
                return found(foot.point().x(), all.footError(geometry, foot));
            } catch (NoStep failure) {
                return unknown("");
            }
        }
        ProjectionAnalysis analysis = Equations.bySolver(geometry, rows, course.start());
        Projection result = analysis.result();
        return result instanceof Projection.Found found
                ? found(found.point(), analysis.errorEstimate())
                : result.status().equals("empty")
                        ? new AffineLimit(
                                null,
                                0,
                                Meeting.APART,
                                Optional.of("The start has no projection onto the intersection. " + result.message()))
                        : unknown(" " + result.message());
    }

    static AffineLimit found(double[] point, double error) {
        return new AffineLimit(point, error, Meeting.MEET, Optional.empty());
    }

    static AffineLimit unknown(String why) {
        return new AffineLimit(
                null,
                0,
                Meeting.UNKNOWN,
                Optional.of("The projection of the start onto the intersection was not found." + why));
    }

    Optional<Run.Measure> distanceFrom(double[] x) {
        return Optional.ofNullable(point)
                .map(limit -> Vectors.distance(x, limit))
                .map(distance -> new Run.Measure(distance, error + 4 * Vectors.rounding(distance)));
    }
}
