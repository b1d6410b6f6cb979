package org.bregman.functions.internal.derived;

import java.util.Optional;
import org.apache.commons.math3.dfp.Dfp;
import org.bregman.functions.Interval;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;

/** The conjugate of a separable function, by inverting φ′. Its interval is the range of φ′. */
public final class ScalarConjugate extends SeparableFunction {
    private final SeparableFunction f;

    public ScalarConjugate(SeparableFunction f) {
        super(range(f));
        this.f = f;
    }

    private static Interval range(SeparableFunction f) {
        double lower = slopeAtEnd(f, false);
        double upper = slopeAtEnd(f, true);
        return new Interval(
                lower,
                Double.isFinite(valueAtEnd(f, lower, false)),
                upper,
                Double.isFinite(valueAtEnd(f, upper, true)));
    }

    private static double slopeAtEnd(SeparableFunction f, boolean upper) {
        double infinite = upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        if (Double.isFinite(upper ? f.interval().upper() : f.interval().lower())) {
            return infinite;
        }
        double limit = EndLimits.at(f::derivative, f.interval(), upper);
        return Double.isNaN(limit) ? infinite : limit;
    }

    private static double valueAtEnd(SeparableFunction f, double slope, boolean upper) {
        if (Double.isInfinite(slope)) {
            return Double.POSITIVE_INFINITY;
        }
        if (slope == 0) {
            return -EndLimits.at(f::value, f.interval(), upper);
        }
        // Further out, s·t − φ(t) is all cancellation.
        double[] samples = new double[3];
        for (int k = 0; k < 3; k++) {
            double t = f.interval().interiorPoint() + Math.scalb(upper ? 1.0 : -1.0, 8 + 4 * k);
            samples[k] = slope * t - f.value(t);
        }
        return Math.abs(samples[2] - samples[1]) < 1e-9
                ? samples[2]
                : EndLimits.extrapolate(samples[0], samples[1], samples[2]);
    }

    @Override
    public double value(double s) {
        if (!interval().isInterior(s)) {
            return valueAtEnd(f, s, s == interval().upper());
        }
        double t = derivative(s);
        return s * t - f.value(t);
    }

    /** Newton's method inside a bracket, which is halved in the order of the doubles whenever Newton is slow. */
    @Override
    public double derivative(double s) {
        double low = f.interval().lower();
        double high = f.interval().upper();
        double t = f.interval().interiorPoint();
        double good = t;
        for (int i = 0; i < 200; i++) {
            double miss = f.derivative(t) - s;
            if (miss == 0) {
                return t;
            }
            if (miss > 0 || Double.isNaN(miss) && t > good) {
                high = t;
            } else {
                low = t;
            }
            good = Double.isFinite(miss) ? t : good;
            double curvature = f.curvature(t);
            double next = t - miss / curvature;
            if (Double.isFinite(curvature)
                    && Math.abs(next - t) <= Math.ulp(t)
                    && f.interval().clearance(t) > 1e3 * Math.ulp(t)) {
                return next;
            }
            if (!(next > low && next < high) || i > 5 && i % 2 == 0) {
                next = between(low, high);
            }
            if (next == low || next == high) {
                boolean inside = f.interval().isInterior(low) && f.interval().isInterior(high);
                // A bracket that closed on a place where φ′ has no value has not found the inverse.
                return inside && Double.isNaN(f.derivative(low) - f.derivative(high))
                        ? Double.NaN
                        : f.interval().isInterior(low) ? high : low;
            }
            t = next;
        }
        return t;
    }

    private static double between(double low, double high) {
        long a = ordinal(low);
        long b = ordinal(high);
        long middle = (a >> 1) + (b >> 1) + (a & b & 1);
        return Math.copySign(Double.longBitsToDouble(Math.abs(middle)), middle);
    }

    private static long ordinal(double t) {
        long bits = Double.doubleToLongBits(Math.abs(t));
        return t < 0 ? -bits : bits;
    }

    @Override
    public double curvature(double s) {
        double root = metric(s);
        return root * root;
    }

    @Override
    public double metric(double s) {
        double t = derivative(s);
        return f.interval().isInterior(t) ? 1 / f.metric(t) : Double.isInfinite(t) ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public double distance(double s, double t) {
        double x = derivative(t);
        double y = interval().isInterior(s) ? derivative(s) : Double.NaN;
        return f.interval().isInterior(x) && f.interval().isInterior(y)
                ? f.distance(x, y)
                : Math.max(0, value(s) - value(t) - x * (s - t));
    }

    @Override
    public SeparableFunction conjugate() {
        return f;
    }

    @Override
    public Optional<PreciseScalar> precise() {
        return f.precise().map(primal -> new PreciseScalar() {
            @Override
            public Dfp value(Dfp s) {
                Dfp t = derivative(s);
                return s.multiply(t).subtract(primal.value(t));
            }

            @Override
            public Dfp derivative(Dfp s) {
                return primal.inverseDerivative(s, ScalarConjugate.this.derivative(s.toDouble()));
            }

            @Override
            public Dfp inverseDerivative(Dfp t, double guess) {
                return primal.derivative(t);
            }
        });
    }
}
