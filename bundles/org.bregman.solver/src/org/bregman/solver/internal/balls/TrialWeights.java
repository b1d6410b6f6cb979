package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Cores;
import org.bregman.solver.internal.noise.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * Weights on a few points, with their center and the distances from it.
 *
 * @param edges from the center to each point, in the hull's space
 * @param ownNoise for each distance, the effect of rounding if the center is taken as exact
 * @param noise for each distance, the effect of all rounding, the center's own included
 * @param level the weighted mean distance J(w), which is never above the radius
 */
record TrialWeights(
        int[] indices,
        double[] weights,
        WeightedMeans.Mean center,
        double[][] edges,
        double[] distances,
        double[] ownNoise,
        double[] noise,
        double level,
        double levelNoise) {
    /** Null if the center is not interior or a distance is not finite. The offset is added to a point's distance. */
    static @Nullable TrialWeights of(WeightedMeans means, int[] indices, double[] weights, IntToDoubleFunction offset) {
        return of(means, indices, weights, offset, null);
    }

    /** The same for these points with all but the same weights, which leave the noise of each distance as it is. */
    @Nullable
    TrialWeights nudged(WeightedMeans means, double[] nearly, IntToDoubleFunction offset) {
        return of(means, indices, nearly, offset, ownNoise);
    }

    private static @Nullable TrialWeights of(
            WeightedMeans means,
            int[] indices,
            double[] weights,
            IntToDoubleFunction offset,
            double @Nullable [] known) {
        double[] shares = Vectors.times(1 / Vectors.sum(weights), weights);
        WeightedMeans.Mean center = Vectors.isFinite(shares) ? means.mean(indices, shares) : null;
        return center == null ? null : at(means, center, indices, shares, offset, known);
    }

    /** Points that have no weight, as seen from a center. */
    static @Nullable TrialWeights beside(
            WeightedMeans means, WeightedMeans.Mean center, int[] indices, IntToDoubleFunction offset) {
        return at(means, center, indices, new double[indices.length], offset, null);
    }

    private static @Nullable TrialWeights at(
            WeightedMeans means,
            WeightedMeans.Mean center,
            int[] indices,
            double[] weights,
            IntToDoubleFunction offset,
            double @Nullable [] known) {
        double[][] edges = new double[indices.length][];
        double[] distances = new double[indices.length];
        double[] ownNoise = new double[indices.length];
        double[] noise = new double[indices.length];
        Cores.forEach(indices.length, 2 * Cores.STEPS_PER_NUMBER * indices.length * means.dimension(), k -> {
            double[] q = means.points()[indices[k]];
            edges[k] = means.edge(q, center.point());
            distances[k] = means.distance(q, center.point());
            ownNoise[k] = known != null ? known[k] : means.noise(indices[k], center.point(), distances[k]);
            noise[k] = ownNoise[k] + 2 * Vectors.absDot(edges[k], center.rounding());
            distances[k] += offset.applyAsDouble(indices[k]);
        });
        if (!Vectors.isFinite(distances) || !Vectors.isFinite(noise)) {
            return null;
        }
        double level = Vectors.dot(weights, distances);
        return new TrialWeights(
                indices, weights, center, edges, distances, ownNoise, noise, level, Vectors.dot(weights, noise));
    }

    int size() {
        return indices.length;
    }

    /** By how much a point's distance exceeds the level, in units of the noise. */
    double excess(int k) {
        return (distances[k] - level) / (noise[k] + levelNoise);
    }

    /** The same center with more points, at weight 0. */
    TrialWeights joining(TrialWeights more, int[] chosen) {
        int size = size() + chosen.length;
        TrialWeights all = new TrialWeights(
                Arrays.copyOf(indices, size),
                Arrays.copyOf(weights, size),
                center,
                Arrays.copyOf(edges, size),
                Arrays.copyOf(distances, size),
                Arrays.copyOf(ownNoise, size),
                Arrays.copyOf(noise, size),
                level,
                levelNoise);
        for (int k = 0; k < chosen.length; k++) {
            all.indices[size() + k] = more.indices[chosen[k]];
            all.edges[size() + k] = more.edges[chosen[k]];
            all.distances[size() + k] = more.distances[chosen[k]];
            all.ownNoise[size() + k] = more.ownNoise[chosen[k]];
            all.noise[size() + k] = more.noise[chosen[k]];
        }
        return all;
    }

    /**
     * The center with its first-order error. It serves where the points are clearly independent.
     *
     * @param response from bounds on errors of the distances, and from their known misses, how far the weights that make up for both can move the mean
     */
    Estimate estimate(WeightedMeans means, BinaryOperator<double[]> response) {
        double[] mean = center.mean();
        double[] direct = Vectors.times(2, Vectors.roundings(mean));
        for (int k = 0; k < size(); k++) {
            Vectors.add(direct, weights[k], means.hullNoise(indices[k]));
            Vectors.addAbs(direct, Roundings.OPERATION * weights[k], edges[k]);
        }
        double[] turned = means.hullModel().spread(mean, direct);
        double[] missed = Matrices.absTimes(edges, turned);
        Vectors.add(missed, 1, noise);
        Vectors.add(direct, 1, response.apply(missed, Vectors.map(distances, distance -> distance - level)));
        return new Estimate(
                center.point(), means.fromHull(Estimate.doubled(mean, direct)).error());
    }

    /** The quadratic model of J, with no weight free yet. */
    SimplexQuadratic model(WeightedMeans means) {
        double[][] gram = means.gram(edges, center);
        double[] diagonal = IntStream.range(0, size())
                .mapToDouble(k -> gram[k][k])
                .filter(t -> t > 0)
                .sorted()
                .toArray();
        return new SimplexQuadratic(
                gram,
                diagonal.length == 0 ? 1 : Math.min(diagonal[diagonal.length / 2], 2 * Vectors.maxAbs(distances)));
    }
}
