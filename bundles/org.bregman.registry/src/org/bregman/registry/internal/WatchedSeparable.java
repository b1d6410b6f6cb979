package org.bregman.registry.internal;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.bregman.functions.Interval;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.support.DoubtfulEnds;
import org.bregman.functions.support.Supervised;

/** A {@link WatchedFunction} for a function that is separable. */
final class WatchedSeparable extends SeparableFunction implements Supervised, DoubtfulEnds {
    private final SeparableFunction f;
    private final Watchdog watchdog;

    WatchedSeparable(SeparableFunction f, Watchdog watchdog) {
        super(f.interval());
        this.f = f;
        this.watchdog = watchdog;
    }

    @Override
    public <T> T supervise(Supplier<T> work) {
        return watchdog.run(work);
    }

    @Override
    public Interval certain() {
        return DoubtfulEnds.certain(f);
    }

    @Override
    public SeparableFunction conjugate() {
        return new WatchedSeparable(supervise(f::conjugate), watchdog);
    }

    @Override
    public OptionalInt dimension() {
        return supervise(f::dimension);
    }

    @Override
    public Set<Trait> traits() {
        return supervise(f::traits);
    }

    @Override
    public Optional<PreciseScalar> precise() {
        return supervise(f::precise);
    }

    @Override
    public double value(double t) {
        return supervise(() -> f.value(t));
    }

    @Override
    public double derivative(double t) {
        return supervise(() -> f.derivative(t));
    }

    @Override
    public double curvature(double t) {
        return supervise(() -> f.curvature(t));
    }

    @Override
    public double metric(double t) {
        return supervise(() -> f.metric(t));
    }

    @Override
    public double derivativeDifference(double s, double t) {
        return supervise(() -> f.derivativeDifference(s, t));
    }

    @Override
    public double distance(double s, double t) {
        return supervise(() -> f.distance(s, t));
    }

    @Override
    public double value(double[] x) {
        return supervise(() -> f.value(x));
    }

    @Override
    public double[] gradient(double[] x) {
        return supervise(() -> f.gradient(x));
    }

    @Override
    public double[] hessianTimes(double[] x, double[] v) {
        return supervise(() -> f.hessianTimes(x, v));
    }

    @Override
    public double[] gradientDifference(double[] x, double[] y) {
        return supervise(() -> f.gradientDifference(x, y));
    }

    @Override
    public double[] gradientNoise(double[] x) {
        return supervise(() -> f.gradientNoise(x));
    }

    @Override
    public double distance(double[] x, double[] y) {
        return supervise(() -> f.distance(x, y));
    }

    @Override
    public boolean allows(int dimension) {
        return supervise(() -> f.allows(dimension));
    }
}
