package org.bregman.functions.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Cores;

/** Square matrices taken apart, to solve with them or to invert them. {@link Spectrum} has the eigenvalues. */
public final class Factorisations {
    private static final int BLOCK = 32;

    /** Measured: with both sides longer than this, Commons Math takes too long for singular values. */
    private static final int LONG_SIDE = 100;

    /** Derived: squares of singular values that are within this ratio of each other keep twelve digits. */
    private static final double EVEN = 1e-3;

    private Factorisations() {}

    /** The inverse of a matrix whose symmetric part is positive definite, in place; NaN throughout if a pivot shows that it is not. */
    public static double[][] invertDefinite(double[][] a) {
        int n = a.length;
        for (int start = 0; start < n; start += BLOCK) {
            int first = start;
            int end = Math.min(n, start + BLOCK);
            for (int k = start; k < end; k++) {
                Checkpoint.pass();
                eliminate(a, k, start, end);
            }
            if (n <= BLOCK) {
                break;
            }
            // The other rows take the whole block of pivots in one pass.
            Cores.forEach(2, (long) n * (n - BLOCK), half -> {
                double[] factors = new double[n];
                for (int i = half; i < n; i += 2) {
                    if (i < first || i >= end) {
                        for (int k = first; k < end; k++) {
                            factors[k] = -a[i][k];
                            a[i][k] = 0;
                        }
                        Products.addRows(a[i], 0, n, factors, a, first, end);
                    }
                }
            });
        }
        return a;
    }

    private static void eliminate(double[][] a, int k, int from, int to) {
        double[] row = a[k];
        double scale = row[k] > 0 ? 1 / row[k] : Double.NaN;
        row[k] = 1;
        for (int l = 0; l < row.length; l++) {
            row[l] *= scale;
        }
        for (int other = from; other < to; other++) {
            if (other != k) {
                double factor = a[other][k];
                a[other][k] = 0;
                Vectors.add(a[other], -factor, row);
            }
        }
    }

    /** Solves A x = b for any b, from one LU factorisation; empty if A is singular. */
    public static Optional<UnaryOperator<double[]>> solver(double[][] a) {
        return lu(a).map(lu -> b -> lu.solve(MatrixUtils.createRealVector(b)).toArray());
    }

    private static Optional<DecompositionSolver> lu(double[][] a) {
        return Optional.of(new LUDecomposition(MatrixUtils.createRealMatrix(a), Double.MIN_NORMAL).getSolver())
                .filter(DecompositionSolver::isNonSingular);
    }

    /** The inverse of a matrix that need not be definite; NaN throughout if it is singular. */
    public static double[][] invert(double[][] a) {
        return lu(a).map(lu -> lu.getInverse().getData())
                .orElseGet(() -> Matrices.map(a, row -> Vectors.times(Double.NaN, row)));
    }

    /** How many eigenvalues of a symmetric matrix are negative; −1 if it has an entry that is not finite. */
    public static int negativeEigenvalues(double[][] a) {
        if (!Arrays.stream(a).allMatch(Vectors::isFinite)) {
            return -1;
        }
        double[] values = Spectrum.of(Matrices.symmetricPart(a)).values();
        return Indices.where(values.length, k -> values[k] < 0).length;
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
        double[] left = Vectors.of(size, i -> a[i][i]);
        int pivot = 0;
        for (int k = 0; k < size; k++) {
            IntStream open = IntStream.range(0, paired ? size / 2 : size).filter(i -> !done[i]);
            IntBinaryOperator larger = (i, j) -> left[j] / a[j][j] > left[i] / a[i][i] ? j : i;
            pivot = paired && k % 2 == 1
                    ? pivot + size / 2
                    : open.reduce(larger).orElseThrow();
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
        return Matrices.map(Triangles.invert(lower), row -> Matrices.pick(row, place));
    }

    /**
     * The singular values, largest first, with the right singular vectors as rows. Those of a large matrix come from
     * its square, and are right only down to about 1e-8 of the largest.
     */
    public static Spectrum singular(double[][] rows) {
        if (Math.min(rows.length, rows[0].length) <= LONG_SIDE) {
            Optional<Spectrum> quick = rows.length > rows[0].length ? singularIfEven(rows) : Optional.empty();
            if (quick.isPresent()) {
                return quick.get();
            }
            SingularValueDecomposition found = new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows));
            return new Spectrum(found.getSingularValues(), found.getVT().getData());
        }
        Spectrum square = Spectrum.of(Gram.of(rows, rows));
        double[] values = Vectors.map(square.values(), value -> Math.sqrt(Math.max(value, square.noise())));
        double[][] right = Products.of(square.vectors(), rows);
        Arrays.setAll(right, k -> Vectors.times(1 / values[k], right[k]));
        return new Spectrum(values, right);
    }

    private static Optional<Spectrum> singularIfEven(double[][] rows) {
        double[][] columns = Matrices.transpose(rows);
        double[][] square = Matrices.gram(columns, columns);
        if (!Vectors.isFinite(Vectors.joined(square))) {
            return Optional.empty();
        }
        Spectrum found = Spectrum.of(square);
        return found.least() > Math.max(EVEN * found.values()[0], Double.MIN_NORMAL / Vectors.EPS)
                ? Optional.of(new Spectrum(Vectors.map(found.values(), Math::sqrt), found.vectors()))
                : Optional.empty();
    }
}
