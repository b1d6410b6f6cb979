package org.bregman.families;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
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

    private final RealMatrix matrix;
    private final double[][] factor;
    private final Once<double[][]> whitening;
    private final Once<double[][]> inverse;

    private DefiniteMatrix(RealMatrix matrix, double[][] factor) {
        this.matrix = matrix;
        this.factor = factor;
        whitening = new Once<>(() -> Triangles.invert(factor));
        inverse = new Once<>(() -> Products.square(whitening.get(), Products.Shape.LOWER));
    }

    static DefiniteMatrix of(RealMatrix matrix) {
        return new DefiniteMatrix(
                matrix,
                Triangles.cholesky(Matrices.rows(matrix), 0)
                        .orElseThrow(() -> new Undecidable("A matrix is too nearly singular for double precision.")));
    }

    /**
     * Whether a matrix is definite, whatever its errors do; UNKNOWN if it is that near to singular.
     *
     * @param errors null for none
     * @param balanced whether rows of different sizes are each judged by their own
     */
    static Location locate(RealMatrix matrix, @Nullable RealMatrix errors, boolean balanced) {
        double[][] rows = Matrices.rows(matrix);
        int size = rows.length;
        double largest = Matrices.maxAbs(rows);
        double[] scale = Vectors.of(
                size,
                i -> 1 / Math.sqrt(balanced && rows[i][i] != 0 ? Math.abs(rows[i][i]) : largest > 0 ? largest : 1));
        double[][] scaled = scaled(rows, scale);
        double slack = (errors == null ? 0 : frobenius(scaled(Matrices.rows(errors), scale)))
                + 2 * Factorisations.roundings(size) * frobenius(scaled);
        if (IntStream.range(0, size)
                .anyMatch(i -> rows[i][i]
                        < -(errors == null ? 0 : errors.getEntry(i, i)) - (balanced ? 0 : slack * largest))) {
            return Location.OUTSIDE;
        }
        if (!Double.isFinite(slack)) {
            return Location.UNKNOWN;
        }
        // A factorisation that succeeds with room for its own rounding spares the eigenvalues.
        if (Triangles.cholesky(scaled, slack + 2.0 * size * (size + 1) * Vectors.EPS)
                .isPresent()) {
            return Location.INTERIOR;
        }
        double least = Spectrum.of(Matrices.wrap(scaled)).least();
        return least > slack ? Location.INTERIOR : least < -slack ? Location.OUTSIDE : Location.UNKNOWN;
    }

    private static double[][] scaled(double[][] rows, double[] scale) {
        double[][] scaled = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            double[] from = rows[i];
            double[] to = scaled[i];
            double own = scale[i];
            for (int j = 0; j < to.length; j++) {
                to[j] = from[j] * own * scale[j];
            }
        }
        return scaled;
    }

    private static double frobenius(double[][] rows) {
        return Math.sqrt(
                Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, row)).sum());
    }

    int size() {
        return factor.length;
    }

    /** L⁻¹. */
    RealMatrix whitening() {
        return Matrices.wrap(whitening.get());
    }

    /** Shared, not copied. */
    RealMatrix inverse() {
        return Matrices.wrap(inverse.get());
    }

    double logDeterminant() {
        return IntStream.range(0, size())
                .mapToDouble(i -> 2 * Math.log(factor[i][i]))
                .sum();
    }

    RealMatrix noise() {
        return noise(matrix);
    }

    /** The errors of the entries that the rounding of a matrix and of its factorisation is equivalent to. */
    static RealMatrix noise(RealMatrix matrix) {
        return outer(roots(matrix));
    }

    private static double[] roots(RealMatrix matrix) {
        return Vectors.of(matrix.getRowDimension(), i -> Math.sqrt(Math.abs(matrix.getEntry(i, i))));
    }

    /** The roundings of a factorisation times v vᵀ. */
    private static RealMatrix outer(double[] v) {
        double roundings = Factorisations.roundings(v.length);
        return Matrices.wrap(Matrices.of(v.length, i -> Vectors.times(roundings * v[i], v)));
    }

    /** The {@link #inverseError} of the {@link #noise()}, which has rank 1. */
    RealMatrix inverseNoise() {
        return outer(Matrices.absTimes(inverse.get(), roots(matrix)));
    }

    /** How far errors of the entries can move those of the inverse. */
    RealMatrix inverseError(RealMatrix errors) {
        return Matrices.sandwich(Symmetric.abs(inverse()), errors);
    }

    /**
     * Stein's loss tr(Y⁻¹X) − ln det(Y⁻¹X) − d, with this as Y. With R the Cholesky factor of L⁻¹ X L⁻ᵀ, it is the sum
     * of the squares below R's diagonal and of r² − 1 − ln r² on it, none of which is negative.
     */
    double lossOf(DefiniteMatrix x, Supplier<RealMatrix> difference) {
        Products.Shape lower = Products.Shape.LOWER;
        double[][] ratio = Products.of(whitening.get(), lower, x.factor, lower, lower);
        double loss = 0;
        for (int i = 0; i < size(); i++) {
            loss += StandardFunctions.BURG.distance(ratio[i][i] * ratio[i][i], 1) + Vectors.dot(ratio[i], ratio[i], i);
        }
        return loss < CLOSE ? lossNear(Matrices.sandwich(whitening(), difference.get())) : loss;
    }

    /** The same from E = L⁻¹ (X − Y) L⁻ᵀ. Factorising I + E gives each r² − 1 without taking that difference. */
    private static double lossNear(RealMatrix relative) {
        double[][] whole = relative.getData();
        IntStream.range(0, whole.length).forEach(i -> whole[i][i]++);
        double[][] ratio = of(Matrices.wrap(whole)).factor;
        double loss = 0;
        for (int i = 0; i < ratio.length; i++) {
            double below = Vectors.dot(ratio[i], ratio[i], i);
            loss += below + aboveLogarithm(relative.getEntry(i, i) - below);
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
