package org.bregman.solver.internal.noise;

import java.util.Optional;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Jitter;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.LongScalar;
import org.bregman.solver.Direction;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.work.Shares;

/** The model of a function that makes no promise of accuracy. Its noise is what probes of its gradient and its values show. */
sealed class ProbedModel extends ErrorModel permits StableModel {
    ProbedModel(LegendreFunction f) {
        super(f);
    }

    @Override
    public Optional<LongScalar> proven() {
        return Optional.empty();
    }

    @Override
    public double[] evaluationNoise(double[] x) {
        return f.gradientNoise(x);
    }

    @Override
    public boolean hides(double[] difference, double noise) {
        return Vectors.maxAbs(difference) <= Elimination.SIGNIFICANT * noise;
    }

    @Override
    public double lastBits(double distance, int dimension) {
        return Roundings.UNPROMISED * distance + underflow(dimension);
    }

    /** The distance is an integral of the gradient between the two points, and so has the noise of the gradient at both. */
    @Override
    public double distanceNoise(InputPoints input, int i, double[] center, Direction direction, double distance) {
        double[] q = input.rows()[i];
        double[] apart = difference(q, center);
        double noise = super.distanceNoise(input, i, center, direction, distance)
                + 2 * Vectors.absDot(apart, f.gradientNoise(center));
        if (!f.domain().isInterior(q)) {
            double halfway = 2 * Vectors.absDot(apart, f.gradientNoise(Vectors.plus(center, 0.5, apart)));
            return noise
                    + halfway
                    + Roundings.ROUTINE * (1 + Math.abs(f.value(center)))
                    + 4 * Jitter.ofValue(f, q, center);
        }
        double own = 2 * Vectors.absDot(apart, f.gradientNoise(q));
        // A distance from q needs only its value, which may be known far better than its gradient.
        boolean byValue = direction == Direction.FORWARD && f.domain().shape().isPresent();
        return noise + (byValue ? Math.min(own, factorisedValueNoise(q, f.gradient(q))) : own);
    }

    /** What an evaluation that is stable, as a factorisation is, can have lost of f(q). */
    private double factorisedValueNoise(double[] q, double[] gradient) {
        return Roundings.FACTORISATION * (Math.abs(f.value(q)) + Vectors.absDot(q, gradient) + Math.sqrt(q.length));
    }

    @Override
    double tangentNoise(double[] x, double[] y) {
        return 4 * Vectors.absDot(Vectors.minus(x, y), f.gradientNoise(y));
    }

    @Override
    public double valueNoise(double[] q, double[] inside) {
        return Jitter.ofValue(f, q, inside) + Shares.SAME * q.length;
    }

    /**
     * In a curved domain a point may be so near the boundary that its gradient has few digits, as that of a narrow Gaussian far
     * from the origin has. The equations of E→ can do without it, if they are written about the middle of the points.
     */
    @Override
    Edge.Equation equation(Edge edge) {
        DistinctPoints set = edge.set();
        double[] noise = Vectors.plus(set.keptGradientNoise(edge.child()), 1, set.keptGradientNoise(edge.parent()));
        double aboutParent = 2 * Vectors.absDot(difference(set.points[edge.child()], set.points[edge.parent()]), noise);
        if (!edge.dual() && f.domain().shape().isPresent()) {
            double aboutAnchor = noiseAboutAnchor(set, edge.child()) + noiseAboutAnchor(set, edge.parent());
            if (Edge.GAIN * aboutAnchor < aboutParent) {
                return edge.about(set.anchor(), Roundings.UNPROMISED).withNoise(aboutAnchor + boundaryNoise(edge));
            }
        }
        return edge.about(edge.nearBase(), Roundings.UNPROMISED).withNoise(aboutParent + boundaryNoise(edge));
    }

    private double noiseAboutAnchor(DistinctPoints set, int i) {
        return tangentNoise(set.points[i], set.anchor()) + factorisedValueNoise(set.points[i], set.gradientAt(i));
    }

    /** A distance from the boundary is a plain difference of values. */
    private double boundaryNoise(Edge edge) {
        if (edge.isInside()) {
            return 0;
        }
        DistinctPoints set = edge.set();
        double ofChild = Jitter.ofValue(f, set.points[edge.child()], set.anchor());
        return Roundings.ROUTINE + 4 * (ofChild + Jitter.ofValue(f, set.points[edge.parent()], set.anchor()));
    }

    @Override
    double radiusError(RadiusTerms terms) {
        boolean tangent = !terms.backward && f.domain().isInterior(terms.center);
        return super.radiusError(terms) + (tangent ? tangentNoise(terms.q, terms.center) : 0);
    }

    @Override
    double backwardError(double ifAccurate, double most) {
        return most;
    }

    @Override
    double saturationNoise(RadiusTerms terms) {
        return terms.ofSaturation();
    }
}
