package org.bregman.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.model.tables.MissingValue;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.jspecify.annotations.Nullable;

/** The cells of a table as they stand in a file. Finds the title and the header, and leaves the columns to {@link Columns}. */
public final class CellGrid {

    private final ReadOptions options;
    private final char separator;
    private final BiFunction<Long, Integer, String> place;
    private final CellValues values;
    private final List<Line> lines = new ArrayList<>();
    private final List<Long> empty = new ArrayList<>();
    private long count;
    private boolean structured;

    /** The place names a cell from its line and its column, both counted from 1. */
    public CellGrid(ReadOptions options, char separator, BiFunction<Long, Integer, String> place) {
        this.options = options;
        this.separator = separator;
        this.place = place;
        values = new CellValues(options.decimalComma(), separator == ';');
    }

    /** For a format in which the first row is known to name the columns, and no column is an index unless its name says so. */
    public static CellGrid named(ReadOptions options, List<String> names, BiFunction<Long, Integer, String> place) {
        CellGrid grid = new CellGrid(options.withHeader(true), '\t', place);
        grid.structured = true;
        grid.lines.add(new Line(0, Row.of("", names, unknown(names.size()))));
        return grid;
    }

    public static double[] unknown(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** Whether there is more in it than a note with a number. */
    public boolean holdsTable() {
        return lines.stream()
                        .mapToLong(line -> IntStream.range(0, line.size())
                                .filter(line::isSurelyNumber)
                                .count())
                        .filter(numbers -> numbers > 0)
                        .limit(2)
                        .sum()
                > 1;
    }

    /** A line that holds only numbers, whose text is not kept. */
    public void add(long number, double[] known) {
        append(new Line(number, Row.of("", known)));
    }

    /** A line of which some values are known, and the others NaN. */
    public void add(long number, List<String> cells, double[] known) {
        append(new Line(number, values.row(cells, known, j -> place.apply(number, j + 1))));
    }

    /** Notes a cell with a decimal point whose value was known. */
    public void sawPoint(long number, int j, String cell) {
        values.sawPoint(k -> place.apply(number, k + 1), j, () -> cell);
    }

    private void append(Line line) {
        count += Math.max(1, line.size() - 1);
        PointTable.requireSize(count - 1_000_000);
        lines.add(line);
    }

    public void add(long number, List<String> cells) {
        while (!cells.isEmpty() && cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        if (cells.isEmpty()) {
            if (empty.size() < 1000) {
                empty.add(number);
            }
            return;
        }
        add(number, cells, unknown(cells.size()));
    }

    public static String lines(List<Long> numbers) {
        return (numbers.size() == 1 ? "line " : "lines ")
                + numbers.stream().limit(8).map(String::valueOf).collect(Collectors.joining(", "))
                + (numbers.size() > 8 ? " and others" : "");
    }

    public PointTable interpret(ReadLog notes) {
        if (lines.size() <= (structured ? 1 : 0)) {
            throw new InputException("there are no points in it.");
        }
        if (options.verbatim()) {
            values.settle(notes);
            int[] all = IntStream.range(
                            0, lines.stream().mapToInt(Line::size).max().orElseThrow())
                    .toArray();
            PointTable.requireSize((long) all.length * lines.size());
            return PointTable.of(
                    lines.stream().map(line -> line.row().select(all, "")).toList());
        }
        notes.table = raw();
        if (structured) {
            return points(lines.get(0), lines.subList(1, lines.size()), notes);
        }
        int first = firstPoint(notes);
        List<Line> data = lines.subList(first, lines.size());
        Line header = first > 0 && options.header().orElse(true) && fitsAsHeader(lines.get(first - 1), data)
                ? lines.get(first - 1)
                : null;
        List<Long> titles = lines.subList(0, header == null ? first : first - 1).stream()
                .map(Line::number)
                .toList();
        // A line of units may stand between the names and the numbers.
        if (header != null
                && first > 1
                && isUnits(header, lines.get(first - 2))
                && fitsAsHeader(lines.get(first - 2), data)) {
            titles = Stream.concat(titles.stream().limit(first - 2), Stream.of(header.number()))
                    .toList();
            header = lines.get(first - 2);
        }
        if (!titles.isEmpty()) {
            notes.add("Skipped the title on " + lines(titles) + ".");
        }
        if (header != null) {
            boolean numbered = options.header().isEmpty()
                    && IntStream.range(0, header.size()).anyMatch(header::isSurelyNumber);
            notes.add("Took line " + header.number() + " as the header"
                    + (numbered
                            ? ", as its numbers are unlike the rest. If it is a point, say so (--header no)."
                            : "."));
        }
        if (data.size() > 1 && isSizeLine(data)) {
            notes.add("Took line " + data.get(0).number() + " as the number of points and their dimension.");
            data = data.subList(1, data.size());
        }
        empty.removeIf(number -> number > lines.getLast().number());
        if (!empty.isEmpty()) {
            notes.add("Skipped empty " + lines(empty) + ".");
        }
        return points(header, data, notes);
    }

    /** What a dialog can show if not even the header can be told. */
    private FileTable raw() {
        List<Row> rows = lines.stream().limit(1000).map(Line::row).toList();
        int width = rows.stream().mapToInt(Row::size).max().orElse(0);
        return FileTable.of(Collections.nCopies(width, ""), rows, new int[0], -1);
    }

    private PointTable points(@Nullable Line header, List<Line> data, ReadLog notes) {
        Columns columns = new Columns(header, data, options, place, notes);
        notes.header = Optional.of(header != null);
        columns.settle(values, new Lookalikes(data, separator == ' ', place, notes), structured);
        PointTable table = columns.points();
        values.settle(notes);
        return table;
    }

    /** Brackets and dashes, or short words that leave out the column of labels. */
    private static boolean isUnits(Line line, Line above) {
        return line.row().cells().stream().allMatch(cell -> cell.matches("|[-–%]|[\\[(].*[\\])]"))
                || line.cell(0).isEmpty()
                        && line.size() == above.size()
                        && above.row().cells().stream().noneMatch(String::isEmpty);
    }

    private int firstPoint(ReadLog notes) {
        int first = 0;
        while (first < lines.size()
                && (isProse(lines.get(first)) && !lacksAllNumbers(first)
                        || first > 0 && first + 1 < lines.size() && isDashes(lines.get(first)))) {
            first++;
        }
        if (first == lines.size()) {
            Line last = lines.getLast();
            if (IntStream.range(0, last.size()).allMatch(last::isNumber)) {
                return first - 1;
            }
            throw new InputException(place.apply(last.number(), 1) + ": " + InputException.quote(last.cell(0))
                    + " is not a number, and no line has any.");
        }
        boolean named = first > 0
                && lines.get(first - 1).size() >= lines.get(first).size() - 1
                && lines.get(first - 1).size() > 1;
        if (first + 1 == lines.size()) {
            return first;
        }
        int rest = first + (first + 2 < lines.size() && isDashes(lines.get(first + 1)) ? 2 : 1);
        FirstRow.Verdict verdict = FirstRow.of(lines.get(first), lines.subList(rest, lines.size()));
        // Below a name for each column, only a row that is plainly another header is in doubt.
        if (named
                && lines.get(first - 1).size() >= lines.get(first).size()
                && lines.get(first - 1).row().cells().stream().skip(1).noneMatch(String::isEmpty)) {
            if (verdict == FirstRow.Verdict.HEADER) {
                notes.add("Took line " + lines.get(first).number()
                        + " as a point, although it looks like a second header. If it is one, leave it out (--rows).");
            }
            return first;
        }
        if (!named && (options.header().isPresent() || isNumberedHeader(first))) {
            return options.header().orElse(true) ? rest : first;
        }
        if (verdict == FirstRow.Verdict.DOUBTFUL_POINT && !named) {
            notes.add("Took line " + lines.get(first).number()
                    + " as a point, although it is unlike the rest. If it names the columns, say so (--header yes).");
        }
        return verdict == FirstRow.Verdict.HEADER && options.header().orElse(true) ? rest : first;
    }

    /** A point all of whose values are missing, which would otherwise pass for a header. */
    private boolean lacksAllNumbers(int at) {
        Line line = lines.get(at);
        Line full = fullest();
        int[] numeric =
                IntStream.range(0, full.size()).filter(full::isSurelyNumber).toArray();
        boolean marked = Arrays.stream(numeric).anyMatch(j -> !line.cell(j).isEmpty());
        return numeric.length > 0
                && !isDashes(line)
                && Arrays.stream(numeric).allMatch(j -> MissingValue.is(line.cell(j)))
                && (marked
                        ? at > 0 || numeric.length > 1
                        : at > 0
                                && line.size() == numeric[0]
                                && lines.get(at - 1).size() >= full.size()
                                && at + 1 < lines.size()
                                && !isProse(lines.get(at + 1)));
    }

    /** The last line, unless one just before it has more numbers. It shows what a point looks like. */
    private Line fullest() {
        Line last = lines.getLast();
        return lines
                .subList(Math.max(Math.min(2, lines.size() - 1), lines.size() - 20), lines.size())
                .reversed()
                .stream()
                .filter(line -> line.size() < 1000)
                .max(Comparator.comparingLong(line -> IntStream.range(0, line.size())
                        .filter(line::isSurelyNumber)
                        .count()))
                .orElse(last);
    }

    /** The units of columns that have none. */
    private static boolean isDashes(Line line) {
        return line.size() < 1000 && line.row().cells().stream().allMatch(cell -> cell.matches("[-–]*"));
    }

    /** A line without a number; or a title with a few in it, such as a year, which is then not as wide as the points. */
    private boolean isProse(Line line) {
        long numbers =
                IntStream.range(0, line.size()).filter(line::isSurelyNumber).count();
        if (numbers == line.size()) {
            return false;
        }
        long words = IntStream.range(0, line.size()).filter(line::isText).count();
        if (numbers == 0) {
            Line last = lines.getLast();
            boolean constants = line.size() == last.size()
                    && IntStream.range(0, line.size()).allMatch(line::isNumber);
            return !constants
                    && (words > 0
                            || line.size() != last.size()
                            || IntStream.range(0, line.size()).noneMatch(j -> CellValues.isMissing(line.cell(j)))
                                    && line.size() > 1
                                    && line.cell(0).matches(".*\\p{L}.*"));
        }
        Line last = lines.getLast();
        long lastWords = IntStream.range(0, last.size()).filter(last::isText).count();
        int at = lines.indexOf(line);
        boolean aboveHeader = at + 2 < lines.size()
                && IntStream.range(0, lines.get(at + 1).size()).noneMatch(lines.get(at + 1)::isSurelyNumber)
                && lines.get(at + 1).size() >= last.size() - 1
                && lines.get(at + 1).size() > 1;
        return line.isText(0)
                && words >= numbers
                && words > lastWords
                && (aboveHeader || words >= 2 && line.size() != last.size() || words >= 2 && lastWords == 0);
    }

    /** pandas names its columns 0, 1, 2; other tables name them by year after a word such as "id". */
    private boolean isNumberedHeader(int at) {
        Line line = lines.get(at);
        if (line.size() != lines.get(at + 1).size()) {
            return false;
        }
        int from = line.cell(0).isEmpty() ? 1 : 0;
        if (ColumnKinds.namesLabels(line.cell(0)) && line.cell(0).length() > 1
                || from == 1
                        && !lines.get(at + 1).cell(0).isEmpty()
                        && (isCounting(line, 1) || lines.get(at + 1).isText(0))) {
            return true;
        }
        if (line.size() < 2 || !isCounting(line, 0)) {
            return false;
        }
        boolean decimals = lines.stream()
                .skip(at + 1L)
                .limit(100)
                .allMatch(other -> other.row().cells().stream().allMatch(cell -> cell.matches(".*[.eE].*")));
        if (decimals && line.size() > 2) {
            return true;
        }
        if (decimals || line.size() > 2) {
            throw new InputException(
                    place.apply(line.number(), 1)
                            + ": this line counts 0, 1, … and may be a point or the column names that pandas writes. Say which (--header yes or no).");
        }
        return false;
    }

    private static boolean isCounting(Line line, int from) {
        return IntStream.range(from, line.size()).allMatch(j -> line.cell(j).equals(String.valueOf(j - from)));
    }

    private boolean fitsAsHeader(Line line, List<Line> data) {
        int width = Line.width(data);
        boolean oneWordTitle = line.size() == 1 && width == 2;
        return line.size() == width
                || line.size() == width - 1 && !oneWordTitle
                || line.size() > width
                        && separator != ' '
                        && line.size() > 2
                        && line.row().cells().stream().allMatch(cell -> cell.length() < 12);
    }

    /** Some formats start with "count dimension". */
    private boolean isSizeLine(List<Line> data) {
        Line line = data.get(0);
        boolean fits = line.size() == 2
                && line.cell(0).equals(String.valueOf(data.size() - 1))
                && line.cell(1).equals(String.valueOf(data.get(1).size()));
        if (!fits || data.get(1).size() != 2) {
            return fits && separator == ' ';
        }
        // Nobody writes a size line for one point, and "1 2" is the commonest of points.
        if (data.size() == 2) {
            return false;
        }
        if (separator == ' ' && data.size() <= 50 && options.header().isEmpty()) {
            throw new InputException(
                    place.apply(line.number(), 1)
                            + ": this line may be a point, or the number of points and their dimension. Say which (--header yes or no).");
        }
        return separator == ' ' && options.header().isEmpty();
    }
}
