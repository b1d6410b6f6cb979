package org.bregman.families.categorical;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.OnSimplex;
import org.bregman.functions.work.OwnFunction;

/**
 * Σ pᵢ ln pᵢ on the probabilities, in the probabilities themselves. Its gradient ln p is fixed only up to a constant.
 *
 * @param zeroAt the category in which the gradient is made 0; or {@link #CENTERED}
 */
record SimplexEntropy(int zeroAt) implements OwnFunction, OnSimplex {
    /** Gradients sum to 1 as the points do, so that the uniform distribution is the origin of both. */
    static final int CENTERED = -1;

    private static final Domain DOMAIN = Domain.box(Interval.NON_NEGATIVE);

    /** Takes off the constant; with the sign 1, for errors, adds its size. */
    private double[] gauged(double[] v, int sign) {
        double constant = zeroAt == CENTERED ? Probabilities.rest(v, -1) / v.length : v[zeroAt];
        return Vectors.of(v.length, j -> j == zeroAt ? 0 : v[j] + sign * constant);
    }

    @Override
    public Domain domain() {
        return DOMAIN;
    }

    @Override
    public double value(double[] p) {
        double[] logarithms = Probabilities.logarithms(p);
        Arrays.setAll(logarithms, j -> p[j] == 0 ? 0 : logarithms[j]);
        return Vectors.dot(p, logarithms);
    }

    @Override
    public double[] gradient(double[] p) {
        double[] gradient = gauged(Probabilities.logarithms(p), -1);
        return zeroAt == CENTERED ? Vectors.map(gradient, t -> t + 1.0 / p.length) : gradient;
    }

    @Override
    public double[] gradientDifference(double[] p, double[] q) {
        return gauged(Probabilities.logRatios(p, q), -1);
    }

    @Override
    public double[] hessianTimes(double[] p, double[] v) {
        return gauged(MathArrays.ebeDivide(v, p), -1);
    }

    @Override
    public double[] gradientError(double[] p, double[] error) {
        return gauged(MathArrays.ebeDivide(Probabilities.sharpened(p, error), p), 1);
    }

    @Override
    public double[] gradientNoise(double[] p) {
        return gauged(Vectors.widened(Probabilities.logarithmNoise(p), 2, Probabilities.logarithms(p)), 1);
    }

    @Override
    public double distance(double[] p, double[] q) {
        return Probabilities.divergence(p, q);
    }

    @Override
    public LegendreFunction conjugate() {
        return new LogSumExp(this);
    }

    /** ln Σ exp θᵢ. */
    private record LogSumExp(SimplexEntropy conjugate) implements OwnFunction {
        @Override
        public Domain domain() {
            return Domain.box(Interval.REALS);
        }

        @Override
        public double value(double[] theta) {
            return Probabilities.logSumExp(theta);
        }

        @Override
        public double[] gradient(double[] theta) {
            return Probabilities.softmax(theta);
        }

        @Override
        public double[] hessianTimes(double[] theta, double[] v) {
            return Probabilities.response(gradient(theta), v, -1);
        }

        /** The softmax is exponential in θ, so a wide error bar is followed to its end. */
        @Override
        public double[] gradientError(double[] theta, double[] error) {
            double[] linear = Probabilities.response(gradient(theta), error, 1);
            double growth = Math.exp(Math.min(700, 2 * Vectors.maxAbs(error)));
            return Vectors.map(linear, t -> Math.min(1, t * growth));
        }

        @Override
        public double[] gradientNoise(double[] theta) {
            double[] error = Vectors.map(theta, t -> 2 * Vectors.EPS * (2 + Math.abs(t)));
            return gradientError(theta, error);
        }

        @Override
        public double distance(double[] a, double[] b) {
            double totalA = value(a);
            double totalB = value(b);
            return StandardFunctions.NEGATIVE_ENTROPY
                    .conjugate()
                    .distance(Vectors.map(a, t -> t - totalA), Vectors.map(b, t -> t - totalB));
        }
    }
}
