package org.bregman.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bregman.base.InputException;

/**
 * What a user wants of a file's table, as typed. An empty text asks for nothing.
 *
 * @param use the columns that are coordinates, as an {@link IndexList}
 * @param drop the columns that are not
 * @param rows the points that stay switched on
 */
public record DataChoice(String use, String drop, String labelColumn, String rows, String add, boolean normalize) {
    public static final DataChoice ALL = new DataChoice("", "", "", "", "", false);

    public boolean namesColumns() {
        return !(use + drop + labelColumn).isBlank();
    }

    /** The column of labels among these; −1 if none was named. */
    public int label(List<String> names) {
        List<Integer> chosen = IndexList.of(labelColumn, "column", names.size(), names);
        if (chosen.size() > 1) {
            throw new InputException("only one column can hold the labels.");
        }
        return chosen.isEmpty() ? -1 : chosen.get(0);
    }

    /** The columns among these that may be coordinates. */
    public int[] columns(List<String> names) {
        Set<Integer> left = new HashSet<>(IndexList.of(drop, "column", names.size(), names));
        left.add(label(names));
        int[] columns = (use.isBlank()
                        ? IntStream.range(0, names.size())
                        : IndexList.of(use, "column", names.size(), names).stream()
                                .mapToInt(j -> j))
                .filter(j -> !left.contains(j))
                .toArray();
        if (columns.length == 0) {
            throw new InputException("no column is left for the coordinates.");
        }
        return columns;
    }

    /** For a table whose columns have not been chosen while it was read. */
    public PointTable chooseColumns(PointTable table) {
        if (!namesColumns()) {
            return table;
        }
        List<String> names =
                IntStream.range(0, table.dimension()).mapToObj(table::name).toList();
        Preparation how = table.preparation();
        int label = labelColumn.isBlank() ? how.labelColumn() : label(names);
        List<Row> labelled = label < 0
                ? table.rows()
                : table.rows().stream()
                        .map(row -> row.withLabel(row.cell(label)))
                        .toList();
        return new PointTable(
                        names,
                        labelled,
                        new Preparation(use.isBlank() ? how.unused() : Set.of(), label, how.add(), how.normalize()))
                .select(columns(names), "");
    }

    /** Switches the other points off, and records what is added and whether points are scaled. */
    public PointTable prepare(PointTable table) {
        Preparation how = table.preparation();
        Set<Integer> on = Set.copyOf(IndexList.of(rows, "point", table.count(), List.of()));
        return (on.isEmpty() ? table : table.withOff(i -> !on.contains(i)))
                .withPreparation(new Preparation(
                        how.unused(),
                        how.labelColumn(),
                        add.isBlank() ? how.add() : add.strip(),
                        normalize || how.normalize()));
    }
}
