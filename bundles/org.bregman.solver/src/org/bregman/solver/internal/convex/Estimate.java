package org.bregman.solver.internal.convex;

import java.util.List;
import java.util.stream.IntStream;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.internal.work.Undecidable;
import org.jspecify.annotations.Nullable;

/**
 * A point with a bound on the error of each coordinate.
 *
 * @param structure what more is known of the error, if anything
 */
public record Estimate(
        double[] point, double[] error, @Nullable Structure structure) {
    /**
     * An error that is mostly along a few directions, with a part of each between −1 and 1. Under an ill-conditioned
     * matrix that does far less harm than one of the same size in any direction.
     *
     * @param rest a bound on what is left, for each coordinate
     */
    public record Structure(List<double[]> directions, double[] rest) {}

    public Estimate(double[] point, double[] error) {
        this(point, error, null);
    }

    /** A bound on ⟨v, the error⟩. */
    public double along(double[] v) {
        return structure == null
                ? Vectors.absDot(v, error)
                : Vectors.absDot(v, structure.rest)
                        + structure.directions.stream()
                                .mapToDouble(d -> Math.abs(Vectors.dot(v, d)))
                                .sum();
    }

    /** Where the point lies in a convex set, whatever its error is. */
    public Location locate(Domain.Curved shape) {
        Location plain = shape.locate(point, error);
        if (plain != Location.UNKNOWN || structure == null) {
            return plain;
        }
        // The error lies between the ends of the directions, if each is made as many times longer as there are
        // directions.
        int count = structure.directions.size();
        return count > 0
                        && structure.directions.stream()
                                .allMatch(d -> IntStream.of(-count, count)
                                        .allMatch(times -> shape.locate(Vectors.plus(point, times, d), structure.rest)
                                                == Location.INTERIOR))
                ? Location.INTERIOR
                : plain;
    }

    /** A point whose only error is its own rounding. */
    public static Estimate rounded(double[] point) {
        double[] error = new double[point.length];
        for (int j = 0; j < error.length; j++) {
            error[j] = Vectors.rounding(point[j]);
        }
        return new Estimate(point, error);
    }

    /** From first-order errors: doubled for the higher orders, with the rounding of the point itself. */
    public static Estimate doubled(double[] point, double[] error) {
        for (int j = 0; j < error.length; j++) {
            error[j] = 2 * (error[j] + 2 * Vectors.rounding(point[j]));
        }
        return new Estimate(point, error);
    }

    /** The image under the gradient of f. A separable f is followed across the whole error bar, not just its tangent. */
    public Estimate through(LegendreFunction f) {
        double[] image = f.gradient(point);
        double[] moved = spread(f, point, structure == null ? error : structure.rest);
        if (structure != null) {
            structure.directions.forEach(d -> Vectors.addAbs(moved, 1, f.hessianTimes(point, d)));
        }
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
        if (!(f instanceof SeparableFunction scalar)) {
            return f.gradientError(x, error);
        }
        double[] moved = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            moved[j] = spread(scalar, x[j], error[j]);
        }
        return moved;
    }

    public static double spread(SeparableFunction f, double t, double error) {
        double clearance = f.interval().clearance(t);
        if (!(error < clearance)) {
            return error == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double root = f.metric(t);
        double tangent = Double.isFinite(root) ? 1.01 * root * error * root : 0;
        // The curvature can change over any length that is not tiny beside t, as that of |t|³ does at 0.
        if (Double.isFinite(root) && error <= 1e-9 * Math.min(Math.abs(t), clearance)) {
            return tangent;
        }
        return Math.max(tangent, Math.max(f.derivativeDifference(t + error, t), f.derivativeDifference(t, t - error)));
    }
}
