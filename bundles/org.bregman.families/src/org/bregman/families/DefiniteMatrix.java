package org.bregman.families;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.bregman.functions.Location;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Spectrum;

/** A positive definite matrix X = L Lᵀ, with L⁻¹. Nothing here depends on the units of its rows. */
record DefiniteMatrix(RealMatrix matrix, RealMatrix factor, RealMatrix whitening) {
    static DefiniteMatrix of(RealMatrix matrix) {
        RealMatrix factor = Factorisations.cholesky(matrix)
                .orElseThrow(() -> new ArithmeticException("a matrix is not positive definite in double precision"));
        return new DefiniteMatrix(matrix, factor, Factorisations.invertLower(factor));
    }

    /**
     * Whether a matrix is definite, whatever its errors do; UNKNOWN if it is that near to singular.
     *
     * @param balanced whether rows of different sizes are each judged by their own
     */
    static Location locate(RealMatrix matrix, RealMatrix errors, boolean balanced) {
        int size = matrix.getRowDimension();
        double largest = Matrices.maxAbs(matrix.getData());
        double[] unit = new double[size];
        Arrays.setAll(
                unit,
                i -> Math.sqrt(
                        balanced && matrix.getEntry(i, i) != 0
                                ? Math.abs(matrix.getEntry(i, i))
                                : largest > 0 ? largest : 1));
        RealMatrix scaled = Symmetric.of(size, (i, j) -> matrix.getEntry(i, j) / unit[i] / unit[j]);
        double slack = Symmetric.of(size, (i, j) -> errors.getEntry(i, j) / unit[i] / unit[j])
                        .getFrobeniusNorm()
                + 2 * Factorisations.roundings(size) * scaled.getFrobeniusNorm();
        if (IntStream.range(0, size)
                .anyMatch(i -> matrix.getEntry(i, i) < -errors.getEntry(i, i) - (balanced ? 0 : slack * largest))) {
            return Location.OUTSIDE;
        }
        if (!Double.isFinite(slack)) {
            return Location.UNKNOWN;
        }
        double least = Spectrum.of(scaled).least();
        return least > slack ? Location.INTERIOR : least < -slack ? Location.OUTSIDE : Location.UNKNOWN;
    }

    int size() {
        return matrix.getRowDimension();
    }

    RealMatrix inverse() {
        return whitening.transpose().multiply(whitening);
    }

    double logDeterminant() {
        return IntStream.range(0, size())
                .mapToDouble(i -> 2 * Math.log(factor.getEntry(i, i)))
                .sum();
    }

    RealMatrix noise() {
        return noise(matrix);
    }

    /** The errors of the entries that the rounding of a matrix and of its factorisation is equivalent to. */
    static RealMatrix noise(RealMatrix matrix) {
        int size = matrix.getRowDimension();
        return Symmetric.of(
                size,
                (i, j) -> Factorisations.roundings(size)
                        * Math.sqrt(Math.abs(matrix.getEntry(i, i)))
                        * Math.sqrt(Math.abs(matrix.getEntry(j, j))));
    }

    /** How far errors of the entries can move those of the inverse. */
    RealMatrix inverseError(RealMatrix errors) {
        return Matrices.sandwich(Symmetric.abs(inverse()), errors);
    }

    /** Stein's loss tr(Y⁻¹X) − ln det(Y⁻¹X) − d, with this as Y, as a sum of terms that are not negative. */
    double lossOf(RealMatrix x, RealMatrix difference) {
        RealMatrix relative = Matrices.sandwich(whitening, difference);
        if (relative.getFrobeniusNorm() < 0.5) {
            return Arrays.stream(Spectrum.of(relative).values())
                    .map(DefiniteMatrix::aboveLogarithm)
                    .sum();
        }
        RealMatrix ratio = whitening.multiply(of(x).factor);
        double loss = 0;
        for (int i = 0; i < size(); i++) {
            loss += StandardFunctions.BURG.distance(ratio.getEntry(i, i) * ratio.getEntry(i, i), 1);
            for (int j = 0; j < i; j++) {
                loss += ratio.getEntry(i, j) * ratio.getEntry(i, j);
            }
        }
        return loss;
    }

    /** t − ln(1 + t) for |t| < ½, from the series of the inverse hyperbolic tangent of u = t/(2 + t). */
    private static double aboveLogarithm(double t) {
        double u = t / (2 + t);
        double series = 0;
        for (int k = 37; k >= 3; k -= 2) {
            series = u * u * series + 1.0 / k;
        }
        return u * (t - 2 * u * u * series);
    }
}
