package org.bregman.functions.numerics;

import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Undecidable;

/**
 * Eigenvalues and eigenvectors of a symmetric matrix: Householder reflections make it tridiagonal, and implicit QR steps
 * with Wilkinson's shift make that diagonal (Golub and Van Loan, Matrix Computations, section 8.3). The vectors are kept
 * as rows, so that every update runs along whole rows. It costs about 9 n³ operations.
 */
final class SymmetricEigenproblem {
    private static final int MOST_STEPS = 60;

    private final int n;
    private final double[] diagonal;
    private final double[] beside;
    private final double[][] rows;

    /** The matrix is overwritten. Its entries should be about 1 or less. */
    SymmetricEigenproblem(double[][] a, boolean withVectors) {
        n = a.length;
        diagonal = new double[n];
        beside = new double[n];
        rows = Matrices.of(withVectors ? n : 0, i -> Vectors.unit(n, i));
        for (int k = 0; k < n; k++) {
            Checkpoint.pass();
            diagonal[k] = a[k][k];
            if (k + 1 < n) {
                reflect(a, k);
            }
        }
        diagonalise();
    }

    double[] values() {
        return diagonal;
    }

    double[][] vectors() {
        return rows;
    }

    /** Clears row k beyond the entry beside the diagonal, with I − v vᵀ from both sides. */
    private void reflect(double[][] a, int k) {
        double[] v = new double[n];
        System.arraycopy(a[k], k + 2, v, k + 2, n - k - 2);
        double lead = a[k][k + 1];
        double rest = Vectors.norm(v);
        if (rest < Double.MIN_NORMAL) {
            beside[k] = lead;
            return;
        }
        double length = Math.hypot(lead, rest);
        beside[k] = -Math.copySign(length, lead);
        v[k + 1] = lead - beside[k];
        v = Vectors.times(1 / (Math.sqrt(length) * Math.sqrt(Math.abs(v[k + 1]))), v);
        double[] w = new double[n];
        Products.addRows(w, k + 1, n, v, a, k + 1, n);
        Vectors.add(w, -Vectors.dot(v, w) / 2, v);
        for (int i = k + 1; i < n; i++) {
            subtractTwo(a[i], k + 1, v[i], w, w[i], v);
        }
        if (rows.length > 0) {
            double[] sum = new double[n];
            Products.addRows(sum, 1, n, v, rows, k + 1, n);
            for (int i = k + 1; i < n; i++) {
                Vectors.add(rows[i], -v[i], sum);
            }
        }
    }

    private static void subtractTwo(double[] target, int from, double s, double[] x, double t, double[] y) {
        for (int j = from; j < target.length; j++) {
            target[j] -= s * x[j] + t * y[j];
        }
    }

    private boolean isNegligible(int k) {
        double size = Math.abs(beside[k]);
        return size <= Vectors.EPS * (Math.abs(diagonal[k]) + Math.abs(diagonal[k + 1])) || size < 1e-150;
    }

    private void diagonalise() {
        int steps = 0;
        for (int end = n - 1; end > 0; ) {
            if (isNegligible(end - 1)) {
                end--;
                steps = 0;
                continue;
            }
            if (++steps > MOST_STEPS) {
                throw new Undecidable("The eigenvalues of a matrix could not be found in double precision.");
            }
            int start = end - 1;
            while (start > 0 && !isNegligible(start - 1)) {
                start--;
            }
            chase(start, end);
        }
    }

    /** One shifted QR step on a block, as rotations that chase a bulge down it. */
    private void chase(int start, int end) {
        double half = (diagonal[end - 1] - diagonal[end]) / 2;
        double last = beside[end - 1];
        double shift = diagonal[end] - last * (last / (half + Math.copySign(Math.hypot(half, last), half)));
        double x = diagonal[start] - shift;
        double z = beside[start];
        for (int k = start; k < end; k++) {
            double length = Math.abs(x) + Math.abs(z) > 1e-140 ? Math.sqrt(x * x + z * z) : Math.hypot(x, z);
            double cos = length == 0 ? 1 : x / length;
            double sin = length == 0 ? 0 : z / length;
            if (k > start) {
                beside[k - 1] = length;
            }
            double turned = sin * (diagonal[k + 1] - diagonal[k]) + 2 * cos * beside[k];
            diagonal[k] += sin * turned;
            diagonal[k + 1] -= sin * turned;
            beside[k] = cos * turned - beside[k];
            x = beside[k];
            if (k + 1 < end) {
                z = sin * beside[k + 1];
                beside[k + 1] *= cos;
            }
            if (rows.length > 0) {
                rotate(rows[k], rows[k + 1], cos, sin);
            }
        }
    }

    private static void rotate(double[] first, double[] second, double cos, double sin) {
        for (int j = 0; j < first.length; j++) {
            double a = first[j];
            double b = second[j];
            first[j] = cos * a + sin * b;
            second[j] = cos * b - sin * a;
        }
    }
}
