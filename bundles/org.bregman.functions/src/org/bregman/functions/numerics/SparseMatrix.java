package org.bregman.functions.numerics;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A matrix as the entries of each row that are not 0, by rising column. The arrays are shared, and nobody changes them.
 *
 * @param starts where each row's entries begin, and then where the last one's end
 * @param cells the column of each entry, from 0
 */
public record SparseMatrix(int columns, int[] starts, int[] cells, double[] entries) {
    /** Collects entries in any order. Those of one place are added up. */
    public static final class Builder {
        private final int rows;
        private final int columns;
        private int[] rowOf = new int[16];
        private int[] columnOf = new int[16];
        private double[] values = new double[16];
        private int count;
        private int repeats;

        public Builder(int rows, int columns) {
            this.rows = rows;
            this.columns = columns;
        }

        /** Makes room for so many entries in all. */
        public Builder reserve(int size) {
            if (size > values.length) {
                rowOf = Arrays.copyOf(rowOf, size);
                columnOf = Arrays.copyOf(columnOf, size);
                values = Arrays.copyOf(values, size);
            }
            return this;
        }

        /** Throws {@link IllegalArgumentException} for a place outside the matrix. */
        public void add(int row, int column, double value) {
            if (row < 0 || row >= rows || column < 0 || column >= columns) {
                throw new IllegalArgumentException(
                        "An entry lies outside the " + rows + " rows and " + columns + " columns.");
            }
            if (count == values.length) {
                reserve(count + count / 2);
            }
            rowOf[count] = row;
            columnOf[count] = column;
            values[count++] = value;
        }

        /** How many entries {@link #build} has added to an earlier one. */
        public int repeats() {
            return repeats;
        }

        public SparseMatrix build() {
            int[] starts = new int[rows + 1];
            for (int k = 0; k < count; k++) {
                starts[rowOf[k] + 1]++;
            }
            for (int i = 0; i < rows; i++) {
                starts[i + 1] += starts[i];
            }
            int[] next = starts.clone();
            int[] cells = new int[count];
            double[] entries = new double[count];
            for (int k = 0; k < count; k++) {
                int place = next[rowOf[k]]++;
                cells[place] = columnOf[k];
                entries[place] = values[k];
            }
            int kept = 0;
            for (int i = 0; i < rows; i++) {
                int from = starts[i];
                starts[i] = kept;
                sort(cells, entries, from, next[i]);
                kept = merge(cells, entries, from, next[i], kept);
            }
            starts[rows] = kept;
            return kept == count
                    ? new SparseMatrix(columns, starts, cells, entries)
                    : new SparseMatrix(columns, starts, Arrays.copyOf(cells, kept), Arrays.copyOf(entries, kept));
        }

        private static void sort(int[] cells, double[] entries, int from, int to) {
            int sorted = from + 1;
            while (sorted < to && cells[sorted - 1] <= cells[sorted]) {
                sorted++;
            }
            if (sorted >= to) {
                return;
            }
            long[] keys = new long[to - from];
            Arrays.setAll(keys, k -> (long) cells[from + k] << Integer.SIZE | k);
            Arrays.sort(keys);
            double[] old = Arrays.copyOfRange(entries, from, to);
            for (int k = 0; k < keys.length; k++) {
                cells[from + k] = (int) (keys[k] >> Integer.SIZE);
                entries[from + k] = old[(int) keys[k]];
            }
        }

        /** Moves a row forward to the first free place, without repeats and zeros, and returns the next free place. */
        private int merge(int[] cells, double[] entries, int from, int to, int free) {
            int kept = free;
            int k = from;
            while (k < to) {
                int column = cells[k];
                double sum = entries[k++];
                while (k < to && cells[k] == column) {
                    sum += entries[k++];
                    repeats++;
                }
                if (sum != 0) {
                    cells[kept] = column;
                    entries[kept++] = sum;
                }
            }
            return kept;
        }
    }

    /** The first columns of a full matrix. */
    public static SparseMatrix of(double[][] rows, int columns) {
        Builder matrix = new Builder(rows.length, columns);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns; j++) {
                if (rows[i][j] != 0) {
                    matrix.add(i, j, rows[i][j]);
                }
            }
        }
        return matrix.build();
    }

    /** Whether the arrays are as this class describes them, but for entries of 0. */
    public boolean isWellFormed() {
        if (starts.length == 0 || starts[0] != 0 || starts[rows()] != cells.length || cells.length != entries.length) {
            return false;
        }
        for (int i = 0; i < rows(); i++) {
            if (starts[i] > starts[i + 1] || starts[i + 1] > cells.length) {
                return false;
            }
            int last = -1;
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                if (cells[k] <= last || cells[k] >= columns) {
                    return false;
                }
                last = cells[k];
            }
        }
        return true;
    }

    public int rows() {
        return starts.length - 1;
    }

    /** One row with its zeros. */
    public double[] row(int i) {
        double[] row = new double[columns];
        addRow(i, 1, row);
        return row;
    }

    public double[][] full() {
        return Matrices.of(rows(), this::row);
    }

    public double dot(int row, double[] x) {
        double sum = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            sum += entries[k] * x[cells[k]];
        }
        return sum;
    }

    /** Σ |aⱼ xⱼ| over a row. */
    public double absDot(int row, double[] x) {
        double sum = 0;
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            sum += Math.abs(entries[k] * x[cells[k]]);
        }
        return sum;
    }

    public void addRow(int row, double factor, double[] sum) {
        for (int k = starts[row]; k < starts[row + 1]; k++) {
            sum[cells[k]] += factor * entries[k];
        }
    }

    /** The columns that pass a test, in a matrix of this width. */
    public SparseMatrix keeping(IntPredicate column, int width) {
        Builder part = new Builder(rows(), width).reserve(cells.length);
        for (int i = 0; i < rows(); i++) {
            for (int k = starts[i]; k < starts[i + 1]; k++) {
                if (column.test(cells[k])) {
                    part.add(i, cells[k], entries[k]);
                }
            }
        }
        return part.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseMatrix matrix
                && columns == matrix.columns
                && Arrays.equals(starts, matrix.starts)
                && Arrays.equals(cells, matrix.cells)
                && Arrays.equals(entries, matrix.entries);
    }

    @Override
    public int hashCode() {
        return 31 * columns + Arrays.hashCode(starts);
    }
}
