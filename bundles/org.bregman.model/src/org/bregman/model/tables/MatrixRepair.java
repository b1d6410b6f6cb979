package org.bregman.model.tables;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Hermitian;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Vectors;

/**
 * What is done to the matrix of each point, in this order.
 *
 * @param symmetrize whether it is replaced by its symmetric or Hermitian part
 * @param clip whether negative eigenvalues are raised to 0
 * @param ridge a number as typed, which is added to the diagonal; empty for none
 */
public record MatrixRepair(boolean symmetrize, boolean clip, String ridge) {
    public static final MatrixRepair NONE = new MatrixRepair(false, false, "");

    public boolean isNone() {
        return !symmetrize && !clip && ridge.isEmpty();
    }

    /** All that either asks for, with the other's ridge if it has one. */
    public MatrixRepair and(MatrixRepair other) {
        return new MatrixRepair(
                symmetrize || other.symmetrize,
                clip || other.clip,
                other.ridge.isBlank() ? ridge : other.ridge.strip());
    }

    /** Changes the numbers of one point in place. */
    void apply(BigDecimal[] cells, PointLayout layout, int digits) {
        int from = layout.before(cells.length);
        int size = layout.size(cells.length);
        for (int k = 0; symmetrize && from + k < cells.length; k++) {
            int part = k / (size * size);
            int twin = part * size * size + k % size * size + k / size % size;
            if (twin >= k) {
                BigDecimal other = part == 0 ? cells[from + twin] : cells[from + twin].negate();
                cells[from + k] = cells[from + k].add(other).divide(BigDecimal.TWO);
                cells[from + twin] = part == 0 ? cells[from + k] : cells[from + k].negate();
            }
        }
        if (clip) {
            double[] raise = negativePart(
                    Arrays.stream(cells, from, cells.length)
                            .mapToDouble(BigDecimal::doubleValue)
                            .toArray(),
                    layout);
            IntStream.range(0, raise.length)
                    .forEach(k -> cells[from + k] = cells[from + k].add(new BigDecimal(raise[k])));
        }
        BigDecimal added = Preparation.number(ridge, "The ridge", digits);
        layout.summed(cells.length).forEach(k -> cells[k] = cells[k].add(added));
    }

    /** The eigenvalues and eigenvectors of the symmetric part of a matrix, or of the real form of a Hermitian one. */
    public static Spectrum spectrum(double[] entries, PointLayout layout) {
        double[] real = layout == PointLayout.HERMITIAN ? Hermitian.embed(entries, -1) : entries;
        int size = (int) Math.sqrt(real.length);
        double[][] rows = Matrices.of(size, i -> Arrays.copyOfRange(real, i * size, i * size + size));
        return Spectrum.of(Matrices.symmetricPart(rows));
    }

    private static double[] negativePart(double[] entries, PointLayout layout) {
        double[] real = Vectors.joined(spectrum(entries, layout).map(value -> Math.max(0, -value)));
        return layout == PointLayout.HERMITIAN ? Hermitian.extract(real, -1) : real;
    }
}
