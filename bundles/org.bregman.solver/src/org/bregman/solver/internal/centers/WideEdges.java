package org.bregman.solver.internal.centers;

import org.bregman.functions.numerics.Gram;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;

/**
 * One side of a {@link WideSet}: the edges from the first point to all others, as points or as gradients, with the few
 * norms from which its errors are bounded.
 *
 * @param noise for each coordinate, the most that rounding of the input moves it in any point
 * @param columns the norm of each column of the edges
 * @param lengths the norm of each edge
 */
record WideEdges(
        double[] origin, double[][] edges, double[][] gram, double[] noise, double[] columns, double[] lengths) {
    static WideEdges of(double[] origin, double[][] edges, double[] noise) {
        double[][] gram = Gram.of(edges, edges);
        double[] columns = new double[origin.length];
        double[] lengths = new double[edges.length];
        for (int k = 0; k < edges.length; k++) {
            double[] edge = edges[k];
            for (int j = 0; j < columns.length; j++) {
                columns[j] += edge[j] * edge[j];
            }
            lengths[k] = Math.sqrt(gram[k][k]);
        }
        for (int j = 0; j < columns.length; j++) {
            columns[j] = Math.sqrt(columns[j] + Double.MIN_NORMAL);
        }
        return new WideEdges(origin, edges, gram, noise, columns, lengths);
    }

    /** origin + Σ c[k] · edges[k]. */
    double[] point(double[] c) {
        double[] x = Matrices.combine(c, edges, origin.length);
        Vectors.add(x, 1, origin);
        return x;
    }

    /** How far each coordinate of {@link #point} can be from the true hull. */
    double[] hullError(double[] c) {
        double sum = 0;
        double weights = 0;
        for (double t : c) {
            sum += t;
            weights += Math.abs(t);
        }
        double[] error = Vectors.times(Math.abs(1 - sum) + weights, noise);
        double roundings = Roundings.OPERATION + Roundings.FORMULA + Math.sqrt(c.length) * Vectors.EPS;
        Vectors.add(error, roundings * Vectors.norm(c), columns);
        Vectors.addAbs(error, Roundings.FORMULA, origin);
        return error;
    }
}
