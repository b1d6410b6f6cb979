package org.bregman.iterations.internal.sets;

import org.bregman.functions.numerics.Matrices;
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
        double[][] normals = new double[right().length][dimension];
        for (int i = 0; i < normals.length; i++) {
            addTransposed(Vectors.unit(normals.length, i), normals[i]);
        }
        return augmented(normals, right());
    }

    static double[][] augmented(double[][] a, double[] b) {
        return Matrices.of(a.length, i -> Vectors.joined(a[i], new double[] {b[i]}));
    }
}
