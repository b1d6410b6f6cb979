package org.bregman.model;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a table's cells become points. The cells themselves stay as they were typed.
 *
 * @param unused the columns that are switched off, from 0
 * @param labelColumn the column that gives the labels, and is no coordinate; −1 for the points' own labels
 * @param add a number as typed, which is added to every coordinate; empty for none
 * @param normalize whether each point is then scaled to sum 1
 */
public record Preparation(Set<Integer> unused, int labelColumn, String add, boolean normalize) {
    public static final Preparation NONE = new Preparation(Set.of(), -1, "", false);

    public Preparation {
        unused = Set.copyOf(unused);
    }

    public boolean isCoordinate(int column) {
        return column != labelColumn && !unused.contains(column);
    }

    public boolean changesValues() {
        return normalize || !add.isEmpty();
    }

    public Preparation withUnused(Set<Integer> columns) {
        return new Preparation(columns, labelColumn, add, normalize);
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
                normalize);
    }
}
