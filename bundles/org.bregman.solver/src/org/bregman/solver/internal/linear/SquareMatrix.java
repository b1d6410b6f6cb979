package org.bregman.solver.internal.linear;

import java.util.Optional;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Products;
import org.bregman.functions.numerics.Vectors;

/** A square matrix, held so that products with it are as cheap as its structure allows. */
public sealed interface SquareMatrix {
    /** Its rows, which are not to be changed. */
    double[][] rows();

    /** A x. */
    double[] times(double[] x);

    /** A B, for a B with as many rows. */
    double[][] times(double[][] b);

    /** D A D⁻¹, for the diagonal D of these units. */
    SquareMatrix inUnits(double[] units);

    /** Any such matrix. */
    record Dense(double[][] rows) implements SquareMatrix {
        @Override
        public double[] times(double[] x) {
            return Matrices.times(rows, x);
        }

        @Override
        public double[][] times(double[][] b) {
            return Matrices.product(rows, b, b.length == 0 ? 0 : b[0].length);
        }

        @Override
        public SquareMatrix inUnits(double[] units) {
            double[][] scaled = Matrices.zeros(units.length, units.length);
            for (int k = 0; k < units.length; k++) {
                for (int l = 0; l < units.length; l++) {
                    scaled[k][l] = rows[k][l] * units[k] / units[l];
                }
            }
            return new Dense(scaled);
        }
    }

    /** I + L R, where L has few columns. A product with it costs O(r²) for each of those, and not O(r³). */
    record NearIdentity(double[][] left, double[][] right) implements SquareMatrix {
        /** Derived: Woodbury's difference loses the digits of this size, which leaves eight. A Newton step or an error bound needs two. */
        private static final double LARGEST_LOSS = 1e8;

        /** The inverse of I + U Vᵀ, which is I − U (I + VᵀU)⁻¹ Vᵀ by Woodbury's identity; empty if that would lose too many digits. */
        static Optional<NearIdentity> inverse(double[][] u, double[][] v) {
            double[][] right = Matrices.transpose(v);
            double[][] small =
                    Matrices.plus(Matrices.identity(right.length), 1, Matrices.gram(right, Matrices.transpose(u)));
            double[][] turn = u == v ? Factorisations.invertDefinite(small) : invert(small);
            double size = Vectors.norm(Vectors.joined(u)) * Vectors.norm(Vectors.joined(v));
            double growth = u == v ? 1 : Math.max(1, (1 + size) * Vectors.norm(Vectors.joined(turn)));
            return size * growth <= LARGEST_LOSS
                    ? Optional.of(new NearIdentity(Matrices.scaled(-1, Products.of(u, turn)), right))
                    : Optional.empty();
        }

        /** NaN throughout if the matrix is singular to within rounding. */
        private static double[][] invert(double[][] small) {
            int size = small.length;
            Echelon solved = Elimination.of(NoisyRows.rounded(small, size));
            return Matrices.transpose(Matrices.of(
                    size,
                    k -> solved.isFull() ? solved.solve(Vectors.unit(size, k)) : Vectors.filled(size, Double.NaN)));
        }

        /** A bound on the size of any entry. */
        double largestEntry() {
            return 1 + Vectors.max(Matrices.absTimes(left, Vectors.of(right.length, a -> Vectors.maxAbs(right[a]))));
        }

        @Override
        public double[][] rows() {
            return plusProduct(Matrices.identity(left.length), right);
        }

        @Override
        public double[] times(double[] x) {
            return Vectors.plus(x, 1, Matrices.times(left, Matrices.times(right, x)));
        }

        @Override
        public double[][] times(double[][] b) {
            return plusProduct(Matrices.copy(b), Products.of(right, b));
        }

        private double[][] plusProduct(double[][] sum, double[][] factor) {
            Products.addTo(sum, left, Products.Shape.FULL, factor, Products.Shape.FULL, Products.Shape.FULL);
            return sum;
        }

        @Override
        public SquareMatrix inUnits(double[] units) {
            return new NearIdentity(
                    Matrices.of(units.length, k -> Vectors.times(units[k], left[k])),
                    Matrices.map(right, row -> Vectors.of(units.length, l -> row[l] / units[l])));
        }
    }
}
