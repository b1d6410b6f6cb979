package org.bregman.functions.internal.builtin;

import org.bregman.functions.Interval;
import org.bregman.functions.Trait;
import org.bregman.functions.reals.RealMath;

/** t ln t + (1 − t) ln(1 − t), with conjugate ln(1 + eˢ). */
public final class FermiDirac extends PaperFunction {
    private final PaperFunction conjugate = new Softplus();

    public FermiDirac() {
        super(
                Interval.closed(0, 1),
                t -> Logarithms.xLogX(t).add(Logarithms.xLogX(t.constant(1).subtract(t))),
                t -> RealMath.log(t.divide(t.constant(1).subtract(t))),
                Trait.ALLOWS_FORWARD_PROJECTIONS);
    }

    @Override
    public double value(double t) {
        return t == 0 || t == 1 ? 0 : t * Math.log(t) + (1 - t) * Math.log1p(-t);
    }

    @Override
    public double derivative(double t) {
        return Logarithms.ofRatio(t, 1 - t, 2 * t - 1);
    }

    @Override
    public double metric(double t) {
        return 1 / Math.sqrt(t * (1 - t));
    }

    @Override
    public double derivativeDifference(double s, double t) {
        return Logarithms.ofRatio(s, t, s - t) + Logarithms.ofRatio(1 - t, 1 - s, s - t);
    }

    @Override
    public double distance(double s, double t) {
        return Logarithms.entropy(s, t, s - t) + Logarithms.entropy(1 - s, 1 - t, t - s);
    }

    @Override
    public PaperFunction conjugate() {
        return conjugate;
    }

    private final class Softplus extends PaperFunction {
        Softplus() {
            super(
                    Interval.REALS,
                    t -> RealMath.log1p(RealMath.exp(t)),
                    t -> RealMath.exp(t.negate()).add(t.constant(1)).power(-1));
        }

        @Override
        public double value(double t) {
            return Math.max(t, 0) + Math.log1p(Math.exp(-Math.abs(t)));
        }

        @Override
        public double derivative(double t) {
            double e = Math.exp(-Math.abs(t));
            return (t > 0 ? 1 : e) / (1 + e);
        }

        @Override
        public double metric(double t) {
            double e = Math.exp(-Math.abs(t) / 2);
            return e / (1 + e * e);
        }

        @Override
        public double derivativeDifference(double s, double t) {
            return s < t ? -derivativeDifference(t, s) : -Math.expm1(t - s) * derivative(s) * derivative(-t);
        }

        @Override
        public double distance(double s, double t) {
            if (Math.abs(s) > 700) {
                return t > 0
                        ? value(-s) - value(-t) + derivative(-t) * (s - t)
                        : value(s) - value(t) - derivative(t) * (s - t);
            }
            double d = derivativeDifference(t, s);
            return Logarithms.entropy(derivative(t), derivative(s), d)
                    + Logarithms.entropy(derivative(-t), derivative(-s), -d);
        }

        @Override
        public PaperFunction conjugate() {
            return FermiDirac.this;
        }
    }
}
