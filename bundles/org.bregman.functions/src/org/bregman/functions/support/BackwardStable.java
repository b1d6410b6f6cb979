package org.bregman.functions.support;

/**
 * A function whose value, gradient and distance at x are, but for their last bits, the exact ones at a point near x, as
 * those from a matrix factorisation are. Errors that are traced back to x in this way grow with the condition of a
 * matrix, where a bound on each entry of the gradient would grow with its square.
 */
public interface BackwardStable {
    /** For each coordinate, how far that point can be from x. */
    double[] evaluationNoise(double[] x);
}
