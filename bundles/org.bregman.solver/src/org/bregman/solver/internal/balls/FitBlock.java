package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.Optional;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Products;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Vectorised;
import org.bregman.functions.work.Checkpoint;
import org.bregman.solver.internal.noise.PointWeights;
import org.bregman.solver.internal.work.Shares;
import org.jspecify.annotations.Nullable;

/**
 * A run of points in the least-squares problem of a {@link BestFit}. Each coordinate is a row, so that the work runs along the
 * points. All blocks have one length, and the last is filled up with zeros, which add to no sum.
 */
final class FitBlock {

    /** Measured: up to so many unknowns, rows are made again faster than fresh memory for all of them can be had. */
    private static final int FEW_UNKNOWNS = 24;

    /** Three arrays of the shape of a block's rows, and one more row. One thread uses them for block after block. */
    record Scratch(double[][] rows, double[][] spare, double[][] points, double[] row) {
        Scratch(int size, int length) {
            this(new double[size][length], new double[size][length], new double[size][length], new double[length]);
        }
    }

    private final CenteredPoints centered;
    private final int[] pivots;
    private final double[][] toBasis;
    private final int from;
    private final int count;
    private double @Nullable [][] keptRows;

    /** The root of each point's weight, by which its whole equation is multiplied; null without weights. */
    private final double @Nullable [] roots;

    /** For each point, its distance from the fit less the mean distance. */
    final double[] excess;

    /** Their errors. In a block that the fit passes over at its end, they stay weighted, and lack the error of the solution. */
    final double[] noise;

    /** This block's part in the error of the solution, the most that this part moves an excess, and their largest error before. */
    private double[] part = {};

    private double reach;
    private double ownNoise;

    /** @param toBasis from the pivot coordinates of an edge to its coefficients on the basis edges */
    FitBlock(CenteredPoints centered, int[] pivots, double[][] toBasis, int from, int length) {
        this.centered = centered;
        this.pivots = pivots;
        this.toBasis = toBasis;
        this.from = from;
        count = Math.min(length, centered.count() - from);
        excess = Arrays.copyOfRange(centered.distances, from, from + length);
        noise = Arrays.copyOfRange(centered.noise(), from, from + length);
        PointWeights weights = centered.weights;
        roots = weights.areEqual()
                ? null
                : Vectors.of(count, b -> Math.sqrt(weights.share(from + b) * centered.count()));
        weigh(excess, noise);
    }

    private void weigh(double[]... rows) {
        double[] factors = roots;
        if (factors != null) {
            for (double[] row : rows) {
                for (int b = 0; b < count; b++) {
                    row[b] *= factors[b];
                }
            }
        }
    }

    /** Takes the weights out of a number for each point. */
    double[] unweigh(double[] row) {
        double[] factors = roots;
        if (factors != null) {
            for (int b = 0; b < count; b++) {
                row[b] /= factors[b];
            }
        }
        return row;
    }

    /** Notes what {@link #mostNoise} needs, while the rows are at hand. It overwrites the scratch's row. */
    void noteReach(double[] part, double[][] rows, Scratch scratch) {
        this.part = part;
        Arrays.fill(scratch.row, 0);
        Matrices.addAbs(scratch.row, part, rows);
        reach = Vectors.maxAbs(unweigh(scratch.row));
        System.arraycopy(noise, 0, scratch.row, 0, noise.length);
        ownNoise = Vectors.maxAbs(unweigh(scratch.row));
    }

    /** No excess has a larger error, once that of the solution is added. The bound is close if the block's part is typical. */
    double mostNoise(double[] ofSolution) {
        double ratio = 0;
        for (int k = 0; k < part.length; k++) {
            ratio = Math.max(ratio, ofSolution[k] / part[k]);
        }
        double most = (ownNoise + ratio * reach) * (1 + Shares.FINE);
        return Double.isNaN(most) ? Double.POSITIVE_INFINITY : most;
    }

