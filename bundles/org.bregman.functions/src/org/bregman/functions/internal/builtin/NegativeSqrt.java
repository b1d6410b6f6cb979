package org.bregman.functions.internal.builtin;

import org.bregman.functions.Interval;

/** −√t, with conjugate −1/(4s). */
public final class NegativeSqrt extends PaperFunction {
    private final PaperFunction conjugate = new Reciprocal();

    public NegativeSqrt() {
        super(
                Interval.NON_NEGATIVE,
                t -> t.sqrt().negate(),
                t -> t.constant(-0.5).divide(t.sqrt()));
    }

    @Override
    public double value(double t) {
        return -Math.sqrt(t);
    }

    @Override
    public double derivative(double t) {
        return -0.5 / Math.sqrt(t);
    }

    @Override
    public double metric(double t) {
        double root = Math.sqrt(t);
        return 0.5 / root / Math.sqrt(root);
    }

    @Override
    public double derivativeDifference(double s, double t) {
        return rootDifference(s, t) / Math.sqrt(Math.max(s, t)) / Math.sqrt(Math.min(s, t)) / 2;
    }

    @Override
    public double distance(double s, double t) {
        double d = rootDifference(s, t);
        return s == t ? 0 : d / (2 * Math.sqrt(t)) * d;
    }

    private static double rootDifference(double s, double t) {
        return (s - t) / (Math.sqrt(s) + Math.sqrt(t));
    }

    @Override
    public PaperFunction conjugate() {
        return conjugate;
    }

    private final class Reciprocal extends PaperFunction {
        Reciprocal() {
            super(
                    Interval.NEGATIVE,
                    t -> t.constant(-0.25).divide(t),
                    t -> t.constant(0.25).divide(t.multiply(t)));
        }

        @Override
        public double value(double t) {
            return -0.25 / t;
        }

        @Override
        public double derivative(double t) {
            return 0.25 / t / t;
        }

        @Override
        public double metric(double t) {
            return Math.sqrt(-0.5 / t) / -t;
        }

        @Override
        public double derivativeDifference(double s, double t) {
            return (t - s) / s / t * (0.25 / s + 0.25 / t);
        }

        @Override
        public double distance(double s, double t) {
            double d = (s - t) / t;
            return d / (-4 * s) * d;
        }

        @Override
        public PaperFunction conjugate() {
            return NegativeSqrt.this;
        }
    }
}
