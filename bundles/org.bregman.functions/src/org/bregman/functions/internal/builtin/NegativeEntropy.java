package org.bregman.functions.internal.builtin;

import org.bregman.functions.Interval;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.RealMath;

/** t ln t − t, with conjugate eˢ. */
public final class NegativeEntropy extends PaperFunction {
    private final PaperFunction conjugate = new Exponential();

    public NegativeEntropy() {
        super(
                Interval.NON_NEGATIVE,
                t -> Logarithms.xLogX(t).subtract(t),
                RealMath::log,
                Trait.ALLOWS_FORWARD_PROJECTIONS,
                Trait.LOGARITHMIC);
    }

    @Override
    public double value(double t) {
        return t == 0 ? 0 : t * (Math.log(t) - 1);
    }

    @Override
    public double derivative(double t) {
        return Math.log(t);
    }

    @Override
    public double metric(double t) {
        return 1 / Math.sqrt(t);
    }

    @Override
    public double derivativeDifference(double s, double t) {
        return Logarithms.ofRatio(s, t, s - t);
    }

    @Override
    public double distance(double s, double t) {
        return Logarithms.entropy(s, t, s - t);
    }

    @Override
    public void slopes(double[] s, double[] t, int count, double[] result) {
        LogarithmArrays.ofRatios(s, t, count, result);
    }

    @Override
    public void distances(double[] s, double[] t, int count, double[] result) {
        LogarithmArrays.entropies(s, t, count, result);
    }

    @Override
    public void slopeNoise(double[] t, int count, double[] result) {
        for (int j = 0; j < count; j++) {
            result[j] = Vectors.rounding(t[j]) / Math.abs(t[j]);
        }
    }

    @Override
    public PaperFunction conjugate() {
        return conjugate;
    }

    private final class Exponential extends PaperFunction {
        Exponential() {
            super(Interval.REALS, RealMath::exp, RealMath::exp);
        }

        @Override
        public double value(double t) {
            return Math.exp(t);
        }

        @Override
        public double derivative(double t) {
            return Math.exp(t);
        }

        @Override
        public double metric(double t) {
            return Math.exp(t / 2);
        }

        @Override
        public double derivativeDifference(double s, double t) {
            return Math.abs(s - t) < 1 ? Math.exp(t) * Math.expm1(s - t) : Math.exp(s) - Math.exp(t);
        }

        @Override
        public double distance(double s, double t) {
            double x = Math.exp(t);
            return Math.abs(s - t) < 1
                    ? Logarithms.entropy(x, Math.exp(s), derivativeDifference(t, s))
                    : Math.exp(s) - x * (1 + s - t);
        }

        @Override
        public PaperFunction conjugate() {
            return NegativeEntropy.this;
        }
    }
}
