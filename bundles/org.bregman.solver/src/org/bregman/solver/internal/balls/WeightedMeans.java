package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Compensated;
import org.bregman.functions.numerics.Cores;
import org.bregman.functions.numerics.Jitter;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Vectorised;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.equations.DistinctPoints;
import org.bregman.solver.internal.equations.InputPoints;
import org.jspecify.annotations.Nullable;

/**
 * Points under a function, in one direction. Weights on the points give a center: forward the weighted mean, backward
 * the point whose gradient is the weighted mean gradient. The space in which that mean is taken is the hull's space.
 */
final class WeightedMeans {
    /** So many points, with about this many numbers in all, are one thread's share at a time. */
    private static final int NUMBERS_IN_A_RUN = 1 << 17;

    private final InputPoints input;
    private final LegendreFunction f;
    private final double[][] points;
    private final Direction direction;
    private final Saturation saturation;

    WeightedMeans(InputPoints input, Direction direction) {
        this.input = input;
        this.direction = direction;
        f = input.f();
        points = input.rows();
        saturation = isForward() ? Saturation.NONE : Saturation.of(f, points);
    }

    InputPoints input() {
        return input;
    }

    LegendreFunction f() {
        return f;
    }

    double[][] points() {
        return points;
    }

    Direction direction() {
        return direction;
    }

    /**
     * A center of some weights.
     *
     * @param mean the same in the hull's space
     * @param rounding for each coordinate, what the rounding of a point or of the center adds to a distance, for each
     *     unit by which the two differ in the hull's space
     */
    record Mean(double[] point, double[] mean, double[] rounding) {}

    boolean isForward() {
        return direction == Direction.FORWARD;
    }

    int dimension() {
        return points[0].length;
    }

    /** The operator that gives a ball's center from its support. */
    Operator operator() {
        return isForward() ? Operator.FORWARD : Operator.DUAL_BACKWARD;
    }

    WeightedMeans only(int[] indices) {
        return new WeightedMeans(input.only(indices), direction);
    }

    /** The function, if it takes whole arrays and the points have no error but their rounding. */
    Optional<Vectorised> vectorised() {
        return f instanceof Vectorised arrays && input.isRoundedPlainly() ? Optional.of(arrays) : Optional.empty();
    }

    /** Whether no coordinate's gradient is measured from another point's; see {@link Saturation}. */
    boolean hasPlainGradients() {
        return saturation == Saturation.NONE;
    }

    /** Works on the points from one index up to another. */
    interface Run<T> {
        T over(int from, int to);
    }

    /** Shares a pass over all points among the cores, and gives the results of its runs in order. */
    <T> List<T> inRuns(Run<T> work) {
        int run = Math.max(4, Math.min(NUMBERS_IN_A_RUN / dimension(), Math.ceilDiv(points.length, 8)));
        return Cores.map(
                Math.ceilDiv(points.length, run),
                20L * points.length * dimension(),
                k -> work.over(run * k, (int) Math.min(points.length, (long) run * k + run)));
    }

    /** A primal point in the hull's space. */
    double[] inHull(double[] x) {
        return isForward() ? x : saturation.gradient(f, x);
    }

    /** The primal point that one of the hull's space stands for, with its error. */
    Estimate fromHull(Estimate mean) {
        return isForward() ? mean : saturation.inverse(f, mean);
    }

    double[] fromHull(double[] mean) {
        return isForward() ? mean : saturation.inverse(f, mean);
    }

    /** The noise of a point in the hull's space, as a new array. */
    double[] hullNoise(int i) {
        return isForward() ? input.noise(i) : input.gradientNoise(i, points[i]);
    }

    /** The same in an array of the caller's, which spares a pass over millions of points as many new ones. */
    void hullNoise(int i, double[] result) {
        if (!isForward() && f instanceof Vectorised arrays && input.isRoundedPlainly()) {
            arrays.slopeNoise(points[i], result.length, result);
        } else {
            System.arraycopy(hullNoise(i), 0, result, 0, result.length);
        }
    }

