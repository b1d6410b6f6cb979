package org.bregman.solver.internal.centers;

import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * Holds a center against the definition of the distance, with nothing but values and gradients of f: no derived distance,
 * no differences of gradients, no conjugate and no elimination. That formula cancels, so it passes what it cannot judge.
 */
final class DefinitionCheck {
    /** Measured for speed: of a larger set under a careful function, only the first and the last point are compared. */
    private static final int FEW = 9;

    /** Measured: the definition cancels, and is trusted to this share of its terms. */
    private static final double CANCELLATION = 1e-12;

    /** Measured: this is a check for blunders, so it grants so many times the estimates. */
    private static final double MARGIN = 8;

    private final DistinctPoints set;
    private final boolean careful;
    private final int[] chosen;
    private final double[] values;
    private final Once<double[][]> gradients = new Once<>(this::findGradients);

    DefinitionCheck(DistinctPoints set) {
        this.set = set;
        int m = set.points.length;
        careful = set.f.traits().contains(Trait.CAREFUL);
        chosen = new int[careful && (long) m * set.dimension > FEW ? Math.min(m, 2) : m];
        values = new double[chosen.length];
        for (int k = 0; k < chosen.length; k++) {
            Checkpoint.pass();
            chosen[k] = k == 0 ? 0 : m - k;
            values[k] = set.f.value(set.points[chosen[k]]);
        }
    }

    private double[][] findGradients() {
        return Matrices.of(chosen.length, k -> set.gradientAt(chosen[k]));
    }

    /** Throws unless the points can be equidistant from x, which is the first argument of D if backward. Its gradient is worked out anew, unless that is given and has a careful closed form both ways. */
    void require(Estimate x, @Nullable Estimate gradient, boolean backward) {
        boolean known = !backward
                && gradient != null
                && careful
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
            if (k == 0) {
                first = level;
            }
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
                : Vectors.plus(set.model.spread(x.point(), x.error()), 1, f.gradientNoise(x.point()));
        double[] normal = backward
                ? Vectors.minus(set.gradientAt(other), set.gradientAt(0))
                : Vectors.minus(set.points[other], set.points[0]);
        double explained = Vectors.absDot(normal, error);
        double rounding = Double.MIN_NORMAL;
        for (int i : new int[] {0, other}) {
            double[] q = set.points[i];
            double[] gradient = set.gradientAt(i);
            double size =
                    Math.abs(f.value(q)) + Vectors.absDot(gradient, q) + Vectors.absDot(backward ? gradient : q, z);
            if (f instanceof SeparableFunction scalar) {
                size += Vectors.sum(Vectors.map(q, t -> Math.abs(scalar.value(t))));
            }
            rounding += (CANCELLATION + q.length * Vectors.EPS) * size;
            explained += MARGIN * set.model.valueNoise(q, set.anchor());
            explained += backward ? Vectors.absDot(Vectors.minus(z, q), set.gradientNoiseAt(i)) : 0;
        }
        return rounding + MARGIN * explained;
    }
}
