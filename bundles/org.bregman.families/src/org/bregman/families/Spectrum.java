package org.bregman.families;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The eigenvalues of a symmetric matrix, largest first, and its eigenvectors as columns. */
record Spectrum(double[] values, RealMatrix vectors) {
    static Spectrum of(RealMatrix matrix) {
        // The library squares entries, so they are scaled to about 1 first.
        int exponent = Math.clamp(Math.getExponent(Symmetric.largest(matrix)), -1000, 1000);
        EigenDecomposition eigen = new EigenDecomposition(
                Symmetric.of(matrix.getRowDimension(), (i, j) -> Math.scalb(matrix.getEntry(i, j), -exponent)));
        return new Spectrum(
                Arrays.stream(eigen.getRealEigenvalues())
                        .map(value -> Math.scalb(value, exponent))
                        .toArray(),
                eigen.getV());
    }

    double least() {
        return values[values.length - 1];
    }

    /** How far rounding can have moved an eigenvalue. */
    double noise() {
        return Symmetric.roundings(values.length) * Math.max(values[0], -least());
    }

    RealMatrix map(DoubleUnaryOperator function) {
        return Symmetric.sandwich(
                vectors,
                MatrixUtils.createRealDiagonalMatrix(
                        Arrays.stream(values).map(function).toArray()));
    }
}
