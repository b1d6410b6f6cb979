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
 * @param weightColumn the column that gives the weights
 * @param rows the points that stay switched on
 * @param skipMissing whether points that lack a coordinate are switched off
 */
public record DataChoice(
        String use,
        String drop,
        String labelColumn,
        String weightColumn,
        String rows,
        boolean skipMissing,
        String add,
        boolean scaleColumns,
        MatrixRepair repair,
        boolean normalize) {
    public static final DataChoice ALL = new DataChoice("", "", "", "", "", false, "", false, MatrixRepair.NONE, false);

    public DataChoice withColumns(String used, String dropped, String labels) {
        return new DataChoice(
                used, dropped, labels, weightColumn, rows, skipMissing, add, scaleColumns, repair, normalize);
    }

    public DataChoice withRows(String chosen, boolean skipping) {
        return new DataChoice(
                use, drop, labelColumn, weightColumn, chosen, skipping, add, scaleColumns, repair, normalize);
    }

    public DataChoice withWeights(String column) {
        return new DataChoice(use, drop, labelColumn, column, rows, skipMissing, add, scaleColumns, repair, normalize);
    }

    public DataChoice withScaledColumns(boolean scaled) {
        return new DataChoice(use, drop, labelColumn, weightColumn, rows, skipMissing, add, scaled, repair, normalize);
    }

    public boolean changesValues() {
        return scaleColumns || Preparation.NONE.and(add, repair, normalize).changesValues();
    }

    public boolean namesColumns() {
        return !(use + drop + labelColumn + weightColumn).isBlank();
    }

    /** The column of labels among these; −1 if none was named. */
    public int label(List<String> names) {
        return one(labelColumn, "labels", names);
    }

    /** The same for the weights. */
    public int weight(List<String> names) {
        return one(weightColumn, "weights", names);
    }

    private static int one(String named, String what, List<String> names) {
        List<Integer> chosen = IndexList.of(named, "column", names.size(), names);
        if (chosen.size() > 1) {
            throw new InputException("only one column can hold the " + what + ".");
        }
        return chosen.isEmpty() ? -1 : chosen.get(0);
    }

    /** The columns among these that may be coordinates. */
    public int[] columns(List<String> names) {
        Set<Integer> left = new HashSet<>(IndexList.of(drop, "column", names.size(), names));
        left.add(label(names));
        left.add(weight(names));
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
        int weight = weight(names);
        List<Row> labelled = table.rows().stream()
                .map(row -> label < 0 ? row : row.withLabel(row.cell(label)))
                .map(row -> weight < 0 ? row : row.withRole(row.role().withWeightCell(row.cell(weight))))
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
        PointTable chosen = on.isEmpty()
                ? table
                : table.withOff(
                        i -> !on.contains(i) && !table.rows().get(i).role().isProbe());
        PointTable complete =
                skipMissing ? chosen.withOff(i -> chosen.rows().get(i).isOff() || chosen.lacks(i)) : chosen;
        Preparation how = table.preparation().and(add, repair, normalize);
        return complete.withPreparation(scaleColumns ? how.withScaledColumns(true) : how);
    }
}
