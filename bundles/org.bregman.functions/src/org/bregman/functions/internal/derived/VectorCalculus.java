package org.bregman.functions.internal.derived;

import java.util.SplittableRandom;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.support.Vectors;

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
        double at = f.value(y);
        double direct = f.value(x) - at - Vectors.dot(slope, step);
        if (!(direct < (1 + Math.abs(at) + Vectors.absDot(slope, step)) / 4)
                || !f.domain().isInterior(x)) {
            return Math.max(0, direct);
        }
        double noise = Vectors.absDot(step, Vectors.plus(f.gradientNoise(y), 1, f.gradientNoise(x)));
        return Math.max(
                0,
                Quadrature.integrate(
                        t -> Vectors.dot(Vectors.minus(f.gradient(Vectors.plus(y, t, step)), slope), step),
                        0,
                        1,
                        noise));
    }
}
