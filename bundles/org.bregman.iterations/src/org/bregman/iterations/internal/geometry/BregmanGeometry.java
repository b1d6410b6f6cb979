package org.bregman.iterations.internal.geometry;

import java.util.Optional;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.PointForm;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.InnerProduct;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.OnSimplex;
import org.jspecify.annotations.Nullable;

/** ℝⁿ under a Legendre function: all that the projections and the methods ask of it. */
public abstract sealed class BregmanGeometry permits SeparableGeometry, DenseGeometry, TypedGeometry, SimplexGeometry {
    private final LegendreFunction f;
    private final int dimension;

    BregmanGeometry(LegendreFunction f, int dimension) {
        this.f = f;
        this.dimension = dimension;
    }

    /** Coordinates of the start that are on the boundary are held there. Only a separable function can have such. */
    public static BregmanGeometry of(LegendreFunction f, double[] start) {
        Optional<PointForm> form = f.form();
        if (form.isPresent()) {
            return form.get().chartFor(new double[][] {start}, false).function() instanceof OnSimplex
                    ? new SimplexGeometry(f, start.length)
                    : new TypedGeometry(f, form.get(), start);
        }
        return f.traits().contains(Trait.EUCLIDEAN)
                ? new EuclideanGeometry(start)
                : f instanceof SeparableFunction scalar
                        ? new SeparableGeometry(scalar, start)
                        : new DenseGeometry(f, start);
    }

    public final LegendreFunction f() {
        return f;
    }

    public final int dimension() {
        return dimension;
    }

    public final boolean isEuclidean() {
        return this instanceof EuclideanGeometry;
    }

    /** Whether points are typed in a family's form, for which the solver has no projections. */
    public boolean isTyped() {
        return false;
    }

    /** Whether x is in the domain. */
    public boolean contains(double[] x) {
        return f.domain().contains(x);
    }

    /** For an interior x. */
    public abstract PrimalDual at(double[] x);

    /** The point of these numbers, which must have the held coordinates of another. Throws {@link StepFailure} with a clause if it is no interior point. */
    public final PrimalDual interior(double[] x, PrimalDual other) {
        Interval interval = isTyped() ? Interval.REALS : f.domain().interval();
        for (int j = 0; j < x.length; j++) {
            boolean held = this instanceof SeparableGeometry separable && separable.isHeld(j);
            if (!Double.isFinite(x[j])) {
                throw StepFailure.empty("has no value in coordinate " + (j + 1));
            }
            if (held ? x[j] != other.x()[j] : !interval.isInterior(x[j])) {
                String why = held
                        ? ", which is held on the boundary"
                        : ", which is not in the interior of the domain " + interval;
                String rounded = !held && x[j] == other.x()[j]
                        ? ". It may only have been rounded there; a sum inside dual(…) is safe from that"
                        : "";
                throw StepFailure.empty("has " + Decimals.pretty(x[j]) + " in coordinate " + (j + 1) + why + rounded);
            }
        }
        PrimalDual point = contains(x) ? at(x) : null;
        if (point == null || !Vectors.isFinite(point.y())) {
            throw StepFailure.empty(
                    "is " + Decimals.pretty(x) + ", which is not in the interior of the function's domain");
        }
        return point;
    }

    /** Null outside the interior of dom f*, or if the point overflows. */
    public abstract @Nullable PrimalDual ofGradient(double[] y);

    /** Whether y is shown to be outside the range of ∇f, and is not just too large to invert. */
    public boolean isNoGradient(double[] y) {
        return !isTyped()
                && Vectors.isFinite(y)
                && f.conjugate().domain().locate(y) != Location.INTERIOR
                && f.conjugate().domain().locate(y) != Location.UNKNOWN;
    }

    public abstract InnerProduct curvature(PrimalDual at);

    /** D(a, b), from the gradients. */
    public abstract double distance(PrimalDual a, PrimalDual b);

    abstract double[] findRounding(PrimalDual at);

    /** A function's own bound on its rounding grows without end towards the boundary, and must not excuse a real miss there. */
    static double[] capped(double[] rounding, PrimalDual at, double unit) {
        double most = 1e-9 * Math.max(unit, Vectors.maxAbs(at.x()));
        return Vectors.map(rounding, error -> error <= most ? error : most);
    }

    /** How far rounding, of the point and of its gradient, can have moved each coordinate. */
    public final double[] rounding(PrimalDual at) {
        double[] known = at.rounding;
        if (known == null) {
            known = findRounding(at);
            at.rounding = known;
        }
        return known;
    }

    /** How far a coordinate is from the boundary, where that is the scale on which it is known; otherwise +∞. */
    public double room(PrimalDual at, int coordinate) {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether no coordinate of another point differs by more than this share of its distance from the boundary, or than rounding. */
    public final boolean isWithinShare(PrimalDual at, double[] other, double share) {
        for (int j = 0; j < other.length; j++) {
            if (Math.abs(other[j] - at.x()[j]) > share * room(at, j) + 64 * rounding(at)[j]) {
                return false;
            }
        }
        return true;
    }

    /** The coordinates that are not held. */
    public int[] moving() {
        return Indices.upTo(dimension);
    }

    /** The vector with 0 in each held coordinate. The result may be v itself. */
    public double[] movable(double[] v) {
        return v;
    }

    /** Of the normals that give the same plane through a point, the one with which that plane rounds least. */
    public double[] plainest(double[] normal, PrimalDual at) {
        return normal;
    }

    /** How far a projection onto a plane with this normal moves, when the plane's offset changes so much. */
    public final double reach(PrimalDual at, double[] normal, double change) {
        double size = Vectors.maxAbs(movable(normal));
        if (size == 0) {
            return 0;
        }
        InnerProduct curvature = curvature(at);
        double[] scaled = Vectors.times(curvature.unit(), Vectors.times(1 / size, movable(normal)));
        double[] move = curvature.times(scaled);
        return change / size * (curvature.unit() * Vectors.norm(move) / Vectors.dot(scaled, move));
    }
}
