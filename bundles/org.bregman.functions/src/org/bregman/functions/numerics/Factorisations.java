package org.bregman.functions.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.bregman.functions.support.Checkpoint;

/** Square matrices taken apart, to solve with them or to invert them. {@link Spectrum} has the eigenvalues. */
public final class Factorisations {
    private Factorisations() {}

    /** The inverse of a positive definite matrix, in place; NaN throughout if a pivot shows that it is not one. */
    public static double[][] invertDefinite(double[][] a) {
        for (int k = 0; k < a.length; k++) {
            Checkpoint.pass();
            double[] row = a[k];
            double scale = row[k] > 0 ? 1 / row[k] : Double.NaN;
            row[k] = 1;
            for (int l = 0; l < row.length; l++) {
                row[l] *= scale;
            }
            for (int other = 0; other < a.length; other++) {
                if (other != k) {
                    double factor = a[other][k];
                    a[other][k] = 0;
                    Vectors.add(a[other], -factor, row);
                }
            }
        }
        return a;
    }

    /** Solves A x = b for any b, from one LU factorisation; empty if A is singular. */
    public static Optional<UnaryOperator<double[]>> solver(double[][] a) {
        return lu(a).map(lu -> b -> lu.solve(new ArrayRealVector(b)).toArray());
    }

    private static Optional<DecompositionSolver> lu(double[][] a) {
        return Optional.of(new LUDecomposition(new Array2DRowRealMatrix(a, false), Double.MIN_NORMAL).getSolver())
                .filter(DecompositionSolver::isNonSingular);
    }

    /** The inverse of a matrix that need not be definite; NaN throughout if it is singular. */
    public static double[][] invert(double[][] a) {
        return lu(a).map(lu -> lu.getInverse().getData())
                .orElseGet(() -> Arrays.stream(a)
                        .map(row -> Vectors.times(Double.NaN, row))
                        .toArray(double[][]::new));
    }

    /** The lower triangular L with A = L Lᵀ; empty if a pivot shows that A is not positive definite. */
    public static Optional<RealMatrix> cholesky(RealMatrix a) {
        try {
            return Optional.of(new CholeskyDecomposition(a, 1, 0).getL());
        } catch (NonPositiveDefiniteMatrixException indefinite) {
            return Optional.empty();
        }
    }

    /** The inverse of a lower triangular matrix. */
    public static RealMatrix invertLower(RealMatrix lower) {
        int size = lower.getRowDimension();
        RealMatrix inverse = new Array2DRowRealMatrix(size, size);
        for (int j = 0; j < size; j++) {
            RealVector column = new ArrayRealVector(Vectors.unit(size, j), false);
            MatrixUtils.solveLowerTriangularSystem(lower, column);
            inverse.setColumnVector(j, column);
        }
        return inverse;
    }

    /** How many eigenvalues of a symmetric matrix are negative; −1 if it has an entry that is not finite. */
    public static int negativeEigenvalues(double[][] a) {
        if (!Arrays.stream(a).allMatch(Vectors::isFinite)) {
            return -1;
        }
        RealMatrix matrix = new Array2DRowRealMatrix(a);
        return (int) Arrays.stream(Spectrum.of(matrix.add(matrix.transpose())).values())
                .filter(t -> t < 0)
                .count();
    }

    /** The roundings that a factorisation of this size adds up to, with room to spare, as a relative error. */
    public static double roundings(int size) {
        return (4 + 2 * Math.sqrt(size)) * Vectors.EPS;
    }
}
