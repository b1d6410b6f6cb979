package org.bregman.iterations.internal.geometry;

import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.InnerProduct;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** The geometry of ½‖x‖², in which a point is its own gradient. */
final class EuclideanGeometry extends SeparableGeometry {
    EuclideanGeometry(double[] start) {
        super(StandardFunctions.ENERGY, start);
    }

    @Override
    public PrimalDual at(double[] x) {
        return new PrimalDual(x, x);
    }

    @Override
    public @Nullable PrimalDual ofGradient(double[] y) {
        return Vectors.isFinite(y) ? new PrimalDual(y, y) : null;
    }

    @Override
    public InnerProduct curvature(PrimalDual at) {
        return InnerProduct.EUCLIDEAN;
    }

    @Override
    double[] findRounding(PrimalDual at) {
        return Vectors.roundings(at.x());
    }
}
