package org.bregman.families;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Compensated;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Cores;

/**
 * The map X ↦ W X Wᵀ, under which the distances of matrices and Gaussians stay as they are. It is applied as if in twice
 * the precision of a double, so that it adds no error of its own to a matrix of which it cancels most digits.
 *
 * @param back W⁻¹
 */
record Congruence(double[][] there, double[][] back) {
    /** Measured: from this size on, a congruence in twice the precision is a large part of a ball's time. */
    private static final int COSTLY = 24;

    /** Derived: without it the inverses lose about this factor more, and a basis needs only their first digits. */
    private static final double HARMLESS = 100;

    /**
     * The one that takes a definite matrix to about the identity.
     *
     * @param paired whether the matrix stands for a {@link Hermitian} one, as its image then must
     */
    static Congruence whitening(double[][] matrix, boolean paired) {
        double[][] factor = Factorisations.pivotedCholesky(matrix, paired);
        double[][] inverse = Factorisations.invertPivoted(factor);
        return paired
                ? new Congruence(twinned(inverse), Matrices.transpose(twinned(Matrices.transpose(factor))))
                : new Congruence(inverse, factor);
    }

    /** Every other row, followed by each of those times i. */
    private static double[][] twinned(double[][] rows) {
        return withTwins(List.of(Matrices.of(rows.length / 2, k -> rows[2 * k])));
    }

    /** The real form of the complex matrix that has these as its first rows. */
    static double[][] withTwins(List<double[]> rows) {
        return Stream.concat(rows.stream(), rows.stream().map(Congruence::twin)).toArray(double[][]::new);
    }

    static double[] twin(double[] row) {
        int d = row.length / 2;
        return Vectors.of(row.length, j -> j < d ? -row[d + j] : row[j - d]);
    }

    /** This one, and then the other. */
    Congruence then(Congruence other) {
        int size = there.length;
        return new Congruence(Matrices.product(other.there, there, size), Matrices.product(back, other.back, size));
    }

    /** The one that takes the mean of some definite matrices to about the identity. */
    static Congruence whiteningMean(List<double[][]> matrices, boolean paired) {
        return whitening(mean(matrices), paired);
    }

    /**
     * The same for the inverse of their mean inverse. Unless the mean is well conditioned, each inverse is taken where that is the identity, since an inverse of an
     * ill-conditioned matrix has few digits.
     */
    static Congruence whiteningHarmonicMean(List<double[][]> matrices, boolean paired) {
        double[][] mean = mean(matrices);
        Congruence first = whitening(mean, paired);
        boolean direct = first.there.length >= COSTLY && first.condition(mean) < HARMLESS;
        IntFunction<double[][]> inverse =
                i -> DefiniteMatrix.of(direct ? matrices.get(i) : first.apply(matrices.get(i)))
                        .inverse();
        long cost = matrices.size() * (long) Math.pow(first.there.length, 3);
        double[][] meanInverse = mean(Cores.map(matrices.size(), cost, inverse));
        Congruence second = whitening(direct ? first.ofInverses().apply(meanInverse) : meanInverse, paired);
        return first.then(second.ofInverses());
    }

    /** What this does to the inverses of the matrices. */
    private Congruence ofInverses() {
        return new Congruence(Matrices.transpose(back), Matrices.transpose(there));
    }

    /** The largest product of a diagonal entry of the matrix that this whitens with that of its inverse. It ignores the units. */
    private double condition(double[][] whitened) {
        double[][] columns = Matrices.transpose(there);
        return Vectors.max(columns.length, j -> whitened[j][j] * Vectors.dot(columns[j], columns[j]));
    }

    static double[][] mean(List<double[][]> matrices) {
        int size = matrices.getFirst().length;
        double[][] mean = Matrices.zeros(size, size);
        for (double[][] matrix : matrices) {
            for (int i = 0; i < size; i++) {
                Vectors.add(mean[i], 1.0 / matrices.size(), matrix[i]);
            }
        }
        return mean;
    }

    double[][] apply(double[][] x) {
        return Compensated.sandwich(there, x);
    }

    /** How far errors of the entries can move those of the image. */
    double[][] spread(double[][] errors) {
        return Matrices.sandwich(Matrices.abs(there), errors);
    }

    double[] apply(double[] v) {
        return Arrays.stream(there).mapToDouble(row -> Compensated.dot(row, v)).toArray();
    }

    double[] spread(double[] errors) {
        return Matrices.absTimes(there, errors);
    }

    /** The two matrices are each other's inverse only to within rounding; this corrects the way back for that. */
    Congruence undoing() {
        int size = there.length;
        double[][] columns = Matrices.transpose(back);
        double[][] miss = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                miss[i][j] = (i == j ? 1 : 0) - Compensated.dot(there[i], columns[j]);
            }
        }
        double[][] corrected = Matrices.product(back, miss, size);
        Arrays.setAll(corrected, i -> Vectors.plus(back[i], 1, corrected[i]));
        return new Congruence(corrected, there);
    }
}
