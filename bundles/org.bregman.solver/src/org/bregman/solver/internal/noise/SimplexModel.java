package org.bregman.solver.internal.noise;

import java.util.Optional;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.LongScalar;

/**
 * The model of the entropy {@link OnSimplex}. The largest probability is what the others leave, so its rounding, which can be far
 * more than a whole distance, does not count.
 */
final class SimplexModel extends ErrorModel {
    SimplexModel(LegendreFunction f) {
        super(f);
    }

    @Override
    public Optional<LongScalar> proven() {
        return Optional.empty();
    }

    @Override
    public double[] difference(double[] x, double[] y) {
        return Probabilities.difference(x, y);
    }

    @Override
    public double[] rounding(double[] x) {
        return Probabilities.rounding(x);
    }

    @Override
    public double[] sharpened(double[] x, double[] errors) {
        return Probabilities.sharpened(x, errors);
    }

    @Override
    public int span(int coordinates) {
        return coordinates - 1;
    }

    /** A plain logarithm sees the rounding of the largest probability too, and a constant that is taken off all of them can cancel. */
    @Override
    public double[] evaluationNoise(double[] x) {
        return f instanceof SeparableFunction ? Vectors.filled(x.length, Roundings.OPERATION) : f.gradientNoise(x);
    }

    /** Probabilities have one sum, so D(z, q) − D(z, p) is ⟨ln p − ln q, z⟩ with nothing added. */
    @Override
    Edge.Equation equation(Edge edge) {
        boolean homogeneous = edge.dual() && f instanceof SeparableFunction;
        return homogeneous ? new Edge.Equation(new double[edge.set().dimension], 0, 0, 0, true) : super.equation(edge);
    }

    @Override
    double radiusError(RadiusTerms terms) {
        if (!f.domain().isInterior(terms.center) || !f.domain().isInterior(terms.q)) {
            return super.radiusError(terms);
        }
        double[] apart = difference(terms.center, terms.q);
        double[] ratios = Probabilities.logRatios(terms.center, terms.q);
        double ofCenter = terms.backward
                ? Vectors.absDot(ratios, sharpened(terms.center, terms.z.error()))
                : Vectors.absDot(apart, terms.z.error());
        double ofPoint = Vectors.absDot(terms.backward ? apart : ratios, terms.pointNoise());
        double ofLogarithms = Vectors.absDot(apart, Probabilities.logarithmNoise(terms.center));
        return terms.ofEvaluation() + ofCenter + 2 * ofPoint + 2 * ofLogarithms;
    }
}
