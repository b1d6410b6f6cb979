package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Checkpoint;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.work.Undecidable;

/**
 * Bounds on the true radius, for the points as they were before rounding. For any weights w and any center c,
 * J(w) ≤ radius ≤ the largest distance from c.
 *
 * @param near the points that are about as far from the center as the radius, with their distances
 */
record RadiusCertificate(double lower, double upper, TrialWeights near) {
    static RadiusCertificate of(CenteredPoints centered, SupportSearch search) {
        WeightedMeans means = centered.means;
        TrialWeights support = search.trial();

        int[] indices = IntStream.concat(Arrays.stream(support.indices()), Arrays.stream(search.near()))
                .distinct()
                .toArray();
        TrialWeights near = TrialWeights.at(means, support.center(), indices, new double[indices.length], i -> 0);
        if (near == null) {
            throw Undecidable.notFinite("A distance");
        }
        double[] c = support.center().point();
        double upper = 0;
        double lower = support.level() * (1 - (2 + support.size()) * Vectors.EPS);
        for (int k = 0; k < indices.length; k++) {
            double noise = means.noise(indices[k], c, near.distances()[k]);
            upper = Math.max(upper, near.distances()[k] + noise);
            lower -= k < support.size() ? support.weights()[k] * noise : 0;
        }
        // J is taken at the exact center of w, and exceeded at any other by the distance between the two.
        double[] miss = Matrices.combine(support.weights(), support.edges(), c.length);
        double[] mean = support.center().mean();

        double[] rounding = means.isForward()
                ? means.input().rounding(mean)
                : Estimate.rounded(mean).error();
        Arrays.setAll(miss, j -> Math.abs(miss[j]) + 2 * rounding[j]);
        double second = means.distanceOf(miss, support.center());
        return new RadiusCertificate(Math.max(0, lower - second), upper + second, near);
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
        return largest - lower < (upper - lower) / 10
                ? new RadiusCertificate(lower, Math.max(lower, largest), near)
                : this;
    }

    /**
     * The error of the center that the bounds alone prove: its distance from the true one is at most their gap. That
     * is about half the digits.
     */
    double[] centerError(WeightedMeans means) {
        WeightedMeans.Mean center = near.center();
        double[] c = center.point();
        double gap = upper - lower;
        double[] error = new double[c.length];
        for (int j = 0; j < c.length; j++) {
            Checkpoint.pass();
            error[j] = 2 * Vectors.rounding(c[j])
                    + (means.f() instanceof SeparableFunction scalar
                            ? reach(scalar, means, c[j], gap)
                            : 4
                                    * Math.sqrt(gap
                                            * Math.abs(means.f()
                                                    .conjugate()
                                                    .hessianTimes(means.f().gradient(c), Vectors.unit(c.length, j))[
                                                    j])));
        }
        return error;
    }

    /** How far one coordinate can move, either way, before its own term of the distance passes the gap. */
    private static double reach(SeparableFunction f, WeightedMeans means, double t, double gap) {
        double guess = Math.sqrt(gap) / f.metric(t);
        double reach = guess > 0 && Double.isFinite(guess) ? Math.min(guess, Math.max(1, Math.abs(t))) : Math.ulp(t);
        for (int sign = -1; sign <= 1; sign += 2) {
            while (f.interval().isInterior(t + sign * reach)
                    && (means.isForward() ? f.distance(t + sign * reach, t) : f.distance(t, t + sign * reach)) < gap) {
                Checkpoint.pass();
                reach *= 2;
            }
        }
        return reach;
    }
}
