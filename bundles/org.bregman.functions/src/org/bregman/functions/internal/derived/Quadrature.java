package org.bregman.functions.internal.derived;

import java.util.function.DoubleUnaryOperator;
import org.bregman.functions.numerics.Vectors;

/**
 * Adaptive Gauss–Lobatto quadrature that stops at the noise of its integrand. The rule has both ends among its nodes,
 * so it sees a monotone integrand rise wherever it does, however narrow the bend.
 */
final class Quadrature {
    /** The nodes in (0, 1) of the 7-point rule on [−1, 1], and the weights from the middle outwards. */
    private static final double INNER = Math.sqrt(5.0 / 11 - 2.0 / 11 * Math.sqrt(5.0 / 3));

    private static final double OUTER = Math.sqrt(5.0 / 11 + 2.0 / 11 * Math.sqrt(5.0 / 3));
    private static final double[] NODES = {INNER, OUTER, 1};
    private static final double[] WEIGHTS = {(124 + 7 * Math.sqrt(15)) / 350, (124 - 7 * Math.sqrt(15)) / 350, 1.0 / 21
    };
    private static final double MIDDLE_WEIGHT = 256.0 / 525;

    private final DoubleUnaryOperator integrand;
    private final double noise;
    private int panelsLeft = 4000;

    private Quadrature(DoubleUnaryOperator integrand, double noise) {
        this.integrand = integrand;
        this.noise = noise;
    }

    /** The integral from a to b of a function of one sign whose values are known to within the noise; NaN on failure. */
    static double integrate(DoubleUnaryOperator integrand, double a, double b, double noise) {
        Quadrature quadrature = new Quadrature(integrand, noise);
        return quadrature.refine(a, b, quadrature.panel(a, b), 0);
    }

    private double panel(double a, double b) {
        double half = (b - a) / 2;
        double sum = MIDDLE_WEIGHT * integrand.applyAsDouble(a + half);
        for (int k = 0; k < NODES.length; k++) {
            sum += WEIGHTS[k]
                    * (integrand.applyAsDouble(a + (1 - NODES[k]) * half)
                            + integrand.applyAsDouble(b - (1 - NODES[k]) * half));
        }
        return half * sum;
    }

    /** The part of the integral that is already known sets the scale; a first panel may overstate the whole by far. */
    private double refine(double a, double b, double whole, double known) {
        double middle = a + (b - a) / 2;
        double left = panel(a, middle);
        double right = panel(middle, b);
        if (!(Math.abs(left + right - whole)
                > Vectors.EPS * (known + 16 * Math.abs(whole)) + noise * Math.abs(b - a))) {
            return left + right;
        }
        if (--panelsLeft < 0) {
            return Double.NaN;
        }
        double first = refine(a, middle, left, known);
        return first + refine(middle, b, right, known + Math.abs(first));
    }
}
