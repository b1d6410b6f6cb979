package org.bregman.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.internal.conformance.Finding;
import org.bregman.functions.internal.conformance.SelfChecking;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Real;
import org.bregman.functions.support.RealMath;
import org.jspecify.annotations.Nullable;

/**
 * A Legendre function that is a formula in several variables. Values, gradients and distances come from pairs of doubles with a bound on
 * the error, and from proved arithmetic where that bound is not a few ulps.
 */
final class CompositeFunction implements LegendreFunction, SelfChecking {
    /** An error below this is underflow. */
    private static final double FLOOR = 1e-280;

    private static final int MOST_BITS = 2048;

    /** All that has been worked out at one point. Threads may overwrite each other's entries. */
    private static final class Place {
        private final double[] x;
        private volatile Composite.@Nullable Jet<Doubled> paired;
        private volatile @Nullable CompositeHessian hessian;
        private volatile @Nullable Boolean interior;

        Place(double[] x) {
            this.x = x;
        }
    }

    final Composite formula;
    final FormulaDomain region;
    private final @Nullable Place[] places = new Place[64];
    private final CompositeConjugate conjugate = new CompositeConjugate(this);
    private final Map<Integer, List<Finding>> findings = new ConcurrentHashMap<>();
    private volatile @Nullable CompositeHessian constantHessian;

    CompositeFunction(Composite formula, FormulaDomain region) {
        this.formula = formula;
        this.region = region;
    }

    static Real[] exactly(double[] x, int bits) {
        return Arrays.stream(x).mapToObj(t -> Real.of(t, bits)).toArray(Real[]::new);
    }

    /** A point so near that it has the same derivatives, and at which no two parts of a formula cancel exactly. */
    static double[] beside(double[] x) {
        double floor = 1e-30 * Math.max(1e-30, Vectors.maxAbs(x));
        return IntStream.range(0, x.length)
                .mapToDouble(j -> x[j] + (1 + j % 7) * (2 * Math.ulp(x[j]) + floor))
                .toArray();
    }

    private Place place(double[] x) {
        int slot = (Arrays.hashCode(x) * 0x9e3779b9 >>> 16) % Math.clamp(2_000_000 / x.length, 2, places.length);
        Place known = places[slot];
        if (known == null || !Arrays.equals(known.x, x)) {
            known = new Place(x.clone());
            places[slot] = known;
        }
        return known;
    }

    private Composite.Jet<Doubled> paired(Place at) {
        Composite.Jet<Doubled> known = at.paired;
        if (known == null) {
            known = formula.doubled(at.x);
            at.paired = known;
        }
        return known;
    }

    private boolean isInterior(Place at) {
        Boolean known = at.interior;
        if (known == null) {
            known = domain().isInterior(at.x);
            at.interior = known;
        }
        return known;
    }

    /** Where the gradient's formula reads 0/0 or 0·∞, it is the mean of two sides. */
    private Composite.Jet<Real> exact(double[] x, int bits) {
        Real[] at = exactly(x, bits);
        Composite.Jet<Real> jet = formula.exact(at, bits);
        if (Stream.of(jet.gradient()).allMatch(Real::isNumber)) {
            return jet;
        }
        IntFunction<Real[]> side = sign -> formula.exact(
                        IntStream.range(0, x.length)
                                .mapToObj(j -> at[j].add((x[j] == 0
                                                ? Real.of(1, bits).scaled(-(1L << 20))
                                                : at[j].abs().scaled(-bits / 2))
                                        .multiply(Real.of(sign * (1 + j % 7), bits))))
                                .toArray(Real[]::new),
                        bits)
                .gradient();
        Real[] below = side.apply(-1);
        Real[] above = side.apply(1);
        return new Composite.Jet<>(
                jet.value(),
                IntStream.range(0, x.length)
                        .mapToObj(j -> below[j].add(above[j]).scaled(-1).widened(below[j].subtract(above[j])))
                        .toArray(Real[]::new));
    }

    /** On the boundary it is the limit from inside. */
    private Real exactValue(Place at, int bits) {
        return isInterior(at)
                ? formula.value(exactly(at.x, bits), bits)
                : formula.value(region.approach(at.x, bits + 512).apply(400), bits + 512);
    }

