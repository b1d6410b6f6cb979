package org.bregman.io.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.base.SpreadsheetText;
import org.bregman.formula.Coordinates;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.IndexList;
import org.bregman.model.tables.MissingValue;
import org.bregman.model.tables.PointRole;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.jspecify.annotations.Nullable;

/** Tells the columns of coordinates from those of labels and those that are left out. */
final class Columns {

    private final List<Line> data;
    private final ReadOptions options;
    private final BiFunction<Long, Integer, String> place;
    private final ReadLog notes;
    private final List<String> names = new ArrayList<>();
    private final boolean hasHeader;
    private final int width;
    private int label = -1;
    private boolean structured;

    private final ColumnKinds kinds;

    Columns(
            @Nullable Line header,
            List<Line> data,
            ReadOptions options,
            BiFunction<Long, Integer, String> place,
            ReadLog notes) {
        this.data = data;
        this.options = options;
        this.place = place;
        this.notes = notes;
        hasHeader = header != null;
        kinds = new ColumnKinds(data, names);
        width = Math.max(Line.width(data), header == null ? 0 : header.size());
        if (header != null) {
            header.row().cells().forEach(name -> names.add(SpreadsheetText.unguard(name)));
        }
        // R writes no name above its row names.
        while (names.size() < width) {
            names.add(hasHeader ? 0 : names.size(), "");
        }
    }

