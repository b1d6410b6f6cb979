package org.bregman.functions.numerics;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The eigenvalues of a symmetric matrix, largest first, and its eigenvectors as rows. */
public record Spectrum(double[] values, double[][] vectors) {
    /** Only the upper triangle is read. */
    public static Spectrum of(double[][] matrix) {
        double[][] entries = Matrices.copy(matrix);
        int exponent = scale(entries);
        SymmetricEigenproblem solved = new SymmetricEigenproblem(entries, true);
        int[] order = Indices.descending(IntStream.range(0, entries.length), k -> solved.values()[k]);
        double[] values = Vectors.of(order.length, k -> Math.scalb(solved.values()[order[k]], exponent));
        return new Spectrum(values, Matrices.pick(solved.vectors(), order));
    }

    /** The eigenvalues alone, in no order. The matrix is overwritten. */
    public static double[] valuesOf(double[][] entries) {
        int exponent = scale(entries);
        return Vectors.map(new SymmetricEigenproblem(entries, false).values(), value -> Math.scalb(value, exponent));
    }

    /** Entries get squared, so they are scaled to about 1 first. Returns the power of two that was taken out. */
    private static int scale(double[][] entries) {
        int exponent = Math.clamp(Math.getExponent(Matrices.maxAbs(entries)), -1000, 1000);
        double factor = Math.scalb(1.0, -exponent);
        for (int i = 0; i < entries.length; i++) {
            for (int j = i; j < entries.length; j++) {
                entries[i][j] *= factor;
                entries[j][i] = entries[i][j];
            }
        }
        return exponent;
    }

    public double least() {
        return values[values.length - 1];
    }

    /** How far rounding can have moved an eigenvalue. */
    public double noise() {
        return Factorisations.roundings(values.length) * Math.max(values[0], -least());
    }

    public double[][] map(DoubleUnaryOperator function) {
        double[][] scaled =
                Matrices.of(values.length, k -> Vectors.times(function.applyAsDouble(values[k]), vectors[k]));
        Products.Shape full = Products.Shape.FULL;
        return Products.mirrored(Products.of(Matrices.transpose(vectors), full, scaled, full, Products.Shape.LOWER));
    }
}
