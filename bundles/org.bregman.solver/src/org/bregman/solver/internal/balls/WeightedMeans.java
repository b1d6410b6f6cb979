package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Compensated;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Cores;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.linear.NearlyDiagonal;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;
import org.jspecify.annotations.Nullable;

/**
 * Points under a function, in one direction. Weights on the points give a center: forward the weighted mean, backward
 * the point whose gradient is the weighted mean gradient. The space in which that mean is taken is the hull's space.
 */
public sealed class WeightedMeans permits SeparableMeans {
    /** Measured: a thread takes points with about so many numbers at a time, and a pass has at least so many runs. */
    private static final int NUMBERS_IN_A_RUN = 1 << 17;

    private static final int LEAST_RUNS = 8;

    /** Measured: whitened matrices lose less than this factor on the way from their gradients, and spectra of density matrices more. */
    private static final double LITTLE_LOSS = 6;

    /** Measured: from so many coordinates on, a Hessian product for each costs more than the ball. */
    private static final int MANY = 64;

    private final InputPoints input;
    private final LegendreFunction f;
    private final double[][] points;
    private final Direction direction;
    final ErrorModel model;

    WeightedMeans(InputPoints input, Direction direction) {
        this.input = input;
        this.direction = direction;
        f = input.f();
        points = input.rows();
        model = input.model();
    }

    static WeightedMeans of(InputPoints input, Direction direction) {
        if (!(input.f() instanceof SeparableFunction scalar)) {
            return new WeightedMeans(input, direction);
        }
        Set<Trait> traits = scalar.traits();
        boolean mayLevelOff = direction == Direction.BACKWARD
                && traits.contains(Trait.CAREFUL)
                && !traits.contains(Trait.LOGARITHMIC);
        Saturation saturation = mayLevelOff ? Saturation.of(scalar, input.rows()) : Saturation.NONE;
        return new SeparableMeans(input, direction, scalar, saturation, traits.contains(Trait.EUCLIDEAN));
    }

    /** The direction in which to work. Under the energy the two are one. */
    public static Direction simplest(InputPoints input, Direction direction) {
        return input.f().traits().contains(Trait.EUCLIDEAN) ? Direction.FORWARD : direction;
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
        return WeightedMeans.of(input.only(indices), direction);
    }

    /** Works on the points from one index up to another. */
    interface Run<T> {
        T over(int from, int to);
    }

    /** Shares a pass over all points among the cores, and gives the results of its runs in order. */
    <T> List<T> inRuns(Run<T> work) {
        int run = Math.max(4, Math.min(NUMBERS_IN_A_RUN / dimension(), Math.ceilDiv(points.length, LEAST_RUNS)));
        IntFunction<T> turn = k -> work.over(run * k, (int) Math.min(points.length, (long) run * k + run));
        return Cores.map(Math.ceilDiv(points.length, run), Cores.STEPS_PER_NUMBER * points.length * dimension(), turn);
    }

    /** A primal point in the hull's space. */
    double[] inHull(double[] x) {
        return isForward() ? x : f.gradient(x);
    }

    /** Whether the points in the hull's space are made anew faster than they are kept. They may then be written over a spare array. */
    boolean hasCheapRows() {
        return false;
    }

    double[] inHull(double[] x, double[] spare) {
        return inHull(x);
    }

    /** The model of the function whose argument is in the hull's space. */
    ErrorModel hullModel() {
        return isForward() ? model : model.conjugate();
    }

    /** The primal point that one of the hull's space stands for, with its error. */
    Estimate fromHull(Estimate mean) {
        return isForward() ? mean : model.conjugate().gradient(mean);
    }

    double[] fromHull(double[] mean) {
        return isForward() ? mean : model.conjugate().f.gradient(mean);
    }

    /** The noise of a point in the hull's space, as a new array. */
    double[] hullNoise(int i) {
        return isForward() ? input.noise(i) : input.gradientNoise(i, points[i]);
    }

    /** The same in an array of the caller's, which spares a pass over millions of points as many new ones. */
    void hullNoise(int i, double[] result) {
        if (isForward()) {
            System.arraycopy(input.noise(i), 0, result, 0, result.length);
        } else {
            input.fillGradientNoise(i, result);
        }
    }

    /** x − y in the hull's space. */
    double[] edge(double[] x, double[] y) {
        return isForward() ? model.difference(x, y) : f.gradientDifference(x, y);
    }

    /** x − y in the other space, in which differences of distances are linear. */
    double[] partnerEdge(double[] x, double[] y) {
        return isForward() ? f.gradientDifference(x, y) : model.difference(x, y);
    }

