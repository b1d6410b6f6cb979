package org.bregman.functions;

import java.util.Optional;
import java.util.OptionalInt;
import org.bregman.functions.work.OwnFunction;

/** A function together with the form in which its points are typed. */
record FormedFunction(PointForm typedForm, LegendreFunction f) implements OwnFunction {
    @Override
    public Optional<PointForm> form() {
        return Optional.of(typedForm);
    }

    @Override
    public double value(double[] x) {
        return f.value(x);
    }

    @Override
    public double[] gradient(double[] x) {
        return f.gradient(x);
    }

    @Override
    public Domain domain() {
        return f.domain();
    }

    @Override
    public OptionalInt dimension() {
        return f.dimension();
    }

    @Override
    public boolean allows(int dimension) {
        return f.allows(dimension);
    }

    @Override
    public double[] hessianTimes(double[] x, double[] v) {
        return f.hessianTimes(x, v);
    }

    @Override
    public double[] gradientNoise(double[] x) {
        return f.gradientNoise(x);
    }

    @Override
    public double distance(double[] x, double[] y) {
        return f.distance(x, y);
    }

    @Override
    public LegendreFunction conjugate() {
        return f.conjugate();
    }

    @Override
    public boolean isOwn() {
        return OwnFunction.is(f);
    }
}
