package org.bregman.iterations.internal.geometry;

import org.bregman.functions.StandardFunctions;
import org.bregman.functions.support.Vectors;
import org.jspecify.annotations.Nullable;

/** The geometry of ½‖x‖², in which a point is its own gradient. */
final class EuclideanGeometry extends SeparableGeometry {
    EuclideanGeometry(double[] start) {
        super(StandardFunctions.ENERGY, start);
    }

    @Override
    public Point at(double[] x) {
        return new Point(x, x);
    }

    @Override
    public @Nullable Point ofGradient(double[] y) {
        return Vectors.isFinite(y) ? new Point(y, y) : null;
    }

    @Override
    public Curvature curvature(Point at) {
        return Curvature.EUCLIDEAN;
    }

    @Override
    double[] findRounding(Point at) {
        double[] rounding = new double[dimension()];
        for (int j = 0; j < rounding.length; j++) {
            rounding[j] = Vectors.rounding(at.x()[j]);
        }
        return rounding;
    }
}
