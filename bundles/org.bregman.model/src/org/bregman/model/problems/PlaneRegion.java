package org.bregman.model.problems;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.bregman.base.InputException;

/** The shape of a set in the plane. A row (a, b, c) compares a x + b y with c. */
public sealed interface PlaneRegion {
    /** A line or a point, where every row holds with equality. */
    record Lines(List<double[]> rows) implements PlaneRegion {}

    /**
     * Where a x + b y ≤ c for every row.
     *
     * @param corners places that a picture should hold if they are not far
     */
    record Polygon(List<double[]> rows, List<double[]> corners) implements PlaneRegion {}

    /** Where (x − center)ᵀ Q (x − center) ≤ radius², with Q row by row. */
    record Ellipse(double[] center, double[] matrix, double radius) implements PlaneRegion {}

    /** The straight line between two ends. */
    record Segment(double[] from, double[] to) implements PlaneRegion {}

    /** Where a convex function is at most 0. */
    record Sublevel(DoubleBinaryOperator height) implements PlaneRegion {}

    /** The numbers, which must be so many. */
    static double[] sized(double[] numbers, int count) {
        if (numbers.length != count) {
            throw new InputException("The set is not in the plane.");
        }
        return numbers;
    }
}
