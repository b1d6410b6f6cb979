package org.bregman.functions.numerics;

import java.util.Arrays;
import org.bregman.functions.StandardFunctions;

/**
 * Arithmetic on probability vectors that keeps the relative digits of every entry. A probability above three quarters is taken
 * to be 1 less the others, whose sum may be far below its own rounding.
 */
public final class Probabilities {
    /** Derived: 1 less a sum below a quarter has no more than a third of the relative error of that sum. */
    private static final double DOMINANT = 0.75;

    /** That of the typed number, and that of scaling it to sum 1. */
    private static final double ROUNDINGS = 3 * Vectors.EPS;

    private Probabilities() {}

    /** The place of the first largest entry. */
    public static int largest(double[] x) {
        int most = 0;
        for (int j = 1; j < x.length; j++) {
            if (x[j] > x[most]) {
                most = j;
            }
        }
        return most;
    }

    /** The sum of all entries but one. */
    public static double rest(double[] x, int but) {
        double sum = 0;
        double lost = 0;
        for (int j = 0; j < x.length; j++) {
            double term = j == but ? 0 : x[j];
            double next = sum + term;
            lost += Vectors.lost(sum, term, next);
            sum = next;
        }
        return sum + lost;
    }

    /** Scaled to sum 1. */
    public static double[] normalized(double[] x) {
        double sum = rest(x, -1);
        double[] p = x.clone();
        if (Math.abs(sum - 1) > 2 * Vectors.EPS) {
            Arrays.setAll(p, j -> x[j] / sum);
        }
        int k = largest(p);
        if (p[k] > DOMINANT) {
            p[k] = 1 - rest(p, k);
        }
        return p;
    }

    /** How far rounding can have moved each probability, for the arithmetic of this class. */
    public static double[] rounding(double[] p) {
        int k = largest(p);
        double[] noise = Vectors.map(p, t -> ROUNDINGS * Math.abs(t) + Double.MIN_VALUE);
        noise[k] = Math.min(noise[k], rest(noise, k) + noise[k] * Math.abs(1 - p[k]));
        return noise;
    }

    /** The same error bounds, with that of the largest probability no more than the others' together. */
    public static double[] sharpened(double[] p, double[] errors) {
        int k = largest(p);
        double[] sharp = errors.clone();
        sharp[k] = Math.min(errors[k], rest(errors, k));
        return sharp;
    }

    /** p − q, with the sum 0 that the rounding of the two hides. Vectors whose sums really differ are just subtracted. */
    public static double[] difference(double[] p, double[] q) {
        double[] d = Vectors.minus(p, q);
        int k = largest(p);
        double others = rest(d, k);
        double excess = others + d[k];
        if (Math.abs(excess) <= 16 * Vectors.EPS) {
            double own = d[k] * rest(p, k) - p[k] * others;
            Vectors.add(d, -excess, p);
            d[k] = own;
        }
        return d;
    }

    public static double[] logarithms(double[] p) {
        double[] logarithms = new double[p.length];
        for (int j = 0; j < p.length; j++) {
            logarithms[j] = p[j] > DOMINANT ? Math.log1p(-rest(p, j)) : Math.log(p[j]);
        }
        return logarithms;
    }

    /** How far rounding can have moved each logarithm. */
    public static double[] logarithmNoise(double[] p) {
        double[] noise = rounding(p);
        Arrays.setAll(noise, j -> noise[j] / p[j]);
        return noise;
    }

    /** ln(p/q), for positive probabilities. */
    public static double[] logRatios(double[] p, double[] q) {
        double[] ratios = StandardFunctions.NEGATIVE_ENTROPY.gradientDifference(p, q);
        int k = largest(p);
        if (p[k] > DOMINANT && q[k] > DOMINANT) {
            ratios[k] = Math.log1p(difference(p, q)[k] / q[k]);
        }
        return ratios;
    }

    /** Σ p ln(p/q) − p + q, the Kullback–Leibler divergence as a sum of terms that are not negative. */
    public static double divergence(double[] p, double[] q) {
        int k = largest(p);
        if (!(p[k] > DOMINANT && Math.abs(p[k] - q[k]) < 1e-5)) {
            return StandardFunctions.NEGATIVE_ENTROPY.distance(p, q);
        }
        double t = difference(p, q)[k] / q[k];
        double[] others = p.clone();
        others[k] = q[k];
        return StandardFunctions.NEGATIVE_ENTROPY.distance(others, q) + q[k] * t * t * (0.5 - t / 6 + t * t / 12);
    }

    /** exp θ, scaled to sum 1. */
    public static double[] softmax(double[] theta) {
        double most = theta[largest(theta)];
        return normalized(Vectors.map(theta, t -> Math.exp(t - most)));
    }

    /** ln Σ exp θ. */
    public static double logSumExp(double[] theta) {
        int k = largest(theta);
        return theta[k] + Math.log1p(rest(Vectors.map(theta, t -> Math.exp(t - theta[k])), k));
    }

    /** (diag p − p pᵀ) v, which is how the softmax answers a change v of θ. With the sign 1 it bounds that for |v|. */
    public static double[] response(double[] p, double[] v, int sign) {
        int k = largest(p);
        double[] moved = new double[p.length];
        for (int j = 0; j < p.length; j++) {
            moved[j] = j == k || p[j] == 0 ? 0 : p[j] * (v[j] + sign * v[k]);
        }
        double mean = rest(moved, k);
        Vectors.add(moved, sign * mean, p);
        return moved;
    }
}
