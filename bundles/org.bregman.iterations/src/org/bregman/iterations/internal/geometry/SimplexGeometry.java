package org.bregman.iterations.internal.geometry;

import java.util.Arrays;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.InnerProduct;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** The geometry of probability vectors. A point is kept with its logarithms, so that a small probability keeps its digits. */
public final class SimplexGeometry extends BregmanGeometry {
    SimplexGeometry(LegendreFunction f, int dimension) {
        super(f, dimension);
    }

    @Override
    public boolean isTyped() {
        return true;
    }

    @Override
    public boolean contains(double[] x) {
        return f().form().orElseThrow().fault(x, true).isEmpty();
    }

    @Override
    public PrimalDual at(double[] x) {
        double[] p = Probabilities.normalized(x);
        return new PrimalDual(p, Probabilities.logarithms(p));
    }

    @Override
    public @Nullable PrimalDual ofGradient(double[] y) {
        if (!Vectors.isFinite(y)) {
            return null;
        }
        double most = y[Probabilities.largest(y)];
        double[] lowered = Vectors.map(y, t -> t - most);
        double total = Probabilities.logSumExp(lowered);
        return new PrimalDual(Probabilities.softmax(lowered), Vectors.map(lowered, t -> t - total));
    }

    @Override
    public InnerProduct curvature(PrimalDual at) {
        return new InnerProduct(
                v -> Probabilities.response(at.x(), v, -1),
                1 / Math.sqrt(Math.max(1e-300, Probabilities.rest(at.x(), Probabilities.largest(at.x())))));
    }

    @Override
    public double distance(PrimalDual a, PrimalDual b) {
        return StandardFunctions.NEGATIVE_ENTROPY.conjugate().distance(b.y(), a.y());
    }

    @Override
    double[] findRounding(PrimalDual at) {
        double[] ofLogarithms = Vectors.map(at.y(), Vectors::rounding);
        double[] rounding = Probabilities.response(at.x(), ofLogarithms, 1);
        Arrays.setAll(rounding, j -> rounding[j] + 2 * Vectors.rounding(at.x()[j]));
        return rounding;
    }

    @Override
    public double room(PrimalDual at, int coordinate) {
        return at.x()[coordinate];
    }

    /** The part that does not change the sum. */
    @Override
    public double[] movable(double[] v) {
        double mean = Probabilities.rest(v, -1) / v.length;
        double[] part = Vectors.map(v, t -> t - mean);
        return Vectors.norm(part) <= PlaneIntersection.DEPENDENT * Vectors.norm(v) ? new double[v.length] : part;
    }

    /** With 0 in the place of the largest probability, so that the rounding of that does not hide the others. */
    @Override
    public double[] plainest(double[] normal, PrimalDual at) {
        double own = normal[Probabilities.largest(at.x())];
        return Vectors.map(normal, t -> t - own);
    }
}
