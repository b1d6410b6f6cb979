package org.bregman.functions.internal.derived;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.LineSearch;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * The conjugate of a general function, by Newton's method on ∇f(x) = s. A run that converges shows that s is in the
 * interior of dom f*; one that gives up shows nothing, so the place of s is then unknown.
 */
public final class NumericConjugate implements LegendreFunction {
    private static final int MOST_DIMENSIONS = 1000;

    private record Inversion(double[] gradient, double[] point) {}

    private record Factors(double[] point, Optional<UnaryOperator<double[]>> hessian) {}

    private final LegendreFunction f;
    /** The domain test, the gradient and the Hessian are asked for at one point in a row. */
    private volatile @Nullable Inversion last;

    /** So are many products with one Hessian. */
    private volatile @Nullable Factors factors;

    public NumericConjugate(LegendreFunction f) {
        this.f = f;
    }

    @Override
    public double value(double[] s) {
        double[] x = gradient(s);
        return Vectors.dot(s, x) - f.value(x);
    }

    @Override
    public double[] gradient(double[] s) {
        Inversion known = last;
        if (known == null || !Arrays.equals(known.gradient(), s)) {
            known = new Inversion(s.clone(), invert(s));
            last = known;
        }
        return known.point().clone();
    }

    private double[] invert(double[] s) {
        double[] x = f.domain().interiorPoint(s.length);
        int creeping = 0;
        for (int i = 0; i < 200 && s.length <= MOST_DIMENSIONS; i++) {
            Checkpoint.pass();
            double[] miss = Vectors.minus(s, f.gradient(x));
            double[] noise = f.gradientNoise(x);
            double[] step = solve(x, miss);
            double[] next = Vectors.plus(x, 1, step);
            if (IntStream.range(0, s.length).allMatch(j -> Math.abs(miss[j]) <= noise[j])
                    && f.domain().isInterior(next)) {
                return next;
            }
            // Along the step the slope of f − ⟨s, ·⟩ rises from −decrement; do not go far past its zero.
            double decrement = Vectors.dot(miss, step);
            double[] from = x;
            double length = LineSearch.halve(1, 1e-30, part -> {
                double[] there = Vectors.plus(from, part, step);
                return f.domain().isInterior(there)
                        && Vectors.dot(Vectors.minus(f.gradient(there), s), step) <= decrement / 2;
            });
            next = Vectors.plus(x, length, step);
            // An inverse that is too near the boundary for doubles leaves the run creeping along it.
            creeping = Vectors.distance(next, x) <= 1e-14 * Vectors.norm(x) && length < 1 ? creeping + 1 : 0;
            if (length == 0 || creeping > 5) {
                break;
            }
            x = next;
        }
        return failed(s.length);
    }

    private static double[] failed(int n) {
        double[] x = new double[n];
        Arrays.fill(x, Double.NaN);
        return x;
    }

    private double[] solve(double[] x, double[] right) {
        if (!Vectors.isFinite(x)) {
            return failed(x.length);
        }
        Factors known = factors;
        if (known == null || !Arrays.equals(known.point(), x)) {
            double[][] hessian = new double[x.length][];
            Arrays.setAll(hessian, j -> f.hessianTimes(x, Vectors.unit(x.length, j)));
            known = new Factors(x.clone(), Factorisations.solver(hessian));
            factors = known;
        }
        return known.hessian().map(solver -> solver.apply(right)).orElseGet(() -> failed(x.length));
    }

    @Override
    public double[] hessianTimes(double[] s, double[] v) {
        return solve(gradient(s), v);
    }

    @Override
    public double distance(double[] s, double[] t) {
        return f.distance(gradient(t), gradient(s));
    }

    @Override
    public Domain domain() {
        return Domain.convex(
                "the range of ∇f",
                s -> Vectors.isFinite(gradient(s)) ? Location.INTERIOR : Location.UNKNOWN,
                n -> f.gradient(f.domain().interiorPoint(n)));
    }

    @Override
    public OptionalInt dimension() {
        return f.dimension();
    }

    @Override
    public LegendreFunction conjugate() {
        return f;
    }
}
