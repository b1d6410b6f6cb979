package org.bregman.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.base.SpreadsheetText;
import org.bregman.functions.support.Checkpoint;
import org.bregman.model.DataChoice;
import org.bregman.model.PointTable;
import org.bregman.model.Row;
import org.jspecify.annotations.Nullable;

/** Tells the columns of coordinates from those of labels, and insists that every coordinate is there. */
public final class Columns {
    private static final Pattern LABEL_NAME = Pattern.compile(
            "(?i)unnamed.*|#|(.*[ _.-])?(id|idx|index|no|nr|num|number|name|label)\\.?|(row|point|sample|obs|observation|item|case|rowid|rowname|pt)s?[ #]*|(?-i:.*[a-z](Id|ID|Index))");
    private static final Pattern CLASS_NAME = Pattern.compile(
            "(?i)(.*[ _.-])?(class|target|label|species|category|group|cluster|variety|cultivar|outcome|diagnosis|type)([ _.-]?(id|code|no))?");

    private final List<Line> data;
    private final ReadOptions options;
    private final BiFunction<Long, Integer, String> place;
    private final List<String> notes;
    private final List<String> names = new ArrayList<>();
    private final boolean hasHeader;
    private final int width;
    private int label = -1;
    private boolean structured;

    /** The columns of periods or ranges. */
    private final BitSet periods = new BitSet();

