package org.bregman.families;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.functions.Domain;
import org.bregman.functions.Location;

/**
 * The definite matrices of one sign, after some coordinates that are free.
 *
 * @param sign 1 or −1
 * @param closed whether singular matrices belong, which are then judged against the largest entry
 * @param free from the dimension, how many coordinates stand before the matrix
 */
record DefiniteCone(int sign, boolean closed, IntUnaryOperator free) implements Domain.Curved {
    static Domain domain(String description, int sign, boolean closed, IntUnaryOperator free) {
        return Domain.curved(
                description,
                new DefiniteCone(sign, closed, free),
                dimension -> MathArrays.concatenate(
                        new double[free.applyAsInt(dimension)],
                        Symmetric.identity(dimension - free.applyAsInt(dimension), sign)));
    }

    /** A point that is given without errors is on the boundary if it is within rounding of it. */
    static Location settled(Location location, double[] errors, boolean closed) {
        return location != Location.UNKNOWN || Arrays.stream(errors).anyMatch(error -> error != 0)
                ? location
                : closed ? Location.BOUNDARY : Location.OUTSIDE;
    }

    private Location locate(double[] x, double[] errors, int side, boolean balanced) {
        int from = free.applyAsInt(x.length);
        return DefiniteMatrix.locate(
                Symmetric.unpack(x, from).scalarMultiply(side), Symmetric.unpack(errors, from), balanced);
    }

    @Override
    public Location locate(double[] x, double[] errors) {
        return Arrays.stream(x).allMatch(Double::isFinite)
                ? settled(locate(x, errors, sign, !closed), errors, closed)
                : Location.OUTSIDE;
    }

    @Override
    public double support(double[] direction, double[] errors) {
        return locate(direction, errors, -sign, true) == Location.INTERIOR ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isFree(int coordinate, int dimension) {
        return coordinate < free.applyAsInt(dimension);
    }
}
