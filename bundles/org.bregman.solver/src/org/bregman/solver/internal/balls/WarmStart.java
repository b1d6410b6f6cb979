package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Budget;
import org.bregman.functions.work.Cores;
import org.bregman.solver.internal.work.Shares;

/**
 * First weights for a large problem, from steps that cost one product each. Where many points hold the ball, an active
 * set that grew to them would factorise many times on its way.
 *
 * <p>The steps multiply each weight by a growing function of its distance, as Blahut and Arimoto's do for a channel.
 */
record WarmStart(int[] indices, double[] weights) {

    /** Measured: with fewer points or coordinates, or more than so many points for each coordinate, the active set is quick enough. */
    private static final int LARGE = 48;

    private static final int TALL = 8;

    /** Measured: a budget, beyond which the active set gains more than further steps. */
    private static final int MOST_STEPS = 400;

    /** Measured: a weight below this share of the greatest is dying away. */
    private static final double DYING = 1e-3;

    /** Measured: once no more than this share of the points is left, a round of the active set costs only a few steps. */
    private static final double FEW = 0.2;

    /** Measured: the gap is settled below the first share of the level. Below the second, steps that gain little are counted as idle. */
    private static final double SETTLED = 3e-16;

    private static final double NEARLY_SETTLED = 1e-13;

    /** Measured: from one step to the next, the rate changes by at most this factor. */
    private static final double CHANGE = 2;

    static Optional<WarmStart> of(CenteredPoints centered) {
        int count = centered.count();
        int dimension = centered.mean.length;
        if (Math.min(count, dimension) < LARGE || count > TALL * dimension) {
            return Optional.empty();
        }
        double[] weights = Vectors.filled(count, 1.0 / count);
        double[] distances = centered.distances;
        double level = Vectors.dot(weights, distances);
        double rate = 1 / Math.min(1, level);
        int idle = 0;
        Budget budget = new Budget(Math.min(MOST_STEPS, centered.means.hasCheapCurvature() ? 2 * count : count / 4));
        while (level > 0 && budget.spend()) {
            double top = Vectors.maxAbs(distances);
            if (top - level < SETTLED * level || idle > 3 || alive(weights).length < FEW * count) {
                break;
            }
            double[] next = new double[count];
            for (int i = 0; i < count; i++) {
                next[i] = weights[i] * Math.exp(rate * (distances[i] - top));
            }
            next = Vectors.times(1 / Vectors.sum(next), next);
            double[] moved = distances(centered, next);
            double reached = Vectors.dot(next, moved);
            double shrinking = (Vectors.maxAbs(moved) - reached) / (top - level);
            // Near its top the level is too flat to judge a step by, so the slope along the step does.
            double before = slope(weights, next, distances, level);
            double after = slope(weights, next, moved, reached);
            boolean better = shrinking < 0.5 || reached >= level * (1 - Shares.SAME) && after >= -0.5 * before;
            idle += top - level < NEARLY_SETTLED * level && !(shrinking < 0.5) ? 1 : 0;
            if (better) {
                weights = next;
                distances = moved;
                level = reached;
                // The rate at which the slope would have vanished is the next one, as Barzilai and Borwein proposed.
                rate *= before > after ? Math.clamp(before / (before - after), 1 / CHANGE, CHANGE) : 1;
            } else {
                rate /= CHANGE;
            }
        }
        return heaviest(weights, dimension + 1, centered.means);
    }

    private static int[] alive(double[] weights) {
        double least = DYING * Vectors.maxAbs(weights);
        return Indices.where(weights.length, i -> weights[i] > least);
    }

    private static double slope(double[] from, double[] to, double[] distances, double level) {
        return IntStream.range(0, from.length)
                .mapToDouble(i -> (to[i] - from[i]) * (distances[i] - level))
                .sum();
    }

    /** NaN where the weights have no center. */
    private static double[] distances(CenteredPoints centered, double[] weights) {
        WeightedMeans means = centered.means;
        double[] distances = new double[weights.length];
        double[][] rows = centered.rows.all();
        double[] center = means.fromHull(Matrices.combine(weights, rows, centered.mean.length));
        if (!means.f().domain().isInterior(center)) {
            Arrays.fill(distances, Double.NaN);
            return distances;
        }
        double[] shift = means.partnerEdge(center, centered.centroid);
        double common = means.distance(centered.centroid, center) + Vectors.dot(centered.mean, shift);
        Cores.forEach(2, (long) distances.length * shift.length, half -> {
            for (int i = half * distances.length / 2; i < (half + 1) * distances.length / 2; i++) {
                distances[i] = centered.distances[i] + common - Vectors.dot(rows[i], shift);
            }
        });
        return distances;
    }

    private static Optional<WarmStart> heaviest(double[] weights, int most, WeightedMeans means) {
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        IntStream distinct = Arrays.stream(alive(weights)).filter(i -> seen.add(means.points()[i]));
        int[] indices = Arrays.stream(Indices.descending(distinct, i -> weights[i]))
                .limit(most)
                .toArray();
        double[] kept = Matrices.pick(weights, indices);
        double[] shares = Vectors.times(1 / Vectors.sum(kept), kept);
        return indices.length > 0 ? Optional.of(new WarmStart(indices, shares)) : Optional.empty();
    }
}
