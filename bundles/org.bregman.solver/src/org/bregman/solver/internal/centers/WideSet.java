package org.bregman.solver.internal.centers;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.Interval;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Gram;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Cores;
import org.bregman.functions.work.Once;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for a large set of interior points that are clearly independent: its centers from Gram matrices, in a few
 * passes over the data. It gives an answer only where its own error bound shows that little was lost, and leaves every
 * question of rank, and every close call, to the elimination.
 */
final class WideSet {

    /** Measured: with fewer coordinates in all, the elimination is as fast. */
    private static final int LEAST_COORDINATES = 500;

    /** Measured: more points than this are seldom independent enough unless they have twice as many coordinates. */
    private static final int MANY = 300;

    /** Measured: a step that leaves more than this share of the residual gets a new Jacobian, and one that stalls at so many times the noise has arrived. */
    private static final int MOST_STEPS = 30;

    private static final double SLOW = 0.125;
    private static final double STALLED = 64;

    /** Measured: the largest relative errors, of the coefficients and of an inverse, that are accepted. */
    private static final double PRECISE = 1e-9;

    private static final double GOOD_INVERSE = 1e-6;

    /** Derived: a product of four lengths within this range is a double. */
    private static final double RANGE = 1e60;

    /**
     * A solution z of one side's equations.
     *
     * @param inHull for a forward center, the point of the hull whose gradient z is
     * @param spread the largest distance less the smallest
     */
    record Solution(Estimate z, @Nullable Estimate inHull, double spread) {}

    /** The curvature at which a Jacobian was made, and its inverse. */
    private record Jacobian(double[] curvature, double[][] inverse) {}

    private final SeparableFunction f;
    private final ErrorModel model;
    private final WideEdges primal;
    private final WideEdges dual;
    /** D(qₖ, q₀), and D(qₖ, q₀) + D(q₀, qₖ). */
    private final double[] distances;

    private final double[] symmetrised;
    private final Once<Optional<Solution>> primalPseudoSolution;

    private WideSet(SeparableFunction f, DistinctPoints set) {
        this.f = f;
        model = set.model;
        double[][] q = set.points;
        int m = q.length - 1;
        double[][] u = new double[m][];
        double[][] v = new double[m][];
        distances = new double[m];
        symmetrised = new double[m];
        Cores.forEach(m, Cores.STEPS_PER_NUMBER * m * q[0].length, k -> {
            u[k] = Vectors.minus(q[k + 1], q[0]);
            v[k] = f.gradientDifference(q[k + 1], q[0]);
            distances[k] = f.distance(q[k + 1], q[0]);
            symmetrised[k] = Vectors.dot(u[k], v[k]);
        });
        List<WideEdges> sides = Cores.map(
                2,
                (long) m * q[0].length,
                side -> side == 0
                        ? WideEdges.of(q[0], u, noiseOfPoints(set))
                        : WideEdges.of(f.gradient(q[0]), v, noiseOfGradients(set)));
        primal = sides.getFirst();
        dual = sides.getLast();
        primalPseudoSolution = new Once<>(() -> linear(primal, primal));
    }

    private static double[] noiseOfPoints(DistinctPoints set) {
        double[] bound = new double[set.dimension];
        for (double[] point : set.points) {
            Checkpoint.pass();
            raise(bound, Vectors.EPS, point);
        }
        return bound;
    }

    private static double[] noiseOfGradients(DistinctPoints set) {
        double[] bound = new double[set.dimension];
        double[] own = new double[set.dimension];
        for (int place : set.places) {
            Checkpoint.pass();
            set.input.fillGradientNoise(place, own);
            raise(bound, 1, own);
        }
        return bound;
    }

    private static void raise(double[] bound, double factor, double[] x) {
        for (int j = 0; j < bound.length; j++) {
            bound[j] = Math.max(bound[j], factor * Math.abs(x[j]));
        }
    }

    static boolean suits(DistinctPoints set) {
        int m = set.points.length;
        boolean wide = m > 1 && m <= (m > MANY ? set.dimension / 2 : set.dimension);
        return wide
                && (long) m * set.dimension >= LEAST_COORDINATES
                && !set.isFit()
                && set.notInInterior().isEmpty();
    }

