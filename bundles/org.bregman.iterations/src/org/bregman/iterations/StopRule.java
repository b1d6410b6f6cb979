package org.bregman.iterations;

import java.util.Arrays;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.runs.StopConditions;
import org.jspecify.annotations.Nullable;

/**
 * When a run ends. It has converged after the first iteration that meets any of the conditions that were set; with none, that is a gap of 1e-9 times the size of the problem. Lengths are Euclidean. A tolerance that is negative or not finite throws {@link IllegalArgumentException}.
 *
 * @since 1.1
 */
public final class StopRule {
    /** A gap that is small for the size of the problem, within 10,000 iterations. */
    public static final StopRule DEFAULT = new StopRule(-1, -1, -1, new double[0], -1, 10_000);

    /** The most iterations that can be asked for. */
    public static final int MOST_ITERATIONS = 1_000_000_000;

    /** A condition that is not set has the tolerance −1, which no length meets. */
    private final double step;

    private final double gap;
    private final double productGap;
    private final double[] target;
    private final double within;
    private final int iterations;

    private StopRule(double step, double gap, double productGap, double[] target, double within, int iterations) {
        this.step = step;
        this.gap = gap;
        this.productGap = productGap;
        this.target = target;
        this.within = within;
        this.iterations = iterations;
    }

    private static double tolerance(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("The stop rule's \"" + name + "\" must be finite and not negative.");
        }
        return value;
    }

    /** {@return this rule, also met when ‖x − the previous x‖ is at most the tolerance} */
    public StopRule withStep(double tolerance) {
        return new StopRule(tolerance("step", tolerance), gap, productGap, target, within, iterations);
    }

    /** {@return this rule, also met when every ‖Pᵢ x − x‖ is at most the tolerance} */
    public StopRule withGap(double tolerance) {
        return new StopRule(step, tolerance("gap", tolerance), productGap, target, within, iterations);
    }

    /** {@return this rule, also met when the gap in the product space, √Σ ‖Pᵢ x − x‖², is at most the tolerance} */
    public StopRule withProductGap(double tolerance) {
        return new StopRule(step, gap, tolerance("productGap", tolerance), target, within, iterations);
    }

    /** {@return this rule, also met when ‖x − point‖ is at most the tolerance} */
    public StopRule withTarget(double[] point, double tolerance) {
        if (!Vectors.isFinite(point)) {
            throw new IllegalArgumentException("The stop rule's \"target\" must be finite.");
        }
        return new StopRule(step, gap, productGap, point.clone(), tolerance("within", tolerance), iterations);
    }

    /** {@return this rule with another limit, from 1 to {@link #MOST_ITERATIONS}} */
    public StopRule withIterations(int most) {
        if (most < 1 || most > MOST_ITERATIONS) {
            throw new IllegalArgumentException(
                    "The stop rule's \"iterations\" must be a whole number from 1 to 1,000,000,000.");
        }
        return new StopRule(step, gap, productGap, target, within, most);
    }

    StopConditions conditions(int dimension) {
        if (within >= 0 && target.length != dimension) {
            throw new IllegalArgumentException("The target has " + target.length + " numbers where " + dimension
                    + " are needed, as in the start.");
        }
        return new StopConditions(step, gap, productGap, target, within, iterations);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StopRule rule && toString().equals(rule.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return "StopRule[step=" + step + ", gap=" + gap + ", productGap=" + productGap + ", target="
                + Arrays.toString(target) + ", within=" + within + ", iterations=" + iterations + "]";
    }
}
