package org.bregman.solver.internal.balls;

import java.util.Arrays;
import org.bregman.functions.numerics.Vectors;

/** For each column of some rows: its sum times a share, what the additions lost, and its least and greatest value. */
record ColumnSums(double[] sums, double[] losses, double[] low, double[] high) {

    /** Measured: so many rows stay in the cache while their columns are taken in turn. */
    static final int BLOCK = 128;

    static ColumnSums empty(int width) {
        ColumnSums none = new ColumnSums(new double[width], new double[width], new double[width], new double[width]);
        Arrays.fill(none.low, Double.POSITIVE_INFINITY);
        Arrays.fill(none.high, Double.NEGATIVE_INFINITY);
        return none;
    }

    /** Takes in a range of rows. */
    ColumnSums add(double[][] rows, int from, int to, double share) {
        for (int start = from; start < to; start += BLOCK) {
            for (int j = 0; j < sums.length; j++) {
                add(rows, start, Math.min(to, start + BLOCK), j, share);
            }
        }
        return this;
    }

    private void add(double[][] rows, int from, int to, int j, double share) {
        double sum = sums[j];
        double lost = losses[j];
        double least = low[j];
        double most = high[j];
        for (int i = from; i < to; i++) {
            double t = rows[i][j];
            if (t < least) {
                least = t;
            }
            if (t > most) {
                most = t;
            }
            double next = sum + t * share;
            lost += Vectors.lost(sum, t * share, next);
            sum = next;
        }
        sums[j] = sum;
        losses[j] = lost;
        low[j] = least;
        high[j] = most;
    }
}
