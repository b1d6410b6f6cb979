package org.bregman.iterations.internal.geometry;

import java.util.Arrays;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.InnerProduct;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** The geometry of a function that is not separable. */
final class DenseGeometry extends BregmanGeometry {
    private final LegendreFunction conjugate;

    /** A coordinate that passes through 0 keeps the rounding of the size that it started with. */
    private final double[] floor;

    DenseGeometry(LegendreFunction f, double[] start) {
        super(f, start.length);
        floor = Vectors.times(f.domain().isInterior(new double[start.length]) ? Vectors.EPS : 0, start);
        conjugate = f.conjugate();
    }

    @Override
    public PrimalDual at(double[] x) {
        return new PrimalDual(x, f().gradient(x));
    }

    @Override
    public @Nullable PrimalDual ofGradient(double[] y) {
        if (!Vectors.isFinite(y) || conjugate.domain().locate(y) == Location.OUTSIDE) {
            return null;
        }
        double[] x = conjugate.gradient(y);
        return Vectors.isFinite(x) ? new PrimalDual(x, y) : null;
    }

    @Override
    public InnerProduct curvature(PrimalDual at) {
        return new InnerProduct(v -> Vectors.maxAbs(v) == 0 ? v : conjugate.hessianTimes(at.y(), v), 1);
    }

    @Override
    public double distance(PrimalDual a, PrimalDual b) {
        return f().domain().isInterior(b.x()) ? f().distance(a.x(), b.x()) : conjugate.distance(b.y(), a.y());
    }

    @Override
    double[] findRounding(PrimalDual at) {
        double[] rounding = conjugate.gradientNoise(at.y());
        Arrays.setAll(rounding, j -> rounding[j] + 2 * Vectors.rounding(at.x()[j]) + Math.abs(floor[j]));
        return capped(rounding, at, 1);
    }
}
