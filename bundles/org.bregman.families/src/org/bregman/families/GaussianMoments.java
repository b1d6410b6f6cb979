package org.bregman.families;

import java.util.Arrays;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.BackwardStable;
import org.bregman.functions.work.OwnFunction;

/**
 * −½ ln det Σ in the coordinates (μ, M), where M = Σ + μμᵀ. That is half the log-determinant of Z = [M μ; μᵀ 1], from which
 * everything here is taken.
 */
final class GaussianMoments implements OwnFunction, BackwardStable, Domain.Curved {
    static final GaussianMoments INSTANCE = new GaussianMoments();

    private final Domain domain = Domain.curved(
            "the moments of Gaussians with a definite covariance", this, n -> DefiniteCone.unit(n, variables(n), 1));

    private GaussianMoments() {}

    /** How many variables have so many coordinates; negative if no number has. */
    static int variables(int dimension) {
        return Symmetric.size(dimension + 1) - 1;
    }

    private static double[][] bordered(double[] x, double corner) {
        int d = variables(x.length);
        double[][] second = Symmetric.unpack(x, d);
        return Symmetric.of(d + 1, (i, j) -> j < d ? second[i][j] : i < d ? x[i] : corner);
    }

    /** A gradient in Z as one in (μ, M), times a factor. The mean stands in Z twice. */
    private static double[] reduced(double[][] z, double factor) {
        return Vectors.times(factor, unbordered(z, 2));
    }

    /** The last row without its corner, times a factor, and then the rest. */
    private static double[] unbordered(double[][] z, double factor) {
        int d = z.length - 1;
        double[] border = Vectors.times(factor, Arrays.copyOf(z[d], d));
        return Vectors.joined(border, Symmetric.pack(Arrays.copyOf(z, d)));
    }

    private static DefiniteMatrix at(double[] x) {
        return DefiniteMatrix.of(bordered(x, 1));
    }

    @Override
    public Domain domain() {
        return domain;
    }

    @Override
    public boolean allows(int dimension) {
        return variables(dimension) > 0;
    }

    @Override
    public LegendreFunction conjugate() {
        return GaussianNatural.INSTANCE;
    }

    @Override
    public double value(double[] x) {
        return -at(x).logDeterminant() / 2;
    }

    @Override
    public double[] gradient(double[] x) {
        return reduced(at(x).inverse(), -0.5);
    }

    @Override
    public double[] hessianTimes(double[] x, double[] v) {
        return reduced(at(x).betweenInverses(bordered(v, 0)), 0.5);
    }

    @Override
    public double[] gradientError(double[] x, double[] error) {
        return reduced(at(x).inverseError(bordered(error, 0)), 0.5);
    }

    @Override
    public double[] gradientNoise(double[] x) {
        return reduced(at(x).inverseNoise(), 0.5);
    }

    @Override
    public double distance(double[] x, double[] y) {
        return domain.isInterior(x) && domain.isInterior(y)
                ? at(y).lossOf(at(x), () -> bordered(Vectors.minus(x, y), 0)) / 2
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public Location locate(double[] x, double[] errors) {
        return Arrays.stream(x).allMatch(Double::isFinite)
                ? DefiniteCone.settled(DefiniteMatrix.locate(bordered(x, 1), bordered(errors, 0), true), errors, false)
                : Location.OUTSIDE;
    }

    /** For a direction (a, −B) with B definite, the most is ¼ aᵀB⁻¹a, as Σ shrinks to nothing. */
    @Override
    public double support(double[] direction, double[] errors) {
        int d = variables(direction.length);
        double[][] b = Matrices.scaled(-1, Symmetric.unpack(direction, d));
        // Errors that cannot matter at a million times their size change the bound by about a millionth.
        if (DefiniteMatrix.locate(b, Matrices.scaled(1e6, Symmetric.unpack(errors, d)), true) != Location.INTERIOR) {
            return Double.POSITIVE_INFINITY;
        }
        double[][] whitening = DefiniteMatrix.of(b).whitening();
        double length = Vectors.norm(Matrices.times(whitening, Arrays.copyOf(direction, d)))
                + Vectors.norm(Matrices.absTimes(whitening, Arrays.copyOf(errors, d)));
        return length * length / 4 * (1 + 1e-5);
    }

    /** An error of Z's corner is one of all other entries, in proportion to them. */
    @Override
    public double[] evaluationNoise(double[] x) {
        return unbordered(Matrices.scaled(2, DefiniteMatrix.noise(bordered(x, 1))), 1);
    }
}
