package org.bregman.solver.internal.work;

/** Ratios at which the solver changes its method, wherever it meets them. */
public final class Shares {
    /** Measured: a number this near an end, beside its size, has lost digits. An error this large has effects of second order. */
    public static final double COARSE = 1e-3;

    /** Derived: over so small a share of a length the second order is below rounding, and a tangent is exact. */
    public static final double FINE = 1e-9;

    /** Measured: a quantity of so many times its error is safe from what a first-order estimate leaves out. */
    public static final double CLEAR = 1e3;

    /** Derived: doubles that differ by less than this share agree in 14 digits, and may be one number rounded in two ways. */
    public static final double SAME = 1e-14;

    /** Derived: a weight that outweighs any ratio of doubles that matters, and whose square is still a double. */
    public static final double OVERWHELMING = 1e150;

    private Shares() {}
}
