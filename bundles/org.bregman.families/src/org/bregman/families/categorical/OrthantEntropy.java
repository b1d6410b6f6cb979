package org.bregman.families.categorical;

import java.util.Optional;
import java.util.Set;
import org.bregman.functions.Interval;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.support.OnSimplex;
import org.bregman.functions.work.OwnFunction;

/** The entropy of the whole orthant, for results in the hull of probabilities, where they keep their sum by themselves. */
final class OrthantEntropy extends SeparableFunction implements OnSimplex, OwnFunction {
    static final OrthantEntropy INSTANCE = new OrthantEntropy();
    private static final SeparableFunction ENTROPY = StandardFunctions.NEGATIVE_ENTROPY;

    private OrthantEntropy() {
        super(Interval.NON_NEGATIVE);
    }

    @Override
    public Set<Trait> traits() {
        return ENTROPY.traits();
    }

    @Override
    public double value(double t) {
        return ENTROPY.value(t);
    }

    @Override
    public double derivative(double t) {
        return ENTROPY.derivative(t);
    }

    @Override
    public double curvature(double t) {
        return ENTROPY.curvature(t);
    }

    @Override
    public double metric(double t) {
        return ENTROPY.metric(t);
    }

    @Override
    public double derivativeDifference(double s, double t) {
        return ENTROPY.derivativeDifference(s, t);
    }

    @Override
    public double distance(double s, double t) {
        return ENTROPY.distance(s, t);
    }

    @Override
    public Optional<PreciseScalar> precise() {
        return ENTROPY.precise();
    }

    @Override
    public SeparableFunction conjugate() {
        return ENTROPY.conjugate();
    }

    @Override
    public double[] gradientDifference(double[] p, double[] q) {
        return Probabilities.logRatios(p, q);
    }

    @Override
    public double[] gradientNoise(double[] p) {
        return Probabilities.logarithmNoise(p);
    }

    @Override
    public double distance(double[] p, double[] q) {
        return Probabilities.divergence(p, q);
    }
}
