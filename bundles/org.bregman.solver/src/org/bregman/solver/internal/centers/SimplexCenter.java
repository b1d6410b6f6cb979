package org.bregman.solver.internal.centers;

import java.util.Arrays;
import java.util.Optional;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.equations.DistinctPoints;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.projection.FlatProjector;

/**
 * The dual backward center of probability vectors. It is the backward projection of any of them onto E←, whose equations
 * ⟨ln q − ln p, z⟩ = 0 and Σ z = 1 have no large terms that cancel. So small probabilities keep their relative digits.
 */
final class SimplexCenter {
    private SimplexCenter() {}

    /** Empty if E← has no interior point. */
    static Optional<Estimate> of(PointGeometry geometry) {
        DistinctPoints set = geometry.set;
        Hull hull = geometry.hull(Space.DUAL);
        int[] edges = hull.echelon().basis();
        double[][] rows = new double[edges.length + 1][set.dimension];
        double[][] noise = new double[rows.length][set.dimension];
        Estimate right = new Estimate(new double[rows.length], new double[rows.length]);
        Estimate excess = set.excess;
        for (int k = 0; k < edges.length; k++) {
            int child = hull.tree.child()[edges[k]];
            int parent = hull.tree.parent()[edges[k]];
            rows[k] = Probabilities.logRatios(set.points[child], set.points[parent]);
            noise[k] = Vectors.plus(
                    Probabilities.logarithmNoise(set.points[child]),
                    1,
                    Probabilities.logarithmNoise(set.points[parent]));
            if (excess != null) {
                right.point()[k] = excess.point()[set.places[parent]] - excess.point()[set.places[child]];
                right.error()[k] = excess.error()[set.places[parent]] + excess.error()[set.places[child]];
            }
        }
        Arrays.fill(rows[edges.length], 1);
        right.point()[edges.length] = 1;
        // The root's own logarithms are in the hull exactly, where those of a mean would have more rounding.
        double[] from = set.points[hull.tree.root()];
        return FlatProjector.ontoNoisyEquations(
                StandardFunctions.NEGATIVE_ENTROPY,
                new Estimate(from, Vectors.times(4 * Vectors.EPS, from)),
                rows,
                noise,
                right);
    }
}
