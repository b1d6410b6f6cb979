package org.bregman.iterations.internal.geometry;

import java.util.Arrays;
import java.util.List;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.InnerProduct;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** The geometry of f(x) = Σ φ(xᵢ). A held coordinate has no curvature, and its entry of the gradient means nothing. */
public sealed class SeparableGeometry extends BregmanGeometry permits EuclideanGeometry {
    private final SeparableFunction scalar;
    private final SeparableFunction conjugate;
    private final double[] start;
    private final boolean[] held;
    private final boolean holdsAny;

    /** How many roundings the function's own arithmetic is granted. */
    private final double slack;

    SeparableGeometry(SeparableFunction f, double[] start) {
        super(f, start.length);
        scalar = f;
        conjugate = f.conjugate();
        this.start = start;
        held = new boolean[start.length];
        boolean any = false;
        for (int j = 0; j < start.length; j++) {
            held[j] = !f.interval().isInterior(start[j]);
            any |= held[j];
        }
        holdsAny = any;
        slack = f.traits().contains(Trait.CAREFUL) ? 1 : 4;
    }

    public final SeparableFunction scalar() {
        return scalar;
    }

    public final boolean isHeld(int coordinate) {
        return held[coordinate];
    }

    @Override
    public PrimalDual at(double[] x) {
        double[] y = Vectors.of(x.length, j -> held[j] ? 0 : scalar.derivative(x[j]));
        return new PrimalDual(x, y);
    }

    @Override
    public @Nullable PrimalDual ofGradient(double[] y) {
        double[] x = new double[y.length];
        for (int j = 0; j < y.length; j++) {
            x[j] = held[j] ? start[j] : conjugate.interval().isInterior(y[j]) ? conjugate.derivative(y[j]) : Double.NaN;
            if (!Double.isFinite(x[j])) {
                return null;
            }
        }
        return new PrimalDual(x, y);
    }

    /** √φ*″, from the point where that is safely inside, since a derived conjugate would search for it again. */
    private double root(PrimalDual at, int j) {
        double x = at.x()[j];
        if (held[j]) {
            return 0;
        }
        boolean inside = scalar.interval().clearance(x) > 1e-3 * Math.abs(x) + Double.MIN_NORMAL;
        return inside ? Math.min(1e300, 1 / scalar.metric(x)) : conjugate.metric(at.y()[j]);
    }

    @Override
    public InnerProduct curvature(PrimalDual at) {
        double[] roots = Vectors.of(dimension(), j -> root(at, j));
        // Where φ″ vanishes, as that of t⁴ does at 0, any large finite weight serves a search.
        double most = Arrays.stream(roots).filter(root -> root < 1e300).max().orElse(1);
        Arrays.setAll(roots, j -> roots[j] < 1e300 ? roots[j] : most > 0 ? 1e3 * most : 1);
        double unit = 1 / Math.max(1e-300, Vectors.maxAbs(roots));
        return new InnerProduct(v -> Vectors.of(v.length, j -> roots[j] * v[j] * roots[j]), unit);
    }

    @Override
    public final double distance(PrimalDual a, PrimalDual b) {
        double sum = 0;
        for (int j = 0; j < held.length; j++) {
            sum += held[j] || a.y()[j] == b.y()[j] ? 0 : conjugate.distance(b.y()[j], a.y()[j]);
        }
        return sum;
    }

    @Override
    double[] findRounding(PrimalDual at) {
        double[] rounding = new double[dimension()];
        for (int j = 0; j < rounding.length; j++) {
            double root = root(at, j);
            rounding[j] = slack
                    * (Vectors.rounding(at.x()[j])
                            + (root < 1e300 ? root * Math.abs(at.y()[j]) * Vectors.EPS * root : 0));
        }
        return rounding;
    }

    @Override
    public final double room(PrimalDual at, int coordinate) {
        return held[coordinate] ? Double.POSITIVE_INFINITY : scalar.interval().clearance(at.x()[coordinate]);
    }

    @Override
    public final int[] moving() {
        return Indices.where(held.length, j -> !held[j]);
    }

    @Override
    public final double[] movable(double[] v) {
        if (!holdsAny) {
            return v;
        }
        return Vectors.of(v.length, j -> held[j] ? 0 : v[j]);
    }

    /** The projection of some coordinates of a point, in a space of their own, onto the plane on which they have a sum. */
    public final ProjectionFoot withSum(PrimalDual from, int[] cells, double sum) {
        return onPlane(from, cells, Hyperplane.of(Vectors.filled(cells.length, 1), sum, 0));
    }

    /** The same for any plane of that space. */
    public final ProjectionFoot onPlane(PrimalDual from, int[] cells, Hyperplane plane) {
        BregmanGeometry own = BregmanGeometry.of(scalar, scalar.domain().interiorPoint(cells.length));
        PrimalDual part = new PrimalDual(Matrices.pick(from.x(), cells), Matrices.pick(from.y(), cells));
        return new PlaneIntersection(own, List.of(plane)).project(part);
    }

    /** φ*. */
    public final SeparableFunction conjugate() {
        return conjugate;
    }

    /** The held coordinates, with 0 in place of the others. */
    public final double[] heldPart() {
        return Vectors.of(held.length, j -> held[j] ? start[j] : 0);
    }
}
