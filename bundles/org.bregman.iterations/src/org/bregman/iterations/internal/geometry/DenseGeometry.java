package org.bregman.iterations.internal.geometry;

import java.util.Arrays;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.support.Vectors;
import org.jspecify.annotations.Nullable;

/** The geometry of a function that is not separable. */
final class DenseGeometry extends Geometry {
    private final LegendreFunction conjugate;

    DenseGeometry(LegendreFunction f, int dimension) {
        super(f, dimension);
        conjugate = f.conjugate();
    }

    @Override
    public Point at(double[] x) {
        return new Point(x, f().gradient(x));
    }

    @Override
    public @Nullable Point ofGradient(double[] y) {
        if (!Vectors.isFinite(y) || conjugate.domain().locate(y) == Location.OUTSIDE) {
            return null;
        }
        double[] x = conjugate.gradient(y);
        return Vectors.isFinite(x) ? new Point(x, y) : null;
    }

    @Override
    public Curvature curvature(Point at) {
        return new Curvature(v -> Vectors.maxAbs(v) == 0 ? v : conjugate.hessianTimes(at.y(), v), 1);
    }

    @Override
    public double distance(Point a, Point b) {
        return f().domain().isInterior(b.x()) ? f().distance(a.x(), b.x()) : conjugate.distance(b.y(), a.y());
    }

    @Override
    double[] findRounding(Point at) {
        double[] rounding = conjugate.gradientNoise(at.y());
        Arrays.setAll(rounding, j -> rounding[j] + 2 * Vectors.rounding(at.x()[j]));
        return capped(rounding, at);
    }
}
