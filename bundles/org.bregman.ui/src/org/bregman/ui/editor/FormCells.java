package org.bregman.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.tables.ComplexTables;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.model.tables.Row;
import org.bregman.study.ChosenFunction;
import org.bregman.study.DataNotes;

/**
 * What a family's form says about a table, worked out off the UI thread.
 *
 * @param names of the columns, if they have none of their own
 * @param twins for each column, the one that must equal it
 * @param faults for each row that is no point of the family, why
 * @param notes what was made of the points
 */
record FormCells(PointLayout layout, List<String> names, int[] twins, Map<Integer, String> faults, List<String> notes) {
    static Optional<FormCells> of(ChosenFunction function, PointTable table) {
        return function.form()
                .map(form -> function.run(() -> {
                    PreparedPoints prepared = PreparedPoints.of(table, function.layout());
                    PointTable named = function.named(prepared.table());
                    Map<Integer, String> faults = new HashMap<>();
                    for (int i = 0; i < named.count(); i++) {
                        Checkpoint.pass();
                        int row = prepared.row(i);
                        double[] point = named.rows().get(i).values();
                        if (Vectors.isFinite(point)) {
                            form.fault(point, false).ifPresent(why -> faults.put(row, "The point " + why + "."));
                        }
                    }
                    int n = table.dimension();
                    boolean whole = named.dimension() == n;
                    return new FormCells(
                            function.layout(),
                            whole ? named.names() : List.of(),
                            IntStream.range(0, n)
                                    .map(j -> whole ? form.twin(j, n) : j)
                                    .toArray(),
                            faults,
                            DataNotes.of(prepared));
                }));
    }

    /** Whether a column of the grid shows a complex entry, which is two columns of the table. */
    boolean isComplex(PointTable table) {
        return table.usedDimension() == table.dimension() && layout.entries(table.dimension()) < table.dimension();
    }

    String name(PointTable table, int column) {
        String name = names.size() == table.dimension() && !names.get(column).isEmpty()
                ? names.get(column)
                : table.name(column);
        return isComplex(table) ? layout.entryName(name) : name;
    }

    /** Sets a cell, and its twin, so that a matrix stays symmetric. */
    PointTable withCell(PointTable table, int row, int column, String text) {
        if (isComplex(table)) {
            return table.withRow(row, ComplexTables.withEntry(table.rows().get(row), column, text));
        }
        return table.withCell(row, column, text)
                .withCell(row, twins.length == table.dimension() ? twins[column] : column, text);
    }

    /** Sets a block of cells, and those of their twins that lie outside it. */
    PointTable withBlock(PointTable table, int top, int left, PointTable block) {
        if (isComplex(table)) {
            return withComplexBlock(table, top, left, block);
        }
        PointTable next = table.withBlock(top, left, block);
        for (int k = 0; k < block.dimension() && twins.length == next.dimension(); k++) {
            int twin = twins[left + k];
            if (twin < left || twin >= left + block.dimension()) {
                int column = k;
                next = next.withBlock(
                        top,
                        twin,
                        PointTable.of(block.rows().stream()
                                .map(row -> Row.of("", List.of(row.cell(column))))
                                .toList()));
            }
        }
        return next;
    }

    private PointTable withComplexBlock(PointTable table, int top, int left, PointTable block) {
        int entries = table.dimension() / 2;
        if (left + block.dimension() > entries) {
            throw new InputException("The cells reach past the last entry of the matrices.");
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < block.count(); i++) {
            Row row = top + i < table.count() ? table.rows().get(top + i) : Row.of("", new double[table.dimension()]);
            for (int k = 0; k < block.dimension(); k++) {
                row = ComplexTables.withEntry(row, left + k, block.rows().get(i).cell(k));
            }
            rows.add(row);
        }
        return table.withBlock(top, 0, PointTable.of(rows));
    }
}
