package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Vectorised;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.PointWeights;
import org.bregman.solver.internal.work.Shares;

/**
 * All the points as seen from their centroid a. By the three-point identity the distance of q from any center c is
 * D(q, a) + D(a, c) − ⟨q − a, ∇f(c) − ∇f(a)⟩, or the dual of that, so a pass over the points is one dot product each.
 */
final class CenteredPoints {
    /** Measured: too wide a margin costs only some more distances worked out in full. */
    private static final double GENEROUS = 64;

    final WeightedMeans means;

    final PointWeights weights;
    final HullRows rows;

    /** The mean of the rows, and the centroid that it stands for. */
    final double[] mean;

    final double[] centroid;
    /** The distance of each point from the centroid. */
    final double[] distances;

    private final double farthest;
    private final Once<double[]> primalSpread = new Once<>(this::findPrimalSpread);
    private final Once<double[]> noise = new Once<>(this::findNoise);

    CenteredPoints(WeightedMeans means, PointWeights weights) {
        this.means = means;
        this.weights = weights;
        double[][] points = means.points();
        rows = new HullRows(means, weights);
        mean = rows.mean;
        centroid = means.fromHull(mean);
        for (int j = 0; j < centroid.length; j++) {
            if (rows.low[j] == rows.high[j] && means.isFixed(j)) {
                centroid[j] = points[0][j];
            }
        }
        if (!Vectors.isFinite(mean) || !means.f().domain().isInterior(centroid)) {
            throw new Undecidable(
                    means.isForward()
                            ? "The mean of the points is on the boundary of the domain, or within rounding of it. The function has no gradient there."
                            : "The backward results need the point whose gradient is the mean of the gradients, and double precision cannot find it.");
        }
        distances = new double[points.length];
        farthest =
                means.inRuns(this::measure).stream().mapToDouble(t -> t).max().orElseThrow();
        if (!Double.isFinite(farthest)) {
            throw Undecidable.notFinite("A distance from the centroid");
        }
    }

    int count() {
        return distances.length;
    }

    /** For each point, how far rounding can move its distance from the centroid. */
    double[] noise() {
        return noise.get();
    }

    private double[] findNoise() {
        double[] found = new double[count()];
        means.inRuns((from, to) -> {
            Arrays.fill(found, from, to, Double.NaN);
            Optional<Vectorised> arrays = means.input().vectorised();
            arrays.ifPresent(f -> new PointStrip(f, means).roundingEffects(from, to, centroid, found));
            for (int i = from; i < to; i++) {
                if (Double.isFinite(found[i])) {
                    found[i] += means.model.lastBits(distances[i], centroid.length);
                } else {
                    Checkpoint.pass();
                    found[i] = means.noise(i, centroid, distances[i]);
                }
            }
            return true;
        });
        return found;
    }

    /** Fills in a run of the distances, and returns the largest; NaN if one is. */
    private double measure(int from, int to) {
        Checkpoint.pass();
        means.distances(from, to, centroid, distances);
        double largest = 0;
        for (int i = from; i < to; i++) {
            // The comparison seldom fails, and is several times as fast as Math.max.
            if (!(distances[i] <= largest)) {
                largest = Math.max(largest, distances[i]);
            }
        }
        return largest;
    }

    /** The error of the mean, in the hull's space. */
    double[] meanError() {
        return Vectors.times(2, rows.meanNoise);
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
            double[] row = rows.row(i);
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
                bar -= Math.max((mean[j] - rows.low[j]) * shift[j], (mean[j] - rows.high[j]) * shift[j]);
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
            double[] spread = Vectors.of(shift.length, j -> rows.high[j] - rows.low[j]);
            double[] reach = means.isForward() ? new double[shift.length] : primalSpread.get();
            for (int j = 0; j < shift.length; j++) {
                size += spread[j] * Math.abs(shift[j]);
                moved += spread[j] * center.rounding()[j] + rows.worstNoise[j] * (Math.abs(shift[j]) + reach[j]);
            }
            return Shares.FINE * size + GENEROUS * moved;
        }
    }

    private double[] findPrimalSpread() {
        double[] spread = new double[centroid.length];
        for (ColumnSums part :
                means.inRuns((from, to) -> ColumnSums.empty(spread.length).add(means.points(), from, to, 0))) {
            Arrays.setAll(
                    spread,
                    j -> Math.max(spread[j], Math.max(part.high()[j] - centroid[j], centroid[j] - part.low()[j])));
        }
        return spread;
    }
}
