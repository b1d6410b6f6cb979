package org.bregman.families;

import java.util.Arrays;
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
            new DefiniteCone(-1, false, GaussianMoments::variables).domain("the natural parameters of Gaussians");

    /** The Gaussian at a point. */
    private record At(DefiniteMatrix precision, double[][] covariance, double[] mean) {
        static At of(double[] theta) {
            DefiniteMatrix precision = DefiniteMatrix.of(Matrices.scaled(-2, matrix(theta)));
            double[][] covariance = precision.inverse();
            return new At(precision, covariance, Matrices.times(covariance, vector(theta)));
        }
    }

    private GaussianNatural() {}

    private static double[] vector(double[] x) {
        return Arrays.copyOf(x, GaussianMoments.variables(x.length));
    }

    private static double[][] matrix(double[] x) {
        return Symmetric.unpack(x, GaussianMoments.variables(x.length));
    }

    private static double[] joined(double[] vector, double[][] matrix) {
        return Vectors.joined(vector, Symmetric.pack(matrix));
    }

    /** What a change of the natural parameters does to the moments. With magnitudes for all, it bounds that. */
    private static double[] response(double[][] covariance, double[] mean, double[] change) {
        double[][] twice = Matrices.scaled(2, matrix(change));
        double[] ofMean = Matrices.times(covariance, Vectors.plus(vector(change), 1, Matrices.times(twice, mean)));
        double[][] ofCovariance = Matrices.sandwich(covariance, twice, covariance);
        return joined(ofMean, Matrices.plus(ofCovariance, 2, Matrices.symmetricPart(Matrices.outer(ofMean, mean))));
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
        return (Vectors.dot(at.mean, vector(theta)) - at.precision.logDeterminant() - at.precision.size()) / 2;
    }

    @Override
    public double[] gradient(double[] theta) {
        At at = At.of(theta);
        return joined(at.mean, Matrices.plus(at.covariance, 1, Matrices.outer(at.mean, at.mean)));
    }

    @Override
    public double[] hessianTimes(double[] theta, double[] v) {
        At at = At.of(theta);
        return response(at.covariance, at.mean, v);
    }

    @Override
    public double[] gradientError(double[] theta, double[] error) {
        At at = At.of(theta);
        return response(Matrices.abs(at.covariance), Vectors.abs(at.mean), error);
    }

    @Override
    public double[] gradientNoise(double[] theta) {
        DefiniteMatrix precision = At.of(theta).precision;
        double[] ofVector = Vectors.times(Factorisations.roundings(precision.size()), Vectors.abs(vector(theta)));
        return gradientError(theta, joined(ofVector, Matrices.scaled(0.5, precision.noise())));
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
        double[] pull = Vectors.plus(vector(change), 2, Matrices.times(matrix(change), second.mean));
        double apart = Vectors.norm(Matrices.times(first.precision.whitening(), pull));
        return (second.precision.lossOf(first.precision, () -> Matrices.scaled(-2, matrix(change))) + apart * apart)
                / 2;
    }
}
