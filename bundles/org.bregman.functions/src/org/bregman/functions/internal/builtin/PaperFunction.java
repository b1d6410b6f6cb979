package org.bregman.functions.internal.builtin;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.bregman.functions.Interval;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.internal.derived.ScalarCalculus;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;
import org.bregman.functions.support.Vectorised;
import org.bregman.functions.work.OwnFunction;

/** What the built-in functions and their conjugates share: they are careful, and have closed forms in any precision. */
abstract class PaperFunction extends SeparableFunction implements Vectorised, OwnFunction {

    /** From this dimension on, whole arrays are faster than single entries. */
    private static final int LONG = 64;

    /** So many entries stay in the fastest cache between the passes over them. */
    private static final int STRIP = 1024;

    private final Set<Trait> traits;

    private final UnaryOperator<Real> preciseValue;
    private final UnaryOperator<Real> preciseDerivative;

    /** With φ and φ′ in any precision. */
    PaperFunction(Interval interval, UnaryOperator<Real> value, UnaryOperator<Real> derivative, Trait... more) {
        super(interval);
        preciseValue = value;
        preciseDerivative = derivative;
        traits = Collections.unmodifiableSet(EnumSet.of(Trait.CAREFUL, more));
    }

    @Override
    public final Set<Trait> traits() {
        return traits;
    }

    @Override
    public final double curvature(double t) {
        double root = metric(t);
        return root * root;
    }

    @Override
    public abstract double metric(double t);

    @Override
    public abstract PaperFunction conjugate();

    @Override
    public void slopes(double[] s, double[] t, int count, double[] result) {
        for (int j = 0; j < count; j++) {
            result[j] = s[j] == t[j] ? 0 : derivativeDifference(s[j], t[j]);
        }
    }

    @Override
    public void distances(double[] s, double[] t, int count, double[] result) {
        for (int j = 0; j < count; j++) {
            result[j] = s[j] == t[j] ? 0 : distance(s[j], t[j]);
        }
    }

    @Override
    public void slopeNoise(double[] t, int count, double[] result) {
        for (int j = 0; j < count; j++) {
            result[j] = ScalarCalculus.ofRounding(this, t[j], metric(t[j]));
        }
    }

    @Override
    public final double[] gradientDifference(double[] x, double[] y) {
        if (x.length < LONG) {
            return super.gradientDifference(x, y);
        }
        double[] result = new double[x.length];
        slopes(x, y, x.length, result);
        return result;
    }

    @Override
    public final double[] gradientNoise(double[] x) {
        double[] result = new double[x.length];
        slopeNoise(x, x.length, result);
        return result;
    }

    @Override
    public final double distance(double[] x, double[] y) {
        if (x.length < LONG || !domain().contains(x) || !domain().isInterior(y)) {
            return super.distance(x, y);
        }
        if (x.length <= STRIP) {
            double[] terms = new double[x.length];
            distances(x, y, x.length, terms);
            return Vectors.sum(terms);
        }
        double[] s = new double[STRIP];
        double[] t = new double[STRIP];
        double[] terms = new double[STRIP];
        double[] sums = new double[Math.ceilDiv(x.length, STRIP)];
        for (int k = 0; k < sums.length; k++) {
            int count = Math.min(STRIP, x.length - k * STRIP);
            System.arraycopy(x, k * STRIP, s, 0, count);
            System.arraycopy(y, k * STRIP, t, 0, count);
            distances(s, t, count, terms);
            sums[k] = Vectors.sum(terms, 0, count);
        }
        return Vectors.sum(sums, 0, sums.length);
    }

    @Override
    public final Optional<PreciseScalar> precise() {
        return Optional.of(new Precise());
    }

    private final class Precise implements LongScalar {
        @Override
        public Real value(Real t) {
            return RealMath.accurately(preciseValue, t);
        }

        @Override
        public Real derivative(Real t) {
            return RealMath.accurately(preciseDerivative, t);
        }

        @Override
        public Real inverseDerivative(Real s, double guess) {
            return RealMath.accurately(conjugate().preciseDerivative, s);
        }

        @Override
        public boolean isProven() {
            return true;
        }
    }
}
