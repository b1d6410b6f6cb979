package org.bregman.solver.internal.centers;

import java.util.Arrays;
import java.util.Optional;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.projection.FlatProjector;

/**
 * The dual backward center of probability vectors. It is the backward projection of any of them onto E←, whose equations
 * ⟨ln q − ln p, z⟩ = 0 and Σ z = 1 have no large terms that cancel. So small probabilities keep their relative digits.
 */
final class SimplexCenter {
    private SimplexCenter() {}

    static ForwardSearch.Outcome of(PointGeometry geometry) {
        DistinctPoints set = geometry.set;
        Hull hull = geometry.hull(Space.DUAL);
        int[] edges = hull.echelon().basis();
        double[][] rows = new double[edges.length + 1][set.dimension];
        double[][] noise = new double[rows.length][set.dimension];
        Estimate right = new Estimate(new double[rows.length], new double[rows.length]);

        for (int k = 0; k < edges.length; k++) {
            int child = hull.tree.child()[edges[k]];
            int parent = hull.tree.parent()[edges[k]];
            rows[k] = Probabilities.logRatios(set.points[child], set.points[parent]);
            double[] ofChild = Probabilities.logarithmNoise(set.points[child]);
            noise[k] = Vectors.plus(ofChild, 1, Probabilities.logarithmNoise(set.points[parent]));
            right.point()[k] = set.aim.excess(set.places[parent], set.places[child]);
            right.error()[k] = set.aim.error(set.places[parent], set.places[child]);
        }
        Arrays.fill(rows[edges.length], 1);
        right.point()[edges.length] = 1;
        // The root's own logarithms are in the hull exactly, where those of a mean would have more rounding.
        double[] from = set.points[hull.tree.root()];
        Estimate start = new Estimate(from, Vectors.times(Roundings.FORMULA, from));
        Optional<Estimate> center =
                FlatProjector.ontoNoisyEquations(StandardFunctions.NEGATIVE_ENTROPY, start, rows, noise, right);
        return center.isPresent() ? new ForwardSearch.Placed(center.get()) : new ForwardSearch.Separated(false);
    }
}
