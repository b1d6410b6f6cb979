package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Cores;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Checkpoint;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.work.Once;
import org.bregman.solver.internal.work.Undecidable;

/**
 * All the points as seen from their centroid a. By the three-point identity the distance of q from any center c is
 * D(q, a) + D(a, c) − ⟨q − a, ∇f(c) − ∇f(a)⟩, or the dual of that, so a pass over the points is one dot product each.
 */
final class CenteredPoints {

    /** So many points, with about this many numbers in all, are one thread's share at a time. */
    private static final int NUMBERS_IN_A_RUN = 1 << 15;

    final WeightedMeans means;
    /** The points in the hull's space. */
    final double[][] rows;
    /** Their mean, and the centroid that it stands for. */
    final double[] mean;

    final double[] centroid;
    /** The distance of each point from the centroid. */
    final double[] distances;
    /** For each coordinate of the rows, its least and its greatest value. */
    final double[] low;

    final double[] high;
    /** For each coordinate of the rows, the most that rounding moves it in any point, and the mean of that. */
    private final double[] worstNoise;

    private final double[] meanNoise;
    private final double farthest;
    private final int run;
    private final Once<double[]> primalSpread = new Once<>(this::findPrimalSpread);
    private final Once<double[]> noise = new Once<>(this::findNoise);

    CenteredPoints(WeightedMeans means) {
        this.means = means;
        double[][] points = means.points();
        int n = means.dimension();
        rows = means.isForward() ? points : new double[points.length][];
        worstNoise = new double[n];
        meanNoise = new double[n];
        run = Math.max(4, NUMBERS_IN_A_RUN / n);
        if (!(means.isForward() && means.input().isRoundedPlainly())) {
            for (double[][] part : inRuns(this::rowsWithNoise)) {
                Vectors.add(meanNoise, 1, part[0]);
                Arrays.setAll(worstNoise, j -> Math.max(worstNoise[j], part[1][j]));
            }
        }
        low = rows[0].clone();
        high = rows[0].clone();
        mean = average();
        centroid = means.fromHull(mean);
        for (int j = 0; j < n && !means.isForward(); j++) {
            centroid[j] = means.f() instanceof SeparableFunction && isShared(j) ? points[0][j] : centroid[j];
        }
        if (!Vectors.isFinite(mean) || !means.f().domain().isInterior(centroid)) {
            throw new Undecidable(
                    means.isForward()
                            ? "The points lie in or within rounding of a face of the boundary, where f has no gradient."
                            : "The mean of the gradients is NaN, too large for a double, or cannot be inverted.");
        }
        distances = new double[points.length];
        farthest = inRuns(this::measure).stream().mapToDouble(t -> t).max().orElseThrow();
        if (!Double.isFinite(farthest)) {
            throw new Undecidable("A distance from the centroid is NaN or beyond the range of a double.");
        }
    }

    /** Works on the points from one index up to another. */
    interface Run<T> {
        T over(int from, int to);
    }

    /** Shares a pass over all points among the cores, and gives the results of its runs in order. */
    <T> List<T> inRuns(Run<T> work) {
        return Cores.map(
                Math.ceilDiv(rows.length, run),
                20L * rows.length * means.dimension(),
                k -> work.over(run * k, (int) Math.min(rows.length, (long) run * k + run)));
    }

    /** Fills in a run of the rows, and returns their share of the mean noise and their worst noise. */
    private double[][] rowsWithNoise(int from, int to) {
        double[] sum = new double[means.dimension()];
        double[] worst = new double[sum.length];
        for (int i = from; i < to; i++) {
            Checkpoint.pass();
            double[] own = means.hullNoise(i);
            if (!means.isForward()) {
                rows[i] = means.inHull(means.points()[i]);
                Vectors.addAbs(own, 4 * Vectors.EPS, rows[i]);
            }
            for (int j = 0; j < sum.length; j++) {
                sum[j] += own[j] / rows.length;
                worst[j] = own[j] <= worst[j] ? worst[j] : own[j];
            }
        }
        return new double[][] {sum, worst};
    }

    /** For each point, how far rounding can move its distance from the centroid. */
    double[] noise() {
        return noise.get();
    }

    private double[] findNoise() {
        double[] found = new double[rows.length];
        inRuns((from, to) -> {
            for (int i = from; i < to; i++) {
                Checkpoint.pass();
                found[i] = means.noise(i, centroid, distances[i]);
            }
            return true;
        });
        return found;
    }

    private boolean isShared(int j) {
        return low[j] == high[j] && Arrays.stream(means.points()).allMatch(q -> q[j] == means.points()[0][j]);
    }

