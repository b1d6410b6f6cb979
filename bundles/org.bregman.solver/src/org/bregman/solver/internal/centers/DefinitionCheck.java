package org.bregman.solver.internal.centers;

import java.util.Arrays;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Jitter;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.equations.DistinctPoints;
import org.bregman.solver.internal.work.Once;
import org.bregman.solver.internal.work.Undecidable;
import org.jspecify.annotations.Nullable;

/**
 * Holds a center against the definition of the distance, with nothing but values and gradients of f: no derived distance,
 * no differences of gradients, no conjugate and no elimination. That formula cancels, so it passes what it cannot judge.
 */
final class DefinitionCheck {
    /** Of a larger set under a careful function, only the first and the last point are compared. */
    private static final int FEW = 9;

    private static final double CANCELLATION = 1e-12;

    private final DistinctPoints set;
    private final int[] chosen;
    private final double[] values;
    private final Once<double[][]> gradients = new Once<>(this::findGradients);

    DefinitionCheck(DistinctPoints set) {
        this.set = set;
        int m = set.points.length;
        chosen = new int[set.careful && (long) m * set.dimension > FEW ? Math.min(m, 2) : m];
        values = new double[chosen.length];
        for (int k = 0; k < chosen.length; k++) {
            Checkpoint.pass();
            chosen[k] = k == 0 ? 0 : m - k;
            values[k] = set.f.value(set.points[chosen[k]]);
        }
    }

    private double[][] findGradients() {
        double[][] found = new double[chosen.length][];
        Arrays.setAll(found, k -> set.gradientAt(chosen[k]));
        return found;
    }

    /** Throws unless the points can be equidistant from x, which is the first argument of D if backward. Its gradient is worked out anew, unless that is given and has a careful closed form both ways. */
    void require(Estimate x, @Nullable Estimate gradient, boolean backward) {
        boolean known = !backward
                && gradient != null
                && set.careful
                && set.f.conjugate().traits().contains(Trait.CAREFUL);
        if (!backward && !known && !set.f.domain().isInterior(x.point())) {
            return;
        }
        double[] z = backward ? x.point() : known && gradient != null ? gradient.point() : set.f.gradient(x.point());
        double first = 0;
        for (int k = 0; k < chosen.length; k++) {
            double[] q = set.points[chosen[k]];
            double[] normal = backward ? gradients.get()[k] : q;
            double level = backward ? -values[k] : values[k];
            double size = Math.abs(level);
            for (int j = 0; j < q.length; j++) {
                double term = normal[j] * (backward ? z[j] - q[j] : z[j]);
                level -= term;
                size += Math.abs(term);
            }
            first = k == 0 ? level : first;
            if (Math.abs(level - first) > CANCELLATION * size
                    && Math.abs(level - first) > allowed(x, z, backward, chosen[k])) {
                throw new Undecidable("The solver's candidate " + Decimals.pretty(x.point())
                        + " fails the definition: its distances from " + set.name(0) + " and " + set.name(chosen[k])
                        + " differ by " + Decimals.digits(Math.abs(level - first), 3)
                        + ". The function's value, gradient and distance may not belong together.");
            }
        }
    }

    /** All that rounding and the center's own error can explain. */
    private double allowed(Estimate x, double[] z, boolean backward, int other) {
        LegendreFunction f = set.f;
        double[] error = backward
                ? x.error()
                : Vectors.plus(Estimate.spread(f, x.point(), x.error()), 1, f.gradientNoise(x.point()));
        double allowed = 4
                * Vectors.absDot(
                        backward
                                ? Vectors.minus(set.gradientAt(other), set.gradientAt(0))
                                : Vectors.minus(set.points[other], set.points[0]),
                        error);
        for (int i : new int[] {0, other}) {
            double[] q = set.points[i];
            double[] gradient = set.gradientAt(i);
            double size =
                    Math.abs(f.value(q)) + Vectors.absDot(gradient, q) + Vectors.absDot(backward ? gradient : q, z);
            for (int j = 0; j < q.length && f instanceof SeparableFunction scalar; j++) {
                size += Math.abs(scalar.value(q[j]));
            }
            allowed += (CANCELLATION + q.length * Vectors.EPS) * size
                    + Double.MIN_NORMAL
                    + (backward ? 16 * Vectors.absDot(Vectors.minus(z, q), set.gradientNoiseAt(i)) : 0)
                    + (set.careful ? 0 : CANCELLATION * q.length + 64 * Jitter.ofValue(f, q, set.anchor()));
        }
        return allowed;
    }
}
