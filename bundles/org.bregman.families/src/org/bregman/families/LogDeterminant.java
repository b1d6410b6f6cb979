package org.bregman.families;

import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.BackwardStable;
import org.bregman.functions.work.OwnFunction;
import org.bregman.functions.work.Remembered;
import org.jspecify.annotations.Nullable;

/** −ln det X on the positive definite matrices, or with the sign −1 its conjugate, −ln det(−Θ) − d. */
final class LogDeterminant implements OwnFunction, BackwardStable {
    private final int sign;
    private final DefiniteCone cone;
    private final Domain domain;
    private final LogDeterminant conjugate;
    private final Remembered<DefiniteMatrix> factorised = new Remembered<>(x -> DefiniteMatrix.of(matrix(x)));
    private final Remembered<double[]> gradients;

    /** Each instance remembers the points that it has seen. */
    LogDeterminant() {
        this(1, null);
    }

    private LogDeterminant(int sign, @Nullable LogDeterminant primal) {
        this.sign = sign;
        cone = new DefiniteCone(sign, false, dimension -> 0);
        domain = cone.domain("the " + (sign > 0 ? "positive" : "negative") + " definite matrices");
        conjugate = primal != null ? primal : new LogDeterminant(-1, this);
        gradients = new Remembered<>(
                x -> Vectors.times(-sign, Symmetric.pack(factorised.at(x).inverse())));
    }

    private double[][] matrix(double[] x) {
        return Symmetric.unpack(sign > 0 ? x : Vectors.times(-1, x));
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public boolean allows(int dimension) {
        return Symmetric.size(dimension) > 0;
    }

    @Override
    public LegendreFunction conjugate() {
        return conjugate;
    }

    @Override
    public double value(double[] x) {
        return -factorised.at(x).logDeterminant() - (sign > 0 ? 0 : Symmetric.size(x.length));
    }

    @Override
    public double[] gradient(double[] x) {
        return gradients.at(x).clone();
    }

    @Override
    public double[] hessianTimes(double[] x, double[] v) {
        return Symmetric.pack(factorised.at(x).betweenInverses(Symmetric.unpack(v)));
    }

    @Override
    public double[] gradientError(double[] x, double[] error) {
        return Symmetric.pack(factorised.at(x).inverseError(Symmetric.unpack(error)));
    }

    @Override
    public double[] gradientNoise(double[] x) {
        return Symmetric.pack(factorised.at(x).inverseNoise());
    }

    @Override
    public double distance(double[] x, double[] y) {
        return cone.isInterior(x) && cone.isInterior(y)
                ? factorised.at(y).lossOf(factorised.at(x), () -> matrix(Vectors.minus(x, y)))
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public double[] evaluationNoise(double[] x) {
        return Symmetric.noise(x);
    }
}
