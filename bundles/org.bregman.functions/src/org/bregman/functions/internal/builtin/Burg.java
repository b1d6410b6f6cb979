package org.bregman.functions.internal.builtin;

import org.bregman.functions.Interval;
import org.bregman.functions.reals.RealMath;

/** −ln t, with conjugate −1 − ln(−s). */
public final class Burg extends PaperFunction {
    private final PaperFunction conjugate = new Reflected();

    public Burg() {
        super(
                Interval.POSITIVE,
                t -> RealMath.log(t).negate(),
                t -> t.constant(-1).divide(t));
    }

    @Override
    public double value(double t) {
        return -Math.log(t);
    }

    @Override
    public double derivative(double t) {
        return -1 / t;
    }

    @Override
    public double metric(double t) {
        return 1 / t;
    }

    @Override
    public double derivativeDifference(double s, double t) {
        return (s - t) / Math.max(s, t) / Math.min(s, t);
    }

    @Override
    public double distance(double s, double t) {
        return Logarithms.itakuraSaito(s, t);
    }

    @Override
    public PaperFunction conjugate() {
        return conjugate;
    }

    private final class Reflected extends PaperFunction {
        Reflected() {
            super(
                    Interval.NEGATIVE,
                    t -> RealMath.log(t.negate()).add(t.constant(1)).negate(),
                    t -> t.constant(-1).divide(t));
        }

        @Override
        public double value(double t) {
            return -1 - Math.log(-t);
        }

        @Override
        public double derivative(double t) {
            return -1 / t;
        }

        @Override
        public double metric(double t) {
            return -1 / t;
        }

        @Override
        public double derivativeDifference(double s, double t) {
            return Burg.this.derivativeDifference(-t, -s);
        }

        @Override
        public double distance(double s, double t) {
            return Logarithms.itakuraSaito(-s, -t);
        }

        @Override
        public PaperFunction conjugate() {
            return Burg.this;
        }
    }
}
