package org.bregman.functions;

import java.util.Optional;
import org.bregman.functions.internal.derived.ScalarCalculus;
import org.bregman.functions.internal.derived.ScalarConjugate;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Once;

/**
 * A function f(x) = Σ φ(xᵢ). Only φ, φ′ and the interval must be written; override more for speed and accuracy.
 */
public abstract class SeparableFunction implements LegendreFunction {
    private final Interval interval;
    private final Domain domain;
    private final Once<SeparableFunction> derivedConjugate = new Once<>(() -> new ScalarConjugate(this));

    /** Makes a function whose summand is defined on the interval. */
    protected SeparableFunction(Interval interval) {
        this.interval = interval;
        this.domain = Domain.box(interval);
    }

    /** {@return φ(t); at a closed end of the interval, the limit} */
    public abstract double value(double t);

    /** {@return φ′(t), for t in the interior} */
    public abstract double derivative(double t);

    /** {@return φ″(t); by default from differences of φ′} */
    public double curvature(double t) {
        return ScalarCalculus.curvature(this, t);
    }

    /** {@return √φ″(t)} Override it where φ″ overflows or underflows long before its root does. */
    public double metric(double t) {
        return Math.sqrt(curvature(t));
    }

    /** {@return φ′(s) − φ′(t)} */
    public double derivativeDifference(double s, double t) {
        return derivative(s) - derivative(t);
    }

    /** {@return φ(s) − φ(t) − φ′(t)(s − t), for s in the interval and t in its interior} */
    public double distance(double s, double t) {
        return ScalarCalculus.distance(this, s, t);
    }

    /** {@return φ in arbitrary precision, where the function offers that} */
    public Optional<PreciseScalar> precise() {
        return Optional.empty();
    }

    /** {@return the domain of φ} */
    public final Interval interval() {
        return interval;
    }

    @Override
    public SeparableFunction conjugate() {
        return derivedConjugate.get();
    }

    @Override
    public final Domain domain() {
        return domain;
    }

    @Override
    public double value(double[] x) {
        double sum = 0;
        for (double t : x) {
            sum += value(t);
        }
        return sum;
    }

    @Override
    public double[] gradient(double[] x) {
        double[] g = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            g[j] = derivative(x[j]);
        }
        return g;
    }

    @Override
    public double[] hessianTimes(double[] x, double[] v) {
        double[] result = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double root = metric(x[j]);
            result[j] = root * v[j] * root;
        }
        return result;
    }

    @Override
    public double[] gradientDifference(double[] x, double[] y) {
        double[] result = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            result[j] = x[j] == y[j] ? 0 : derivativeDifference(x[j], y[j]);
        }
        return result;
    }

    @Override
    public double[] gradientNoise(double[] x) {
        boolean careful = traits().contains(Trait.CAREFUL);
        double[] result = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double root = metric(x[j]);
            result[j] = careful
                    ? ScalarCalculus.ofRounding(this, x[j], root)
                    : ScalarCalculus.derivativeNoise(this, x[j], root);
        }
        return result;
    }

    @Override
    public double distance(double[] x, double[] y) {
        double sum = 0;
        double lost = 0;
        for (int j = 0; j < x.length; j++) {
            if (!interval.isInterior(y[j]) || interval.locate(x[j]) == Location.OUTSIDE) {
                return Double.POSITIVE_INFINITY;
            }
            double term = x[j] == y[j] ? 0 : distance(x[j], y[j]);
            double next = sum + term;
            lost += Vectors.lost(sum, term, next);
            sum = next;
        }
        return Double.isInfinite(sum) ? sum : sum + lost;
    }
}
