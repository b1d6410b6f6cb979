package org.bregman.functions.numerics;

/**
 * A Hermitian matrix A + iB as the real symmetric matrix [A −B; B A], which has each of its eigenvalues twice. The
 * typed form is A row by row and then B.
 */
public final class Hermitian {
    private Hermitian() {}

    /** The size of the matrix that so many typed numbers hold. */
    public static int size(int count) {
        return (int) Math.sqrt(count / 2.0);
    }

    /** The entries of the real matrix, row by row. The sign is −1 for values, and 1 for bounds on their errors. */
    public static double[] embed(double[] typed, int sign) {
        int d = size(typed.length);
        double[] real = new double[4 * d * d];
        for (int k = 0; k < d * d; k++) {
            int at = 2 * d * (k / d) + k % d;
            real[at] = typed[k];
            real[at + 2 * d * d + d] = typed[k];
            real[at + d] = sign * typed[d * d + k];
            real[at + 2 * d * d] = typed[d * d + k];
        }
        return real;
    }

    /** The way back, which takes the mean of the two copies of each number. */
    public static double[] extract(double[] real, int sign) {
        int d = (int) Math.sqrt(real.length) / 2;
        double[] typed = new double[2 * d * d];
        for (int k = 0; k < d * d; k++) {
            int at = 2 * d * (k / d) + k % d;
            typed[k] = real[at] / 2 + real[at + 2 * d * d + d] / 2;
            typed[d * d + k] = real[at + 2 * d * d] / 2 + sign * real[at + d] / 2 + 0.0;
        }
        return typed;
    }
}
