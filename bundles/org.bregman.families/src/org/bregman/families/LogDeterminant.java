package org.bregman.families;

import org.apache.commons.math3.linear.RealMatrix;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.BackwardStable;

/** −ln det X on the positive definite matrices, or with the sign −1 its conjugate, −ln det(−Θ) − d. */
final class LogDeterminant implements LegendreFunction, BackwardStable {
    static final LogDeterminant PRIMAL = new LogDeterminant(1);
    private static final LogDeterminant DUAL = new LogDeterminant(-1);

    private final int sign;
    private final Domain domain;

    private LogDeterminant(int sign) {
        this.sign = sign;
        domain = DefiniteCone.domain(
                "the " + (sign > 0 ? "positive" : "negative") + " definite matrices", sign, false, dimension -> 0);
    }

    private RealMatrix matrix(double[] x) {
        return Symmetric.unpack(x).scalarMultiply(sign);
    }

    private DefiniteMatrix at(double[] x) {
        return DefiniteMatrix.of(matrix(x));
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
        return sign > 0 ? DUAL : PRIMAL;
    }

    @Override
    public double value(double[] x) {
        return -at(x).logDeterminant() - (sign > 0 ? 0 : Symmetric.size(x.length));
    }

    @Override
    public double[] gradient(double[] x) {
        return Symmetric.pack(at(x).inverse().scalarMultiply(-sign));
    }

    @Override
    public double[] hessianTimes(double[] x, double[] v) {
        return Symmetric.pack(Matrices.sandwich(at(x).inverse(), Symmetric.unpack(v)));
    }

    @Override
    public double[] gradientError(double[] x, double[] error) {
        return Symmetric.pack(at(x).inverseError(Symmetric.unpack(error)));
    }

    @Override
    public double[] gradientNoise(double[] x) {
        DefiniteMatrix definite = at(x);
        return Symmetric.pack(definite.inverseError(definite.noise()));
    }

    @Override
    public double distance(double[] x, double[] y) {
        return domain.isInterior(x) && domain.isInterior(y)
                ? at(y).lossOf(matrix(x), matrix(Vectors.minus(x, y)))
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public double[] evaluationNoise(double[] x) {
        return Symmetric.pack(DefiniteMatrix.noise(matrix(x)));
    }
}
