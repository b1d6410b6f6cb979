package org.bregman.iterations.internal.geometry;

import java.util.function.UnaryOperator;

/**
 * The Hessian of f* at one point, which turns a change of the gradient into a change of the point.
 *
 * @param unit a length of vectors v for which ⟨v, H v⟩ neither overflows nor underflows
 */
public record Curvature(UnaryOperator<double[]> product, double unit) {
    public static final Curvature EUCLIDEAN = new Curvature(v -> v, 1);

    /** The result may be v itself. */
    public double[] times(double[] v) {
        return product.apply(v);
    }
}
