package org.bregman.io.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.base.SpreadsheetText;
import org.bregman.functions.support.Checkpoint;
import org.bregman.model.PointTable;
import org.bregman.model.Row;
import org.jspecify.annotations.Nullable;

/** Tells the columns of coordinates from those of labels, and insists that every coordinate is there. */
final class Columns {
    private static final Pattern LABEL_NAME = Pattern.compile(
            "(?i)unnamed.*|#|(.*[ _.-])?(id|idx|index|no|nr|num|number|name|label)\\.?|(row|point|sample|obs|observation|item|case|rowid|rowname|pt)s?[ #]*|(?-i:.*[a-z](Id|ID|Index))");
    private final List<CellGrid.Line> data;
    private final ReadOptions options;
    private final BiFunction<Long, Integer, String> place;
    private final List<String> notes;
    private final List<String> names = new ArrayList<>();
    private final boolean hasHeader;
    private final int width;

    Columns(
            CellGrid.@Nullable Line header,
            List<CellGrid.Line> data,
            ReadOptions options,
            BiFunction<Long, Integer, String> place,
            List<String> notes) {
        this.data = data;
        this.options = options;
        this.place = place;
        this.notes = notes;
        hasHeader = header != null;
        width = Math.max(data.get(0).size(), header == null ? 0 : header.size());
        if (header != null) {
            header.row().cells().forEach(name -> names.add(SpreadsheetText.unguard(name)));
        }
        // R writes no name above its row names.
        while (names.size() < width) {
            names.add(hasHeader ? 0 : names.size(), "");
        }
    }

    static boolean namesLabels(String name) {
        return name.length() < 100 && LABEL_NAME.matcher(name).matches();
    }

    PointTable points() {
        int from = 0;
        while (from < width - 1 && isEmpty(from) && names.get(from).isEmpty()) {
            from++;
        }
        int label = from < width - 1 && options.labels().orElse(options.labels().isEmpty() && isLabels(from, true))
                ? from++
                : -1;
        if (label >= 0) {
            notes.add("Took " + describe(label) + " as labels.");
        }
        while (label >= 0 && from < width - 1 && isLabels(from, false)) {
            if (isText(from) && !isText(label)) {
                label = from;
            }
            notes.add(
                    (label == from
                            ? "Took " + describe(from) + " as labels instead."
                            : "Skipped " + describe(from) + ", which holds no coordinates."));
            from++;
        }
        int to = width;
        while (to - 1 > from
                && (data.size() > 1 || hasHeader)
                && (isText(to - 1) || hasHeader && !names.get(to - 1).isEmpty() && namesLabels(names.get(to - 1)))) {
            to--;
            notes.add(
                    label < 0
                            ? "Took " + describe(to) + " as labels."
                            : "Skipped " + describe(to) + ", which holds no coordinates.");
            label = label < 0 ? to : label;
        }
        int[] columns = IntStream.range(from, to).toArray();
        List<Row> rows = new ArrayList<>(data.size());
        for (CellGrid.Line line : data) {
            Checkpoint.pass();
            require(line, from, to);
            Row row = line.size() == columns.length ? line.row() : line.row().select(columns, "");
            rows.add(label < 0 ? row : row.withLabel(SpreadsheetText.unguard(line.cell(label))));
        }
        if (rows.getLast().label().matches("(?i)(grand )?(totals?|sum|mean|average):?")) {
            notes.add("Took line " + data.getLast().number() + " as a point, although it is labelled "
                    + InputException.quote(rows.getLast().label()) + ".");
        }
        return new PointTable(
                names.subList(from, to).stream()
                        .map(name -> name.matches("\\d") ? "" : name)
                        .toList(),
                rows);
    }

    private String describe(int j) {
        return "column " + (j + 1) + (names.get(j).isEmpty() ? "" : " (" + InputException.quote(names.get(j)) + ")");
    }

    private void require(CellGrid.Line line, int from, int to) {
        if (line.size() > width) {
            throw fault(
                    line,
                    width,
                    "this row has " + line.size() + " cells, but line "
                            + data.get(0).number() + " has " + data.get(0).size());
        }
        for (int j = from; j < to; j++) {
            if (line.isNumber(j)) {
                continue;
            }
            String cell = line.cell(j);
            throw fault(
                    line,
                    j,
                    j >= line.size()
                            ? "the cell is empty or missing: this row has " + line.size() + " of " + width + " cells"
                            : cell.isEmpty()
                                    ? "the cell is empty"
                                    : InputException.quote(cell)
                                            + (CellValues.isDate(cell)
                                                    ? " looks like a date, not a number"
                                                    : " is not a finite number"));
        }
    }

    private InputException fault(CellGrid.Line line, int j, String why) {
        return new InputException(place.apply(line.number(), j + 1) + ": " + why + ".");
    }

    private boolean isEmpty(int j) {
        return data.stream().allMatch(line -> line.cell(j).isEmpty());
    }

    /** Words or dates throughout. A column of NaN, or of numbers with units, is an error and not a column of labels. */
    private boolean isText(int j) {
        if (data.stream().anyMatch(line -> line.isSurelyNumber(j) && !CellValues.isDate(line.cell(j)))) {
            return false;
        }
        long words = data.stream()
                .filter(line -> line.isText(j) && !line.isNumber(j) || CellValues.isDate(line.cell(j)))
                .count();
        return words > 0
                && 2 * words
                        >= data.size()
                                - data.stream()
                                        .filter(line -> line.cell(j).isEmpty())
                                        .count();
    }

    private boolean isLabels(int j, boolean first) {
        String name = names.get(j);
        boolean unnamed = hasHeader && name.isEmpty() && first;
        if (isText(j)
                || hasHeader && !name.isEmpty() && namesLabels(name)
                || unnamed && (isWhole(j) || !data.get(0).isNumber(j))) {
            return true;
        }
        if (unnamed) {
            throw fault(
                    data.get(0),
                    j,
                    "the header has no name for this column, which may be an index or a coordinate. Say which (--labels yes or no)");
        }
        if (!first || !isCounting(j)) {
            return false;
        }
        if (name.matches("(?i)[ijkn]")) {
            return true;
        }
        if (name.length() == 1
                || !name.isEmpty()
                        && name.replaceAll("\\d", "").equals(names.get(j + 1).replaceAll("\\d", ""))) {
            return false;
        }
        boolean decimals = data.stream()
                .limit(100)
                .allMatch(line -> IntStream.range(j + 1, line.size())
                        .allMatch(k -> line.cell(k).matches(".*[.eE].*")));
        if (data.size() >= 3 && decimals
                || data.size() >= 5 && width > 2
                || data.size() >= 3 && width > 3
                || data.size() >= 3 && hasHeader) {
            throw fault(
                    data.get(0),
                    j,
                    "this column counts up by one, and may be a row index or a coordinate. Say which (--labels yes or no)");
        }
        if (data.size() >= 3) {
            notes.add("Took column " + (j + 1) + " as a coordinate, although it counts up like an index.");
        }
        return false;
    }

    private boolean isWhole(int j) {
        return data.stream().allMatch(line -> line.cell(j).matches("\\d+"));
    }

    private boolean isCounting(int j) {
        int start = data.get(0).cell(j).equals("0") ? 0 : 1;
        return data.size() > 1
                && IntStream.range(0, data.size())
                        .allMatch(i -> data.get(i).cell(j).equals(String.valueOf(start + i)));
    }
}
