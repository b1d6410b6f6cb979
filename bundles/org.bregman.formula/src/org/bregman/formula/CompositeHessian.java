package org.bregman.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Vectors;

/**
 * The matrix diag(d) + Jᵀ G J, where J has a few rows. A small or a dense one has J = I, which is not stored.
 *
 * @param rows J; none if it is the identity
 */
record CompositeHessian(double[] diagonal, double[][] rows, double[][] middle) {
    /** Up to this size the matrix is written out, which is the safer way. */
    private static final int SMALL = 24;

    /** With a larger condition, in units of the diagonal, the inverse has no digit that can be trusted. */
    private static final double MOST_CONDITION = 1e14;

    static CompositeHessian dense(double[][] entries) {
        return new CompositeHessian(new double[entries.length], new double[0][], entries);
    }

    private boolean isDense() {
        return rows.length == 0;
    }

    boolean isFinite() {
        return Vectors.isFinite(diagonal)
                && Stream.concat(Stream.of(rows), Stream.of(middle)).allMatch(Vectors::isFinite);
    }

    double[] times(double[] v) {
        if (isDense()) {
            return Matrices.times(middle, v);
        }
        double[] product = Matrices.combine(Matrices.times(middle, Matrices.times(rows, v)), rows, v.length);
        Arrays.setAll(product, i -> product[i] + diagonal[i] * v[i]);
        return product;
    }

    /** A bound on |H| v, for a v that is not negative. */
    double[] absTimes(double[] v) {
        if (isDense()) {
            return Matrices.absTimes(middle, v);
        }
        double[] bound = Vectors.of(v.length, i -> Math.abs(diagonal[i]) * v[i]);
        Matrices.addAbs(bound, Matrices.absTimes(middle, Matrices.absTimes(rows, v)), rows);
        return bound;
    }

    private double[][] entries() {
        return Matrices.of(diagonal.length, i -> times(Vectors.unit(diagonal.length, i)));
    }

    /** Empty unless the matrix is definite beyond doubt. A large one keeps its form, by Woodbury's identity, at a cost of O(n·r²). */
    Optional<CompositeHessian> inverse() {
        if (!isFinite()) {
            return Optional.empty();
        }
        CompositeHessian inverse =
                isDense() || diagonal.length <= SMALL ? dense(Factorisations.invertDefinite(entries())) : woodbury();
        if (!inverse.isFinite()) {
            return Optional.empty();
        }
        double[] own = sizes();
        double[] other = inverse.sizes();
        return Optional.of(inverse)
                .filter(found -> IntStream.range(0, own.length).allMatch(i -> own[i] * other[i] < MOST_CONDITION));
    }

    /** The diagonal entries, with nothing allowed to cancel. */
    private double[] sizes() {
        double[] sizes = new double[diagonal.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(isDense() ? middle[i][i] : diagonal[i]);
            for (int k = 0; k < rows.length; k++) {
                for (int l = 0; l < rows.length; l++) {
                    sizes[i] += Math.abs(rows[k][i] * middle[k][l] * rows[l][i]);
                }
            }
        }
        return sizes;
    }

    private CompositeHessian woodbury() {
        double[] reciprocal = Vectors.map(diagonal, t -> 1 / t);
        double[][] scaled = Matrices.map(rows, row -> Vectors.of(row.length, i -> row[i] * reciprocal[i]));
        double[][] capacitance =
                Matrices.product(middle, Matrices.map(rows, row -> Matrices.times(scaled, row)), rows.length);
        IntStream.range(0, rows.length).forEach(k -> capacitance[k][k] += 1);
        double[][] core = Matrices.product(Factorisations.invert(capacitance), middle, rows.length);
        return new CompositeHessian(reciprocal, scaled, Matrices.map(core, row -> Vectors.times(-1, row)));
    }

    /** A direction, with the curvature along it in units of the diagonal. */
    record Weakest(double[] direction, double curvature) {}

    /** The direction of least curvature. For a large matrix it is sought where the low-rank part acts, and at the least diagonal entries. */
    Weakest weakest() {
        int n = diagonal.length;
        double[] units = Vectors.map(sizes(), size -> size > 0 ? 1 / Math.sqrt(size) : 1);
        UnaryOperator<double[]> scale = v -> Vectors.of(n, i -> v[i] * units[i]);
        List<double[]> basis = new ArrayList<>();
        IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> diagonal[i] * units[i] * units[i]))
                .limit(isDense() || n <= SMALL ? n : rows.length + 1)
                .forEach(i -> basis.add(Vectors.unit(n, i)));
        // A small matrix already has every axis.
        for (double[] row : n > SMALL ? rows : new double[0][]) {
            double[] v = Vectors.of(n, i -> row[i] * (diagonal[i] > 0 ? 1 / diagonal[i] / units[i] : units[i]));
            double length = Vectors.norm(v);
            for (int pass = 0; pass < 2; pass++) {
                basis.forEach(known -> Vectors.add(v, -Vectors.dot(known, v), known));
            }
            if (Vectors.norm(v) > 1e-8 * length) {
                basis.add(Vectors.times(1 / Vectors.norm(v), v));
            }
        }
        double[][] directions = basis.stream().map(scale).toArray(double[][]::new);
        Spectrum spectrum = Spectrum.of(Matrices.map(directions, v -> Matrices.times(directions, times(v))));
        return new Weakest(
                Matrices.combine(spectrum.vectors()[directions.length - 1], directions, n), spectrum.least());
    }
}
