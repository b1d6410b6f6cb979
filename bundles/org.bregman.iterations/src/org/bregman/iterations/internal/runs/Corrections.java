package org.bregman.iterations.internal.runs;

import org.jspecify.annotations.Nullable;

/**
 * What Dykstra's method carries from one iteration to the next.
 *
 * <p>A correction changes by ∇f(x) − ∇f(x′), where x and x′ are the iterate before and after its set's turn. So the corrections have
 * settled when no turn moves the iterate, which is more than that a whole round brings it back.
 *
 * @param shifts qᵢ for each set; null stands for 0
 * @param drift the farthest that one set's turn has moved the iterate
 * @param steady whether each turn also moved every coordinate by only a small share of its distance from the boundary
 * @param noise the drift that rounding alone can cause
 */
public record Corrections(double[] @Nullable [] shifts, double drift, boolean steady, double noise) {
    boolean haveSettled(double tolerance) {
        return steady && drift <= Math.max(tolerance, noise);
    }
}
