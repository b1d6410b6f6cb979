package org.bregman.functions.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** A Cholesky factor that can gain a row at its end and lose any row, each in O(n²). Commons Math's can do neither. */
public final class GrowingCholesky {
    private final int capacity;
    private final List<double[]> rows = new ArrayList<>();

    /** An empty factor, which may grow to so many rows. */
    public GrowingCholesky(int capacity) {
        this.capacity = capacity;
    }

    /** Starts from a whole factor, whose rows it takes over. */
    public static GrowingCholesky of(double[][] lower) {
        GrowingCholesky factor = new GrowingCholesky(lower.length);
        factor.rows.addAll(Arrays.asList(lower));
        return factor;
    }

    /** The inverse of the matrix. */
    public double[][] inverse() {
        double[][] lower =
                rows.stream().map(row -> Arrays.copyOf(row, rows.size())).toArray(double[][]::new);
        return Products.square(Triangles.invert(lower), Products.Shape.LOWER);
    }

    /**
     * Adds a row and a column to the matrix.
     *
     * @param entry gives the new row's entry in each earlier column
     * @param pivotOf from the pivot that comes out, the one to use; NaN leaves the factor as it was
     * @return whether the row was added
     */
    public boolean add(IntToDoubleFunction entry, double diagonal, DoubleUnaryOperator pivotOf) {
        int size = rows.size();
        double[] row = new double[capacity];
        forward(entry, row);
        double pivot = diagonal;
        for (int a = 0; a < size; a++) {
            pivot -= row[a] * row[a];
        }
        row[size] = Math.sqrt(pivotOf.applyAsDouble(pivot));
        return !Double.isNaN(row[size]) && rows.add(row);
    }

    /** Removes a row and its column, and rotates the columns after it back into a triangle. */
    public void remove(int at) {
        rows.remove(at);
        for (int a = at; a < rows.size(); a++) {
            double length = Math.hypot(rows.get(a)[a], rows.get(a)[a + 1]);
            double cos = rows.get(a)[a] / length;
            double sin = rows.get(a)[a + 1] / length;
            for (double[] row : rows.subList(a, rows.size())) {
                double first = row[a];
                row[a] = cos * first + sin * row[a + 1];
                row[a + 1] = cos * row[a + 1] - sin * first;
            }
        }
    }

    private void forward(IntToDoubleFunction right, double[] x) {
        for (int a = 0; a < rows.size(); a++) {
            double[] row = rows.get(a);
            x[a] = (right.applyAsDouble(a) - Vectors.dot(row, x, a)) / row[a];
        }
    }

    /** The x with L Lᵀ x = right. */
    public double[] solve(IntToDoubleFunction right) {
        double[] x = new double[rows.size()];
        forward(right, x);
        for (int a = x.length - 1; a >= 0; a--) {
            double[] row = rows.get(a);
            double known = x[a] / row[a];
            x[a] = known;
            for (int b = 0; b < a; b++) {
                x[b] -= row[b] * known;
            }
        }
        return x;
    }
}
