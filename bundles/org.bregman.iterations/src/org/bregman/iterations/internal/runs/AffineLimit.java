package org.bregman.iterations.internal.runs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.Run;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.sets.IterativeProjection;
import org.bregman.iterations.internal.sets.LinearEquations;
import org.bregman.iterations.internal.sets.LinearSystem;
import org.bregman.iterations.internal.sets.RowSet;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.jspecify.annotations.Nullable;

/**
 * The projection of the start onto the intersection of affine sets, found without any of the methods.
 *
 * @param point null if there is none, or it was not found
 */
record AffineLimit(double @Nullable [] point, double error, IntersectionVerdict meeting, Optional<String> doubt) {
    /** Measured: so many multiplications take no time that a user would notice. */
    private static final double UNNOTICED = 2e7;

    /** Measured: about the products with the matrix and its transpose that the iterative search takes. */
    private static final double PRODUCTS = 2000;

    /** Measured: the multiplications that going to a row costs as much as. */
    private static final int FOR_A_ROW = 20;

    /** Measured: so many rounds of projections bring every equation to its own scale. They leave the limit where it is. */
    private static final int FIRST_ROUNDS = 3;

    /** Measured: from a start that has underflowed, it takes so many to come near enough for Newton's method. */
    private static final int ROUNDS_FROM_AFAR = 1000;

    /** Up to so many multiplications the equations are written out for the solver. */
    private static final double MOST_WORK = 2e8;

    /** Whether finding it costs no more than a run of so many projections did. */
    static boolean isCheap(CheckedProblem problem, long projections) {
        double count = problem.sets().stream()
                .mapToDouble(set -> set.linear().orElseThrow().right().length)
                .sum();
        double n = problem.geometry().dimension();
        double round = problem.sets().stream()
                .mapToDouble(set -> set instanceof RowSet row ? row.size() + FOR_A_ROW : n)
                .sum();
        double work = count * count * n > MOST_WORK || problem.startIsRounded() ? PRODUCTS * round : count * count * n;
        return work <= Math.max(UNNOTICED, round * projections / problem.sets().size());
    }

    private static AffineLimit iteratively(CheckedProblem problem, List<LinearSystem> systems) {
        try {
            IterateState first = IterateState.first(problem.start());
            Walk walk = new StepContext(problem, 0, first, new ProjectedIterate(problem, first.point()), null).walk();
            for (int round = 0; round < (problem.startIsRounded() ? ROUNDS_FROM_AFAR : FIRST_ROUNDS); round++) {
                IntStream.range(0, systems.size()).forEach(set -> walk.project(set, 1));
            }
            ProjectionFoot foot = new IterativeProjection(problem.geometry(), systems, walk.point()).find();
            return found(foot.point().x(), foot.doubt());
        } catch (StepFailure failure) {
            return unknown("");
        }
    }

    static AffineLimit of(CheckedProblem problem) {
        BregmanGeometry geometry = problem.geometry();
        int n = geometry.dimension();
        List<LinearSystem> systems =
                problem.sets().stream().map(set -> set.linear().orElseThrow()).toList();
        double count =
                systems.stream().mapToInt(system -> system.right().length).sum();
        // The solver takes a start by its coordinates, and would hold those that have been rounded onto the boundary.
        if (count * count * n > MOST_WORK || problem.startIsRounded()) {
            return geometry.isTyped() ? unknown("") : iteratively(problem, systems);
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
