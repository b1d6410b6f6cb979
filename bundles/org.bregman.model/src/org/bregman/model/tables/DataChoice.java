package org.bregman.model.tables;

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
 * @param skipMissing whether points that lack a coordinate are switched off
 */
public record DataChoice(
        String use,
        String drop,
        String labelColumn,
        String rows,
        boolean skipMissing,
        String add,
        MatrixRepair repair,
        boolean normalize) {
    public static final DataChoice ALL = new DataChoice("", "", "", "", false, "", MatrixRepair.NONE, false);

    public DataChoice withColumns(String used, String dropped, String labels) {
        return new DataChoice(used, dropped, labels, rows, skipMissing, add, repair, normalize);
    }

    public DataChoice withRows(String chosen, boolean skipping) {
        return new DataChoice(use, drop, labelColumn, chosen, skipping, add, repair, normalize);
    }

    public boolean changesValues() {
        return Preparation.NONE.and(add, repair, normalize).changesValues();
    }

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
                        how.withUnused(use.isBlank() ? how.unused() : Set.of()).withLabelColumn(label))
                .select(columns(names), "");
    }

    /** Switches the other points off, and records what is done to the values. */
    public PointTable prepare(PointTable table) {
        Set<Integer> on = Set.copyOf(IndexList.of(rows, "point", table.count(), List.of()));
        PointTable chosen = on.isEmpty() ? table : table.withOff(i -> !on.contains(i));
        PointTable complete =
                skipMissing ? chosen.withOff(i -> chosen.rows().get(i).isOff() || chosen.lacks(i)) : chosen;
        return complete.withPreparation(table.preparation().and(add, repair, normalize));
    }
}
