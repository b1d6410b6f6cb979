package org.bregman.model.tables;

import java.math.BigDecimal;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;

/**
 * How a table's cells become points. The cells themselves stay as they were typed.
 *
 * @param unused the columns that are switched off, from 0
 * @param labelColumn the column that gives the labels, and is no coordinate; −1 for the points' own labels
 * @param add a number as typed, which is added to every coordinate; empty for none
 * @param scaleColumns whether each coordinate is then divided by its standard deviation
 * @param repair what is then done to a matrix
 * @param normalize whether each point is last scaled to sum 1, or a matrix to trace 1
 */
public record Preparation(
        Set<Integer> unused,
        int labelColumn,
        String add,
        boolean scaleColumns,
        MatrixRepair repair,
        boolean normalize) {
    public static final Preparation NONE = new Preparation(Set.of(), -1, "", false, MatrixRepair.NONE, false);

    public Preparation {
        unused = Set.copyOf(unused);
    }

    public boolean isCoordinate(int column) {
        return column != labelColumn && !unused.contains(column);
    }

    public boolean changesValues() {
        return normalize || scaleColumns || !add.isEmpty() || !repair.isNone();
    }

    /** Whether the cells are the points as they stand. */
    public boolean isNone() {
        return unused.isEmpty() && labelColumn < 0 && !changesValues();
    }

    public Preparation withUnused(Set<Integer> columns) {
        return new Preparation(columns, labelColumn, add, scaleColumns, repair, normalize);
    }

    public Preparation withLabelColumn(int column) {
        return new Preparation(unused, column, add, scaleColumns, repair, normalize);
    }

    public Preparation withScaledColumns(boolean scaled) {
        return new Preparation(unused, labelColumn, add, scaled, repair, normalize);
    }

    /** With more to do to the values. A number that is blank leaves the present one. */
    public Preparation and(String added, MatrixRepair repaired, boolean scaled) {
        return new Preparation(
                unused,
                labelColumn,
                added.isBlank() ? add : added.strip(),
                scaleColumns,
                repair.and(repaired),
                normalize || scaled);
    }

    /** The value of a typed number, or 0 if there is none. */
    static BigDecimal number(String typed, String what, int digits) {
        try {
            return typed.isEmpty() || Coordinates.parse(typed) == 0
                    ? BigDecimal.ZERO
                    : Coordinates.exact(typed, digits);
        } catch (InputException e) {
            throw new InputException(what + ": " + e.getMessage(), e);
        }
    }

    /** The same for a table made of these columns, in which −1 is a new one. */
    Preparation following(int[] columns) {
        return new Preparation(
                IntStream.range(0, columns.length)
                        .filter(j -> unused.contains(columns[j]))
                        .boxed()
                        .collect(Collectors.toSet()),
                IntStream.range(0, columns.length)
                        .filter(j -> labelColumn >= 0 && columns[j] == labelColumn)
                        .findFirst()
                        .orElse(-1),
                add,
                scaleColumns,
                repair,
                normalize);
    }
}