    /** For a careful function, and a set that suits. */
    static Optional<WideSet> of(SeparableFunction f, DistinctPoints set) {
        return Optional.of(new WideSet(f, set)).filter(WideSet::isInRange);
    }

    /** Products of lengths must neither overflow nor underflow. */
    private boolean isInRange() {
        return Stream.of(primal.lengths(), dual.lengths())
                .flatMapToDouble(Arrays::stream)
                .allMatch(length -> length > 1 / RANGE && length < RANGE);
    }

    Optional<Solution> solve(Operator operator) {
        return switch (operator) {
            case BACKWARD -> linear(primal, dual);
            case BACKWARD_PSEUDO -> linear(dual, dual);
            case FORWARD_PSEUDO, DUAL_BACKWARD_PSEUDO -> primalPseudoSolution.get();
            case FORWARD -> curved(primal, f);
            case DUAL_BACKWARD -> curved(dual, f.conjugate());
        };
    }

    private WideEdges other(WideEdges side) {
        return side == primal ? dual : primal;
    }

    /** The equations of a side are ⟨edge, z − the other side's origin⟩ = distance. */
    private double[] residual(WideEdges side, double[] offset) {
        double[] levels = side == primal ? distances : Vectors.minus(symmetrised, distances);
        return Vectors.isZero(offset) ? levels : Vectors.minus(levels, Matrices.times(side.edges(), offset));
    }

    /** The norm of what noise can add to the residuals; the terms are those of {@code DistanceEquations.at}. */
    private double residualNoise(WideEdges side, double[] offset) {
        double reach = Vectors.norm(offset);
        double noise = Vectors.norm(side.noise());
        double[] bound = Vectors.times(Roundings.FACTORISATION, symmetrised);
        for (int k = 0; k < bound.length; k++) {
            bound[k] += noise * (2 * reach + other(side).lengths()[k]) + Roundings.DISTANCE * side.lengths()[k] * reach;
        }
        return Vectors.norm(bound);
    }

    /** How far the true equations can be from holding, when the solution itself is uncertain by the effect of the hull's error. */
    private double miss(WideEdges side, double[] residual, double[] offset, double[] hullEffect) {
        return Vectors.norm(residual)
                + residualNoise(side, offset)
                + Math.sqrt(norm(side.gram())) * Vectors.norm(hullEffect);
    }

    private Optional<Solution> linear(WideEdges hull, WideEdges side) {
        double[][] matrix = hull == side ? side.gram() : Gram.of(side.edges(), hull.edges());
        double[][] inverse = Factorisations.invertDefinite(Matrices.copy(matrix));
        double[] base = other(side).origin();
        double[] right = residual(side, Vectors.minus(hull.origin(), base));
        double[] c = Matrices.times(inverse, right);
        Vectors.add(c, 1, Matrices.times(inverse, Vectors.minus(right, Matrices.times(matrix, c))));
        double[] z = hull.point(c);
        double[] offset = Vectors.minus(z, base);
        double[] residual = residual(side, offset);
        double[] hullError = hull.hullError(c);
        double gain = gain(matrix, inverse, hull, side);
        double miss = miss(side, residual, offset, hullError);
        return estimate(hull, c, z, hullError, gain * miss).map(found -> new Solution(found, null, spread(residual)));
    }

