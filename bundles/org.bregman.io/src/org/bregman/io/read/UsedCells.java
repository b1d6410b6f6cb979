package org.bregman.io.read;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.functions.work.Checkpoint;
import org.bregman.io.table.ReadLog;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.MissingValue;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/** Insists that every cell that is used holds a number. The other cells may hold anything. */
final class UsedCells {
    private UsedCells() {}

    /** The table with the user's choice of rows and of what is done to the values. */
    static PointTable prepared(PointTable read, DataChoice choice, ReadLog log) {
        PointTable table = choice.prepare(read);
        for (int i : table.specialRows()) {
            Checkpoint.pass();
            Row row = table.rows().get(i);
            if (!row.role().isUsed()) {
                continue;
            }
            Optional<String> unfit = row.role().weightFault();
            if (unfit.isPresent()) {
                throw new InputException("point " + (i + 1) + ": " + unfit.get());
            }
            for (int j = 0; j < row.size(); j++) {
                if (Double.isNaN(row.values()[j])) {
                    throw new InputException(log.faults.at(i, j, row.cell(j)) + remedy(table, row.cell(j)));
                }
            }
        }
        if (choice.skipMissing()) {
            int[] skipped = incomplete(choice.withRows(choice.rows(), false).prepare(read));
            if (table.usedCount() == 0) {
                throw new InputException(
                        "every point has a missing value. Leave out the columns that have the most (--drop).");
            }
            if (skipped.length > 0) {
                log.add("Switched off " + count(skipped.length) + " with a missing value: "
                        + IntStream.of(skipped)
                                .limit(8)
                                .mapToObj(i -> String.valueOf(i + 1))
                                .collect(Collectors.joining(", "))
                        + (skipped.length > 8 ? " and others." : "."));
            }
        }
        return table;
    }

    private static int[] incomplete(PointTable table) {
        return IntStream.range(0, table.count())
                .filter(i -> !table.rows().get(i).isOff() && table.lacks(i))
                .toArray();
    }

    private static String count(int points) {
        return points + (points == 1 ? " point" : " points");
    }

    private static String remedy(PointTable table, String cell) {
        if (!MissingValue.is(cell)) {
            return " Correct the cell, or leave its column out (--drop).";
        }
        int lacking = incomplete(table).length;
        return " " + count(lacking) + " of " + table.usedCount() + (lacking == 1 ? " has" : " have")
                + " a missing value. Leave " + (lacking == 1 ? "it" : "them") + " out (--skip-missing).";
    }
}
