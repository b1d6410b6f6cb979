package org.bregman.registry.internal;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.PointForm;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.support.Supervised;

/** A plug-in's function behind its {@link Watchdog}. */
final class WatchedFunction implements LegendreFunction, Supervised {
    private final LegendreFunction f;
    private final Watchdog watchdog;

    private WatchedFunction(LegendreFunction f, Watchdog watchdog) {
        this.f = f;
        this.watchdog = watchdog;
    }

    /** A separable function stays separable. */
    static LegendreFunction of(LegendreFunction f, Watchdog watchdog) {
        return f instanceof SeparableFunction scalar
                ? new WatchedSeparable(scalar, watchdog)
                : new WatchedFunction(f, watchdog);
    }

    @Override
    public <T> T supervise(Supplier<T> work) {
        return watchdog.run(work);
    }

    @Override
    public LegendreFunction conjugate() {
        return of(supervise(f::conjugate), watchdog);
    }

    @Override
    public Domain domain() {
        return supervise(f::domain);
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

    @Override
    public Optional<PointForm> form() {
        return supervise(f::form);
    }

    @Override
    public double[] gradientError(double[] x, double[] error) {
        return supervise(() -> f.gradientError(x, error));
    }
}
