package org.bregman.solver.internal.linear;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;

/**
 * Inverts the products of reduced rows. They are I + F Fᵀ, where F is the rows' part in the free columns. If those are few, as for a
 * square channel, the inverse is a {@link SquareMatrix.NearIdentity} too.
 */
public final class ReducedGram {
    /** Measured: that form pays from this rank on, with at least so many pivots for each free column. */
    private static final int LEAST_RANK = 48;

    private static final int PIVOTS_PER_FREE_COLUMN = 4;

    /**
     * The inverse of the products N Hᵀ of two sets of reduced rows.
     *
     * @param partners for each row of the inverse, the row of H that it belongs to
     */
    public record Crossed(SquareMatrix inverse, int[] partners) {}

    private ReducedGram() {}

    private static boolean isNearlyFull(Echelon basis) {
        return basis.rank() >= LEAST_RANK && PIVOTS_PER_FREE_COLUMN * (basis.width() - basis.rank()) <= basis.rank();
    }

    public static SquareMatrix inverse(Echelon basis) {
        Optional<SquareMatrix> quick = isNearlyFull(basis)
                ? nearIdentity(Matrices.columns(basis.reduced(), basis.freeColumns()))
                : Optional.empty();
        return quick.orElseGet(() -> dense(basis.reduced()));
    }

    /** The same with each column times a weight, and each row over that of its pivot. */
    public static SquareMatrix inverse(Echelon basis, double[] weight) {
        Optional<SquareMatrix> quick =
                isNearlyFull(basis) ? nearIdentity(weighted(basis, weight, basis.freeColumns())) : Optional.empty();
        return quick.orElseGet(() -> dense(weighted(basis, weight, Indices.upTo(basis.width()))));
    }

    private static Optional<SquareMatrix> nearIdentity(double[][] free) {
        return SquareMatrix.NearIdentity.inverse(free, free).map(SquareMatrix.class::cast);
    }

    private static double[][] weighted(Echelon basis, double[] weight, int[] columns) {
        double[][] scaled = Matrices.zeros(basis.rank(), columns.length);
        for (int k = 0; k < scaled.length; k++) {
            double[] row = basis.reduced()[k];
            double scale = 1 / weight[basis.pivots()[k]];
            for (int c = 0; c < columns.length; c++) {
                scaled[k][c] = row[columns[c]] * weight[columns[c]] * scale;
            }
        }
        return scaled;
    }

    private static SquareMatrix dense(double[][] rows) {
        return new SquareMatrix.Dense(Factorisations.invertDefinite(Matrices.gram(rows, rows)));
    }

    /** Empty unless both have one rank and few free columns, and their noise leaves the products comfortably far from singular. */
    public static Optional<Crossed> crossed(Echelon normals, Echelon hull, double rounding) {
        if (normals.rank() != hull.rank() || !isNearlyFull(normals) || normals.isFull()) {
            return Optional.empty();
        }
        boolean[] inNormals = normals.marks(true);
        boolean[] inHull = hull.marks(true);
        int[] loose = Indices.where(inHull.length, j -> !inNormals[j] || !inHull[j]);
        int[] alone = Indices.where(normals.rank(), k -> !inHull[normals.pivots()[k]]);
        int[] partners = partners(normals, hull, alone);
        // Rows with one pivot have the product 1 there. The other pairs are given it too, and it is taken off again.
        double[][] marks = Matrices.of(normals.rank(), k -> Vectors.of(alone.length, a -> alone[a] == k ? 1 : 0));
        double[][] u = Matrices.of(
                marks.length,
                k -> Vectors.joined(Matrices.pick(normals.reduced()[k], loose), Vectors.times(-1, marks[k])));
        double[][] v = Matrices.of(
                marks.length, k -> Vectors.joined(Matrices.pick(hull.reduced()[partners[k]], loose), marks[k]));
        return SquareMatrix.NearIdentity.inverse(u, v)
                .filter(inverse ->
                        inverse.largestEntry() * totalNoise(normals, hull, rounding) < 1 / Elimination.COMFORTABLE)
                .map(inverse -> new Crossed(inverse, partners));
    }

    /** For each normal, the row of the hull with the same pivot. Those that are alone get the other rows in turn. */
    private static int[] partners(Echelon normals, Echelon hull, int[] alone) {
        int[] rowOf = new int[hull.width()];
        IntStream.range(0, hull.rank()).forEach(l -> rowOf[hull.pivots()[l]] = l);
        int[] partners = Indices.pick(rowOf, normals.pivots());
        boolean[] inNormals = normals.marks(true);
        int[] others = Indices.where(hull.rank(), l -> !inNormals[hull.pivots()[l]]);
        for (int a = 0; a < alone.length; a++) {
            partners[alone[a]] = others[a];
        }
        return partners;
    }

    /** The sum of the errors of all products. */
    private static double totalNoise(Echelon normals, Echelon hull, double rounding) {
        double[] ofNormals = columnSizes(normals.reduced());
        double[] ofHull = columnSizes(hull.reduced());
        return Vectors.absDot(columnErrors(normals), ofHull)
                + Vectors.absDot(columnErrors(hull), ofNormals)
                + rounding * Vectors.absDot(ofNormals, ofHull);
    }

    private static double[] columnErrors(Echelon basis) {
        return basis.fold(basis.noiseOf(columnSizes(basis.transform())));
    }

    private static double[] columnSizes(double[][] rows) {
        double[] sizes = new double[rows[0].length];
        Matrices.addAbs(sizes, Vectors.filled(rows.length, 1), rows);
        return sizes;
    }
}
