package org.bregman.families;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bregman.functions.Location;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Products;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Triangles;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.jspecify.annotations.Nullable;

/** A positive definite matrix X = L Lᵀ. Nothing here depends on the units of its rows. */
final class DefiniteMatrix {
    /** Below this loss two matrices are close, and it is worked out from their difference. */
    private static final double CLOSE = 0.125;

    private final double[] roots;
    private final double[][] factor;
    private final Once<double[][]> whitening;
    private final Once<double[][]> inverse;

    private DefiniteMatrix(double[][] matrix, double[][] factor) {
        roots = roots(matrix);
        this.factor = factor;
        whitening = new Once<>(() -> Triangles.invert(factor));
        inverse = new Once<>(() -> Products.square(whitening.get(), Products.Shape.LOWER));
    }

    static DefiniteMatrix of(double[][] matrix) {
        return new DefiniteMatrix(
                matrix,
                Triangles.cholesky(matrix, 0)
                        .orElseThrow(() -> new Undecidable("A matrix is too nearly singular for double precision.")));
    }

    /**
     * Whether a matrix is definite, whatever its errors do; UNKNOWN if it is that near to singular.
     *
     * @param errors null for none
     * @param balanced whether rows of different sizes are each judged by their own
     */
    static Location locate(double[][] rows, double @Nullable [][] errors, boolean balanced) {
        int size = rows.length;
        double largest = Matrices.maxAbs(rows);
        double[] scale = Vectors.of(
                size,
                i -> 1 / Math.sqrt(balanced && rows[i][i] != 0 ? Math.abs(rows[i][i]) : largest > 0 ? largest : 1));
        double[][] scaled = scaled(rows, scale);
        double slack = (errors == null ? 0 : frobenius(scaled(errors, scale)))
                + 2 * Factorisations.roundings(size) * frobenius(scaled);
        if (IntStream.range(0, size)
                .anyMatch(i -> rows[i][i] < -(errors == null ? 0 : errors[i][i]) - (balanced ? 0 : slack * largest))) {
            return Location.OUTSIDE;
        }
        if (!Double.isFinite(slack)) {
            return Location.UNKNOWN;
        }
        // A factorisation that succeeds with room for its own rounding spares the eigenvalues.
        if (Triangles.eliminate(scaled, slack + 2.0 * size * (size + 1) * Vectors.EPS)) {
            return Location.INTERIOR;
        }
        double least = Spectrum.of(scaled(rows, scale)).least();
        return least > slack ? Location.INTERIOR : least < -slack ? Location.OUTSIDE : Location.UNKNOWN;
    }

    private static double[][] scaled(double[][] rows, double[] scale) {
        return Matrices.of(rows.length, i -> scaled(rows[i], scale[i], scale));
    }

    private static double[] scaled(double[] row, double own, double[] scale) {
        double[] scaled = new double[row.length];
        for (int j = 0; j < row.length; j++) {
            scaled[j] = row[j] * own * scale[j];
        }
        return scaled;
    }

    private static double frobenius(double[][] rows) {
        double sum = 0;
        for (double[] row : rows) {
            sum += Vectors.dot(row, row);
        }
        return Math.sqrt(sum);
    }

    int size() {
        return factor.length;
    }

    /** L⁻¹. */
    double[][] whitening() {
        return whitening.get();
    }

    /** Shared, not copied. */
    double[][] inverse() {
        return inverse.get();
    }

    double logDeterminant() {
        return IntStream.range(0, size())
                .mapToDouble(i -> 2 * Math.log(factor[i][i]))
                .sum();
    }

    double[][] noise() {
        return outer(roots);
    }

    /** The errors of the entries that the rounding of a matrix and of its factorisation is equivalent to. */
    static double[][] noise(double[][] matrix) {
        return outer(roots(matrix));
    }

    private static double[] roots(double[][] matrix) {
        return Vectors.of(matrix.length, i -> Math.sqrt(Math.abs(matrix[i][i])));
    }

    /** The roundings of a factorisation times v vᵀ. */
    private static double[][] outer(double[] v) {
        return Matrices.outer(Vectors.times(Factorisations.roundings(v.length), v), v);
    }

    /** The {@link #inverseError} of the {@link #noise()}, which has rank 1. */
    double[][] inverseNoise() {
        return outer(Matrices.absTimes(inverse.get(), roots));
    }

    /** How far errors of the entries can move those of the inverse. */
    double[][] inverseError(double[][] errors) {
        double[][] sizes = Matrices.abs(inverse());
        return Matrices.sandwich(sizes, errors, sizes);
    }

    /** X⁻¹ V X⁻¹, which is how the inverse moves with −V. */
    double[][] betweenInverses(double[][] v) {
        return Matrices.sandwich(inverse(), v, inverse());
    }

    /**
     * Stein's loss tr(Y⁻¹X) − ln det(Y⁻¹X) − d, with this as Y. With R the Cholesky factor of L⁻¹ X L⁻ᵀ, it is the sum
     * of the squares below R's diagonal and of r² − 1 − ln r² on it, none of which is negative.
     */
    double lossOf(DefiniteMatrix x, Supplier<double[][]> difference) {
        Products.Shape lower = Products.Shape.LOWER;
        double[][] ratio = Products.of(whitening.get(), lower, x.factor, lower, lower);
        double loss = 0;
        for (int i = 0; i < size(); i++) {
            loss += StandardFunctions.BURG.distance(ratio[i][i] * ratio[i][i], 1) + Vectors.dot(ratio[i], ratio[i], i);
        }
        return loss < CLOSE ? lossNear(Matrices.sandwich(whitening(), difference.get())) : loss;
    }

    /** The same from E = L⁻¹ (X − Y) L⁻ᵀ. Factorising I + E gives each r² − 1 without taking that difference. */
    private static double lossNear(double[][] relative) {
        double[][] whole = Matrices.copy(relative);
        IntStream.range(0, whole.length).forEach(i -> whole[i][i]++);
        double[][] ratio = of(whole).factor;
        double loss = 0;
        for (int i = 0; i < ratio.length; i++) {
            double below = Vectors.dot(ratio[i], ratio[i], i);
            loss += below + aboveLogarithm(relative[i][i] - below);
        }
        return loss;
    }

    /** t − ln(1 + t) for t from −½ to 0.7, from the series of the inverse hyperbolic tangent of u = t/(2 + t). */
    private static double aboveLogarithm(double t) {
        double u = t / (2 + t);
        double series = 0;
        for (int k = 37; k >= 3; k -= 2) {
            series = u * u * series + 1.0 / k;
        }
        return u * (t - 2 * u * u * series);
    }
}
