package org.bregman.solver.internal.centers;

import java.util.Arrays;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Center;
import org.bregman.solver.internal.work.Undecidable;

/** Where squares would overflow or underflow, the energy lets the points be divided by 2 to some power. */
public record Rescaling(int exponent) {
    /** For points whose largest magnitude is the size. */
    public static Rescaling of(LegendreFunction f, double size) {
        return new Rescaling(
                size == 0
                                || Math.abs(Math.getExponent(size)) < 300
                                || !f.traits().contains(Trait.EUCLIDEAN)
                        ? 0
                        : Math.getExponent(size));
    }

    public boolean isNeeded() {
        return exponent != 0;
    }

    public double[][] apply(double[][] points) {
        return isNeeded() ? Arrays.stream(points).map(q -> scale(q, -exponent)).toArray(double[][]::new) : points;
    }

    /** A distance between the given points, from that between the scaled ones. */
    public double undo(double distance) {
        return Math.scalb(distance, 2 * exponent);
    }

    public Center undo(Center scaled) {
        if (!isNeeded() || !(scaled instanceof Center.Unique c)) {
            return scaled;
        }
        double[] point = scale(c.point(), exponent);
        if (!Vectors.isFinite(point)) {
            throw new Undecidable("A center exists, but both it and its gradient are too large for a double.");
        }
        double[] errors = Arrays.stream(scale(c.coordinateErrors(), exponent))
                .map(error -> error + Double.MIN_VALUE)
                .toArray();
        return new Center.Unique(
                point,
                c.dualPoint(),
                errors,
                Vectors.norm(errors),
                undo(c.radius()),
                undo(c.radiusError()) + Double.MIN_VALUE,
                undo(c.residual()),
                c.message(),
                c.closeCalls());
    }

    private static double[] scale(double[] x, int exponent) {
        return Arrays.stream(x).map(t -> Math.scalb(t, exponent)).toArray();
    }
}
