package org.bregman.solver.internal;

import java.util.ArrayList;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.bregman.functions.support.Vectors;

/** Theorem 2.10 exactly as printed. It cancels badly, so it serves only as a second opinion in {@link Theorems}. */
final class GramFormula {
    private static final int MOST_POINTS = 500;

    private GramFormula() {}

    /** The point of a side's hull that solves its equations; empty if there is none. */
    static Optional<double[]> of(Geometry geometry, boolean dual) {
        if (!geometry.equations(dual).isConsistent(new ArrayList<>())) {
            return Optional.empty();
        }
        Side side = geometry.side(dual);
        int[] edges = side.echelon().basis();
        if (edges.length > MOST_POINTS) {
            throw new Undecidable("The formula is tried for at most " + MOST_POINTS + " independent points.");
        }
        if (edges.length == 0) {
            return Optional.of(side.origin());
        }
        double[][] rows = new double[edges.length][];
        double[] right = new double[edges.length];
        for (int k = 0; k < edges.length; k++) {
            int child = side.tree.child()[edges[k]];
            int parent = side.tree.parent()[edges[k]];
            rows[k] = Vectors.minus(side.points[child], side.points[parent]);
            right[k] =
                    level(geometry, dual, child) - level(geometry, dual, parent) - Vectors.dot(side.origin(), rows[k]);
        }
        DecompositionSolver gram = new LUDecomposition(
                        new Array2DRowRealMatrix(Matrices.gram(rows, rows), false), Double.MIN_NORMAL)
                .getSolver();
        if (!gram.isNonSingular()) {
            throw new Undecidable("The Gram matrix is singular in double precision.");
        }
        return Optional.of(Vectors.plus(
                side.origin(),
                1,
                Matrices.combine(gram.solve(new ArrayRealVector(right)).toArray(), rows, side.width())));
    }
    /** f(q), whose differences are the η; or f*(∇f(q)), whose differences are the β. */
    private static double level(Geometry geometry, boolean dual, int i) {
        double[] q = geometry.set.points[i];
        return dual ? Vectors.dot(geometry.set.gradients()[i], q) - geometry.f.value(q) : geometry.f.value(q);
    }
}
