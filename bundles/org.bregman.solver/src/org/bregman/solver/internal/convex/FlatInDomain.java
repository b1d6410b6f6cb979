package org.bregman.solver.internal.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.work.Shares;

/**
 * Whether a flat meets the interior of a domain, by linear programming. Neither answer rests on the simplex method's
 * word: a member is tested against the domain, and a miss is shown by multipliers that are checked.
 */
public final class FlatInDomain {
    /** What was found. */
    public sealed interface Result {}

    /** A point of the flat in the interior. */
    public record Member(double[] point) implements Result {}

    /** The flat misses the closed domain. */
    public record Misses() implements Result {}

    /** The flat seems to meet only the boundary. */
    public record Grazes() implements Result {}

    /** Nothing could be shown. */
    public record Unknown() implements Result {}

    /** Limits, on the entries of the tableau and on the pivots, which keep the simplex method within seconds. */
    private static final int MOST_ENTRIES = 400_000;

    private static final int MOST_PIVOTS = 3000;

    /** Measured: a slack counts from this size on, and slopes cancel to this share. Both are far above the simplex method's own tolerances, which follow. */
    private static final double CLEAR = 1e-7;

    private static final double CANCELLED = 1e-11;
    private static final double OPTIMAL = 1e-10;
    private static final int ULPS = 10;
    private static final double LEAST_PIVOT = 1e-13;
    /** Each constraint is slack + ⟨slopes, λ⟩ ≥ 0, in units of the data's scale. */
    private final List<double[]> slopes = new ArrayList<>();

    private final List<Double> slacks = new ArrayList<>();
    private final List<Double> errors = new ArrayList<>();
    private final double[][] directions;

    private FlatInDomain(double[][] directions) {
        this.directions = directions;
    }

    /** The scale is an interior point; its distance from each face is that face's unit of length. */
    public static Result of(Estimate base, List<double[]> spanning, Domain domain, double[] scale) {
        double[] z = base.point();
        if (domain.isInterior(z)
                && (!domain.isBox()
                        || IntStream.range(0, z.length)
                                .allMatch(j -> domain.interval().clearance(z[j]) > Shares.CLEAR * base.error()[j]))) {
            return new Member(z);
        }
        if (!domain.isPolyhedron() || (long) z.length * (z.length + spanning.size()) > MOST_ENTRIES) {
            return new Unknown();
        }
        FlatInDomain program = new FlatInDomain(Matrices.copy(spanning.toArray(double[][]::new)));
        for (Domain.HalfSpace side : faces(domain, z.length)) {
            double unit = side.slack(scale);
            program.slopes.add(Vectors.times(-1 / unit, Matrices.times(program.directions, side.normal())));
            program.slacks.add(side.slack(z) / unit);
            program.errors.add(Vectors.absDot(side.normal(), base.error()) / unit);
        }
        program.normalise();
        try {
            double[] best = program.deepest();
            double depth = best[best.length - 1];
            double[] member = Vectors.plus(z, 1, Matrices.combine(best, program.directions, z.length));
            double noise = CLEAR + Collections.max(program.errors);
            if (depth > noise && domain.isInterior(member)) {
                return new Member(member);
            }
            return program.isRefuted() ? new Misses() : Math.abs(depth) <= noise ? new Grazes() : new Unknown();
        } catch (MathIllegalStateException gaveUp) {
            return new Unknown();
        }
    }

    private static List<Domain.HalfSpace> faces(Domain domain, int n) {
        List<Domain.HalfSpace> faces = new ArrayList<>(domain.halfSpaces(n));
        Interval interval = domain.interval();
        for (int j = 0; j < n; j++) {
            if (Double.isFinite(interval.lower())) {
                faces.add(new Domain.HalfSpace(Vectors.times(-1, Vectors.unit(n, j)), -interval.lower(), true));
            }
            if (Double.isFinite(interval.upper())) {
                faces.add(new Domain.HalfSpace(Vectors.unit(n, j), interval.upper(), true));
            }
        }
        return faces;
    }

    private void normalise() {
        for (int k = 0; k < directions.length; k++) {
            double size = Double.MIN_NORMAL;
            for (double[] slope : slopes) {
                size = Math.max(size, Math.abs(slope[k]));
            }
            for (double[] slope : slopes) {
                slope[k] /= size;
            }
            directions[k] = Vectors.times(1 / size, directions[k]);
        }
    }

    /** Maximises the least slack, up to 1. Returns λ followed by that slack. */
    private double[] deepest() {
        int d = directions.length;
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int c = 0; c < slopes.size(); c++) {
            double[] row = Arrays.copyOf(Vectors.times(-1, slopes.get(c)), d + 1);
            row[d] = 1;
            constraints.add(new LinearConstraint(row, Relationship.LEQ, slacks.get(c)));
        }
        constraints.add(new LinearConstraint(Vectors.unit(d + 1, d), Relationship.LEQ, 1));
        return optimise(Vectors.unit(d + 1, d), constraints, GoalType.MAXIMIZE, false);
    }

    /** Farkas: weights μ ≥ 0 under which the slopes cancel and the slacks sum to less than nothing. */
    private boolean isRefuted() {
        double[][] columns = Matrices.transpose(slopes.toArray(double[][]::new));
        List<LinearConstraint> constraints = new ArrayList<>();
        for (double[] column : columns) {
            constraints.add(new LinearConstraint(column, Relationship.EQ, 0));
        }
        constraints.add(new LinearConstraint(Vectors.filled(slacks.size(), 1), Relationship.EQ, 1));
        double[] cost = Vectors.of(slacks.size(), c -> slacks.get(c) + errors.get(c));
        double[] weights = optimise(cost, constraints, GoalType.MINIMIZE, true);
        Arrays.setAll(weights, c -> weights[c] < Shares.SAME ? 0 : weights[c]);
        return Vectors.dot(weights, cost) < -CLEAR * (1 + Vectors.absDot(weights, cost))
                && Arrays.stream(columns)
                        .allMatch(column ->
                                Math.abs(Vectors.dot(weights, column)) <= CANCELLED * Vectors.absDot(weights, column));
    }

    private static double[] optimise(
            double[] objective, List<LinearConstraint> constraints, GoalType goal, boolean nonNegative) {
        Checkpoint.pass();
        OptimizationData[] problem = {
            new MaxIter(MOST_PIVOTS),
            new LinearObjectiveFunction(objective, 0),
            new LinearConstraintSet(constraints),
            goal,
            new NonNegativeConstraint(nonNegative)
        };
        return new SimplexSolver(OPTIMAL, ULPS, LEAST_PIVOT).optimize(problem).getPoint();
    }
}
