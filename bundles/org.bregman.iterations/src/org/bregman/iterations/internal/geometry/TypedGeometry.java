package org.bregman.iterations.internal.geometry;

import java.util.SplittableRandom;
import org.bregman.functions.Bounded;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.PointForm;
import org.bregman.functions.numerics.InnerProduct;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of a family whose typed points are x = e + E c for its coordinates c, where E has orthonormal columns, as symmetric matrices are. Points and gradients are kept as typed, so that the sets are about the numbers that the user sees.
 */
final class TypedGeometry extends BregmanGeometry {
    private static final int MOST_NUMBERS = 2500;

    private final PointForm form;
    private final PointForm.Chart chart;
    private final LegendreFunction conjugate;
    private final double[][] columns;

    TypedGeometry(LegendreFunction f, PointForm form, double[] start) {
        super(f, start.length);
        if (start.length > MOST_NUMBERS) {
            throw new IllegalArgumentException(
                    "For distributions and matrices, the start may have at most 2,500 numbers.");
        }
        this.form = form;
        chart = form.chart(start.length);
        conjugate = chart.function().conjugate();
        int count = chart.coordinates(start).length;
        double[] origin = typed(new double[count]).values();
        columns = Matrices.of(
                count, k -> Vectors.minus(typed(Vectors.unit(count, k)).values(), origin));
        double[] probe = new SplittableRandom(1).doubles(count, 1, 2).toArray();
        double[] image = Vectors.minus(typed(probe).values(), origin);
        if (!(Vectors.distance(image, expand(probe)) + Vectors.distance(reduce(image), probe) <= 1e-9 * count)) {
            throw new IllegalArgumentException(
                    "This function has no iterations. A set that is convex in the numbers that you type need not be convex in the function's own coordinates.");
        }
    }

    private Bounded typed(double[] coordinates) {
        return chart.typed(new Bounded(coordinates, new double[coordinates.length]));
    }

    /** E c. */
    private double[] expand(double[] coordinates) {
        return Matrices.combine(coordinates, columns, dimension());
    }

    /** Eᵀ v. */
    private double[] reduce(double[] v) {
        return Matrices.times(columns, v);
    }

    @Override
    public boolean isTyped() {
        return true;
    }

    @Override
    public boolean contains(double[] x) {
        return form.fault(x, true).isEmpty();
    }

    @Override
    public PrimalDual at(double[] x) {
        return new PrimalDual(x, expand(chart.function().gradient(chart.coordinates(x))));
    }

    @Override
    public @Nullable PrimalDual ofGradient(double[] y) {
        double[] slope = reduce(y);
        if (!Vectors.isFinite(slope) || !conjugate.domain().isInterior(slope)) {
            return null;
        }
        double[] x = typed(conjugate.gradient(slope)).values();
        return Vectors.isFinite(x) ? new PrimalDual(x, y) : null;
    }

    @Override
    public InnerProduct curvature(PrimalDual at) {
        double[] slope = reduce(at.y());
        return new InnerProduct(v -> expand(conjugate.hessianTimes(slope, reduce(v))), 1);
    }

    @Override
    public double distance(PrimalDual a, PrimalDual b) {
        return conjugate.distance(reduce(b.y()), reduce(a.y()));
    }

    @Override
    double[] findRounding(PrimalDual at) {
        double[] slope = reduce(at.y());
        Bounded point = chart.typed(new Bounded(conjugate.gradient(slope), conjugate.gradientNoise(slope)));
        return capped(point.errors(), at, 0);
    }

    /** The part that changes no sum or symmetry which the family fixes. */
    @Override
    public double[] movable(double[] v) {
        double[] part = expand(reduce(v));
        return Vectors.norm(part) <= PlaneIntersection.DEPENDENT * Vectors.norm(v) ? new double[v.length] : part;
    }

    @Override
    public boolean isNoGradient(double[] y) {
        return Vectors.isFinite(y) && conjugate.domain().locate(reduce(y)) == Location.OUTSIDE;
    }
}
