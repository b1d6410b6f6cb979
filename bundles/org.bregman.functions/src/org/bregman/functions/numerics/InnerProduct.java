package org.bregman.functions.numerics;

import java.util.function.UnaryOperator;

/**
 * The inner product ⟨u, H v⟩, given by products with H. The Hessian of f* at a point is one: it turns a change of the
 * gradient into a change of the point.
 *
 * @param unit a length of vectors v for which ⟨v, H v⟩ neither overflows nor underflows
 */
public record InnerProduct(UnaryOperator<double[]> product, double unit) {
    public static final InnerProduct EUCLIDEAN = new InnerProduct(v -> v, 1);

    /** The result may be v itself. */
    public double[] times(double[] v) {
        return product.apply(v);
    }
}
