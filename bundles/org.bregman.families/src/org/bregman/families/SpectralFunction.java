package org.bregman.families;

import java.util.Arrays;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Products;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.BackwardStable;
import org.bregman.functions.work.OwnFunction;
import org.bregman.functions.work.Remembered;

/** tr φ(X), for the entropy φ(t) = t ln t − t on the positive semidefinite matrices, or for its conjugate eᵗ on all. */
final class SpectralFunction implements OwnFunction, BackwardStable {
    static final SpectralFunction ENTROPY = new SpectralFunction(
            StandardFunctions.NEGATIVE_ENTROPY,
            new DefiniteCone(1, true, dimension -> 0).domain("the positive semidefinite matrices"));
    private static final SpectralFunction EXPONENTIAL =
            new SpectralFunction(StandardFunctions.NEGATIVE_ENTROPY.conjugate(), Domain.box(Interval.REALS));

    private final SeparableFunction scalar;
    private final Domain domain;
    private final Remembered<Spectrum> spectra = new Remembered<>(this::decompose);

    private SpectralFunction(SeparableFunction scalar, Domain domain) {
        this.scalar = scalar;
        this.domain = domain;
    }

    /** An eigenvalue of a singular matrix is meant to be 0, and rounding must not be taken through the logarithm. */
    private Spectrum decompose(double[] x) {
        Spectrum found = Spectrum.of(Symmetric.unpack(x));
        double noise = found.noise();
        return this == EXPONENTIAL
                ? found
                : new Spectrum(Vectors.map(found.values(), value -> value <= noise ? 0 : value), found.vectors());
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
        return this == ENTROPY ? EXPONENTIAL : ENTROPY;
    }

    @Override
    public double value(double[] x) {
        return scalar.value(spectra.at(x).values());
    }

    @Override
    public double[] gradient(double[] x) {
        return Symmetric.pack(spectra.at(x).map(scalar::derivative));
    }

    /** In the eigenbasis, the Hessian multiplies each entry by a divided difference of φ′. */
    private double[][] timesDifferences(double[] values, double[][] matrix) {
        Symmetric.Entries divided = (i, j) -> values[i] == values[j]
                ? scalar.curvature(values[i])
                : scalar.derivativeDifference(values[i], values[j]) / (values[i] - values[j]);
        return Symmetric.of(values.length, (i, j) -> matrix[i][j] * divided.at(i, j));
    }

    private double[] through(double[] values, double[][] basis, double[] v) {
        double[][] columns = Matrices.transpose(basis);
        double[][] turned = Matrices.sandwich(basis, Symmetric.unpack(v), columns);
        return Symmetric.pack(Matrices.sandwich(columns, timesDifferences(values, turned), basis));
    }

    private double steepest(Spectrum spectrum) {
        return Math.max(scalar.curvature(spectrum.values()[0]), scalar.curvature(spectrum.least()));
    }

    @Override
    public double[] hessianTimes(double[] x, double[] v) {
        Spectrum spectrum = spectra.at(x);
        return through(spectrum.values(), spectrum.vectors(), v);
    }

    /** The lesser of a bound entry by entry, and one in norm. */
    @Override
    public double[] gradientError(double[] x, double[] error) {
        Spectrum spectrum = spectra.at(x);
        double inNorm = steepest(spectrum) * Vectors.norm(error);
        return Vectors.map(
                through(spectrum.values(), Matrices.abs(spectrum.vectors()), error), bound -> Math.min(bound, inNorm));
    }

    @Override
    public double[] gradientNoise(double[] x) {
        Spectrum spectrum = spectra.at(x);
        double size = Math.max(
                Math.abs(scalar.derivative(spectrum.values()[0])), Math.abs(scalar.derivative(spectrum.least())));
        return Vectors.filled(
                x.length,
                spectrum.noise() * steepest(spectrum) + Factorisations.roundings(spectrum.values().length) * size);
    }

    /** The distances between all pairs of eigenvalues, weighted by how far their eigenvectors overlap. No term is negative. */
    @Override
    public double distance(double[] x, double[] y) {
        if (!domain.contains(x) || !domain.isInterior(y)) {
            return Double.POSITIVE_INFINITY;
        }
        if (Arrays.equals(x, y)) {
            return 0;
        }
        Spectrum from = spectra.at(x);
        Spectrum to = spectra.at(y);
        double[][] overlaps = Products.of(from.vectors(), Matrices.transpose(to.vectors()));

        double sum = 0;
        for (int i = 0; i < from.values().length; i++) {
            for (int j = 0; j < to.values().length; j++) {
                sum += overlaps[i][j] * overlaps[i][j] * scalar.distance(from.values()[i], to.values()[j]);
            }
        }
        return sum;
    }

    /** The eigenvalues and their vectors are those of a matrix that is this near in norm. */
    @Override
    public double[] evaluationNoise(double[] x) {
        return Vectors.filled(x.length, spectra.at(x).noise());
    }
}
