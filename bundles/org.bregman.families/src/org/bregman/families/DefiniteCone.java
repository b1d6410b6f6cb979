package org.bregman.families;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.bregman.functions.Domain;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Remembered;

/**
 * The definite matrices of one sign, after some coordinates that are free.
 */
public final class DefiniteCone implements Domain.Curved {
    private final int sign;
    private final boolean closed;
    private final IntUnaryOperator free;
    private final Remembered<Location> places;

    /**
     * @param sign 1 or −1
     * @param closed whether singular matrices belong, which are then judged against the largest entry
     * @param free from the dimension, how many coordinates stand before the matrix
     */
    DefiniteCone(int sign, boolean closed, IntUnaryOperator free) {
        this.sign = sign;
        this.closed = closed;
        this.free = free;
        places = new Remembered<>(x -> within(x, new double[x.length]));
    }

    Domain domain(String description) {
        return Domain.curved(description, this, n -> unit(n, free.applyAsInt(n), sign));
    }

    /** What the domain says, without its passes over the coordinates. */
    boolean isInterior(double[] x) {
        return places.at(x) == Location.INTERIOR;
    }

    /** So many zeros, and then the identity times a sign. */
    static double[] unit(int dimension, int zeros, int sign) {
        return Vectors.joined(new double[zeros], Symmetric.identity(dimension - zeros, sign));
    }

    /** A point that is given without errors is on the boundary if it is within rounding of it. */
    public static Location settled(Location location, double[] errors, boolean closed) {
        return location != Location.UNKNOWN || Arrays.stream(errors).anyMatch(error -> error != 0)
                ? location
                : closed ? Location.BOUNDARY : Location.OUTSIDE;
    }

    private Location locate(double[] x, double[] errors, int side, boolean balanced) {
        int from = free.applyAsInt(x.length);
        double[][] ofMatrix = isExact(errors) ? null : Symmetric.unpack(errors, from);
        return DefiniteMatrix.locate(Symmetric.unpack(side > 0 ? x : Vectors.times(-1, x), from), ofMatrix, balanced);
    }

    @Override
    public Location locate(double[] x, double[] errors) {
        return isExact(errors) ? places.at(x) : within(x, errors);
    }

    private Location within(double[] x, double[] errors) {
        return Vectors.isFinite(x) ? settled(locate(x, errors, sign, !closed), errors, closed) : Location.OUTSIDE;
    }

    @Override
    public double support(double[] direction, double[] errors) {
        return locate(direction, errors, -sign, true) == Location.INTERIOR ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isFree(int coordinate, int dimension) {
        return coordinate < free.applyAsInt(dimension);
    }

    /** Comparing arrays is several times as fast as a loop over one. */
    private static boolean isExact(double[] errors) {
        return errors.length == 0
                || errors[0] == 0 && Arrays.equals(errors, 1, errors.length, errors, 0, errors.length - 1);
    }
}
