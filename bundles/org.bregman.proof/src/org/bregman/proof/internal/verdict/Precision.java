package org.bregman.proof.internal.verdict;

import java.util.Arrays;
import java.util.Collections;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Checkpoint;
import org.bregman.proof.internal.exact.Determinants;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.Imprecise;

/** The arithmetic of one attempt at a proof: balls of so many bits, and exact determinants where a ball holds 0. */
public record Precision(int bits, Determinants determinants) {
    /** Measured: a determinant up to this size is expanded at once. */
    private static final int SMALL = 4;

    /** A larger one is expanded only when balls of so many bits have not told it from 0, since nearly all that are not 0 are told by then. */
    public static final int PATIENT = 1024;

    /** True only if the determinant is proved to be 0. */
    boolean isSingular(Exact[][] square) {
        return Determinants.isPlainlySingular(square)
                || (square.length <= SMALL || bits >= PATIENT)
                        && determinants.of(square).isZero();
    }

    Real of(double t) {
        return Real.of(t, bits);
    }

    Real[] balls(Exact[] row) {
        return Real.all(row.length, j -> row[j].value(bits));
    }

    Real[][] balls(Exact[][] rows) {
        return Arrays.stream(rows).map(this::balls).toArray(Real[][]::new);
    }

    Real dot(Real[] a, Real[] b) {
        Real sum = of(0);
        for (int j = 0; j < a.length; j++) {
            sum = sum.add(a[j].multiply(b[j]));
        }
        return sum;
    }

    Real[] times(Real[][] matrix, Real[] x) {
        return Real.all(matrix.length, i -> dot(matrix[i], x));
    }

    /** Gauss–Jordan elimination on balls. Each pivot excludes 0, which proves that every matrix within them is regular. */
    Real[][] inverse(Real[][] square) {
        int size = square.length;
        Real[][] rows = new Real[size][];
        Arrays.setAll(rows, i -> Real.all(2 * size, j -> j < size ? square[i][j] : of(j - size == i ? 1 : 0)));
        for (int k = 0; k < size; k++) {
            Checkpoint.pass();
            for (int i = k + 1; i < size; i++) {
                if (rows[i][k].sign() != 0
                        && (rows[k][k].sign() == 0 || rows[i][k].magnitude() > rows[k][k].magnitude())) {
                    Collections.swap(Arrays.asList(rows), i, k);
                }
            }
            Real[] row = rows[k];
            Real pivot = row[k];
            if (pivot.sign() == 0) {
                throw new Imprecise(Imprecise.OPEN);
            }
            // The columns up to the pivot's are not read again.
            for (int j = k + 1; j < row.length; j++) {
                row[j] = row[j].divide(pivot);
            }
            for (Real[] other : rows) {
                if (other != row && !other[k].isZero()) {
                    for (int j = k + 1; j < row.length; j++) {
                        other[j] = other[j].subtract(other[k].multiply(row[j]));
                    }
                }
            }
        }
        return Arrays.stream(rows)
                .map(row -> Arrays.copyOfRange(row, size, 2 * size))
                .toArray(Real[][]::new);
    }
}
