package org.bregman.solver.internal.noise;

import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.jspecify.annotations.Nullable;

/** The share that each point has in a centroid or a fit. */
public final class PointWeights {
    /** Derived: a share is rounded as it is read, in the total and in the division, and its product with a term once more. */
    public static final double ROUNDINGS = 4 * Vectors.EPS;

    /** A limit, as {@link PointSource#weight} states it. */
    private static final double LARGEST = 1e100;

    private static final int DOUBLE_DIGITS = 20;

    private final int count;

    /** Null if the points have no weights. */
    private final double @Nullable [] shares;

    private PointWeights(int count, double @Nullable [] shares) {
        this.count = count;
        this.shares = shares;
    }

    public static PointWeights equal(int count) {
        return new PointWeights(count, null);
    }

    /** Throws {@link IllegalArgumentException} for a weight that is out of range. */
    public static PointWeights of(InputPoints input) {
        int count = input.rows().length;
        if (!input.source().hasWeights()) {
            return equal(count);
        }
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
            Checkpoint.pass();
            weights[i] = input.source().weight(i, DOUBLE_DIGITS).doubleValue();
            if (!(weights[i] >= 1 / LARGEST && weights[i] <= LARGEST)) {
                throw new IllegalArgumentException(
                        "The weight of " + input.source().point(i) + " is not from 1e-100 to 1e100.");
            }
        }
        double total = Vectors.sum(weights);
        return new PointWeights(count, Vectors.map(weights, weight -> weight / total));
    }

    public boolean areEqual() {
        return shares == null;
    }

    public double share(int point) {
        return shares == null ? 1.0 / count : shares[point];
    }

    /** The mean of one number for each point. */
    public double mean(double[] values) {
        return shares == null ? Vectors.sum(values) / count : Vectors.sum(Vectors.timesEach(shares, values));
    }

    /** What the weights add to the error of a mean of numbers that are not negative. */
    public double error(double mean) {
        return shares == null ? 0 : ROUNDINGS * mean + count * Double.MIN_VALUE;
    }

    /** The largest weight over the smallest. */
    public double ratio() {
        return shares == null ? 1 : Vectors.maxAbs(shares) / Vectors.min(shares);
    }
}
