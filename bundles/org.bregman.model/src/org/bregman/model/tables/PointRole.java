package org.bregman.model.tables;

import java.util.Optional;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;

/**
 * What a row of a table is to its scenario.
 *
 * @param isOff whether it is switched off: it stays in its table, but nothing takes it into account
 * @param isProbe whether it is only measured against the results, and is no part of the data
 * @param weight a number as typed, which counts in centroids and fits; empty for 1
 */
public record PointRole(boolean isOff, boolean isProbe, String weight) {
    public static final PointRole PLAIN = new PointRole(false, false, "");

    /** A limit, which keeps the ratio of two weights and its square root far inside the range of a double. */
    private static final double LARGEST_WEIGHT = 1e100;

    public PointRole withOff(boolean off) {
        return new PointRole(off, isProbe, weight);
    }

    public PointRole withProbe(boolean probe) {
        return new PointRole(isOff, probe, weight);
    }

    public PointRole withWeight(String typed) {
        return new PointRole(isOff, isProbe, typed);
    }

    /** With a cell of a column of weights, where an empty one is a missing value and not 1. */
    public PointRole withWeightCell(String cell) {
        return withWeight(cell.isEmpty() ? "NA" : cell);
    }

    /** NaN if the weight is no number. */
    public double weightValue() {
        return weight.isEmpty() ? 1 : Coordinates.orNaN(weight);
    }

    /** Whether the results depend on the point. A weight of 0 leaves it out of everything. */
    public boolean isData() {
        return !isOff && !isProbe && weightValue() != 0;
    }

    /** Whether its cells must be numbers. */
    public boolean isUsed() {
        return isData() || isProbe && !isOff;
    }

    public boolean lacksWeight() {
        return !isProbe && !weight.isEmpty() && MissingValue.is(weight);
    }

    /** Why the weight cannot be used. */
    public Optional<String> weightFault() {
        double value = weightValue();
        if (value == 0 || value >= 1 / LARGEST_WEIGHT && value <= LARGEST_WEIGHT) {
            return Optional.empty();
        }
        if (lacksWeight()) {
            return Optional.of("the weight is missing. Fill it in, or leave such points out (--skip-missing).");
        }
        String why = Double.isNaN(value) ? " is not a number." : value < 0 ? " is negative." : " is out of range.";
        return Optional.of(
                "the weight " + InputException.quote(weight) + why + " A weight is 0, or from 1e-100 to 1e100.");
    }
}