    /** Keeps what each addition loses. Also finds the ranges, and the noise of the mean. */
    private double[] average() {
        double share = 1.0 / Integer.highestOneBit(2 * rows.length - 1);
        double[] sum = new double[low.length];
        double[] lost = new double[low.length];
        for (ColumnSums part : inRuns((from, to) -> ColumnSums.of(rows, from, to, share))) {
            for (int j = 0; j < sum.length; j++) {
                double next = sum[j] + part.sums()[j];
                lost[j] += part.losses()[j] + Vectors.lost(sum[j], part.sums()[j], next);
                sum[j] = next;
                low[j] = Math.min(low[j], part.low()[j]);
                high[j] = Math.max(high[j], part.high()[j]);
            }
        }
        for (int j = 0; j < sum.length; j++) {
            sum[j] = Math.min(high[j], Math.max(low[j], (sum[j] + lost[j]) / (share * rows.length)));
            double cancelled = Math.max(0, Math.min(-low[j], high[j]));
            meanNoise[j] +=
                    3 * Vectors.rounding(sum[j]) + 2 * Vectors.rounding(cancelled) + 2 * rows.length * Double.MIN_VALUE;
            worstNoise[j] += Vectors.rounding(Math.max(-low[j], high[j]));
        }
        return sum;
    }

    /** Fills in a run of the distances, and returns the largest; NaN if one is. */
    private double measure(int from, int to) {
        boolean squares = means.f().traits().contains(Trait.EUCLIDEAN) && centroid.length <= 16;
        double largest = 0;
        for (int i = from; i < to; i++) {
            double[] q = means.points()[i];
            double distance = 0;
            if (squares) {
                for (int j = 0; j < q.length; j++) {
                    distance += (q[j] - centroid[j]) * (q[j] - centroid[j]) / 2;
                }
            } else {
                Checkpoint.pass();
                distance = means.distance(q, centroid);
            }
            distances[i] = distance;
            if (!(distance <= largest)) {
                largest = Math.max(largest, distance);
            }
        }
        return largest;
    }

    /** The error of the mean, in the hull's space. */
    double[] meanError() {
        return Vectors.times(2, meanNoise);
    }

    /** The centroid with its error. */
    Estimate estimate() {
        Estimate inHull = new Estimate(mean, meanError());
        return new Estimate(centroid, means.fromHull(inHull).error());
    }

    /** The distances from one center, by the identity. */
    final class View {
        private final WeightedMeans.Mean center;
        private final double[] shift;
        private final double common;

        View(WeightedMeans.Mean center) {
            this.center = center;
            shift = means.partnerEdge(center.point(), centroid);
            common = means.distance(centroid, center.point());
        }

        double distance(int i) {
            double[] row = rows[i];
            double product = 0;
            for (int j = 0; j < row.length; j++) {
                product += (row[j] - mean[j]) * shift[j];
            }
            return distances[i] + common - product;
        }

        /** All points whose distance is not below a level. Most are passed over for their distance from the centroid alone. */
        int[] reaching(double least) {
            double bar = least - common;
            for (int j = 0; j < shift.length; j++) {
                bar -= Math.max((mean[j] - low[j]) * shift[j], (mean[j] - high[j]) * shift[j]);
            }
            Checkpoint.pass();
            IntStream.Builder found = IntStream.builder();
            for (int i = next(0, bar); i < distances.length; i = next(i + 1, bar)) {
                if (!(distance(i) < least)) {
                    found.add(i);
                }
            }
            return found.build().toArray();
        }

        private int next(int from, double bar) {
            int i = from;
            while (i < distances.length && distances[i] < bar) {
                i++;
            }
            return i;
        }

        /** A generous bound on the error of these, and on the noise of the true distances. */
        double margin() {
            double size = farthest + common;
            double moved = 0;
            double[] spread = new double[shift.length];
            Arrays.setAll(spread, j -> high[j] - low[j]);
            double[] reach = means.isForward() ? new double[shift.length] : primalSpread.get();
            for (int j = 0; j < shift.length; j++) {
                size += spread[j] * Math.abs(shift[j]);
                moved += spread[j] * center.rounding()[j] + worstNoise[j] * (Math.abs(shift[j]) + reach[j]);
            }
            return 1e-9 * size + 64 * moved;
        }
    }

    private double[] findPrimalSpread() {
        double[] spread = new double[centroid.length];
        for (ColumnSums part : inRuns((from, to) -> ColumnSums.of(means.points(), from, to, 0))) {
            Arrays.setAll(
                    spread,
                    j -> Math.max(spread[j], Math.max(part.high()[j] - centroid[j], centroid[j] - part.low()[j])));
        }
        return spread;
    }
}
