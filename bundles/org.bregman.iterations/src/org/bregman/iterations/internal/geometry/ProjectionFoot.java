package org.bregman.iterations.internal.geometry;

import java.util.Objects;
import java.util.function.Supplier;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The projection P x of a point x, the foot of the perpendicular.
 *
 * @param shift gives ∇f(P x) − ∇f(x) from the set's own normals, so that its direction is right however short it is; null if x
 *     is in the set
 * @param doubt how far the point may be off beyond rounding
 */
public record ProjectionFoot(PrimalDual point, @Nullable Supplier<double[]> shift, double doubt) {
    public static ProjectionFoot inside(PrimalDual x) {
        return new ProjectionFoot(x, null, 0);
    }

    public static ProjectionFoot along(PrimalDual point, double factor, double[] normal) {
        return new ProjectionFoot(point, () -> Vectors.times(factor, normal), 0);
    }

    public boolean hasMoved() {
        return shift != null;
    }

    public double[] normal() {
        return Objects.requireNonNull(shift).get();
    }
}
