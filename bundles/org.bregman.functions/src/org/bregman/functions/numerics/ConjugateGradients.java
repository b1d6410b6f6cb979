package org.bregman.functions.numerics;

import java.util.function.UnaryOperator;
import org.bregman.functions.work.Checkpoint;

/**
 * Solves (K⁻¹ + M) d = b for a positive definite K and a semidefinite M, both given as products; K is the preconditioner and is
 * never inverted. Without the first term it solves M d = b.
 */
public final class ConjugateGradients {
    /** The solution d, and K⁻¹ d. */
    public record Solution(double[] primal, double[] dual) {}

    private ConjugateGradients() {}

    /** It ends early, with what it has, where the curvature is not positive. */
    public static Solution solve(
            InnerProduct preconditioner,
            boolean withInverse,
            UnaryOperator<double[]> m,
            double[] b,
            double tolerance,
            int mostSteps) {
        double[] primal = new double[b.length];
        double[] dual = new double[b.length];
        double size = Vectors.maxAbs(b);
        if (size < Double.MIN_NORMAL) {
            return new Solution(primal, dual);
        }
        double[] rest = Vectors.times(preconditioner.unit(), Vectors.times(1 / size, b));
        double[] way = preconditioner.times(rest);
        double[] dualWay = rest;
        double square = Vectors.dot(rest, way);
        double enough = tolerance * tolerance * square;
        for (int step = 0; step < mostSteps && square > enough; step++) {
            Checkpoint.pass();
            double[] image = Vectors.plus(m.apply(way), withInverse ? 1 : 0, dualWay);
            double length = square / Vectors.dot(way, image);
            if (!(length > 0 && Double.isFinite(length))) {
                break;
            }
            Vectors.add(primal, length, way);
            Vectors.add(dual, length, dualWay);
            rest = Vectors.plus(rest, -length, image);
            double[] turned = preconditioner.times(rest);
            double next = Vectors.dot(rest, turned);
            way = Vectors.plus(turned, next / square, way);
            dualWay = Vectors.plus(rest, next / square, dualWay);
            square = next;
        }
        // What the preconditioner all but ignores is left in the remainder, and K⁻¹ d takes it up.
        double[] whole = withInverse && square <= enough && preconditioner != InnerProduct.EUCLIDEAN
                ? Vectors.plus(dual, 1, rest)
                : dual;
        return new Solution(
                Vectors.times(size, Vectors.times(1 / preconditioner.unit(), primal)),
                Vectors.times(size, Vectors.times(1 / preconditioner.unit(), whole)));
    }
}
