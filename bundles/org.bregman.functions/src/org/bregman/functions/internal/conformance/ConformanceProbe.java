package org.bregman.functions.internal.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.foreign.Foreign;
import org.bregman.functions.internal.derived.EndLimits;
import org.bregman.functions.internal.derived.Limit;
import org.bregman.functions.numerics.Jitter;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.Rays;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Undecidable;
import org.jspecify.annotations.Nullable;

/** The samples and tests behind {@code Conformance}. */
public final class ConformanceProbe {
    private final LegendreFunction f;
    private final List<double[]> samples = new ArrayList<>();
    private final List<double[]> directions = new ArrayList<>();
    private double[] current = {};

    public ConformanceProbe(LegendreFunction f) {
        this.f = Foreign.UNWATCHED.function(f);
    }

    public List<Finding> run() {
        List<Finding> checks = new ArrayList<>();
        checks.add(check("finite values", () -> {
            sample();
            return atSamples(this::finite);
        }));
        if (checks.get(0).failure().isEmpty()) {
            checks.add(check("gradient against finite differences", () -> atSamples(this::gradient)));
            checks.add(check("strict convexity", () -> atSamples(this::convex).or(this::flatness)));
            checks.add(check("Hessian and distance against the gradient", () -> atSamples(this::secondOrder)));
            checks.add(guarded(Finding.STEEP, this::steep));
            checks.add(check("∇f* ∘ ∇f = id", () -> atSamples(this::inverse)));
            checks.add(check("Fenchel–Young equality", () -> atSamples(this::fenchelYoung)));
        }
        return List.copyOf(checks);
    }

    private Optional<String> flatness() {
        return f instanceof SeparableFunction scalar ? new SlopeScan(scalar).failure() : atSamples(this::strict);
    }

    private Finding check(String property, Supplier<Optional<String>> test) {
        return guarded(property, () -> new Finding(property, test.get()));
    }

    private Finding guarded(String property, Supplier<Finding> test) {
        try {
            return test.get();
        } catch (Undecidable e) {
            return new Finding(
                    property,
                    Optional.of("the function threw " + Objects.requireNonNullElse(e.getCause(), e) + where()));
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
        IntStream tried = IntStream.concat(IntStream.range(3, 100), IntStream.of(2));
        int usual = f instanceof SeparableFunction
                ? 1
                : tried.filter(f::allows).findFirst().orElse(1);
        return f.dimension().orElse(usual);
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
                // A steep function may outgrow the doubles, which is no fault.
                if (k > 0 && f.value(x) > 1e250) {
                    break;
                }
                samples.add(x);
                double room = Math.min(edge(x, w), edge(x, Vectors.times(-1, w)));
                directions.add(Vectors.times(1e-4 * Math.min(Math.max(1, Vectors.maxAbs(x) / 13), room), w));
            }
        }
    }

    /** How far the interior reaches from x along v. */
    private double edge(double[] x, double[] v) {
        return Rays.edge(f.domain(), x, v, 1e30).inside();
    }

    private @Nullable String finite(double[] x, double[] h) {
        double[] g = f.gradient(x);

        return Double.isFinite(f.value(x)) && Vectors.isFinite(g)
                ? null
                : "the value or the gradient is not a finite number";
    }

    private double rise(double[] x, double[] h) {
        return Vectors.dot(Vectors.minus(f.gradient(Vectors.plus(x, 1, h)), f.gradient(Vectors.plus(x, -1, h))), h) / 2;
    }

    private double slopeNoise(double[] x, double[] h) {
        return 64 * Vectors.EPS * (Vectors.absDot(f.gradient(x), h) + Vectors.norm(h))
                + 4 * Vectors.absDot(h, f.gradientNoise(x));
    }

    private double valueNoise(double[] x) {
        return 1e-13 * (1 + Math.abs(f.value(x)) + Vectors.absDot(f.gradient(x), x))
                + 4 * Jitter.ofValue(f, x, Vectors.plus(x, 1e3, directions.get(samples.indexOf(x))));
    }

    private @Nullable String gradient(double[] x, double[] h) {
        double claimed = Vectors.dot(f.gradient(x), h);
        double measured = (f.value(Vectors.plus(x, 1, h)) - f.value(Vectors.plus(x, -1, h))) / 2;
        double size = Vectors.norm(h);
        double rise = rise(x, h);
        // At an inflection the rise vanishes, and the difference errs by the third-order term.
        double third = Vectors.dot(f.gradient(Vectors.plus(x, 1, h)), h) - claimed - rise;
        // A convex function's chord has a slope between those at its ends, however sharply it bends.
        double below = Vectors.dot(f.gradient(Vectors.plus(x, -1, h)), h);
        boolean sharp = Math.abs(rise(x, Vectors.times(0.5, h)) * 4 - rise) > 0.01 * Math.abs(rise)
                && below <= measured
                && measured <= below + 2 * rise;
        return sharp
                        || Math.abs(claimed - measured)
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

    private @Nullable String secondOrder(double[] x, double[] h) {
        double measured = rise(x, h);
        double claimed = Vectors.dot(f.hessianTimes(x, h), h);
        double farther = rise(Vectors.plus(x, 2, h), h);
        // Where the curvature is unbounded, as that of |t|^1.5 is at 0, a shorter step measures much more of it.
        double closer = 100 * rise(x, Vectors.times(0.1, h));
        double variation = Math.abs(farther - measured) + Math.abs(closer - measured);
        double allowed = 1e-3 * Math.abs(measured) + 2 * variation + 100 * slopeNoise(x, h);
        if (Double.isFinite(claimed) && !(Math.abs(claimed - measured) <= allowed)) {
            return "the Hessian does not match differences of the gradient";
        }
        double[] y = samples.get(0);
        double direct = f.value(x) - f.value(y) - Vectors.dot(f.gradient(y), Vectors.minus(x, y));
        return Math.abs(f.distance(x, y) - Math.max(0, direct))
                        <= 1e-9 * Math.abs(direct) + 10 * (valueNoise(x) + valueNoise(y))
                ? null
                : "the distance to " + Decimals.pretty(y) + " does not match its definition";
    }

    private Finding steep() {
        Finding found = new Finding(Finding.STEEP, Optional.empty());
        double[] middle = samples.get(0);
        for (int ray = 0; ray < 2 * Math.min(middle.length, 8); ray++) {
            double[] v = Vectors.times(ray % 2 == 0 ? 1 : -1, Vectors.unit(middle.length, ray / 2));
            double edge = edge(middle, v);
            // So far out, a domain that is judged to within rounding ends only because the other coordinates are lost
            // in it.
            if (Double.isInfinite(edge) || f.domain().shape().isPresent() && edge > 1e12 * (1 + Vectors.norm(middle))) {
                continue;
            }
            current = Vectors.plus(middle, edge, v);
            Limit limit;
            if (f instanceof SeparableFunction scalar) {
                current[0] =
                        v[0] > 0 ? scalar.interval().upper() : scalar.interval().lower();
                limit = EndLimits.at(t -> v[0] * scalar.derivative(t), scalar.interval(), v[0] > 0);
            } else {
                double[] lengths = Vectors.of(4, k -> edge * (1 - Math.scalb(1.0, -21 - 3 * k)));
                DoubleUnaryOperator slope = t -> Vectors.dot(f.gradient(Vectors.plus(middle, t, v)), v);
                limit = EndLimits.extrapolate(Vectors.map(lengths, slope));
            }
            found = found.and(Finding.ofSteepness(limit, where().replace(" at ", "")));
        }
        return found;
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
