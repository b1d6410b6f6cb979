package org.bregman.solver.internal.linear;

import org.bregman.functions.numerics.Vectors;

/**
 * Shows in O(r) that a pivot of a large elimination is far above its noise, where the noise of each entry would cost O(r n).
 * It is sharper than the first test of an {@link Elimination}, since it measures the rows and their noise.
 */
final class PivotRoom {
    private final NoisyRows source;
    private final WorkRows work;
    private final int[] basis;

    /** The largest noise of each source row; NaN until it is needed. */
    private final double[] largestNoise;

    /** The sum of the largest entries of the basis rows, when there were so many of them. */
    private double sizes;

    private int measuredRank;

    /** The basis is the elimination's own, which it goes on to fill. */
    PivotRoom(NoisyRows source, WorkRows work, int[] basis) {
        this.source = source;
        this.work = work;
        this.basis = basis;
        largestNoise = Vectors.filled(source.count(), Double.NaN);
    }

    /** Whether an entry of this size in row i is comfortably above any noise of that row. */
    boolean isAmple(int i, double size, int rank) {
        double[] peaks = work.peaks(i);
        double noise = largestNoise(i);
        for (int k = 0; k < rank; k++) {
            noise += peaks[k] * largestNoise(basis[k]);
        }
        // Each basis row carries the noise of its pivot column into the others, by at most its largest entry.
        double room = size / (Elimination.COMFORTABLE * noise) - 1;
        double growth = (double) (rank - measuredRank) * rank;
        if (room > sizes + growth) {
            return true;
        }
        if (!(room > sizes + rank)) {
            return false;
        }
        measure(rank);
        return room > sizes;
    }

    private void measure(int rank) {
        work.updateAll();
        sizes = Vectors.sum(Vectors.of(rank, k -> Vectors.maxAbs(work.row(basis[k]))));
        measuredRank = rank;
    }

    private double largestNoise(int i) {
        if (Double.isNaN(largestNoise[i])) {
            double[] noise = source.noise(i);
            largestNoise[i] = Vectors.isFinite(noise) ? Vectors.maxAbs(noise) : Double.POSITIVE_INFINITY;
        }
        return largestNoise[i];
    }
}
