package org.bregman.iterations.internal.geometry;

import java.util.Objects;
import java.util.function.Supplier;
import org.bregman.functions.support.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The projection P x of a point x, the foot of the perpendicular.
 *
 * @param shift gives ∇f(P x) − ∇f(x) from the set's own normals, so that its direction is right however short it is; null if x
 *     is in the set
 * @param doubt how far the point may be off beyond rounding
 */
public record Foot(Point point, @Nullable Supplier<double[]> shift, double doubt) {
    public static Foot inside(Point x) {
        return new Foot(x, null, 0);
    }

    public static Foot along(Point point, double factor, double[] normal) {
        return new Foot(point, () -> Vectors.times(factor, normal), 0);
    }

    public boolean hasMoved() {
        return shift != null;
    }

    public double[] normal() {
        return Objects.requireNonNull(shift).get();
    }
}
