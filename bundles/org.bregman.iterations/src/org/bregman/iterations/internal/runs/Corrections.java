package org.bregman.iterations.internal.runs;

import java.util.Map;

/**
 * What Dykstra's method carries from one iteration to the next.
 *
 * <p>A correction changes by ∇f(x) − ∇f(x′), where x and x′ are the iterate before and after its set's turn. So the corrections have
 * settled when no turn moves the iterate, which is more than that a whole round brings it back.
 *
 * @param shifts qᵢ for each set that is no single row, unless it is 0
 * @param multiples for each single row, the multiple of it that its last projection added to the gradient
 * @param drift the farthest that one set's turn has moved the iterate
 * @param steady whether each turn also moved every coordinate by only a small share of its distance from the boundary
 * @param noise the drift that rounding alone can cause
 */
public record Corrections(
        Map<Integer, double[]> shifts, double[] multiples, double drift, boolean steady, double noise) {
    boolean haveSettled(double tolerance) {
        return steady && drift <= Math.max(tolerance, noise);
    }
}
