package org.bregman.solver.internal.noise;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bregman.functions.Domain;
import org.bregman.functions.Location;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.work.Shares;
import org.jspecify.annotations.Nullable;

/**
 * A point with a bound on the error of each coordinate.
 *
 * @param structure what more is known of the error, if anything
 */
public record Estimate(
        double[] point, double[] error, @Nullable Structure structure) {
    /** Measured: φ″ may itself come from differences, and is granted one part in a hundred. */
    private static final double ROOM = 1.01;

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
        DoubleStream along = directions().stream().mapToDouble(d -> Math.abs(Vectors.dot(v, d)));
        return Vectors.absDot(v, rest()) + along.sum();
    }

    List<double[]> directions() {
        return structure == null ? List.of() : structure.directions;
    }

    double[] rest() {
        return structure == null ? error : structure.rest;
    }

    /** Where the point lies in a convex set, whatever its error is. */
    public Location locate(Domain.Curved shape) {
        Location plain = shape.locate(point, error);
        int count = directions().size();
        if (plain != Location.UNKNOWN || count == 0) {
            return plain;
        }
        // The error lies between the ends of the directions, if each is stretched by their number.
        Stream<double[]> ends = directions().stream()
                .flatMap(d -> Stream.of(Vectors.plus(point, -count, d), Vectors.plus(point, count, d)));
        return ends.allMatch(end -> shape.locate(end, rest()) == Location.INTERIOR) ? Location.INTERIOR : plain;
    }

    /** A point whose only error is its own rounding. */
    public static Estimate rounded(double[] point) {
        return new Estimate(point, Vectors.roundings(point));
    }

    /** From first-order errors: doubled for the higher orders, with the rounding of the point itself. */
    public static Estimate doubled(double[] point, double[] error) {
        for (int j = 0; j < error.length; j++) {
            error[j] = 2 * (error[j] + 2 * Vectors.rounding(point[j]));
        }
        return new Estimate(point, error);
    }

    /** How far φ′ can move when t moves by the error. */
    public static double spread(SeparableFunction f, double t, double error) {
        double clearance = f.interval().clearance(t);
        if (!(error < clearance)) {
            return error == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double root = f.metric(t);
        double tangent = Double.isFinite(root) ? ROOM * root * error * root : 0;
        // The curvature can change over any length that is not tiny beside t, as that of |t|³ does at 0.
        if (Double.isFinite(root) && error <= Shares.FINE * Math.min(Math.abs(t), clearance)) {
            return tangent;
        }
        return Math.max(tangent, Math.max(f.derivativeDifference(t + error, t), f.derivativeDifference(t, t - error)));
    }
}