    Columns(
            @Nullable Line header,
            List<Line> data,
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

    public static boolean namesLabels(String name) {
        return name.length() < 100 && LABEL_NAME.matcher(name).matches();
    }

    /** Looks again at the columns whose cells may not be what they parse as, unless the user has left them out. */
    void settle(CellValues values, Lookalikes lookalikes, boolean knownStructure) {
        structured = knownStructure;
        DataChoice choice = options.columns() ? DataChoice.ALL : options.choice();
        for (int j : choice.columns(names)) {
            boolean labels = j == 0 && options.labels().orElse(false);
            if (values.lookalikes.get(j) && !labels && !namesLabels(names.get(j))) {
                periods.set(
                        j,
                        lookalikes.settle(
                                j,
                                names.get(j),
                                choice.use().isBlank()
                                        && (j > 0 || options.labels().isEmpty())));
            }
            if (values.mixesPercentages(j) && !labels) {
                throw fault(data.get(0), j, "this column has numbers both with and without a percent sign");
            }
        }
    }

    PointTable points() {
        DataChoice choice = options.columns() ? DataChoice.ALL : options.choice();
        label = choice.label(names);
        int[] open = choice.columns(names);
        int[] columns = choice.use().isBlank() ? withoutLabels(withoutClasses(open)) : open;
        if (label < 0 && !choice.use().isBlank() && options.labels().orElse(true)) {
            int[] kept = new DataChoice("", choice.drop(), "", "", "", false).columns(names);
            Arrays.stream(kept)
                    .filter(j -> Arrays.stream(open).noneMatch(used -> used == j)
                            && (isText(j)
                                    || namesLabels(names.get(j))
                                    || j == 0 && options.labels().isPresent()))
                    .findFirst()
                    .ifPresent(this::takeOrSkip);
        }
        Arrays.stream(columns)
                .filter(j -> hasHeader
                        && choice.use().isBlank()
                        && names.get(j).length() < 10
                        && names.get(j).matches("(?i)date|day|year|month|timestamp")
                        && data.get(0).value(j) > 1700)
                .forEach(
                        j -> notes.add(
                                "Took " + describe(j)
                                        + " as a coordinate, although it seems to hold dates. If so, name it as the labels (--label-column)."));
        boolean whole = columns.length == width && choice.use().isBlank();
        List<Row> rows = new ArrayList<>(data.size());
        for (Line line : data) {
            Checkpoint.pass();
            require(line, columns);
            Row row = whole ? line.row() : line.row().select(columns, "");
            rows.add(label < 0 ? row : row.withLabel(SpreadsheetText.unguard(line.cell(label))));
        }
        if (rows.getLast().label().matches("(?i)(grand )?(totals?|sum|mean|average):?")) {
            notes.add("Took line " + data.getLast().number() + " as a point, although it is labelled "
                    + InputException.quote(rows.getLast().label()) + ".");
        }
        return new PointTable(
                Arrays.stream(columns)
                        .mapToObj(names::get)
                        .map(name -> name.length() == 1 && Character.isDigit(name.charAt(0)) ? "" : name)
                        .toList(),
                rows);
    }

    /** Whole numbers under a name such as "class" are codes, wherever they stand. */
    private int[] withoutClasses(int[] open) {
        int[] codes = Arrays.stream(open)
                .filter(j -> hasHeader
                        && names.get(j).length() < 100
                        && CLASS_NAME.matcher(names.get(j)).matches()
                        && (j > 0 || options.labels().isEmpty())
                        && data.stream().allMatch(line -> line.isWhole(j)))
                .toArray();
        if (codes.length == open.length) {
            return open;
        }
        for (int j : codes) {
            notes.add((label < 0 ? "Took " + describe(j) + " as labels" : "Skipped " + describe(j))
                    + ", as it holds class codes. If it is a coordinate, name the coordinates (--use).");
            label = label < 0 ? j : label;
        }
        return Arrays.stream(open)
                .filter(j -> Arrays.binarySearch(codes, j) < 0)
                .toArray();
    }

    /** Takes the columns of labels and indices off both ends. */
    private int[] withoutLabels(int[] open) {
        int from = 0;
        int to = open.length;
        while (from < to - 1 && isEmpty(open[from]) && names.get(open[from]).isEmpty()) {
            from++;
        }
        boolean named = label >= 0;
        boolean first = open[from] == from;
        boolean leading = from < to - 1
                && (first && options.labels().isPresent() ? options.labels().get() : isLabels(open[from], first));
        if (leading) {
            takeOrSkip(open[from++]);
        }
        for (; leading && from < to - 1 && isLabels(open[from], false); from++) {
            if (!named && isText(open[from]) && !isText(label)) {
                label = open[from];
                notes.add("Took " + describe(label) + " as labels instead.");
            } else {
                takeOrSkip(open[from]);
            }
        }
        while (to - 1 > from
                && (data.size() > 1 || hasHeader)
                && (isText(open[to - 1]) || namesLabels(names.get(open[to - 1])))) {
            takeOrSkip(open[--to]);
        }
        return Arrays.copyOfRange(open, from, to);
    }

    private void takeOrSkip(int j) {
        notes.add(
                label < 0
                        ? "Took " + describe(j) + " as labels."
                        : "Skipped " + describe(j) + ", which holds no coordinates.");
        label = label < 0 ? j : label;
    }

    private String describe(int j) {
        return "column " + (j + 1) + (names.get(j).isEmpty() ? "" : " (" + InputException.quote(names.get(j)) + ")");
    }

    private void require(Line line, int[] columns) {
        if (line.size() > width) {
            throw fault(
                    line,
                    width,
                    "this row has " + line.size() + " cells, but line "
                            + data.get(0).number() + " has " + data.get(0).size());
        }
        for (int j : columns) {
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
                                                    : periods.get(j)
                                                            ? " looks like a period or a range, not a number. Leave the column out (--drop), or name it as a coordinate (--use)"
                                                            : " is not a finite number"));
        }
    }

    private InputException fault(Line line, int j, String why) {
        return new InputException(place.apply(line.number(), j + 1) + ": " + why + ".");
    }

    private boolean isEmpty(int j) {
        return data.stream().allMatch(line -> line.cell(j).isEmpty());
    }

    /** Words or dates throughout. A column of NaN, or of numbers with units, is an error and not a column of labels. */
    private boolean isText(int j) {
        if (periods.get(j)) {
            return true;
        }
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
        if (!first || structured || !isCounting(j)) {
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