    /** Newton's method from the centroid, which keeps its Jacobian for as long as that serves. */
    private Optional<Solution> curved(WideEdges side, SeparableFunction g) {
        double[] c = Vectors.filled(distances.length, 1.0 / (distances.length + 1));
        Jacobian used = new Jacobian(new double[0], new double[0][]);
        double before = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            Checkpoint.pass();
            double[] y = side.point(c);
            if (!g.domain().isInterior(y)) {
                break;
            }
            double[] offset = g.gradientDifference(y, side.origin());
            double[] residual = residual(side, offset);
            double size = Vectors.norm(residual);
            double noise = residualNoise(side, offset);
            if (step > 0 && (size <= noise / 4 || size > before / 2 && size <= STALLED * noise)) {
                return settled(side, g, c, y, offset, residual, used);
            }
            if (step == 0 || size > SLOW * before) {
                double[] curvature = Vectors.map(y, g::curvature);
                used = new Jacobian(curvature, Factorisations.invertDefinite(Gram.weighted(side.edges(), curvature)));
            }
            Vectors.add(c, 1, Matrices.times(used.inverse, residual));
            before = size;
        }
        return Optional.empty();
    }

    private Optional<Solution> settled(
            WideEdges side,
            SeparableFunction g,
            double[] c,
            double[] y,
            double[] offset,
            double[] residual,
            Jacobian used) {
        double[] curvature = Vectors.map(y, g::curvature);
        double[] hullError = side.hullError(c);
        double[] hullEffect = new double[y.length];
        // The true Jacobian is at least this part of the one that was inverted.
        double part = 1;
        for (int j = 0; j < y.length; j++) {
            part = Math.min(part, curvature[j] / used.curvature[j]);
            hullEffect[j] = curvature[j] * hullError[j];
        }
        double miss = miss(side, residual, offset, hullEffect);
        double gain = norm(used.inverse);
        boolean independent =
                gain * Vectors.maxAbs(used.curvature) * productNoise(side, side) < 1 / Elimination.COMFORTABLE;
        return estimate(side, c, y, hullError, independent ? gain / part * miss : Double.NaN)
                .filter(found -> g.domain().isEverything() || isClear(found, g.interval()))
                .map(found -> new Solution(
                        (side == primal ? model : model.conjugate()).gradient(found), found, spread(residual)));
    }

    private static boolean isClear(Estimate estimate, Interval interval) {
        return IntStream.range(0, estimate.point().length)
                .allMatch(j -> PRECISE * interval.clearance(estimate.point()[j]) > estimate.error()[j]);
    }

    /** A bound on the norm of the inverse; NaN unless the matrix is comfortably regular and the inverse is good. */
    private static double gain(double[][] matrix, double[][] inverse, WideEdges hull, WideEdges side) {
        double[] probe = new SplittableRandom(1).doubles(matrix.length, -1, 1).toArray();
        boolean good = Vectors.distance(Matrices.times(inverse, Matrices.times(matrix, probe)), probe) < GOOD_INVERSE;
        return good && norm(inverse) * productNoise(hull, side) < 1 / Elimination.COMFORTABLE
                ? norm(inverse)
                : Double.NaN;
    }

    /** A bound on the norm of the noise in the products of two sides' edges. */
    private static double productNoise(WideEdges a, WideEdges b) {
        double first = Vectors.norm(a.lengths());
        double second = Vectors.norm(b.lengths());
        return 2 * Math.sqrt(a.lengths().length) * (first * Vectors.norm(b.noise()) + second * Vectors.norm(a.noise()))
                + Roundings.FACTORISATION * first * second;
    }

    /** A bound on the spectral norm of a square matrix. */
    private static double norm(double[][] matrix) {
        double[] columns = new double[matrix.length];
        double rows = 0;
        for (double[] row : matrix) {
            Vectors.addAbs(columns, 1, row);
            double sum = 0;
            for (double t : row) {
                sum += Math.abs(t);
            }
            rows = Math.max(rows, sum);
        }
        return Math.sqrt(rows) * Math.sqrt(Vectors.maxAbs(columns));
    }

    private static Optional<Estimate> estimate(
            WideEdges hull, double[] c, double[] x, double[] hullError, double coefficientError) {
        return coefficientError <= PRECISE * (1 + Vectors.norm(c))
                ? Optional.of(
                        new Estimate(x, Vectors.times(2, Vectors.plus(hullError, coefficientError, hull.columns()))))
                : Optional.empty();
    }

    private static double spread(double[] residual) {
        DoubleSummaryStatistics all = Arrays.stream(residual).summaryStatistics();
        return Math.max(0, all.getMax()) - Math.min(0, all.getMin());
    }
}
