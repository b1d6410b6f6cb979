package org.bregman.functions.internal.derived;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.OwnFunction;
import org.bregman.functions.work.Remembered;

/**
 * The conjugate of a general function, by a {@link GradientInverse}. A run that converges shows that s is in the interior of
 * dom f*; one that gives up shows nothing, so the place of s is then unknown.
 */
public class NumericConjugate implements OwnFunction {
    /** A limit: the Hessian is written out and factorised at each step. */
    private static final int MOST_DIMENSIONS = 1000;

    private final LegendreFunction f;
    private final Remembered<GradientInverse.Outcome> inversions = new Remembered<>(this::invert);
    private final Remembered<Optional<UnaryOperator<double[]>>> inverses = new Remembered<>(this::inverseHessian);

    public NumericConjugate(LegendreFunction f) {
        this.f = f;
    }

    private GradientInverse.Outcome invert(double[] s) {
        double[] start = start(s.length);
        boolean posed = Vectors.isFinite(s) && f.domain().isInterior(start);
        return posed
                ? new GradientInverse(f, s.clone()).from(start, this::inverseHessian)
                : new GradientInverse.Lost(List.of());
    }

    /** Where each inversion begins. */
    protected double[] start(int dimension) {
        return f.domain().interiorPoint(dimension);
    }

    /** The inverse of the Hessian of f; empty if it cannot be had. */
    protected Optional<UnaryOperator<double[]>> inverseHessian(double[] x) {
        return x.length > MOST_DIMENSIONS
                ? Optional.empty()
                : Factorisations.solver(Matrices.of(x.length, j -> f.hessianTimes(x, Vectors.unit(x.length, j))));
    }

    protected final GradientInverse.Outcome outcome(double[] s) {
        return inversions.at(s);
    }

    /** Something that is worked out at the point whose gradient is s; NaN if there is no such point. */
    protected final double[] atPointOf(double[] s, UnaryOperator<double[]> work) {
        return outcome(s) instanceof GradientInverse.Found(double[] x)
                ? work.apply(x)
                : Vectors.filled(s.length, Double.NaN);
    }

    @Override
    public boolean isOwn() {
        return OwnFunction.is(f);
    }

    @Override
    public double value(double[] s) {
        double[] x = gradient(s);
        return Vectors.isFinite(x) ? Vectors.dot(s, x) - f.value(x) : Double.NaN;
    }

    @Override
    public double[] gradient(double[] s) {
        return atPointOf(s, double[]::clone);
    }

    @Override
    public double[] hessianTimes(double[] s, double[] v) {
        return atPointOf(
                s, x -> inverses.at(x).map(inverse -> inverse.apply(v)).orElseGet(() -> Vectors.times(Double.NaN, v)));
    }

    @Override
    public double distance(double[] s, double[] t) {
        double[] x = gradient(t);
        double[] y = gradient(s);
        return Vectors.isFinite(x) && Vectors.isFinite(y) ? f.distance(x, y) : Double.NaN;
    }

    @Override
    public Domain domain() {
        return Domain.convex(
                "the range of ∇f",
                s -> Vectors.isFinite(gradient(s)) ? Location.INTERIOR : Location.UNKNOWN,
                n -> f.gradient(f.domain().interiorPoint(n)));
    }

    @Override
    public OptionalInt dimension() {
        return f.dimension();
    }

    @Override
    public LegendreFunction conjugate() {
        return f;
    }
}
