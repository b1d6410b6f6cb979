package org.bregman.iterations.internal.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.SeparableGeometry;
import org.bregman.iterations.internal.geometry.StepFailure;
import org.bregman.iterations.internal.runs.StepContext;

/** Σ wᵢ pᵢ, or ∇f*(Σ wᵢ ∇f(pᵢ)). */
final class WeightedSum {
    private final StepContext step;
    private final BregmanGeometry geometry;
    private final boolean ofGradients;
    private final List<Weighted> terms = new ArrayList<>();

    /** The points whose projections onto all sets are terms. */
    private final List<Weighted> projected = new ArrayList<>();

    private record Weighted(double weight, PrimalDual point) {}

    WeightedSum(StepContext step, boolean ofGradients) {
        this.step = step;
        geometry = step.geometry();
        this.ofGradients = ofGradients || geometry.isEuclidean();
    }

    void add(double weight, PrimalDual point) {
        terms.add(new Weighted(weight, point));
    }

    /** Adds each projection of a point with this weight. */
    void addProjections(double weight, PrimalDual from) {
        projected.add(new Weighted(weight, from));
    }

    /** Throws {@link StepFailure} with a clause if the sum is no interior point. */
    PrimalDual point() {
        // Here all projections of a point count as that point itself.
        List<Weighted> all = new ArrayList<>(terms);
        projected.forEach(each -> all.add(new Weighted(each.weight * step.sets().size(), each.point)));
        Weighted heaviest = all.getFirst();
        double total = 0;
        double size = 0;
        for (Weighted term : all) {
            total += term.weight;
            size += Math.abs(term.weight);
            if (Math.abs(term.weight) > Math.abs(heaviest.weight)) {
                heaviest = term;
            }
        }
        if (projected.isEmpty() && heaviest.weight == 1 && size == 1) {
            return heaviest.point;
        }
        if (Math.abs(total - 1) <= (all.size() + 2) * Roundings.OPERATION * size) {
            total = 1;
        }
        return ofGradients ? betweenGradients(all, heaviest.point, total) : betweenPoints(heaviest.point, total == 1);
    }

    /** Measured from one of the terms, so that equal terms give that term exactly, and a short step keeps its direction. */
    private PrimalDual betweenGradients(List<Weighted> all, PrimalDual base, double total) {
        double[] origin = base.y();
        double[] y = new double[origin.length];
        for (Weighted term : all) {
            double[] own = term.point.y();
            for (int j = 0; own != origin && j < y.length; j++) {
                y[j] += term.weight * (own[j] - origin[j]);
            }
        }
        projected.forEach(each -> step.addNormals(each.weight, each.point, y));
        Vectors.add(y, total, origin);
        PrimalDual point = geometry.ofGradient(y);
        if (point == null) {
            throw geometry.isNoGradient(y)
                    ? StepFailure.empty("does not exist: the sum of the gradients, " + Decimals.pretty(y)
                            + ", is the gradient of no point")
                    : StepFailure.undecided("was not found within the range of a double");
        }
        return point;
    }

    /** Summed plainly, since a coordinate near the boundary would lose its digits in a difference. */
    private PrimalDual betweenPoints(PrimalDual base, boolean keepsTotal) {
        double[] x = new double[geometry.dimension()];
        terms.forEach(term -> Vectors.add(x, term.weight, term.point.x()));
        projected.forEach(each -> step.addFeet(each.weight, each.point, x));
        if (keepsTotal && geometry instanceof SeparableGeometry separable) {
            Arrays.setAll(x, j -> separable.isHeld(j) ? base.x()[j] : x[j]);
        }
        return geometry.interior(x, base);
    }
}
