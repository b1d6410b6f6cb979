package org.bregman.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.bregman.formula.program.Continuation;
import org.bregman.formula.program.Doubled;
import org.bregman.formula.program.Expression;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.internal.conformance.Finding;
import org.bregman.functions.internal.conformance.SelfChecking;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;
import org.bregman.functions.support.Quadratic;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.OwnFunction;
import org.bregman.functions.work.Remembered;

/**
 * A Legendre function that is a formula in several variables. Values, gradients and distances come from pairs of doubles with a bound on
 * the error, and from proved arithmetic where that bound is not a few ulps.
 */
final class CompositeFunction implements OwnFunction, SelfChecking, Quadratic {
    /** An error below this is underflow. */
    private static final double FLOOR = 1e-280;

    private static final int MOST_BITS = 2048;

    /** Measured: a place has an object for each coordinate, so this many times fewer are kept. */
    private static final int HEAVY = 3;

    /** What is worked out at one point, when it is first needed. */
    private final class Place {
        private final double[] x;
        private final Once<Composite.Jet<Doubled>> paired;
        private final Once<CompositeHessian> hessian;
        private final Once<Optional<CompositeHessian>> inverse;
        private final Once<Boolean> interior;

        Place(double[] x) {
            this.x = x;
            paired = new Once<>(() -> formula.doubled(x));
            hessian = new Once<>(() -> findHessian(x));
            inverse = new Once<>(() -> hessian.get().inverse());
            interior = new Once<>(() -> domain().isInterior(x));
        }
    }

    final Composite formula;
    final FormulaDomain region;
    private final Remembered<Place> places = new Remembered<>(x -> new Place(x.clone()), HEAVY);
    private final CompositeConjugate conjugate = new CompositeConjugate(this);
    private final Remembered<List<Finding>> findings =
            new Remembered<>(n -> new CompositeCheck(this, (int) n[0]).run());

    CompositeFunction(Composite formula, FormulaDomain region) {
        this.formula = formula;
        this.region = region;
    }

    /** A point so near that it has the same derivatives, and at which no two parts of a formula cancel exactly. */
    static double[] beside(double[] x) {
        double floor = 1e-30 * Math.max(1e-30, Vectors.maxAbs(x));
        return Vectors.of(x.length, j -> x[j] + (1 + j % 7) * (2 * Math.ulp(x[j]) + floor));
    }

    /** Where the gradient's formula reads 0/0 or 0·∞, it is the limit. */
    private Composite.Jet<Real> exact(double[] x, int bits) {
        Real[] at = Real.all(x, bits);
        Composite.Jet<Real> jet = formula.exact(at, bits);
        if (Stream.of(jet.gradient()).noneMatch(t -> t == Real.UNDEFINED)) {
            return jet;
        }
        Real[] gradient = new Continuation(
                        steps -> formula.exact(moved(at, steps), steps.bits()).gradient())
                .derivatives(bits);
        return new Composite.Jet<>(jet.value().isNumber() ? jet.value() : continuedValue(x, bits), gradient);
    }

    /** Along a direction in which no two parts of a formula cancel exactly. */
    private static Real[] moved(Real[] x, Real steps) {
        return Real.all(x.length, j -> Continuation.moved(x[j], steps.multiply(steps.constant(1 + j % 7))));
    }

    /** The value, or its limit where the formula reads 0/0. */
    Real continuedValue(double[] x, int bits) {
        Real[] at = Real.all(x, bits);
        Real own = formula.value(at, bits);
        if (own != Real.UNDEFINED) {
            return own;
        }
        Real limit =
                new Continuation(steps -> new Real[] {formula.value(moved(at, steps), steps.bits())}).values(bits)[0];
        return Continuation.isSharp(limit, bits) ? limit : own;
    }

    /** On the boundary it is the limit from inside. */
    private Real exactValue(Place at, int bits) {
        return at.interior.get()
                ? continuedValue(at.x, bits)
                : formula.value(region.approach(at.x, bits + 512).apply(400), bits + 512);
    }

    @Override
    public double value(double[] x) {
        Place at = places.at(x);
        if (!at.interior.get() && !domain().contains(x)) {
            return Double.POSITIVE_INFINITY;
        }
        Doubled value = at.interior.get() ? at.paired.get().value() : Doubled.UNKNOWN;
        return isRight(value) ? value.value() : resolve(bits -> exactValue(at, bits));
    }

    private static boolean isRight(Doubled t) {
        return t.error() <= Vectors.EPS * Math.abs(t.high()) + FLOOR && Double.isFinite(t.high());
    }

    private static double resolve(IntFunction<Real> at) {
        return RealMath.resolve(at, 56, Expression.VANISHING, MOST_BITS).toDouble();
    }

    /** An entry that cancels to nothing is right enough if its error is nothing beside the rounding of the others. */
    private static double[] vector(Doubled[] quick, IntFunction<Real[]> exact) {
        double[] values = Doubled.values(quick);
        double negligible = 1e-6 * Vectors.EPS * Vectors.maxAbs(values);
        if (Vectors.isFinite(values)
                && Stream.of(quick)
                        .allMatch(t -> isRight(t) || t.error() <= negligible && Math.abs(t.high()) <= t.error())) {
            return values;
        }
        for (int bits = 192; ; bits *= 2) {
            Real[] found = exact.apply(bits);
            boolean last = bits > MOST_BITS / 2;
            if (last
                    || Stream.of(found)
                            .allMatch(t -> t.isKnownTo(56) || t.isNumber() && t.magnitude() < Expression.VANISHING)) {
                return Stream.of(found).mapToDouble(Real::toDouble).toArray();
            }
        }
    }