    /** Looks again at the columns whose cells may not be what they parse as, unless the user has left them out. */
    void settle(CellValues values, Lookalikes lookalikes, boolean knownStructure) {
        structured = knownStructure;
        DataChoice choice = options.columns() ? DataChoice.ALL : options.choice();
        notes.table = FileTable.of(
                names,
                rows(),
                IntStream.range(0, width).filter(j -> !kinds.isText(j)).toArray(),
                -1);
        int weight = choice.weight(names);
        if (weight >= 0 && values.lookalikes.get(weight)) {
            kinds.periods.set(weight, lookalikes.settle(weight, names.get(weight), false));
        }
        for (int j : choice.columns(names)) {
            boolean labels = j == 0 && options.labels().orElse(false);
            if (values.lookalikes.get(j) && !labels && !ColumnKinds.namesLabels(names.get(j))) {
                kinds.periods.set(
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
        int weight = choice.weight(names);
        int[] open = choice.columns(names);
        int[] columns = choice.use().isBlank() ? withoutLabels(withoutClasses(open)) : open;
        if (label < 0 && !choice.use().isBlank() && options.labels().orElse(true)) {
            int[] kept = choice.withColumns("", choice.drop(), "").columns(names);
            Arrays.stream(kept)
                    .filter(j -> Arrays.stream(open).noneMatch(used -> used == j)
                            && (kinds.isText(j) && !kinds.isEmpty(j)
                                    || kinds.isKey(j)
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
        notes.table = FileTable.of(names, rows(), columns, label).withWeights(weight);
        notes.faults = (point, coordinate, cell) -> fault(data.get(point), columns[coordinate]);
        Set<Integer> used = Set.copyOf(IndexList.of(choice.rows(), "point", data.size(), List.of()));
        List<Row> rows = new ArrayList<>(data.size());
        for (Line line : data) {
            Checkpoint.pass();
            if (line.size() > width && (used.isEmpty() || used.contains(rows.size()))) {
                throw fault(
                        line,
                        width,
                        "this row has " + line.size() + " cells, but line "
                                + data.get(0).number() + " has " + data.get(0).size());
            }
            Row row = whole && line.size() == width ? line.row() : line.row().select(columns, "");
            if (weight >= 0) {
                row = row.withRole(PointRole.PLAIN.withWeightCell(weightOf(line, weight)));
            }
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

    /** A cell that only looks like a number, as a date does, is none. */
    private String weightOf(Line line, int j) {
        if (Double.isNaN(line.value(j))
                && !MissingValue.is(line.cell(j))
                && !Double.isNaN(Coordinates.orNaN(line.cell(j)))) {
            throw new InputException(fault(line, j));
        }
        return line.cell(j);
    }

    /** Whole numbers under a name such as "class" are codes, wherever they stand. */
    private int[] withoutClasses(int[] open) {
        int[] codes = Arrays.stream(open)
                .filter(j -> (j > 0 || options.labels().isEmpty()) && kinds.isClasses(j))
                .toArray();
        if (codes.length == open.length) {
            return open;
        }
        for (int j : codes) {
            notes.add((label < 0 ? "Took " + describe(j) + " as labels" : "Skipped " + describe(j))
                    + ", as it holds class codes. If it is a coordinate, name the coordinates (--use).");
            if (label < 0) {
                label = j;
            }
        }
        return Arrays.stream(open)
                .filter(j -> Arrays.binarySearch(codes, j) < 0)
                .toArray();
    }

    private List<Row> rows() {
        return new AbstractList<>() {
            @Override
            public Row get(int index) {
                return data.get(index).row();
            }

            @Override
            public int size() {
                return data.size();
            }
        };
    }

    /** Takes out the columns with no numbers, wherever they stand, and the indices at both ends. */
    private int[] withoutLabels(int[] open) {
        boolean alone = data.size() == 1 && !hasHeader;
        List<Integer> kept = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        for (int k = 0; k < open.length; k++) {
            int j = open[k];
            boolean first = j == k && kept.isEmpty() && others.isEmpty();
            if (names.get(j).isEmpty()
                    && kept.isEmpty()
                    && k < open.length - 1
                    && data.stream().allMatch(line -> line.cell(j).isEmpty())) {
                continue;
            }
            boolean leading = kept.isEmpty() && k < open.length - 1;
            boolean other = first && leading && options.labels().isPresent()
                    ? options.labels().get()
                    : (leading || !alone) && kinds.isText(j) || leading && isIndex(j, first);
            (other ? others : kept).add(j);
        }
        while (kept.size() > 1 && !alone && kinds.isKey(kept.getLast())) {
            others.add(kept.removeLast());
        }
        if (kept.isEmpty()) {
            return new int[] {open[open.length - 1]};
        }
        Collections.sort(others);
        int chosen = label >= 0 ? label : likeliestLabels(others, kept.getFirst());
        others.forEach(j -> note(j, j == chosen));
        label = chosen;
        kept.stream()
                .filter(j -> ColumnKinds.namesLabels(names.get(j))
                        && kinds.isWhole(j)
                        && options.labels().isEmpty())
                .forEach(
                        j -> notes.add(
                                "Took " + describe(j)
                                        + " as a coordinate, as its numbers do not count the rows. If it holds labels, say so (--label-column)."));
        return kept.stream().mapToInt(j -> j).toArray();
    }

    /** The first column of text, unless another stands before the coordinates and it does not; otherwise the first that holds anything. */
    private int likeliestLabels(List<Integer> others, int firstCoordinate) {
        List<Integer> filled = others.stream().filter(j -> !kinds.isEmpty(j)).toList();
        return filled.stream()
                .filter(j -> kinds.isText(j) && (j < firstCoordinate || others.getFirst() > firstCoordinate))
                .findFirst()
                .orElse(filled.isEmpty() ? -1 : filled.getFirst());
    }

    private void takeOrSkip(int j) {
        note(j, true);
        label = j;
    }

    private void note(int j, boolean asLabels) {
        boolean numbers = data.stream().anyMatch(line -> line.isSurelyNumber(j));
        notes.add((asLabels
                        ? "Took " + describe(j) + " as labels."
                        : "Skipped " + describe(j)
                                + (numbers ? ", which seems to hold labels." : ", which holds no numbers."))
                + (numbers && options.labels().isEmpty()
                        ? " If it is a coordinate, name the coordinates (--use)."
                        : ""));
    }

    private String describe(int j) {
        return "column " + (j + 1) + (names.get(j).isEmpty() ? "" : " (" + InputException.quote(names.get(j)) + ")");
    }

    private String fault(Line line, int j) {
        String cell = line.cell(j);
        String why = j >= line.size()
                ? "the cell is empty or missing: this row has " + line.size() + " of " + width + " cells"
                : cell.isEmpty()
                        ? "the cell is empty"
                        : InputException.quote(cell)
                                + (CellValues.isDate(cell)
                                        ? " looks like a date, not a number"
                                        : kinds.periods.get(j)
                                                ? " looks like a period or a range, not a number"
                                                : " is not a finite number");
        return fault(line, j, why).getMessage();
    }

    private InputException fault(Line line, int j, String why) {
        return new InputException(place.apply(line.number(), j + 1) + ": " + why + ".");
    }

    private boolean isIndex(int j, boolean first) {
        String name = names.get(j);
        boolean unnamed = hasHeader && name.isEmpty() && first;
        if (kinds.isKey(j) || unnamed && (kinds.isWhole(j) || !data.get(0).isNumber(j))) {
            return true;
        }
        if (unnamed) {
            throw fault(
                    data.get(0),
                    j,
                    "the header has no name for this column, which may be an index or a coordinate. Say which (--labels yes or no)");
        }
        if (!first || structured || !kinds.isCounting(j)) {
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
}
