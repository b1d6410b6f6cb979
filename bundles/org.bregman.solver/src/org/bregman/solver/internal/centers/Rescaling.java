package org.bregman.solver.internal.centers;

import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.internal.noise.Radius;

/** Where squares would overflow or underflow, the energy lets the points be divided by 2 to some power. */
public record Rescaling(int exponent) {
    /** Derived: from this binary exponent on, a product of three coordinates nears the end of the doubles. */
    private static final int EXTREME = 300;

    /** For points whose largest magnitude is the size. */
    public static Rescaling of(LegendreFunction f, double size) {
        boolean needed = size != 0 && Math.abs(Math.getExponent(size)) >= EXTREME && isPossible(f);
        return new Rescaling(needed ? Math.getExponent(size) : 0);
    }

    /** Whether a center can be found at another scale, and so is known even where its radius underflows. */
    public static boolean isPossible(LegendreFunction f) {
        return f.traits().contains(Trait.EUCLIDEAN);
    }

    public boolean isNeeded() {
        return exponent != 0;
    }

    public double[][] apply(double[][] points) {
        return isNeeded() ? Matrices.map(points, q -> scale(q, -exponent)) : points;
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
        double[] errors = Vectors.map(scale(c.coordinateErrors(), exponent), error -> error + Double.MIN_VALUE);
        Radius radius = new Radius(undo(c.radius()), undo(c.radiusError()) + Double.MIN_VALUE);
        return Centers.withRadius(Centers.withPoint(c, point, errors), radius, undo(c.residual()));
    }

    private static double[] scale(double[] x, int exponent) {
        return Vectors.map(x, t -> Math.scalb(t, exponent));
    }
}