    /**
     * The points less the centroid, in units of the basis edges, in which the normal equations are well conditioned. The last
     * row is the constant 1. The result may be the scratch's rows.
     */
    double[][] rows(Scratch scratch) {
        if (keptRows != null) {
            return keptRows;
        }
        Optional<Vectorised> arrays = centered.means.input().vectorised();
        arrays.ifPresentOrElse(f -> edgesByColumn(f, scratch), () -> edgesByPoint(scratch.spare));
        double[][] rows = scratch.rows;
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
        for (int k = 0; k < pivots.length; k++) {
            Products.addRows(rows[k], 0, count, toBasis[k], scratch.spare, 0, pivots.length);
        }
        Arrays.fill(rows[pivots.length], 0, count, 1);
        weigh(rows);
        if (arrays.isEmpty() || rows.length > FEW_UNKNOWNS) {
            keptRows = Matrices.copy(rows);
        }
        return rows;
    }

    private void edgesByPoint(double[][] edges) {
        for (int b = 0; b < count; b++) {
            Checkpoint.pass();
            double[] edge = centered.means.edge(centered.means.points()[from + b], centered.centroid);
            for (int k = 0; k < pivots.length; k++) {
                edges[k][b] = edge[pivots[k]];
            }
        }
    }

    /** Leaves the points' coordinates in the scratch's points, and those of the edges in its spare rows. */
    private void edgesByColumn(Vectorised f, Scratch scratch) {
        gather(scratch.points);
        for (int k = 0; k < pivots.length; k++) {
            double origin = centered.centroid[pivots[k]];
            if (centered.means.isForward()) {
                subtract(scratch.points[k], origin, scratch.spare[k]);
            } else {
                Arrays.fill(scratch.row, origin);
                f.slopes(scratch.points[k], scratch.row, count, scratch.spare[k]);
            }
        }
    }

    /** Moves one coordinate of the points to its origin. */
    private void subtract(double[] column, double origin, double[] edges) {
        for (int b = 0; b < count; b++) {
            edges[b] = column[b] - origin;
        }
    }

    /** The pivot coordinates of the block's points, one to a row. */
    private void gather(double[][] columns) {
        double[][] all = centered.means.points();
        for (int k = 0; k < pivots.length; k += 2) {
            // Two at a time, since most of the work is in reaching a point.
            int next = Math.min(k + 1, pivots.length - 1);
            gather(all, pivots[k], columns[k], pivots[next], columns[next]);
        }
    }

    private void gather(double[][] all, int j, double[] first, int l, double[] second) {
        for (int b = 0; b < count; b++) {
            double[] point = all[from + b];
            first[b] = point[j];
            second[b] = point[l];
        }
    }

    /** Takes a step's part out of the excesses, and returns what is left of the normal equations' right-hand side. */
    double[] reduce(double[][] rows, double[] step) {
        Products.addRows(excess, 0, count, Vectors.times(-1, step), rows, 0, rows.length);
        return Matrices.times(rows, excess);
    }

    /** The errors of the edges, written over the first of the scratch's spare rows. Nothing may have used it since {@link #rows}. */
    double[][] edgeErrors(Scratch scratch) {
        Optional<Vectorised> arrays = centered.means.input().vectorised();
        arrays.ifPresentOrElse(f -> errorsByColumn(f, scratch), () -> errorsByPoint(scratch.spare));
        double[][] errors = Arrays.copyOf(scratch.spare, pivots.length);
        Arrays.stream(errors).forEach(row -> Arrays.fill(row, count, row.length, 0));
        weigh(errors);
        return errors;
    }

    private void errorsByPoint(double[][] errors) {
        for (int b = 0; b < count; b++) {
            double[] own = centered.means.hullNoise(from + b);
            double[] row = centered.rows.row(from + b);
            for (int k = 0; k < pivots.length; k++) {
                errors[k][b] = own[pivots[k]] + Roundings.FORMULA * Math.abs(row[pivots[k]] - centered.mean[pivots[k]]);
            }
        }
    }

    private void errorsByColumn(Vectorised f, Scratch scratch) {
        if (keptRows != null) {
            edgesByColumn(f, scratch);
        }
        double[] own = scratch.row;
        for (int k = 0; k < pivots.length; k++) {
            double[] column = scratch.points[k];
            if (centered.means.isForward()) {
                Arrays.fill(own, Double.MIN_VALUE);
                Vectors.addAbs(own, Vectors.EPS, column);
            } else {
                f.slopeNoise(column, count, own);
            }
            Vectors.addAbs(own, Roundings.FORMULA, scratch.spare[k]);
            System.arraycopy(own, 0, scratch.spare[k], 0, count);
        }
    }
}
