package org.bregman.solver.internal.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Products;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Gauss–Jordan elimination that judges every pivot against its own noise, coordinate by coordinate. That makes the
 * rank independent of the units of the coordinates, which no library factorisation offers.
 */
public final class Elimination {
    /** Measured: a sample of a tall table has so many rows more than it takes to span its space. */
    public static final int SAMPLED = 256;

    /** Measured: a quantity is real if it exceeds its noise by this factor. */
    public static final double SIGNIFICANT = 8;

    /** Measured: below this factor the verdict is a close call. */
    public static final double COMFORTABLE = 1e5;

    /** Measured: a wide matrix of more entries than this takes the first row that is so far above its noise. */
    private static final int SMALL = 4096;

    private static final double GOOD_ENOUGH = 1e13;

    /** Measured: of more rows than this, one that is nearly as good as the last best one is taken. */
    private static final int MANY = 64;

    /** Measured: a table is tall with so many rows for each column, and so many more. */
    private static final long TALL_RATIO = 16;

    private static final long TALL_MARGIN = 1024;

    private final NoisyRows rows;
    private final int m;
    private final WorkRows work;
    private final double[] bounds;
    private final boolean[] done;
    private final int[] basis;
    private final int[] pivots;
    /** Kept once it was needed, where there are many rows. */
    private final double[][] basisNoise;

    /** Only for many rows that may all be independent. */
    private final @Nullable PivotRoom room;

    private int rank;
    private double largestEntry = 1;
    private double margin = Double.POSITIVE_INFINITY;
    private double dependenceNoise;
    /** That of the best row, when all were last looked at. */
    private double lastQuality = Double.POSITIVE_INFINITY;

    private Elimination(NoisyRows rows) {
        this.rows = rows;
        m = rows.count();
        work = new WorkRows(rows);
        bounds = Vectors.of(m, rows::noiseBound);
        int most = Math.min(m, rows.width());

        done = new boolean[m];
        basis = new int[most];
        pivots = new int[most];
        basisNoise = new double[most][];
        room = m > MANY && m <= rows.width() ? new PivotRoom(rows, work, basis) : null;
    }

    /** Whether there are far more rows than it takes to span their space. */
    public static boolean isTall(int count, int width) {
        return count > TALL_RATIO * width + TALL_MARGIN;
    }

    public static Echelon of(NoisyRows rows) {
        if (isTall(rows.count(), rows.width())) {
            // Where a sample clearly spans everything, the other rows have nothing to add.
            int[] sample = sample(rows);
            double[][] noise = Matrices.of(sample.length, k -> rows.noise(sample[k]));
            double[][] some = Matrices.of(sample.length, k -> rows.row(sample[k]));
            Echelon part = new Elimination(NoisyRows.of(some, noise, rows.width())).run();
            if (part.isFull() && part.margin() == Double.POSITIVE_INFINITY) {
                return part.over(rows, Indices.pick(sample, part.basis()));
            }
        }
        return new Elimination(rows).run();
    }

    /**
     * The same, where each pivot is the largest of its row under these weights of the columns. Entries that are small for
     * their weight then keep their digits, which a later exchange of pivots cannot bring back.
     */
    public static Echelon weighted(NoisyRows rows, double[] weight) {
        double most = Vectors.maxAbs(weight);
        double[] scale = Vectors.map(
                weight, w -> Math.scalb(1.0, Math.clamp(Math.getExponent(w / most), Double.MIN_EXPONENT / 2, 0)));
        double[][] scaled = Matrices.of(rows.count(), i -> Vectors.timesEach(rows.row(i), scale));
        double[][] noise = Matrices.of(rows.count(), i -> Vectors.timesEach(rows.noise(i), scale));
        Echelon found = of(NoisyRows.of(scaled, noise, scale.length));
        for (int k = 0; k < found.rank(); k++) {
            double own = scale[found.pivots()[k]];
            double[] row = found.reduced()[k];
            Arrays.setAll(row, j -> row[j] * (own / scale[j]));
            found.transform()[k] = Vectors.times(own, found.transform()[k]);
        }
        return found.over(rows, found.basis());
    }

    /** The rows with the extreme entries of each column, and others at even steps. */
    private static int[] sample(NoisyRows rows) {
        int n = rows.width();
        int[] extremes = new int[2 * n];
        double[] highest = new double[2 * n];
        for (int i = 0; i < rows.count(); i++) {
            double[] row = rows.row(i);
            for (int k = 0; k < 2 * n; k++) {
                double value = k < n ? row[k] : -row[k - n];
                if (value > highest[k]) {
                    highest[k] = value;
                    extremes[k] = i;
                }
            }
        }
        int steps = n + SAMPLED;
        return IntStream.concat(Arrays.stream(extremes), Indices.evenly(steps, rows.count()))
                .distinct()
                .toArray();
    }