    double distance(double[] q, double[] center) {
        return isForward() ? f.distance(q, center) : f.distance(center, q);
    }

    /** The center of weights that sum to 1; null unless it is interior. */
    @Nullable
    Mean mean(int[] indices, double[] weights) {
        int heaviest = Probabilities.largest(weights);
        double[] base = points[indices[heaviest]];
        double[] offset = new double[base.length];
        double[] terms = new double[base.length];
        // The search would chase the error of a plain sum, which for a large support exceeds the center's rounding.

        double[] lost = new double[base.length];
        for (int k = 0; k < indices.length; k++) {
            if (k != heaviest && weights[k] != 0) {
                double[] edge = edge(points[indices[k]], base);
                Compensated.add(offset, lost, weights[k], edge, edge.length);
                Vectors.addAbs(terms, weights[k], edge);
            }
        }
        // What the weights' sum has above 1 would all be taken from the base's, which among many points is small too.
        double surplus = Vectors.sum(Vectors.joined(weights, new double[] {-1}));
        Vectors.add(lost, -surplus / (1 + surplus), offset);
        Arrays.setAll(lost, j -> Double.isFinite(lost[j]) ? lost[j] : 0);
        double[] mean = Vectors.plus(inHull(base), 1, offset);
        Vectors.add(mean, 1, lost);
        Vectors.add(offset, 1, lost);
        if (isForward() || Vectors.maxAbs(offset) == 0) {
            return at(isForward() ? mean : base, terms);
        }
        return at(ofOffset(mean, base, offset), terms);
    }

    /** The backward center whose gradient is a mean, which is that of a base point plus an offset. */
    double[] ofOffset(double[] mean, double[] base, double[] offset) {
        return fromHull(mean);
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
        return new Mean(x, inHull(x), isForward() ? f.gradientNoise(x) : model.rounding(x));
    }

    /** How far rounding, of point i and in the evaluation, can move its distance from the center. */
    double noise(int i, double[] center, double distance) {
        return model.distanceNoise(input, i, center, direction, distance);
    }

    /** The products of edges at a center, under the Hessian there of f (forward) or of f* (backward). */
    double[][] gram(double[][] edges, Mean center) {
        LegendreFunction g = hullModel().f;
        long work = Cores.STEPS_PER_NUMBER * edges.length * dimension();
        List<double[]> images = Cores.map(edges.length, work, k -> g.hessianTimes(center.mean(), edges[k]));
        return Matrices.gram(edges, images.toArray(double[][]::new));
    }

    /** Bounds that spare that product and its inverse, where the edges allow them. */
    Optional<NearlyDiagonal> nearlyDiagonal(double[][] edges, Mean center) {
        return Optional.empty();
    }

    /** Whether the points are large and their coordinates coupled, as those of matrices are. */
    boolean isCostly() {
        return !hasCheapCurvature() && dimension() > MANY;
    }

    PointGeometry geometry() {
        return new PointGeometry(input);
    }

    /** A bound on the distance between a center and one that is off by so much in the hull's space. */
    double distanceOf(double[] miss, Mean center) {
        return 2 * gram(new double[][] {miss}, center)[0][0];
    }

    /** How far one coordinate of a center can be from that of another, if their distance is at most the gap. */
    double reach(double[] center, int j, double gap) {
        double[] column = model.conjugate().f.hessianTimes(f.gradient(center), Vectors.unit(center.length, j));
        return 4 * Math.sqrt(gap * Math.abs(column[j]));
    }

    /** Whether that bound, and the Hessian that it is made from, cost little for all coordinates together. */
    boolean hasCheapCurvature() {
        return false;
    }

    /** Whether bounds on the entries of an error leave the hull's space with little loss, as under a nearly diagonal Hessian. */
    boolean leavesTheHullSharply(Mean center) {
        if (isForward()) {
            return true;
        }
        ErrorModel hull = hullModel();
        double[] error = hull.rounding(center.mean());
        double bound = Vectors.norm(hull.spread(center.mean(), error));
        return bound <= LITTLE_LOSS * Vectors.norm(hull.f.hessianTimes(center.mean(), error));
    }

    /** Whether all points have one value in a coordinate, which every center then has too. */
    boolean isFixed(int j) {
        return false;
    }

    /** Fills in a run of the points' distances from a center. */
    void distances(int from, int to, double[] center, double[] result) {
        for (int i = from; i < to; i++) {
            Checkpoint.pass();
            result[i] = distance(points[i], center);
        }
    }
}
