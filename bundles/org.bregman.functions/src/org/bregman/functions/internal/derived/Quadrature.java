package org.bregman.functions.internal.derived;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.bregman.functions.support.Vectors;

/** Adaptive Gauss–Legendre quadrature that stops at the noise of its integrand. */
final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);
    private final UnivariateFunction integrand;
    private final double noise;
    private int panelsLeft = 600;

    private Quadrature(UnivariateFunction integrand, double noise) {
        this.integrand = integrand;
        this.noise = noise;
    }

    /** The integral from a to b of a function of one sign whose values are known to within the noise; NaN on failure. */
    static double integrate(UnivariateFunction integrand, double a, double b, double noise) {
        Quadrature quadrature = new Quadrature(integrand, noise);
        double whole = quadrature.panel(a, b);
        return quadrature.refine(a, b, whole, 2 * Vectors.EPS * Math.abs(whole));
    }

    private double panel(double a, double b) {
        return (b - a) * RULE.integrate(t -> integrand.value(a + t * (b - a)));
    }

    private double refine(double a, double b, double whole, double tolerance) {
        double middle = a + (b - a) / 2;
        double left = panel(a, middle);
        double right = panel(middle, b);
        if (!(Math.abs(left + right - whole)
                > tolerance + 16 * Vectors.EPS * Math.abs(whole) + noise * Math.abs(b - a))) {
            return left + right;
        }
        return --panelsLeft < 0 ? Double.NaN : refine(a, middle, left, tolerance) + refine(middle, b, right, tolerance);
    }
}
