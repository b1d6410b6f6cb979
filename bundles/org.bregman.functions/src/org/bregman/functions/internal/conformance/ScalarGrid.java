package org.bregman.functions.internal.conformance;

import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.bregman.functions.Interval;
import org.bregman.functions.support.Decimals;

/** Places at which to look at a function on an interval: at every magnitude, and ever nearer to its ends. */
public final class ScalarGrid {
    private ScalarGrid() {}

    /** Up to 10 to a power, and down to its reciprocal. */
    public static NavigableSet<Double> of(Interval interval, int decades) {
        NavigableSet<Double> grid = new TreeSet<>();
        for (double origin : new double[] {0, interval.lower(), interval.upper()}) {
            addAround(grid, interval, origin, 12, 16);
            addAround(grid, interval, origin, decades, 0.25);
        }
        for (int k = -400; k <= 400; k++) {
            DoubleStream.of(k / 20.0, interval.lower() + (interval.upper() - interval.lower()) * (k + 400) / 800)
                    .filter(interval::isInterior)
                    .forEach(grid::add);
        }
        return grid;
    }

    /** Adds places on both sides of an origin, so many to a decade. */
    public static void addAround(Set<Double> grid, Interval interval, double origin, int decades, double density) {
        for (int k = (int) (-decades * density); k <= decades * density; k++) {
            double far = Math.pow(10, k / density);
            DoubleStream.of(origin + far, origin - far)
                    .filter(t -> interval.clearance(t) > 1e-9 * Math.abs(t))
                    .forEach(t -> grid.add(t + 0.0));
        }
    }

    /** A place for a sentence. */
    public static String at(double t) {
        return " at x = " + Decimals.pretty(Math.abs(t) < 1e-300 ? 0 : Double.parseDouble(Decimals.digits(t, 12)));
    }
}