    @Override
    public double[] gradient(double[] x) {
        return vector(
                places.at(x).paired.get().gradient(), bits -> exact(x, bits).gradient());
    }

    @Override
    public double[] gradientDifference(double[] x, double[] y) {
        if (Arrays.equals(x, y)) {
            return new double[x.length];
        }
        Doubled[] first = places.at(x).paired.get().gradient();
        Doubled[] second = places.at(y).paired.get().gradient();
        Doubled[] difference = new Doubled[x.length];
        Arrays.setAll(difference, j -> first[j].subtract(second[j]));
        return vector(difference, bits -> {
            Real[] a = exact(x, bits).gradient();
            Real[] b = exact(y, bits).gradient();
            return Real.all(x.length, j -> a[j].subtract(b[j]));
        });
    }

    @Override
    public double distance(double[] x, double[] y) {
        Place from = places.at(x);
        Place to = places.at(y);
        if (!to.interior.get() || !from.interior.get() && !domain().contains(x)) {
            return Double.POSITIVE_INFINITY;
        }
        if (Arrays.equals(x, y)) {
            return 0;
        }
        Composite.Jet<Doubled> base = to.paired.get();
        Doubled above = (from.interior.get() ? from.paired.get().value() : Doubled.UNKNOWN).subtract(base.value());
        for (int j = 0; j < x.length; j++) {
            double step = x[j] - y[j];
            above = above.subtract(base.gradient()[j].multiply(new Doubled(step, Vectors.lost(x[j], -y[j], step), 0)));
        }
        return Math.max(0, above.isWithin(Vectors.EPS) ? above.value() : resolve(bits -> exactDistance(from, y, bits)));
    }

    private Real exactDistance(Place from, double[] y, int bits) {
        Composite.Jet<Real> at = exact(y, bits);
        Real sum = exactValue(from, bits).subtract(at.value());
        for (int j = 0; j < y.length; j++) {
            Real step = Real.of(from.x[j], bits).subtract(Real.of(y[j], bits));
            sum = sum.subtract(at.gradient()[j].multiply(step));
        }
        return sum;
    }

    /** The value at x + t v; undefined unless that is proved to be in the interior. */
    Real valueAlong(double[] x, Real t, double[] v) {
        Real[] place = Real.all(x.length, j -> t.constant(x[j]).add(t.multiply(t.constant(v[j]))));
        return region.holds(place, t.bits()) ? formula.value(place, t.bits()) : Real.UNDEFINED;
    }

    /** A quadratic has one Hessian, which is kept at the origin. */
    private Place placeOfHessian(double[] x) {
        return places.at(formula.isQuadratic ? new double[x.length] : x);
    }

    CompositeHessian hessian(double[] x) {
        return placeOfHessian(x).hessian.get();
    }

    Optional<CompositeHessian> inverseHessian(double[] x) {
        return placeOfHessian(x).inverse.get();
    }

    /** Where a second derivative has no value, as that of |t|^1.5 has none at 0, it is taken just beside the point. */
    private CompositeHessian findHessian(double[] x) {
        CompositeHessian own = formula.hessian(x);
        return own.isFinite() ? own : formula.hessian(beside(x));
    }

    @Override
    public double[] hessianTimes(double[] x, double[] v) {
        return hessian(x).times(v);
    }

    /** The curvature can change a lot within the error of a coordinate that is near 0, so there it is taken at the error's size. */
    @Override
    public double[] gradientError(double[] x, double[] error) {
        double[] moved = Vectors.of(x.length, j -> Math.abs(x[j]) < error[j] ? error[j] : x[j]);
        return Arrays.equals(moved, x)
                ? hessian(x).absTimes(error)
                : Vectors.times(
                        8, hessian(domain().isInterior(moved) ? moved : x).absTimes(error));
    }

    @Override
    public double[] gradientNoise(double[] x) {
        double[] noise = hessian(x).absTimes(Vectors.map(x, t -> 2 * Vectors.EPS * Math.abs(t)));
        Vectors.addAbs(noise, 4 * Vectors.EPS, gradient(x));
        return noise;
    }

    @Override
    public Domain domain() {
        return region.domain;
    }

    @Override
    public OptionalInt dimension() {
        return formula.dimension > 0 ? OptionalInt.of(formula.dimension) : OptionalInt.empty();
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.CAREFUL);
    }

    @Override
    public LegendreFunction conjugate() {
        return conjugate;
    }

    /** A formula in sums is checked in the plane here, and again in the dimension in which it is used. */
    @Override
    public List<Finding> findings() {
        return findingsIn(formula.dimension > 0 ? formula.dimension : 2);
    }

    List<Finding> findingsIn(int dimension) {
        return findings.at(dimension);
    }

    @Override
    public boolean isQuadratic() {
        return formula.isQuadratic;
    }
}
