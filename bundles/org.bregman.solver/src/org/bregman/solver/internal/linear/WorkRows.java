package org.bregman.solver.internal.linear;

import java.util.ArrayList;
import java.util.List;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Cores;

/**
 * The rows of an elimination. A pivot is applied to a row only when that row is looked at, or when many pivots are
 * waiting. Each row then takes them all while it is in the cache, and the cores share the rows.
 */
final class WorkRows {

    /** Measured: so many pivot rows stay in the cache, and the other rows are shared out in so many parts. */
    private static final int MOST_WAITING = 32;

    private static final int PARTS = 8;

    /** A pivot row as it was when it was taken, which is 0 before its start. It is the basis row of that number. */
    private record Pivot(int number, int source, int column, int start, double[] row, double[] weights) {}

    private final double[][] rows;
    /** weights[i][k] is the coefficient of the k-th basis row in row i; peaks holds its largest size so far, until the row joins the basis. */
    private final double[][] weights;

    private final double[][] peaks;
    /** How many pivots each row has taken. */
    private final int[] taken;

    private final boolean[] inBasis;

    private final List<Pivot> waiting = new ArrayList<>();
    private int rank;

    WorkRows(NoisyRows source) {
        int count = source.count();
        rows = Matrices.of(count, source::row);
        weights = Matrices.zeros(count, Math.min(count, source.width()));
        peaks = Matrices.zeros(count, Math.min(count, source.width()));
        taken = new int[count];
        inBasis = new boolean[count];
    }

    double[] row(int i) {
        update(i);
        return rows[i];
    }

    double[] weights(int i) {
        update(i);
        return weights[i];
    }

    double[] peaks(int i) {
        update(i);
        return peaks[i];
    }

    /** Scales a row to 1 in a column, and clears that column in all others. */
    void eliminate(int i, int column) {
        double[] row = row(i);
        double pivot = row[column];
        Vectors.divide(row, 0, row.length, pivot);
        weights[i][rank] = 1;
        Vectors.divide(weights[i], 0, rank + 1, pivot);
        inBasis[i] = true;
        int start = 0;
        while (row[start] == 0) {
            start++;
        }
        waiting.add(new Pivot(rank++, i, column, start, row.clone(), weights[i].clone()));
        if (waiting.size() == MOST_WAITING) {
            updateAll();
        }
    }

    void updateAll() {
        int share = Math.max(1, rows.length / PARTS);
        Cores.forEach(
                Math.ceilDiv(rows.length, share), (long) waiting.size() * rows.length * rows[0].length / 2, part -> {
                    for (int i = part * share; i < Math.min(rows.length, part * share + share); i++) {
                        update(i);
                    }
                });
        waiting.clear();
    }

    private void update(int i) {
        while (taken[i] < rank) {
            int next = waiting.size() - (rank - taken[i]);
            Pivot first = waiting.get(next);
            double factor = first.source == i ? 0 : rows[i][first.column];
            Pivot second = next + 1 < waiting.size() && factor != 0 ? waiting.get(next + 1) : first;
            double then = second == first || second.source == i
                    ? 0
                    : rows[i][second.column] - factor * first.row[second.column];
            if (then != 0) {
                subtract(
                        rows[i],
                        Math.min(first.start, second.start),
                        rows[i].length,
                        factor,
                        first.row,
                        then,
                        second.row);
                updateWeights(i, factor, first, then, second);
            } else if (factor != 0) {
                Vectors.add(rows[i], -factor, first.row);
                updateWeights(i, factor, first, 0, first);
            }
            taken[i] += then != 0 ? 2 : 1;
        }
    }

    private void updateWeights(int i, double a, Pivot first, double b, Pivot second) {
        if (inBasis[i]) {
            subtract(weights[i], 0, second.number + 1, a, first.weights, b, second.weights);
        } else {
            subtract(weights[i], peaks[i], a, first.weights, b, second.weights, second.number + 1);
        }
    }

    /** Two pivots in one pass round exactly as they would in turn, so their columns become exactly 0. */
    private static void subtract(double[] row, int from, int to, double a, double[] first, double b, double[] second) {
        for (int j = from; j < to; j++) {
            row[j] = row[j] - a * first[j] - b * second[j];
        }
    }

    private static void subtract(
            double[] weights, double[] peaks, double a, double[] first, double b, double[] second, int count) {
        for (int k = 0; k < count; k++) {
            double between = weights[k] - a * first[k];
            double next = between - b * second[k];
            weights[k] = next;
            peaks[k] = Math.max(peaks[k], Math.max(Math.abs(between), Math.abs(next)));
        }
    }
}
