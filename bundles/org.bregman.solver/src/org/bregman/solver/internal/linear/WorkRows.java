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

    /** A pivot row as it was when it was taken. It is the basis row of that number. */
    private record Pivot(int number, int source, int column, double[] row, double[] weights) {}

    private final double[][] rows;
    /** weights[i][k] is the coefficient of the k-th basis row in row i; peaks holds its largest size so far. */
    private final double[][] weights;

    private final double[][] peaks;
    /** How many pivots each row has taken. */
    private final int[] taken;

    private final List<Pivot> waiting = new ArrayList<>();
    private int rank;

    WorkRows(NoisyRows source) {
        int count = source.count();
        rows = Matrices.of(count, source::row);
        weights = Matrices.zeros(count, Math.min(count, source.width()));
        peaks = Matrices.zeros(count, Math.min(count, source.width()));
        taken = new int[count];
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
        for (int c = 0; c < row.length; c++) {
            row[c] /= pivot;
        }
        weights[i][rank] = 1;
        for (int k = 0; k <= rank; k++) {
            weights[i][k] /= pivot;
            peaks[i][k] = Math.max(peaks[i][k], Math.abs(weights[i][k]));
        }
        waiting.add(new Pivot(rank++, i, column, row.clone(), weights[i].clone()));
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
                subtract(rows[i], factor, first.row, then, second.row);
                subtract(weights[i], peaks[i], factor, first.weights, then, second.weights, second.number + 1);
            } else if (factor != 0) {
                Vectors.add(rows[i], -factor, first.row);
                subtract(weights[i], peaks[i], factor, first.weights, 0, first.weights, first.number + 1);
            }
            taken[i] += then != 0 ? 2 : 1;
        }
    }

    /** Two pivots in one pass round exactly as they would in turn, so their columns become exactly 0. */
    private static void subtract(double[] row, double a, double[] first, double b, double[] second) {
        for (int j = 0; j < row.length; j++) {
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
