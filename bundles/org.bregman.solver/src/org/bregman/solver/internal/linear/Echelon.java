package org.bregman.solver.internal.linear;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Products;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.work.Shares;

/**
 * A row space in reduced echelon form. Row k of {@code reduced} is 1 in column {@code pivots[k]} and 0 in the other
 * pivot columns, and equals Σₗ transform[k][l] · (source row basis[l]).
 *
 * @param margin the least ratio of a pivot to its noise
 * @param dependenceNoise 0 if every dependence is exact; else the largest relative noise of a row that was taken as dependent
 */
public record Echelon(
        NoisyRows source,
        int[] basis,
        int[] pivots,
        double[][] reduced,
        double[][] transform,
        double margin,
        double dependenceNoise) {

    /** Measured: a pivot is exchanged for a column that is so many times heavier. */
    private static final double EXCHANGE = 16;

    /** Measured: from this rank on, the errors of all rows are found sooner by matrix products. */
    private static final int LARGE = 48;

    public int rank() {
        return pivots.length;
    }

    int width() {
        return reduced.length > 0 ? reduced[0].length : source.width();
    }

    public boolean isFull() {
        return rank() == width();
    }

    public double[] atPivots(double[] x) {
        return Matrices.pick(x, pivots);
    }

    /** The point of origin + row space that has these values in the pivot columns. */
    public double[] point(double[] origin, double[] atPivots) {
        if (isFull()) {
            return onPivots(atPivots);
        }
        double[] x = origin.clone();
        for (int k = 0; k < rank(); k++) {
            Vectors.add(x, atPivots[k] - origin[pivots[k]], reduced[k]);
        }
        for (int k = 0; k < rank(); k++) {
            x[pivots[k]] = atPivots[k];
        }
        return x;
    }

    /** Σ c[k] · reduced[k]. */
    public double[] combine(double[] c) {
        return Matrices.combine(c, reduced, width());
    }

    /** The coefficients of the basis rows in Σ c[k] · reduced[k]. */
    public double[] onBasis(double[] c) {
        return Matrices.combine(c, transform, rank());
    }

    /** From a right-hand side for all source rows, the one for the reduced rows. */
    public double[] reduce(double[] right) {
        return Matrices.times(transform, Matrices.pick(right, basis));
    }

    /** The x, zero outside the pivot columns, that solves the basis rows' equations. */
    public double[] solve(double[] right) {
        return onPivots(reduce(right));
    }

    /** The vector with these values in the pivot columns, and 0 elsewhere. */
    public double[] onPivots(double[] values) {
        double[] x = new double[width()];
        for (int k = 0; k < rank(); k++) {
            x[pivots[k]] = values[k];
        }
        return x;
    }

    /** For each column, whether it is one of the pivots, or whether it is not. */
    public boolean[] marks(boolean ofPivots) {
        boolean[] marks = new boolean[width()];
        Arrays.fill(marks, !ofPivots);
        Arrays.stream(pivots).forEach(pivot -> marks[pivot] = ofPivots);
        return marks;
    }

    /** The same rows as a combination of other source rows. */
    Echelon over(NoisyRows other, int[] otherBasis) {
        return new Echelon(other, otherBasis, pivots, reduced, transform, margin, dependenceNoise);
    }

    /** How far each coordinate of origin + offset can be from the true flat, with the pivot coordinates held fixed. */
    public double[] placeError(double[] offset, double[] originError) {
        if (isFull()) {
            return new double[width()];
        }
        double[] coefficients = onBasis(atPivots(offset));
        double[] error = fold(Vectors.plus(noiseOf(coefficients), 1, originError));
        // What is left when the offset is rebuilt from the source rows shows the rounding of the elimination itself.
        double[] left = offset.clone();
        for (int l = 0; l < rank(); l++) {
            Vectors.add(left, -coefficients[l], source.row(basis[l]));
        }
        Vectors.addAbs(error, 1, Vectors.minus(left, combine(atPivots(left))));
        return error;
    }

    /** A bound on the noise of the combination of basis rows with these coefficients, before {@link #fold}. */
    public double[] noiseOf(double[] coefficients) {
        double[] noise = new double[width()];
        for (int l = 0; l < rank(); l++) {
            if (coefficients[l] != 0) {
                source.addNoise(noise, Math.abs(coefficients[l]), basis[l]);
            }
        }
        return noise;
    }

    /** Moves an error bound out of the pivot columns, by sliding along the row space. */
    public double[] fold(double[] error) {
        double[] folded = error.clone();
        for (int k = 0; k < rank(); k++) {
            Vectors.addAbs(folded, error[pivots[k]], reduced[k]);
        }
        for (int pivot : pivots) {
            folded[pivot] = 0;
        }
        return folded;
    }

    /** A bound on the error of each entry of Σ c[k] · reduced[k]. */
    public double[] rowError(double[] c) {
        return isFull() ? new double[width()] : fold(noiseOf(onBasis(c)));
    }

    /** The same for each reduced row. */
    public double[][] rowErrors() {
        if (isFull() || rank() < LARGE) {
            return Matrices.of(rank(), k -> rowError(Vectors.unit(rank(), k)));
        }
        // Folding is linear and leaves only the free columns, so it is done before the product with the transform.
        int[] free = freeColumns();
        double[][] noise = Arrays.stream(basis).mapToObj(source::noise).toArray(double[][]::new);
        double[][] folded = Products.of(Matrices.columns(noise, pivots), Matrices.abs(Matrices.columns(reduced, free)));
        IntStream.range(0, rank()).forEach(l -> Vectors.add(folded[l], 1, Matrices.pick(noise[l], free)));
        double[][] inFree = Products.of(Matrices.abs(transform), folded);
        double[][] errors = new double[rank()][width()];
        for (int k = 0; k < rank(); k++) {
            for (int j = 0; j < free.length; j++) {
                errors[k][free[j]] = inFree[k][j];
            }
        }
        return errors;
    }

    int[] freeColumns() {
        boolean[] free = marks(false);
        return Indices.where(width(), j -> free[j]);
    }

    /** A cheap bound on the error of any entry of the reduced rows, given the largest of them. */
    public double rowErrorBound(double largestEntry) {
        double[] bounds = Vectors.of(rank(), l -> source.noiseBound(basis[l]));
        return isFull() ? 0 : Vectors.maxAbs(Matrices.absTimes(transform, bounds)) * (1 + rank() * largestEntry);
    }

    /**
     * How far the dependent rows' equations are from following from the basis rows', as the largest ratio of a
     * residual to its noise.
     */
    public Inconsistency inconsistency(double[] residual, double[] noise, IntFunction<double[]> sourceRow) {
        if (rank() == residual.length) {
            return new Inconsistency(0, 0);
        }
        boolean[] inBasis = new boolean[residual.length];
        for (int i : basis) {
            inBasis[i] = true;
        }
        double[] basisResidual = Matrices.pick(residual, basis);
        double[] basisNoise = Matrices.pick(noise, basis);
        double ratio = 0;
        double largestNoise = 0;
        for (int i = 0; i < residual.length; i++) {
            if (inBasis[i]) {
                continue;
            }
            Checkpoint.pass();
            double[] c = onBasis(atPivots(sourceRow.apply(i)));
            double miss = Math.abs(residual[i] - Vectors.dot(c, basisResidual));
            double allowed = noise[i] + Vectors.absDot(c, basisNoise);
            ratio = Math.max(ratio, miss == 0 ? 0 : miss / allowed);
            largestNoise = Math.max(largestNoise, allowed);
        }
        if (Double.isNaN(ratio)) {
            throw new Undecidable("The equations overflow double precision.");
        }
        return new Inconsistency(ratio, largestNoise);
    }

    /** The worst ratio of a residual to its noise, and the largest noise. */
    public record Inconsistency(double ratio, double noise) {
        public boolean isReal() {
            return ratio > Elimination.SIGNIFICANT;
        }
    }

    /** A basis of the vectors orthogonal to the row space, each made on demand. */
    public List<double[]> nullSpace() {
        int[] free = freeColumns();
        return new AbstractList<>() {
            @Override
            public int size() {
                return free.length;
            }

            @Override
            public double[] get(int index) {
                double[] v = Vectors.unit(width(), free[index]);
                for (int k = 0; k < rank(); k++) {
                    v[pivots[k]] = 0 - reduced[k][free[index]];
                }
                return v;
            }
        };
    }

    /** The same row space with pivots exchanged until they are about the heaviest columns under these weights. */
    public Echelon favouring(double[] weight) {
        Echelon current = this;
        for (int exchanges = 0; exchanges < 4 * (rank() + 2); exchanges++) {
            int bestRow = -1;
            int bestColumn = -1;
            double best = EXCHANGE;
            for (int k = 0; k < rank(); k++) {
                double[] row = current.reduced[k];
                double own = weight[current.pivots[k]];
                double bar = best * own;
                for (int j = 0; j < row.length; j++) {
                    if (Math.abs(row[j]) * weight[j] > bar && current.isReal(k, j)) {
                        bar = Math.abs(row[j]) * weight[j];
                        best = bar / own;
                        bestRow = k;
                        bestColumn = j;
                    }
                }
            }
            if (bestRow < 0) {
                break;
            }
            Checkpoint.pass();
            if (current == this) {
                current = copy();
            }
            current.exchange(bestRow, bestColumn);
        }
        return current;
    }

    private boolean isReal(int k, int j) {
        double size = Math.abs(reduced[k][j]);
        return size > Shares.COARSE || size > Elimination.SIGNIFICANT * rowError(Vectors.unit(rank(), k))[j];
    }

    private void exchange(int k, int j) {
        double pivot = reduced[k][j];
        for (double[] row : List.of(reduced[k], transform[k])) {
            for (int c = 0; c < row.length; c++) {
                row[c] /= pivot;
            }
        }
        for (int other = 0; other < rank(); other++) {
            double factor = other == k ? 0 : reduced[other][j];
            Vectors.add(reduced[other], -factor, reduced[k]);
            Vectors.add(transform[other], -factor, transform[k]);
        }
        pivots[k] = j;
    }

    private Echelon copy() {
        double[][] rows = Matrices.copy(reduced);
        return new Echelon(source, basis, pivots.clone(), rows, Matrices.copy(transform), margin, dependenceNoise);
    }
}
