package org.bregman.families;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.OwnFunction;

/** The conjugate of {@link GaussianMoments}, ½ μᵀΣ⁻¹μ + ½ ln det Σ − d/2, in the coordinates (Σ⁻¹μ, −½ Σ⁻¹). */
final class GaussianNatural implements OwnFunction {
    static final GaussianNatural INSTANCE = new GaussianNatural();

    private final Domain domain =
            DefiniteCone.domain("the natural parameters of Gaussians", -1, false, GaussianMoments::variables);

    /** The Gaussian at a point. */
    private record At(DefiniteMatrix precision, RealMatrix covariance, RealVector mean) {
        static At of(double[] theta) {
            DefiniteMatrix precision = DefiniteMatrix.of(matrix(theta).scalarMultiply(-2));
            RealMatrix covariance = precision.inverse();
            return new At(precision, covariance, covariance.operate(vector(theta)));
        }
    }

    private GaussianNatural() {}

    private static RealVector vector(double[] x) {
        return new ArrayRealVector(x, 0, GaussianMoments.variables(x.length));
    }

    private static RealMatrix matrix(double[] x) {
        return Symmetric.unpack(x, GaussianMoments.variables(x.length));
    }

    private static double[] joined(RealVector vector, RealMatrix matrix) {
        return MathArrays.concatenate(vector.toArray(), Symmetric.pack(matrix));
    }

    /** What a change of the natural parameters does to the moments. With magnitudes for all, it bounds that. */
    private static double[] response(RealMatrix covariance, RealVector mean, double[] change) {
        RealMatrix twice = matrix(change).scalarMultiply(2);
        RealVector ofMean = covariance.operate(vector(change).add(twice.operate(mean)));
        RealMatrix ofCovariance = Matrices.sandwich(covariance, twice);
        return joined(ofMean, ofCovariance.add(ofMean.outerProduct(mean).scalarMultiply(2)));
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public boolean allows(int dimension) {
        return GaussianMoments.INSTANCE.allows(dimension);
    }

    @Override
    public LegendreFunction conjugate() {
        return GaussianMoments.INSTANCE;
    }

    @Override
    public double value(double[] theta) {
        At at = At.of(theta);
        return (at.mean.dotProduct(vector(theta)) - at.precision.logDeterminant() - at.precision.size()) / 2;
    }

    @Override
    public double[] gradient(double[] theta) {
        At at = At.of(theta);
        return joined(at.mean, at.covariance.add(at.mean.outerProduct(at.mean)));
    }

    @Override
    public double[] hessianTimes(double[] theta, double[] v) {
        At at = At.of(theta);
        return response(at.covariance, at.mean, v);
    }

    @Override
    public double[] gradientError(double[] theta, double[] error) {
        At at = At.of(theta);
        return response(Symmetric.abs(at.covariance), at.mean.map(Math::abs), error);
    }

    @Override
    public double[] gradientNoise(double[] theta) {
        DefiniteMatrix precision = At.of(theta).precision;
        RealVector ofVector = vector(theta).map(Math::abs).mapMultiply(Factorisations.roundings(precision.size()));
        return gradientError(theta, joined(ofVector, precision.noise().scalarMultiply(0.5)));
    }

    @Override
    public double distance(double[] a, double[] b) {
        if (!domain.isInterior(a) || !domain.isInterior(b)) {
            return Double.POSITIVE_INFINITY;
        }
        At first = At.of(a);
        At second = At.of(b);
        double[] change = Vectors.minus(a, b);
        // The first precision times the difference of the means, without taking that difference.
        RealVector pull = vector(change).add(matrix(change).operate(second.mean).mapMultiply(2));
        double apart = first.precision.whitening().operate(pull).getNorm();
        return (second.precision.lossOf(first.precision, () -> matrix(change).scalarMultiply(-2)) + apart * apart) / 2;
    }
}
