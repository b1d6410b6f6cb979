package org.bregman.solver.internal.convex;

import org.bregman.solver.internal.linear.Echelon;

/** The Hessian of a function at one point, restricted to a flat. */
public interface RestrictedHessian {
    /** A Newton step of the pivot coordinates, and of their gradients. */
    record Step(double[] ofPoint, double[] ofGradient) {}

    /** Error bounds for a minimiser and for its gradient. */
    record Errors(double[] ofPoint, double[] ofGradient) {}

    /** The flat's basis, to which steps and slopes refer. */
    Echelon basis();

    Step step(double[] slope);

    /** What errors of the point, off the pivots, and of the gradient do to the slope. */
    double[] slopeError(double[] pointError, double[] gradientError);

    /** What errors of the basis equations, of the flat's place and of the gradient do to the minimiser. */
    Errors propagate(double[] equationError, double[] hullError, double[] gradientError, double[] gradient);
}
