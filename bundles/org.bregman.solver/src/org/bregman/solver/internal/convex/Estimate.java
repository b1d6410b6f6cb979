package org.bregman.solver.internal.convex;

import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.Vectors;
import org.bregman.solver.internal.work.Undecidable;

/** A point with a bound on the error of each coordinate. */
public record Estimate(double[] point, double[] error) {
    /** The image under the gradient of f. A separable f is followed across the whole error bar, not just its tangent. */
    public Estimate through(LegendreFunction f) {
        double[] image = f.gradient(point);
        double[] moved = spread(f, point, error);
        double[] noise = f.traits().contains(Trait.CAREFUL) ? new double[image.length] : f.gradientNoise(point);
        for (int j = 0; j < image.length; j++) {
            if (Double.isNaN(image[j])) {
                throw new Undecidable(
                        "The gradient could not be evaluated or inverted at " + Decimals.pretty(point) + ".");
            }
            moved[j] = Double.isInfinite(image[j])
                    ? Double.POSITIVE_INFINITY
                    : moved[j] + (4 * Vectors.rounding(image[j]) + (Double.isNaN(noise[j]) ? 0 : noise[j]));
        }
        return new Estimate(image, moved);
    }

    /** How far ∇f can move when x moves by the error. */
    public static double[] spread(LegendreFunction f, double[] x, double[] error) {
        double[] moved = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            if (f instanceof SeparableFunction scalar) {
                moved[j] = spread(scalar, x[j], error[j]);
            } else if (error[j] != 0) {
                Checkpoint.pass();
                Vectors.addAbs(moved, error[j], f.hessianTimes(x, Vectors.unit(x.length, j)));
            }
        }
        return moved;
    }

    static double spread(SeparableFunction f, double t, double error) {
        double clearance = f.interval().clearance(t);
        if (error <= 1e-3 * Math.min(1, clearance)) {
            double root = f.metric(t);
            return 1.01 * root * error * root;
        }
        if (!(error < clearance)) {
            return Double.POSITIVE_INFINITY;
        }
        double at = f.derivative(t);
        return Math.max(f.derivative(t + error) - at, at - f.derivative(t - error));
    }
}
