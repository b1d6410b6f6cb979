package org.bregman.functions.internal.derived;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Jitter;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;

/** What is derived for a general function from its value and gradient alone. */
public final class VectorCalculus {
    private VectorCalculus() {}

    public static double[] hessianTimes(LegendreFunction f, double[] x, double[] v) {
        double size = Vectors.maxAbs(v);
        if (size == 0) {
            return new double[x.length];
        }
        double[] direction = Vectors.times(1 / size, v);
        double reach = Math.max(Vectors.maxAbs(x), 1e-3);
        Domain domain = f.domain();
        while (reach > 0
                && !(domain.isInterior(Vectors.plus(x, reach, direction))
                        && domain.isInterior(Vectors.plus(x, -reach, direction)))) {
            reach /= 4;
        }
        double h = Math.min(reach, Math.max(1e-5 * reach, 1e3 * Vectors.EPS * Vectors.absDot(direction, x)));
        return Vectors.times(
                size / (2 * h), f.gradientDifference(Vectors.plus(x, h, direction), Vectors.plus(x, -h, direction)));
    }

    /** About |∇²f|·|x|·eps. Small dimensions take it column by column, large ones from a few sign patterns. */
    public static double[] gradientNoise(LegendreFunction f, double[] x) {
        int n = x.length;
        double[] noise = new double[n];
        Vectors.addAbs(noise, 4 * Vectors.EPS, f.gradient(x));
        SplittableRandom signs = new SplittableRandom(n);
        for (int k = 0; k < Math.min(n, 16); k++) {
            double[] probe = new double[n];
            for (int j = k; j < n; j += 16) {
                probe[j] = signs.nextBoolean() ? x[j] : -x[j];
            }
            Vectors.addAbs(noise, 4 * Vectors.EPS * Math.sqrt(1 + n / 16.0), f.hessianTimes(x, probe));
        }
        return noise;
    }

    public static double distance(LegendreFunction f, double[] x, double[] y) {
        if (!f.domain().contains(x) || !f.domain().isInterior(y)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] slope = f.gradient(y);
        double[] step = Vectors.minus(x, y);
        double direct = f.value(x) - f.value(y) - Vectors.dot(slope, step);
        DoubleUnaryOperator rise = t -> {
            double[] place = t < 0.5 ? Vectors.plus(y, t, step) : Vectors.plus(x, t - 1, step);
            return Vectors.dot(Vectors.minus(f.gradient(place), slope), step);
        };
        return better(f, x, y, direct, Vectors.absDot(slope, step), noise -> Quadrature.integrate(rise, 0, 1, noise));
    }

    /**
     * The distance by its definition where that loses nothing, and otherwise the integral of the gradient, which the
     * definition must confirm as far as it can; NaN if it does not.
     */
    static double better(
            LegendreFunction f, double[] x, double[] y, double direct, double tangent, DoubleUnaryOperator integral) {
        if (!f.domain().isInterior(x) || Double.isInfinite(direct)) {
            return Math.max(0, direct);
        }
        double error = Jitter.ofValue(f, x, y) + Jitter.ofValue(f, y, x) + 2 * Vectors.EPS * tangent;
        if (error <= 32 * Vectors.EPS * direct) {
            return direct;
        }
        double[] step = Vectors.minus(x, y);
        double noise = Vectors.absDot(step, f.gradientNoise(y));
        if (error <= noise) {
            return Math.max(0, direct);
        }
        double found = integral.applyAsDouble(noise);
        // The noise at x may be far above that along the way, so it is allowed for only if it has to be.
        noise += Vectors.absDot(step, f.gradientNoise(x));
        if (Double.isNaN(found)) {
            found = error <= noise ? direct : integral.applyAsDouble(noise);
        }
        return Math.abs(found - direct) > 1e3 * (error + noise) + 1e-9 * (1 + tangent)
                ? Double.NaN
                : Math.max(0, found);
    }

    public static double[] gradientError(LegendreFunction f, double[] x, double[] error) {
        double[] moved = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            if (error[j] != 0) {
                Checkpoint.pass();
                Vectors.addAbs(moved, error[j], f.hessianTimes(x, Vectors.unit(x.length, j)));
            }
        }
        return moved;
    }
}
