package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Cores;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Checkpoint;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.work.Undecidable;

/**
 * All the points as seen from their centroid a. By the three-point identity the distance of q from any center c is
 * D(q, a) + D(a, c) − ⟨q − a, ∇f(c) − ∇f(a)⟩, or the dual of that, so a pass over the points is one dot product each.
 */
final class CenteredPoints {

    private static final int RUN = 4096;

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

    CenteredPoints(WeightedMeans means) {
        this.means = means;
        double[][] points = means.points();
        int n = means.dimension();
        rows = means.isForward() ? points : new double[points.length][];
        worstNoise = new double[n];
        meanNoise = new double[n];
        for (int i = 0;
                i < points.length && !(means.isForward() && means.input().isRoundedPlainly());
                i++) {
            Checkpoint.pass();
            double[] noise = means.hullNoise(i);
            if (!means.isForward()) {
                rows[i] = means.inHull(points[i]);
                Vectors.addAbs(noise, 4 * Vectors.EPS, rows[i]);
            }
            Vectors.add(meanNoise, 1.0 / points.length, noise);
            Arrays.setAll(worstNoise, j -> Math.max(worstNoise[j], noise[j]));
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
        double[] largest = new double[Math.ceilDiv(points.length, RUN)];
        Cores.forEach(
                largest.length,
                (long) points.length * n,
                run -> largest[run] = measure(RUN * run, Math.min(points.length, RUN * run + RUN)));
        farthest = Arrays.stream(largest).max().orElseThrow();
        if (!Double.isFinite(farthest)) {
            throw new Undecidable("A distance from the centroid is NaN or beyond the range of a double.");
        }
    }

    private boolean isShared(int j) {
        return low[j] == high[j] && Arrays.stream(means.points()).allMatch(q -> q[j] == means.points()[0][j]);
    }

    /** Keeps what each addition loses. Also finds the ranges, and the noise of the mean. */
    private double[] average() {
        double share = 1.0 / Integer.highestOneBit(2 * rows.length - 1);
        double[] sum = new double[low.length];
        double[] lost = new double[low.length];
        ColumnSums[] runs = new ColumnSums[Math.ceilDiv(rows.length, RUN)];
        Cores.forEach(
                runs.length,
                (long) rows.length * sum.length,
                run -> runs[run] = ColumnSums.of(rows, RUN * run, Math.min(rows.length, RUN * run + RUN), share));
        for (ColumnSums run : runs) {
            for (int j = 0; j < sum.length; j++) {
                double next = sum[j] + run.sums()[j];
                lost[j] += run.losses()[j] + Vectors.lost(sum[j], run.sums()[j], next);
                sum[j] = next;
                low[j] = Math.min(low[j], run.low()[j]);
                high[j] = Math.max(high[j], run.high()[j]);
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
            double noise = 0;
            double[] spread = new double[shift.length];
            Arrays.setAll(spread, j -> high[j] - low[j]);
            double[] reach = means.isForward() ? new double[shift.length] : primalSpread();
            for (int j = 0; j < shift.length; j++) {
                size += spread[j] * Math.abs(shift[j]);
                noise += spread[j] * center.rounding()[j] + worstNoise[j] * (Math.abs(shift[j]) + reach[j]);
            }
            return 1e-9 * size + 64 * noise;
        }
    }

    private double[] primalSpread() {
        double[] spread = new double[centroid.length];
        for (double[] q : means.points()) {
            for (int j = 0; j < spread.length; j++) {
                spread[j] = Math.max(spread[j], Math.abs(q[j] - centroid[j]));
            }
        }
        return spread;
    }
}
