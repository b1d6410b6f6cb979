package org.bregman.solver.internal.balls;

import java.util.Arrays;
import org.bregman.functions.numerics.Vectors;

/** For each column of some rows: its sum times a share, what the additions lost, and its least and greatest value. */
record ColumnSums(double[] sums, double[] losses, double[] low, double[] high) {

    static ColumnSums empty(int width) {
        ColumnSums none = new ColumnSums(new double[width], new double[width], new double[width], new double[width]);
        Arrays.fill(none.low, Double.POSITIVE_INFINITY);
        Arrays.fill(none.high, Double.NEGATIVE_INFINITY);
        return none;
    }

    /** Takes in a range of rows. */
    ColumnSums add(double[][] rows, int from, int to, double share) {
        for (int i = from; i < to; i++) {
            add(rows[i], share);
        }
        return this;
    }

    void add(double[] row, double share) {
        for (int j = 0; j < row.length; j++) {
            double t = row[j];
            if (t < low[j]) {
                low[j] = t;
            }
            if (t > high[j]) {
                high[j] = t;
            }
            double next = sums[j] + t * share;
            losses[j] += Vectors.lost(sums[j], t * share, next);
            sums[j] = next;
        }
    }
}
