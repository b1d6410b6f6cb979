package org.bregman.functions.internal.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.internal.derived.EndLimits;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.Vectors;
import org.jspecify.annotations.Nullable;

/** The samples and tests behind {@code Conformance}. */
public final class ConformanceProbe {
    private final LegendreFunction f;
    private final List<double[]> samples = new ArrayList<>();
    private final List<double[]> directions = new ArrayList<>();
    private double[] current = {};

    public ConformanceProbe(LegendreFunction f) {
        this.f = f;
    }

    public List<Finding> run() {
        List<Finding> checks = new ArrayList<>();
        checks.add(check("finite values", () -> {
            sample();
            return atSamples(this::finite);
        }));
        if (checks.get(0).failure().isEmpty()) {
            checks.add(check("gradient against finite differences", () -> atSamples(this::gradient)));
            checks.add(check(
                    "strict convexity",
                    () -> atSamples(this::convex)
                            .or(() -> atSamples(this::strict))
                            .or(this::monotone)));
            checks.add(check("Hessian and distance against the gradient", () -> atSamples(this::secondOrder)));
            checks.add(check("gradient blows up at the boundary", this::steep));
            checks.add(check("∇f* ∘ ∇f = id", () -> atSamples(this::inverse)));
            checks.add(check("Fenchel–Young equality", () -> atSamples(this::fenchelYoung)));
        }
        return List.copyOf(checks);
    }

    private Finding check(String property, Supplier<Optional<String>> test) {
        try {
            return new Finding(property, test.get());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            return new Finding(property, Optional.of("the function threw " + e + where()));
        }
    }

    private String where() {
        return current.length == 0
                ? ""
                : " at x = " + (current.length == 1 ? Decimals.pretty(current[0]) : Decimals.pretty(current));
    }

    private Optional<String> atSamples(BiFunction<double[], double[], @Nullable String> test) {
        for (int i = 0; i < samples.size(); i++) {
            Checkpoint.pass();
            current = samples.get(i);
            String fault = test.apply(current, directions.get(i));
            if (fault != null) {
                return Optional.of(fault + where());
            }
        }
        return Optional.empty();
    }

    private int dimension() {
        return f.dimension().orElse(f instanceof SeparableFunction ? 1 : 3);
    }

    /** Walks from an interior point along rays. Each sample has a small step that stays well inside. */
    private void sample() {
        int n = dimension();
        double[] middle = f.domain().interiorPoint(n);
        Random random = new Random(1);
        for (int ray = 0; ray < (n == 1 ? 2 : 8); ray++) {
            double[] v = n == 1
                    ? new double[] {1 - 2 * ray}
                    : random.doubles(n, -1, 1).toArray();
            double edge = edge(middle, v);
            int count = n == 1 ? 60 : 6;
            for (int k = 0; k < count; k++) {
                double part = (double) k / count;
                double t = Double.isFinite(edge) ? edge * (1 - Math.pow(1e-3, part * part)) : Math.pow(13, part) - 1;
                double[] x = Vectors.plus(middle, t, v);
                double[] w =
                        n == 1 ? new double[] {1} : random.doubles(n, -1, 1).toArray();
                samples.add(x);
                directions.add(Vectors.times(
                        1e-4
                                * Math.min(
                                        Math.max(1, Vectors.maxAbs(x) / 13),
                                        Math.min(edge(x, w), edge(x, Vectors.times(-1, w)))),
                        w));
            }
        }
    }