    private Echelon run() {
        while (rank < basis.length) {
            Checkpoint.pass();
            int i = bestRow();
            if (i < 0) {
                break;
            }
            int j = pivotOf(i, true);
            if (j >= 0) {
                eliminate(i, j);
                continue;
            }
            // The best row is noise, so most others are too: settle them in one pass.
            for (int other = 0; other < m; other++) {
                Checkpoint.pass();
                if (!done[other]) {
                    pivotOf(other, false);
                }
            }
        }
        int[] taken = Arrays.copyOf(basis, rank);
        double[][] reduced = Matrices.of(rank, k -> work.row(taken[k]));
        double[][] transform = Matrices.of(rank, k -> Arrays.copyOf(work.weights(taken[k]), rank));
        double doubt = rank == rows.width() ? 0 : dependenceNoise;
        return new Echelon(rows, taken, Arrays.copyOf(pivots, rank), reduced, transform, margin, doubt);
    }

    /** The open row that stands highest above its noise. A wide matrix takes the first that is good enough. */
    private int bestRow() {
        boolean large = m <= rows.width() && (long) m * rows.width() > SMALL;
        boolean updated = false;
        int best = -1;
        double bestQuality = -1;
        for (int i = 0; i < m; i++) {
            if (done[i]) {
                continue;
            }
            if (best >= 0 && !updated) {
                work.updateAll();
                updated = true;
            }
            double size = Vectors.maxAbs(work.row(i));
            double quality = size == 0 ? 0 : size / bounds[i];
            if (large && (quality > GOOD_ENOUGH || m > MANY && quality > lastQuality / 2)) {
                return i;
            }
            if (!(quality <= bestQuality)) {
                best = i;
                bestQuality = quality;
            }
        }
        lastQuality = bestQuality;
        return best;
    }

    /** The column of the row's largest real entry; or −1, and the row is closed as dependent. */
    private int pivotOf(int i, boolean taken) {
        double[] row = work.row(i);
        double[] peaks = work.peaks(i);
        double size = Vectors.maxAbs(row);
        double bound = bounds[i];
        for (int k = 0; k < rank; k++) {
            bound += peaks[k] * bounds[basis[k]];
        }
        if (size > COMFORTABLE * bound * (1 + rank * largestEntry) || room != null && room.isAmple(i, size, rank)) {
            int j = 0;
            while (Math.abs(row[j]) != size) {
                j++;
            }
            return j;
        }
        if (size == 0) {
            done[i] = true;
            return -1;
        }
        double[] noise = noiseOf(i);
        int best = -1;
        double bestMargin = 0;
        for (int j = 0; j < row.length; j++) {
            if (Math.abs(row[j]) > SIGNIFICANT * noise[j]) {
                if (best < 0 || Math.abs(row[j]) > Math.abs(row[best])) {
                    best = j;
                }
                bestMargin = Math.max(bestMargin, Math.abs(row[j]) / noise[j]);
            }
        }
        if (best < 0) {
            done[i] = true;
            dependenceNoise = Math.max(dependenceNoise, Math.max(Vectors.EPS, bounds[i] / Vectors.maxAbs(rows.row(i))));
        } else if (taken) {
            margin = Math.min(margin, bestMargin);
            // Noise in a large coordinate must not swamp a real entry in a small one.
            double pivot = Math.abs(row[best]);
            for (int j = 0; j < row.length; j++) {
                if (Math.abs(row[j]) > pivot) {
                    row[j] = 0;
                }
            }
        }
        return best;
    }

    private double[] noiseOf(int i) {
        double[] noise = new double[rows.width()];
        rows.addNoise(noise, 1, i);
        double[] peaks = work.peaks(i);
        for (int k = 0; k < rank; k++) {
            if (m > MANY && basisNoise[k] == null) {
                basisNoise[k] = rows.noise(basis[k]);
            } else if (m <= MANY && peaks[k] != 0) {
                rows.addNoise(noise, peaks[k], basis[k]);
            }
        }
        if (m > MANY) {
            Products.addRows(noise, 0, noise.length, peaks, basisNoise, 0, rank);
        }
        double[] total = noise.clone();
        for (int k = 0; k < rank; k++) {
            Vectors.addAbs(total, noise[pivots[k]], work.row(basis[k]));
        }
        return total;
    }

    private void eliminate(int i, int j) {
        work.eliminate(i, j);
        largestEntry += 1;
        basis[rank] = i;
        pivots[rank++] = j;
        done[i] = true;
    }
}
