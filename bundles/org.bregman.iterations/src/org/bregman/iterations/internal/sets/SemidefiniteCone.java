package org.bregman.iterations.internal.sets;

import java.util.OptionalDouble;
import org.bregman.functions.PointForm;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;

/** The symmetric matrices with no eigenvalue below a minimum. Under the energy, the projection raises the lower ones to it. */
public final class SemidefiniteCone implements SetProjector {
    private final BregmanGeometry geometry;
    private final int size;
    private final double minimum;

    /** Under a function of definite matrices the set holds the whole domain. */
    private final boolean holdsDomain;

    public SemidefiniteCone(BregmanGeometry geometry, double minimum) {
        this.minimum = minimum;
        this.geometry = geometry;
        size = (int) Math.sqrt(geometry.dimension());
        holdsDomain = minimum <= 0
                && geometry.f()
                        .form()
                        .filter(form -> form.look() == PointForm.Look.MATRIX)
                        .isPresent();
        if (size * size != geometry.dimension()) {
            throw new IllegalArgumentException(
                    "the " + geometry.dimension() + " numbers of the start do not make a square matrix");
        }
        if (!geometry.isEuclidean() && !holdsDomain) {
            throw new IllegalArgumentException("it has no projection under this function. Choose the function energy");
        }
    }

    private double[][] symmetricPart(double[] x) {
        return Matrices.of(size, i -> Vectors.of(size, j -> x[i * size + j] / 2 + x[j * size + i] / 2));
    }

    @Override
    public ProjectionFoot project(PrimalDual from) {
        if (holdsDomain) {
            return ProjectionFoot.inside(from);
        }
        double[][] part = symmetricPart(from.x());
        double[] symmetric = Vectors.joined(part);
        Spectrum spectrum = Spectrum.of(part);
        // The shift comes from the negative part itself, so that its direction is right however small it is.
        double[] lift = spectrum.least() - minimum >= -spectrum.noise() / 16
                ? new double[symmetric.length]
                : Vectors.joined(spectrum.map(value -> Math.max(0, minimum - value)));
        double[] shift = Vectors.plus(Vectors.minus(symmetric, from.x()), 1, lift);
        return Vectors.maxAbs(shift) == 0
                ? ProjectionFoot.inside(from)
                : new ProjectionFoot(geometry.at(Vectors.plus(symmetric, 1, lift)), () -> shift, spectrum.noise());
    }

    /** The eigenvalues alone give it, at a third of the cost. */
    @Override
    public OptionalDouble quickDistance(PrimalDual from) {
        if (holdsDomain) {
            return OptionalDouble.of(0);
        }
        double[][] part = symmetricPart(from.x());
        double skew = Vectors.distance(Vectors.joined(part), from.x());
        double[] negative = Vectors.map(Spectrum.valuesOf(part), value -> Math.min(0, value - minimum));
        return OptionalDouble.of(Math.hypot(skew, Vectors.norm(negative)));
    }

    @Override
    public double error(PrimalDual foot) {
        return holdsDomain ? 0 : Factorisations.roundings(size) * Vectors.norm(foot.x());
    }

    @Override
    public void check(PrimalDual start) {}
}
