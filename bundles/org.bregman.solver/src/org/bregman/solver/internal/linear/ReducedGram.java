package org.bregman.solver.internal.linear;

import java.util.Arrays;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Products;
import org.bregman.functions.numerics.Vectors;

/**
 * Inverts the Gram matrix I + F Fᵀ of reduced rows, where F is their part in the free columns. If those are few, as for a square
 * channel, Woodbury's identity (I + F Fᵀ)⁻¹ = I − F (I + FᵀF)⁻¹ Fᵀ costs O(r²) for each of them, and not O(r³).
 */
public final class ReducedGram {
    /** Measured: the identity pays from this rank on, with at least so many pivots for each free column. */
    private static final int LEAST_RANK = 48;

    private static final int PIVOTS_PER_FREE_COLUMN = 4;

    /** Derived: its difference loses the digits of 1 + ‖F‖², so this leaves eight, and a Newton step or an error bound needs two. */
    private static final double LARGEST_SQUARE = 1e8;

    private ReducedGram() {}

    /** The rows are those of the basis, in any units of the columns in which the pivots are 1. */
    public static double[][] inverse(Echelon basis, double[][] rows) {
        int rank = basis.rank();
        int freeCount = basis.width() - rank;
        if (rank >= LEAST_RANK && PIVOTS_PER_FREE_COLUMN * freeCount <= rank) {
            double[][] free = Matrices.columns(rows, basis.freeColumns());
            double square = Arrays.stream(free)
                    .mapToDouble(row -> Vectors.dot(row, row))
                    .sum();
            if (square <= LARGEST_SQUARE) {
                return byWoodbury(free);
            }
        }
        return Factorisations.invertDefinite(Matrices.gram(rows, rows));
    }

    private static double[][] byWoodbury(double[][] free) {
        double[][] columns = Matrices.transpose(free);
        double[][] small = Factorisations.invertDefinite(plusIdentity(Matrices.gram(columns, columns)));
        double[][] left = Matrices.map(Products.of(free, small), row -> Vectors.times(-1, row));
        double[][] inverse = new double[free.length][free.length];
        Products.addTo(inverse, left, Products.Shape.FULL, columns, Products.Shape.FULL, Products.Shape.FULL);
        return plusIdentity(inverse);
    }

    private static double[][] plusIdentity(double[][] square) {
        for (int k = 0; k < square.length; k++) {
            square[k][k] += 1;
        }
        return square;
    }
}