    /** How far the interior reaches from x along v. */
    private double edge(double[] x, double[] v) {
        double out = 1;
        while (f.domain().isInterior(Vectors.plus(x, out, v))) {
            out *= 16;
            if (out > 1e30) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double in = 0;
        for (int i = 0; i < 110; i++) {
            double t = (in + out) / 2;
            if (f.domain().isInterior(Vectors.plus(x, t, v))) {
                in = t;
            } else {
                out = t;
            }
        }
        return in;
    }

    private @Nullable String finite(double[] x, double[] h) {
        double[] g = f.gradient(x);
        if (g.length != x.length) {
            return "the gradient has the wrong length";
        }
        return Double.isFinite(f.value(x)) && Vectors.isFinite(g)
                ? null
                : "the value or the gradient is not a finite number";
    }

    private double rise(double[] x, double[] h) {
        return Vectors.dot(Vectors.minus(f.gradient(Vectors.plus(x, 1, h)), f.gradient(Vectors.plus(x, -1, h))), h) / 2;
    }

    private double slopeNoise(double[] x, double[] h) {
        return 64 * Vectors.EPS * (Vectors.absDot(f.gradient(x), h) + Vectors.norm(h));
    }

    private double valueNoise(double[] x) {
        return 1e-13 * (1 + Math.abs(f.value(x)) + Vectors.absDot(f.gradient(x), x));
    }

    private @Nullable String gradient(double[] x, double[] h) {
        double claimed = Vectors.dot(f.gradient(x), h);
        double measured = (f.value(Vectors.plus(x, 1, h)) - f.value(Vectors.plus(x, -1, h))) / 2;
        double size = Vectors.norm(h);
        double rise = rise(x, h);
        // At an inflection the rise vanishes, and the difference errs by the third-order term.
        double third = Vectors.dot(f.gradient(Vectors.plus(x, 1, h)), h) - claimed - rise;
        return Math.abs(claimed - measured)
                        <= 1e-6 * Math.abs(claimed) + 0.01 * Math.abs(rise) + Math.abs(third) + valueNoise(x)
                ? null
                : "the gradient gives the slope " + Decimals.pretty(claimed / size) + " but differences of f give "
                        + Decimals.pretty(measured / size);
    }

    private @Nullable String convex(double[] x, double[] h) {
        return rise(x, h) < -slopeNoise(x, h) ? "f is not convex" : null;
    }

    private @Nullable String strict(double[] x, double[] h) {
        // A gradient that has settled at its limit far out, as tanh does, is flat only to a double's eye.
        boolean central = Vectors.distance(x, samples.get(0)) < 2.5;
        return central && rise(x, Vectors.times(1000, h)) <= 0 ? "f is not strictly convex" : null;
    }

    /** On the line, follows φ′ across all magnitudes, to find a loss of convexity or a kink between or beyond the samples. */
    private Optional<String> monotone() {
        if (!(f instanceof SeparableFunction scalar)) {
            return Optional.empty();
        }
        Interval interval = scalar.interval();
        TreeSet<Double> grid = new TreeSet<>();
        for (int k = -400; k <= 400; k++) {
            double far = Math.pow(10, k / 32.0);
            DoubleStream.of(
                            far,
                            -far,
                            k / 20.0,
                            interval.lower() + far,
                            interval.upper() - far,
                            interval.lower() + (interval.upper() - interval.lower()) * (k + 400) / 800)
                    .filter(t -> interval.clearance(t) > 1e-9 * Math.abs(t))
                    .forEach(grid::add);
        }
        double before = Double.NaN;
        for (double t : grid) {
            Checkpoint.pass();
            current = new double[] {t};
            double slope = scalar.derivative(t);
            double previous = scalar.derivative(Double.isNaN(before) ? t : before);
            if (Math.abs(t) <= 20 && Double.isNaN(scalar.value(t))) {
                return Optional.of("f is not defined" + where());
            }
            if (slope < previous - 1e-9 * (1 + Math.abs(previous))) {
                return Optional.of("f is not convex" + where());
            }
            if (Math.abs(t) < 1e6 && t > before && jumps(scalar, before, t)) {
                return Optional.of("f is not differentiable" + where());
            }
            before = t;
        }
        return Optional.empty();
    }

    private boolean jumps(SeparableFunction scalar, double from, double to) {
        double a = from;
        double b = to;
        double low = scalar.derivative(a);
        double high = scalar.derivative(b);
        double whole = high - low;
        for (int i = 0; i < 30; i++) {
            if (!(high - low > 1e-3 * whole + 1e-6 * (1 + Math.abs(high))) || a < 0 && b > 0 && i == 0 && whole < 0.1) {
                return false;
            }
            double middle = (a + b) / 2;
            double slope = scalar.derivative(middle);
            if (slope - low > high - slope) {
                b = middle;
                high = slope;
            } else {
                a = middle;
                low = slope;
            }
        }
        current = new double[] {Math.abs(a) < 1e-9 ? 0 : (float) a};
        return true;
    }

    private @Nullable String secondOrder(double[] x, double[] h) {
        double measured = rise(x, h);
        double claimed = Vectors.dot(f.hessianTimes(x, h), h);
        double farther = rise(Vectors.plus(x, 2, h), h);
        // Where the curvature is unbounded, as that of |t|^1.5 is at 0, a shorter step measures much more of it.
        double closer = 100 * rise(x, Vectors.times(0.1, h));
        if (Double.isFinite(claimed)
                && !(Math.abs(claimed - measured)
                        <= 1e-3 * Math.abs(measured)
                                + 2 * Math.abs(farther - measured)
                                + 2 * Math.abs(closer - measured)
                                + 100 * slopeNoise(x, h))) {
            return "the Hessian does not match differences of the gradient";
        }
        double[] y = samples.get(0);
        double direct = f.value(x) - f.value(y) - Vectors.dot(f.gradient(y), Vectors.minus(x, y));
        return Math.abs(f.distance(x, y) - Math.max(0, direct))
                        <= 1e-9 * Math.abs(direct) + 10 * (valueNoise(x) + valueNoise(y))
                ? null
                : "the distance to " + Decimals.pretty(y) + " does not match its definition";
    }

    private Optional<String> steep() {
        double[] middle = samples.get(0);
        for (int ray = 0; ray < 2 * Math.min(middle.length, 8); ray++) {
            double[] v = Vectors.times(ray % 2 == 0 ? 1 : -1, Vectors.unit(middle.length, ray / 2));
            double edge = edge(middle, v);
            if (Double.isInfinite(edge)) {
                continue;
            }
            double[] slopes = new double[3];
            for (int k = 0; k < 3; k++) {
                slopes[k] =
                        Vectors.dot(f.gradient(Vectors.plus(middle, edge * (1 - Math.scalb(1.0, -24 - 4 * k)), v)), v);
            }
            current = Vectors.plus(middle, edge, v);
            double limit = EndLimits.extrapolate(slopes[0], slopes[1], slopes[2]);
            if (f instanceof SeparableFunction scalar) {
                current[0] =
                        ray == 0 ? scalar.interval().upper() : scalar.interval().lower();
                limit = current[0] == 0 ? v[0] * EndLimits.at(scalar::derivative, scalar.interval(), ray == 0) : limit;
            }
            if (Double.isFinite(limit) || limit < 0) {
                return Optional.of("f is not Legendre: its gradient does not blow up towards the boundary" + where());
            }
        }
        return Optional.empty();
    }

    /** Whether the gradient still tells x from its neighbours. Where it does not, no inverse can. */
    private boolean resolves(double[] x, double[] h) {
        return rise(x, h) > 1e3 * slopeNoise(x, h);
    }

    private @Nullable String inverse(double[] x, double[] h) {
        if (!resolves(x, h)) {
            return null;
        }
        double[] g = f.gradient(x);
        if (f.conjugate().domain().locate(g) == Location.OUTSIDE) {
            return "∇f(x) is outside the domain of f*";
        }
        double[] back = f.conjugate().gradient(g);
        return Vectors.distance(back, x) <= 1e-2 * Vectors.norm(h) + 1e-9 * Vectors.norm(x)
                ? null
                : "∇f*(∇f(x)) is " + Decimals.pretty(back);
    }

    private @Nullable String fenchelYoung(double[] x, double[] h) {
        if (!resolves(x, h)) {
            return null;
        }
        double[] g = f.gradient(x);
        double gap = f.value(x) + f.conjugate().value(g) - Vectors.dot(g, x);
        return Math.abs(gap) <= 1e4 * valueNoise(x) ? null : "f(x) + f*(∇f(x)) − ⟨∇f(x), x⟩ is " + Decimals.pretty(gap);
    }
}
