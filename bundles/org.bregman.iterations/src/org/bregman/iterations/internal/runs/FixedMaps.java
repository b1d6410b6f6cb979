package org.bregman.iterations.internal.runs;

import java.util.List;
import java.util.function.UnaryOperator;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;

/** The maps T1, T2, … of a problem in its geometry. */
public final class FixedMaps {
    private final BregmanGeometry geometry;
    private final List<UnaryOperator<double[]>> rules;

    /** Throws {@link IllegalArgumentException} if a map has another dimension than the start. */
    FixedMaps(BregmanGeometry geometry, List<UnaryOperator<double[]>> rules, double[] start) {
        this.geometry = geometry;
        this.rules = rules;
        for (int i = 0; i < rules.size(); i++) {
            int length = rules.get(i).apply(start).length;
            if (length != start.length) {
                throw new IllegalArgumentException("Map T" + (i + 1) + " has " + length + " coordinates where "
                        + start.length + " are needed, as in the start.");
            }
        }
    }

    public int count() {
        return rules.size();
    }

    /** ‖T x − x‖; NaN where the map has no value. */
    double move(int map, double[] x) {
        double[] image = rules.get(map).apply(x);
        return Vectors.isFinite(image) ? Vectors.distance(image, x) : Double.NaN;
    }

    /** Whether no map moves a coordinate by more than this share of its distance from the boundary, or than rounding. */
    boolean areWithinShare(PrimalDual at, double share) {
        return rules.stream().allMatch(rule -> geometry.isWithinShare(at, rule.apply(at.x()), share));
    }

    /** T x. Throws a step failure with a clause if that is no interior point. */
    public PrimalDual apply(int map, PrimalDual from) {
        return geometry.interior(rules.get(map).apply(from.x()), from);
    }
}
