package org.bregman.solver.internal.balls;

import java.util.Arrays;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.noise.PointWeights;
import org.jspecify.annotations.Nullable;

/** The points in the hull's space, which backward are their gradients, with each column's mean, range and noise. */
final class HullRows {

    private final WeightedMeans means;
    private final int count;

    /** Null for very many cheap gradients: few are looked at again, and making those anew is faster than keeping all. */
    private final double @Nullable [][] kept;

    final double[] mean;

    /** For each coordinate, its least and its greatest value. */
    final double[] low;

    final double[] high;

    /** For each coordinate, the most that rounding moves it in any point, and the mean of that. */
    final double[] worstNoise;

    final double[] meanNoise;

    /** What a run of the rows adds to the columns. */
    private record Part(ColumnSums sums, double[] meanNoise, double[] worstNoise) {}

    HullRows(WeightedMeans means, PointWeights weights) {
        this.means = means;
        count = means.points().length;
        int n = means.dimension();
        boolean passing = means.hasCheapRows() && Elimination.isTall(count, n);
        kept = means.isForward() ? means.points() : passing ? null : new double[count][];
        mean = new double[n];
        low = Vectors.filled(n, Double.POSITIVE_INFINITY);
        high = Vectors.filled(n, Double.NEGATIVE_INFINITY);
        worstNoise = new double[n];
        meanNoise = new double[n];

        average();
        if (!weights.areEqual()) {
            weigh(weights);
        }
    }

    /** Puts the weighted mean and its noise in place of the plain ones. */
    private void weigh(PointWeights weights) {
        Arrays.fill(mean, 0);
        Arrays.fill(meanNoise, 2 * count * Double.MIN_VALUE);
        double[] lost = new double[mean.length];
        double rounding = PointWeights.ROUNDINGS + (means.isForward() ? Vectors.EPS : Roundings.FORMULA);
        for (int i = 0; i < count; i++) {
            Checkpoint.pass();
            double[] row = row(i);
            double share = weights.share(i);
            for (int j = 0; j < row.length; j++) {
                double next = mean[j] + share * row[j];
                lost[j] += Vectors.lost(mean[j], share * row[j], next);
                mean[j] = next;
            }
            Vectors.addAbs(meanNoise, share, means.hullNoise(i));
            Vectors.addAbs(meanNoise, share * rounding, row);
        }
        Arrays.setAll(mean, j -> Math.min(high[j], Math.max(low[j], mean[j] + lost[j])));
    }

    /** Not to be changed. */
    double[] row(int i) {
        return kept != null ? kept[i] : means.inHull(means.points()[i]);
    }

    /** Not to be changed. */
    double[][] all() {
        return kept != null ? kept : Matrices.map(means.points(), means::inHull);
    }

    /** Keeps what each addition loses. The terms are scaled by a power of 2, so that their sum cannot overflow. */
    private void average() {
        double share = 1.0 / Integer.highestOneBit(2 * count - 1);
        double[] lost = new double[mean.length];
        for (Part part : means.inRuns((from, to) -> survey(from, to, share))) {
            for (int j = 0; j < mean.length; j++) {
                double next = mean[j] + part.sums.sums()[j];
                lost[j] +=
                        part.sums.losses()[j] + Vectors.lost(mean[j], part.sums.sums()[j], next);
                mean[j] = next;
                low[j] = Math.min(low[j], part.sums.low()[j]);
                high[j] = Math.max(high[j], part.sums.high()[j]);
                meanNoise[j] += part.meanNoise[j];
                worstNoise[j] = Math.max(worstNoise[j], part.worstNoise[j]);
            }
        }
        for (int j = 0; j < mean.length; j++) {
            mean[j] = Math.min(high[j], Math.max(low[j], (mean[j] + lost[j]) / (share * count)));
            double cancelled = Math.max(0, Math.min(-low[j], high[j]));
            meanNoise[j] +=
                    3 * Vectors.rounding(mean[j]) + 2 * Vectors.rounding(cancelled) + 2 * count * Double.MIN_VALUE;
            worstNoise[j] += Vectors.rounding(Math.max(-low[j], high[j]));
        }
    }

    private Part survey(int from, int to, double share) {
        int n = mean.length;
        Part part = new Part(ColumnSums.empty(n), new double[n], new double[n]);
        if (means.isForward() && means.input().isRoundedPlainly()) {
            Checkpoint.pass();
            part.sums.add(means.points(), from, to, share);
            return part;
        }
        double[] spare = new double[n];
        double[] noise = new double[n];
        for (int i = from; i < to; i++) {
            Checkpoint.pass();
            double[] row = make(i, spare);
            addNoise(part, i, row, noise);
            part.sums.add(row, share);
        }
        return part;
    }

    /** A row that is not kept is written over the spare one. */
    private double[] make(int i, double[] spare) {
        double[] point = means.points()[i];
        double[][] rows = kept;
        if (rows == null) {
            return means.inHull(point, spare);
        }
        if (!means.isForward()) {
            rows[i] = means.inHull(point);
        }
        return rows[i];
    }

    private void addNoise(Part part, int i, double[] row, double[] noise) {
        means.hullNoise(i, noise);
        double rounding = means.isForward() ? 0 : Roundings.FORMULA;
        double share = 1.0 / count;
        for (int j = 0; j < noise.length; j++) {
            double own = noise[j] + rounding * Math.abs(row[j]);
            part.meanNoise[j] += own * share;
            if (!(own <= part.worstNoise[j])) {
                part.worstNoise[j] = own;
            }
        }
    }
}
