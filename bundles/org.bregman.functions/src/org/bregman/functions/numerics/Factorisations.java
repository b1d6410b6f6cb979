package org.bregman.functions.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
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

    /**
     * An F with A = F Fᵀ, which is a triangle with its rows permuted. Each pivot is the largest that is left, in units of
     * its row's own diagonal entry, so that F and its inverse do not cancel each other. A pivot that rounding has eaten
     * is raised to that rounding.
     *
     * @param paired whether A stands for a {@link Hermitian} matrix, so that a row's twin must be the next pivot
     */
    public static double[][] pivotedCholesky(double[][] a, boolean paired) {
        int size = a.length;
        double[][] factor = new double[size][size];
        boolean[] done = new boolean[size];
        double[] left = IntStream.range(0, size).mapToDouble(i -> a[i][i]).toArray();
        int pivot = 0;
        for (int k = 0; k < size; k++) {
            pivot = paired && k % 2 == 1
                    ? pivot + size / 2
                    : IntStream.range(0, paired ? size / 2 : size)
                            .filter(i -> !done[i])
                            .reduce((i, j) -> left[j] / a[j][j] > left[i] / a[i][i] ? j : i)
                            .orElseThrow();
            done[pivot] = true;
            double root = Math.sqrt(Math.max(left[pivot], Vectors.EPS * a[pivot][pivot]));
            for (int i = 0; i < size; i++) {
                if (!done[i]) {
                    factor[i][k] = (a[i][pivot] - Vectors.dot(factor[i], factor[pivot])) / root;
                    left[i] -= factor[i][k] * factor[i][k];
                }
            }
            factor[pivot][k] = root;
        }
        return factor;
    }

    /** The inverse of a triangle with its rows permuted. */
    public static double[][] invertPivoted(double[][] factor) {
        int size = factor.length;
        int[] place = Arrays.stream(factor)
                .mapToInt(row ->
                        IntStream.range(0, size).filter(k -> row[k] != 0).max().orElse(0))
                .toArray();
        double[][] lower = new double[size][];
        IntStream.range(0, size).forEach(i -> lower[place[i]] = factor[i]);
        return Arrays.stream(invertLower(new Array2DRowRealMatrix(lower, false)).getData())
                .map(row -> Matrices.pick(row, place))
                .toArray(double[][]::new);
    }

    /** The singular values, largest first, with the right singular vectors as columns. */
    public static Spectrum singular(RealMatrix a) {
        SingularValueDecomposition found = new SingularValueDecomposition(a);
        return new Spectrum(found.getSingularValues(), found.getV());
    }
}
