package org.bregman.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bregman.io.read.source.Input;
import org.bregman.io.table.ReadLog;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.CrossTable;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/** Reads a table that is to be raked, from any of the formats of points. */
public final class CrossTableReader {
    private CrossTableReader() {}

    /** The names that a format keeps apart from its numbers become the first row and the first column. */
    public static CrossTable read(String name, Input input, ReadOptions options, ReadLog log) {
        Reading reading = PointReader.read(name, input, options.asItStands(), log);
        PointTable table = reading.points();
        boolean labelled = table.rows().stream().anyMatch(row -> !row.label().isEmpty());
        List<Row> rows = new ArrayList<>();
        if (table.names().stream().anyMatch(each -> !each.isEmpty())) {
            rows.add(Row.of("", table.names()));
        }
        rows.addAll(table.rows());
        if (labelled) {
            rows.replaceAll(row -> Row.of(
                    "",
                    Stream.concat(Stream.of(row.label()), row.cells().stream()).toList()));
        }
        return CrossTable.of(rows, reading.notes());
    }
}
