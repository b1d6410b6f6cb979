package org.bregman.functions.numerics;

import java.util.Arrays;

/** Numbers that a program has computed in single precision, and then written in full or in their shortest form. */
public final class SinglePrecision {
    private static final double EPS = 0x1p-24;

    private SinglePrecision() {}

    public static boolean holds(double[] x) {
        return Arrays.stream(x).allMatch(t -> (float) t == t || Double.parseDouble(Float.toString((float) t)) == t);
    }

    /** The relative error of a sum or a product of so many terms. */
    public static double roundings(int terms) {
        return (4 + Math.sqrt(terms)) * EPS;
    }
}