    /** x − y in the hull's space. */
    double[] edge(double[] x, double[] y) {
        return isForward() ? input.difference(x, y) : f.gradientDifference(x, y);
    }

    /** x − y in the other space, in which differences of distances are linear. */
    double[] partnerEdge(double[] x, double[] y) {
        return isForward() ? f.gradientDifference(x, y) : input.difference(x, y);
    }

    double distance(double[] q, double[] center) {
        return isForward() ? f.distance(q, center) : f.distance(center, q);
    }

    /** The center of weights that sum to 1; null unless it is interior. */
    @Nullable
    Mean mean(int[] indices, double[] weights) {
        int heaviest = 0;
        for (int k = 1; k < indices.length; k++) {
            heaviest = weights[k] > weights[heaviest] ? k : heaviest;
        }
        double[] base = points[indices[heaviest]];
        double[] offset = new double[base.length];
        double[] terms = new double[base.length];
        // A plain sum over a large support would be off by more than the center's rounding, and the search would chase
        // that.
        double[] lost = new double[base.length];
        for (int k = 0; k < indices.length; k++) {
            if (k != heaviest && weights[k] != 0) {
                double[] edge = edge(points[indices[k]], base);
                Compensated.add(offset, lost, weights[k], edge, edge.length);
                Vectors.addAbs(terms, weights[k], edge);
            }
        }
        Arrays.setAll(offset, j -> Double.isFinite(lost[j]) ? offset[j] + lost[j] : offset[j]);
        double[] mean = Vectors.plus(inHull(base), 1, offset);
        if (isForward() || Vectors.maxAbs(offset) == 0) {
            return at(isForward() ? mean : base, terms);
        }
        double[] x = fromHull(mean);
        if (f instanceof SeparableFunction scalar && f.domain().isInterior(x)) {
            // The gradient's own rounding can be far more than the point's, as for a logarithm; differences keep it
            // out.
            for (int j = 0; j < x.length; j++) {
                double root = scalar.metric(x[j]);
                double step = (offset[j] - scalar.derivativeDifference(x[j], base[j])) / root / root;
                boolean helps = Math.abs(offset[j]) < Math.abs(mean[j]) && Math.abs(step) < 1e-9 * Math.abs(x[j]);
                x[j] = offset[j] == 0 ? base[j] : helps ? x[j] + step : x[j];
            }
        }
        return at(x, terms);
    }

    /**
     * A point as a center; null unless it is interior.
     *
     * @param terms for each coordinate, the size of the terms that were summed for it in the hull's space
     */
    @Nullable
    Mean at(double[] x, double[] terms) {
        if (!f.domain().isInterior(x)) {
            return null;
        }
        double[] mean = inHull(x);
        double[] rounding = isForward() ? f.gradientNoise(x) : input.rounding(x);
        for (int j = 0; j < x.length && f instanceof SeparableFunction scalar; j++) {
            // Where the terms cancel, φ″ may be 0 or infinite, and then their rounding moves the center a long way.
            double lost = 4 * Vectors.EPS * terms[j];
            if (lost > 1e-9 * Math.abs(mean[j]) && !f.traits().contains(Trait.EUCLIDEAN) && !saturation.holds(j)) {
                double moved = Estimate.spread(isForward() ? scalar : scalar.conjugate(), mean[j], lost);
                rounding[j] += Double.isFinite(moved) ? moved : 0;
            }
        }
        return new Mean(x, mean, rounding);
    }

