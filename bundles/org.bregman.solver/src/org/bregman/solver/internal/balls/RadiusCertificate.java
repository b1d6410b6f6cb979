package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Undecidable;

/**
 * Bounds on the true radius, for the points as they were before rounding. For any weights w and any center c,
 * J(w) ≤ radius ≤ the largest distance from c.
 *
 * @param near the points that are about as far from the center as the radius, with their distances
 */
record RadiusCertificate(double lower, double upper, TrialWeights near) {
    /** Derived: the factor of one decimal digit. */
    private static final double ONE_DIGIT = 10;

    static RadiusCertificate of(CenteredPoints centered, SupportSearch search) {
        WeightedMeans means = centered.means;
        TrialWeights support = search.trial();

        int[] indices = IntStream.concat(Arrays.stream(support.indices()), Arrays.stream(search.near()))
                .distinct()
                .toArray();
        int[] others = Arrays.copyOfRange(indices, support.size(), indices.length);
        TrialWeights more = TrialWeights.beside(means, support.center(), others, i -> 0);
        if (more == null) {
            throw Undecidable.notFinite("A distance");
        }
        TrialWeights near = support.joining(more, Indices.upTo(others.length));
        double[] c = support.center().point();
        double upper = 0;
        double lower = support.level() * (1 - (2 + support.size()) * Vectors.EPS);
        for (int k = 0; k < indices.length; k++) {
            double noise = near.ownNoise()[k];
            upper = Math.max(upper, near.distances()[k] + noise);
            lower -= k < support.size() ? support.weights()[k] * noise : 0;
        }
        // J is taken at the exact center of w, and exceeded at any other by the distance between the two.
        double[] miss = Matrices.combine(support.weights(), support.edges(), c.length);
        double[] mean = support.center().mean();

        double[] rounding = means.isForward() ? means.model.rounding(mean) : Vectors.roundings(mean);
        Arrays.setAll(miss, j -> Math.abs(miss[j]) + 2 * rounding[j]);
        double second = means.distanceOf(miss, support.center());
        // A noise that could not be had leaves only the bounds that always hold.
        return new RadiusCertificate(
                lower - second > 0 ? lower - second : 0,
                Double.isNaN(upper + second) ? Double.POSITIVE_INFINITY : upper + second,
                near);
    }

    /**
     * The same with the upper bound from another center, since weights cannot always place a center sharply. The weights
     * alone then no longer prove the bound, so it is taken only if it gains a digit of the radius.
     */
    RadiusCertificate from(double[] center, WeightedMeans means) {
        double largest = 0;
        for (int i : near.indices()) {
            double distance = means.distance(means.points()[i], center);
            largest = Math.max(largest, distance + means.noise(i, center, distance));
        }
        return largest - lower < (upper - lower) / ONE_DIGIT
                ? new RadiusCertificate(lower, Math.max(lower, largest), near)
                : this;
    }

    /**
     * The error of the center that the bounds alone prove: its distance from the true one is at most their gap. That
     * is about half the digits.
     */
    double[] centerError(WeightedMeans means) {
        double[] c = near.center().point();
        return Vectors.of(c.length, j -> {
            Checkpoint.pass();
            return 2 * Vectors.rounding(c[j]) + means.reach(c, j, upper - lower);
        });
    }
}
