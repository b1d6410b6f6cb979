package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import org.bregman.functions.numerics.Vectors;

/** Equations A x = b, whose matrix need not be stored. */
public interface LinearSystem {
    /** b, shared. */
    double[] right();

    /** A v. */
    double[] times(double[] v);

    /** |A| v. */
    double[] absTimes(double[] v);

    /** Adds Aᵀ w to the sum. */
    void addTransposed(double[] weights, double[] sum);

    /** Each row of A, followed by its entry of b. */
    default double[][] rows(int dimension) {
        double[][] rows = new double[right().length][];
        for (int i = 0; i < rows.length; i++) {
            double[] row = new double[dimension];
            addTransposed(Vectors.unit(rows.length, i), row);
            rows[i] = Arrays.copyOf(row, dimension + 1);
            rows[i][dimension] = right()[i];
        }
        return rows;
    }
}
