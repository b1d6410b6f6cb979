package org.bregman.functions.numerics;

/** The relative errors that computations of growing length are granted, in multiples of the unit roundoff ε. */
public final class Roundings {
    /** Derived: the rounding of an operand, and that of the result. */
    public static final double OPERATION = 2 * Vectors.EPS;

    /** Derived: two operations in a row, or one elementary function of a rounded argument. */
    public static final double FORMULA = 4 * Vectors.EPS;

    /** Derived: the difference of two formulas, beside their size. */
    public static final double ROUTINE = 8 * Vectors.EPS;

    /** Measured: the 8 units in the last place that the tests hold a built-in distance to. */
    public static final double DISTANCE = 16 * Vectors.EPS;

    /** Measured: a value that comes from a factorisation, or from a long sum of products. */
    public static final double FACTORISATION = 32 * Vectors.EPS;

    /** Measured: a distance that its function makes no promise about. */
    public static final double UNPROMISED = 64 * Vectors.EPS;

    private Roundings() {}
}
