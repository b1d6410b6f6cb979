package org.bregman.functions.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The eigenvalues of a symmetric matrix, largest first, and its eigenvectors as columns. */
public record Spectrum(double[] values, RealMatrix vectors) {
    /** Only the upper triangle is read. */
    public static Spectrum of(RealMatrix matrix) {
        double[][] entries = matrix.getData();
        // The library squares entries, so they are scaled to about 1 first.
        int exponent = Math.clamp(Math.getExponent(Matrices.maxAbs(entries)), -1000, 1000);
        for (int i = 0; i < entries.length; i++) {
            for (int j = i; j < entries.length; j++) {
                entries[i][j] = Math.scalb(entries[i][j], -exponent);
                entries[j][i] = entries[i][j];
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(entries, false));
        return new Spectrum(
                Arrays.stream(eigen.getRealEigenvalues())
                        .map(value -> Math.scalb(value, exponent))
                        .toArray(),
                eigen.getV());
    }

    public double least() {
        return values[values.length - 1];
    }

    /** How far rounding can have moved an eigenvalue. */
    public double noise() {
        return Factorisations.roundings(values.length) * Math.max(values[0], -least());
    }

    public RealMatrix map(DoubleUnaryOperator function) {
        return Matrices.sandwich(
                vectors,
                MatrixUtils.createRealDiagonalMatrix(
                        Arrays.stream(values).map(function).toArray()));
    }
}
