package org.bregman.functions.foreign;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.bregman.functions.Interval;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.support.DoubtfulEnds;
import org.bregman.functions.work.Supervised;

/** A stranger's separable function behind {@link Foreign}. It is written out, since a class can have no proxy. */
final class ForeignSeparable extends SeparableFunction implements Foreign.Guarded, Supervised, DoubtfulEnds {
    private final SeparableFunction f;
    private final Foreign foreign;

    ForeignSeparable(SeparableFunction f, Foreign foreign) {
        super(f.interval());
        this.f = f;
        this.foreign = foreign;
    }

    @Override
    public <T> T supervise(Supplier<T> work) {
        return foreign.supervise(work);
    }

    @Override
    public Interval certain() {
        return DoubtfulEnds.certain(f);
    }

    @Override
    public SeparableFunction conjugate() {
        return (SeparableFunction) foreign.function(foreign.call(f::conjugate));
    }

    @Override
    public Optional<PreciseScalar> precise() {
        return foreign.call(f::precise)
                .map(theirs -> theirs instanceof LongScalar ? theirs : (PreciseScalar) foreign.proxy(theirs));
    }

    @Override
    public OptionalInt dimension() {
        return foreign.call(f::dimension);
    }

    @Override
    public boolean allows(int dimension) {
        return foreign.call(() -> f.allows(dimension));
    }

    @Override
    public Set<Trait> traits() {
        return foreign.call(f::traits);
    }

    @Override
    public double value(double t) {
        return foreign.call(() -> f.value(t));
    }

    @Override
    public double derivative(double t) {
        return foreign.call(() -> f.derivative(t));
    }

    @Override
    public double curvature(double t) {
        return foreign.call(() -> f.curvature(t));
    }

    @Override
    public double metric(double t) {
        return foreign.call(() -> f.metric(t));
    }

    @Override
    public double derivativeDifference(double s, double t) {
        return foreign.call(() -> f.derivativeDifference(s, t));
    }

    @Override
    public double distance(double s, double t) {
        return foreign.call(() -> f.distance(s, t));
    }

    @Override
    public double value(double[] x) {
        return foreign.call(() -> f.value(x));
    }

    @Override
    public double[] gradient(double[] x) {
        return foreign.call(() -> f.gradient(x));
    }

    @Override
    public double[] hessianTimes(double[] x, double[] v) {
        return foreign.call(() -> f.hessianTimes(x, v));
    }

    @Override
    public double[] gradientDifference(double[] x, double[] y) {
        return foreign.call(() -> f.gradientDifference(x, y));
    }

    @Override
    public double[] gradientNoise(double[] x) {
        return foreign.call(() -> f.gradientNoise(x));
    }

    @Override
    public double distance(double[] x, double[] y) {
        return foreign.call(() -> f.distance(x, y));
    }
}
