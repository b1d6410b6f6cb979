package org.bregman.iterations.internal.sets;

import java.util.List;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.SparseMatrix;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.Hyperplane;
import org.bregman.iterations.internal.geometry.SeparableGeometry;

/** Sparse rows with their right-hand sides. Each is scaled by a power of two, which rounds nothing, so that its largest entry is near 1. */
public record ScaledRows(SparseMatrix matrix, double[] right) implements LinearSystem {
    /** Throws {@link IllegalArgumentException} if a right-hand side then overflows. */
    public static ScaledRows of(SparseMatrix matrix, double[] right) {
        double[] entries = matrix.entries();
        double[] scaled = right.clone();
        for (int i = 0; i < right.length; i++) {
            double most = 0;
            for (int k = matrix.starts()[i]; k < matrix.starts()[i + 1]; k++) {
                most = Math.max(most, Math.abs(entries[k]));
            }
            int exponent = most == 0 ? 0 : Math.getExponent(most);
            if (exponent != 0) {
                if (entries == matrix.entries()) {
                    entries = entries.clone();
                }
                double scale = Math.scalb(1.0, -exponent);
                for (int k = matrix.starts()[i]; k < matrix.starts()[i + 1]; k++) {
                    entries[k] *= scale;
                }
                scaled[i] *= scale;
            }
            if (!Double.isFinite(scaled[i])) {
                throw new IllegalArgumentException("its row " + (i + 1) + " lies beyond the range of a double");
            }
        }
        return new ScaledRows(new SparseMatrix(matrix.columns(), matrix.starts(), matrix.cells(), entries), scaled);
    }

    /** The same conditions on the coordinates that are not held. What only the rounding of the held part leaves of a right-hand side is 0. */
    public ScaledRows moving(SeparableGeometry geometry) {
        if (geometry.moving().length == geometry.dimension()) {
            return this;
        }
        double[] held = geometry.heldPart();
        double[] rest = Vectors.of(right.length, i -> right[i] - matrix.dot(i, held));
        double[] noise = Vectors.of(right.length, i -> Roundings.FORMULA * matrix.absDot(i, held));
        return of(matrix.keeping(j -> !geometry.isHeld(j), matrix.columns()), Vectors.beyondNoise(rest, noise));
    }

    Hyperplane plane(int row) {
        return Hyperplane.of(matrix.row(row), right[row], 0);
    }

    @Override
    public double[] times(double[] v) {
        return Vectors.of(right.length, i -> matrix.dot(i, v));
    }

    @Override
    public double[] absTimes(double[] v) {
        return Vectors.of(right.length, i -> matrix.absDot(i, v));
    }

    @Override
    public void addTransposed(double[] weights, double[] sum) {
        for (int i = 0; i < weights.length; i++) {
            matrix.addRow(i, weights[i], sum);
        }
    }

    /** Each row as a set of its own, for what can be told of one row alone; none unless the function is separable. */
    List<RowSet> each(BregmanGeometry geometry, boolean atMost) {
        if (!(geometry instanceof SeparableGeometry separable)) {
            return List.of();
        }
        ScaledRows moving = moving(separable);
        return IntStream.range(0, right.length)
                .mapToObj(i -> new RowSet(separable, moving, i, atMost))
                .toList();
    }
}