    @Override
    public double value(double[] x) {
        Place at = place(x);
        if (!isInterior(at) && !domain().contains(x)) {
            return Double.POSITIVE_INFINITY;
        }
        Doubled value = isInterior(at) ? paired(at).value() : Doubled.UNKNOWN;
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
        double[] values = Stream.of(quick).mapToDouble(Doubled::value).toArray();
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
        return vector(paired(place(x)).gradient(), bits -> exact(x, bits).gradient());
    }

    @Override
    public double[] gradientDifference(double[] x, double[] y) {
        if (Arrays.equals(x, y)) {
            return new double[x.length];
        }
        Doubled[] first = paired(place(x)).gradient();
        Doubled[] second = paired(place(y)).gradient();
        return vector(
                IntStream.range(0, x.length)
                        .mapToObj(j -> first[j].subtract(second[j]))
                        .toArray(Doubled[]::new),
                bits -> {
                    Real[] a = exact(x, bits).gradient();
                    Real[] b = exact(y, bits).gradient();
                    return IntStream.range(0, x.length)
                            .mapToObj(j -> a[j].subtract(b[j]))
                            .toArray(Real[]::new);
                });
    }

    @Override
    public double distance(double[] x, double[] y) {
        Place from = place(x);
        Place to = place(y);
        if (!isInterior(to) || !isInterior(from) && !domain().contains(x)) {
            return Double.POSITIVE_INFINITY;
        }
        if (Arrays.equals(x, y)) {
            return 0;
        }
        Composite.Jet<Doubled> base = paired(to);
        Doubled above = (isInterior(from) ? paired(from).value() : Doubled.UNKNOWN).subtract(base.value());
        for (int j = 0; j < x.length; j++) {
            double step = x[j] - y[j];
            above = above.subtract(base.gradient()[j].multiply(new Doubled(step, Vectors.lost(x[j], -y[j], step), 0)));
        }
        return Math.max(
                0,
                above.isWithin(Vectors.EPS)
                        ? above.value()
                        : resolve(bits -> {
                            Composite.Jet<Real> at = exact(y, bits);
                            Real sum = exactValue(from, bits).subtract(at.value());
                            for (int j = 0; j < x.length; j++) {
                                sum = sum.subtract(at.gradient()[j].multiply(
                                        Real.of(x[j], bits).subtract(Real.of(y[j], bits))));
                            }
                            return sum;
                        }));
    }

    /** Where a second derivative has no value, as that of |t|^1.5 has none at 0, it is taken just beside the point. */
    CompositeHessian hessian(double[] x) {
        Place at = place(x);
        CompositeHessian known = constantHessian != null ? constantHessian : at.hessian;
        if (known == null) {
            known = formula.hessian(x);
            known = known.isFinite() ? known : formula.hessian(beside(x));
            at.hessian = known;
            constantHessian = formula.isQuadratic && known.isFinite() ? known : null;
        }
        return known;
    }

    @Override
    public double[] hessianTimes(double[] x, double[] v) {
        return hessian(x).times(v);
    }

    /** The curvature can change a lot within the error of a coordinate that is near 0, so there it is taken at the error's size. */
    @Override
    public double[] gradientError(double[] x, double[] error) {
        double[] moved = IntStream.range(0, x.length)
                .mapToDouble(j -> Math.abs(x[j]) < error[j] ? error[j] : x[j])
                .toArray();
        return Arrays.equals(moved, x)
                ? hessian(x).absTimes(error)
                : Vectors.times(
                        8, hessian(domain().isInterior(moved) ? moved : x).absTimes(error));
    }

    @Override
    public double[] gradientNoise(double[] x) {
        double[] noise = hessian(x)
                .absTimes(
                        Arrays.stream(x).map(t -> 2 * Vectors.EPS * Math.abs(t)).toArray());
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
        List<Finding> known = findings.get(dimension);
        if (known == null) {
            known = new CompositeCheck(this, dimension).run();
            findings.put(dimension, known);
        }
        return known;
    }
}