    /** How far rounding, of point i and in the evaluation, can move its distance from the center. */
    double noise(int i, double[] center, double distance) {
        double[] q = points[i];
        boolean careful = f.traits().contains(Trait.CAREFUL);
        boolean inside = f.domain().isInterior(q);
        double noise = evaluationNoise(distance, careful);
        if (inside
                && careful
                && isForward()
                && f instanceof SeparableFunction
                && input.isRoundedPlainly()
                && !input.isOnSimplex()) {
            double[] slopes = f.gradientDifference(q, center);
            for (int j = 0; j < q.length; j++) {
                noise += Vectors.rounding(q[j]) * Math.abs(slopes[j]);
            }
            return noise;
        }
        if (inside && input.isStable()) {
            return noise + 2 * input.distanceNoise(i, center, direction);
        }
        double[] near = inside ? q : nudged(q, center);
        double[] apart = input.difference(q, center);
        noise += Vectors.absDot(hullNoise(i), isForward() ? f.gradientDifference(near, center) : apart);
        if (!careful) {
            double own = 2 * Vectors.absDot(apart, f.gradientNoise(inside ? q : Vectors.plus(center, 0.5, apart)));
            // A distance from q needs only its value, which may be known far better than its gradient.
            noise += 2 * Vectors.absDot(apart, f.gradientNoise(center))
                    + (isForward() && inside && f.domain().shape().isPresent()
                            ? Math.min(own, DistinctPoints.valueNoise(f, q, f.gradient(q)))
                            : own);
            noise += inside ? 0 : 8 * Vectors.EPS * (1 + Math.abs(f.value(center))) + 4 * Jitter.ofValue(f, q, center);
        }
        return noise;
    }

    /** The part of that noise that the evaluation itself adds. */
    double evaluationNoise(double distance, boolean careful) {
        return (careful ? 16 : 64) * Vectors.EPS * distance + 4 * Double.MIN_VALUE * dimension();
    }

    /** An interior stand-in for a boundary point. An end of an interval is taken to be meant exactly. */
    private double[] nudged(double[] q, double[] center) {
        if (!f.domain().isBox()) {
            double[] near = Vectors.plus(q, 1e-6, Vectors.minus(center, q));
            return f.domain().isInterior(near) ? near : center;
        }
        double[] near = q.clone();
        Arrays.setAll(near, j -> f.domain().interval().isInterior(q[j]) ? q[j] : center[j]);
        return near;
    }

    /** The products of edges at a center, under the Hessian there of f (forward) or of f* (backward). */
    double[][] gram(double[][] edges, Mean center) {
        if (f instanceof SeparableFunction scalar) {
            double[] root = new double[dimension()];
            Arrays.setAll(
                    root, j -> isForward() ? scalar.metric(center.point()[j]) : 1 / scalar.metric(center.point()[j]));
            double[][] scaled = new double[edges.length][root.length];
            for (int k = 0; k < edges.length; k++) {
                for (int j = 0; j < root.length; j++) {
                    scaled[k][j] =
                            edges[k][j] == 0 ? 0 : edges[k][j] * Math.min(root[j], 1e150 / Math.abs(edges[k][j]));
                }
            }
            return Matrices.gram(scaled, scaled);
        }
        LegendreFunction g = isForward() ? f : f.conjugate();
        return Matrices.gram(
                edges,
                Cores.map(edges.length, 20L * edges.length * dimension(), k -> g.hessianTimes(center.mean(), edges[k]))
                        .toArray(double[][]::new));
    }

    PointGeometry geometry() {
        return new PointGeometry(input);
    }

    /** A bound on the distance between a center and one that is off by so much in the hull's space. */
    double distanceOf(double[] miss, Mean center) {
        if (!(f instanceof SeparableFunction scalar)) {
            return 2 * gram(new double[][] {miss}, center)[0][0];
        }
        double sum = 0;
        for (int j = 0; j < miss.length; j++) {
            double root = isForward() ? scalar.metric(center.point()[j]) : 1 / scalar.metric(center.point()[j]);
            double term = miss[j] * root * (miss[j] * root);
            if (!(term < Double.POSITIVE_INFINITY)
                    || miss[j] > 1e-3 * Math.abs(center.mean()[j]) && !saturation.holds(j)) {
                double whole =
                        miss[j] * Estimate.spread(isForward() ? scalar : scalar.conjugate(), center.mean()[j], miss[j]);
                term = Double.isFinite(whole) ? whole : term;
            }
            sum += 2 * term;
        }
        return sum;
    }
}
