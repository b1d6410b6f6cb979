package org.bregman.model.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;

/**
 * All cells of a file's table, with what its edges are taken for.
 *
 * @param rows all of one length
 * @param parts whether the table has each part; one that is left out is in doubt
 * @param missingIsZero whether a cell with no value counts as 0
 * @param notes what the reader of the file assumed
 */
public record CrossTable(List<Row> rows, Map<TablePart, Boolean> parts, boolean missingIsZero, List<String> notes) {
    private static final Pattern FRACTION = Pattern.compile("\\d+/[1-9]\\d*");

    /** What a cell is taken for. */
    public enum Role {
        NAME,
        DATA,
        SUM,
        CORNER
    }

    /** With what the cells themselves make plain. */
    public static CrossTable of(List<Row> rows, List<String> notes) {
        return new CrossTable(List.copyOf(rows), Map.of(), false, notes).told(Map.of(), false);
    }

    /** With the user's answers. The other parts are told anew, each in the light of those before it. */
    public CrossTable told(Map<TablePart, Boolean> answers, boolean zeros) {
        Map<TablePart, Boolean> known = new HashMap<>(answers);
        for (TablePart part : TablePart.values()) {
            TableEdges edges = new TableEdges(new CrossTable(rows, Map.copyOf(known), zeros, notes));
            known.computeIfAbsent(part, open -> edges.has(open).orElse(null));
        }
        return new CrossTable(rows, Map.copyOf(known), zeros, notes);
    }

    public boolean has(TablePart part) {
        return parts.getOrDefault(part, false);
    }

    /** The first part that the file leaves open. */
    public Optional<TablePart> doubt() {
        return Stream.of(TablePart.values())
                .filter(part -> !parts.containsKey(part))
                .findFirst();
    }

    public int width() {
        return rows.getFirst().size();
    }

    public String cell(int i, int j) {
        return rows.get(i).cell(j);
    }

    /** NaN unless the cell is a plain number or a fraction. A range such as 1.5-2.5 is not worked out. */
    double value(int i, int j) {
        String cell = cell(i, j);
        return FRACTION.matcher(cell).matches() ? Coordinates.orNaN(cell) : Coordinates.plain(cell);
    }

    /** Whether a cell is a name for sure, which a bad number such as "&lt;5" is not. */
    boolean isWord(int i, int j) {
        return Double.isNaN(value(i, j))
                && !MissingValue.is(cell(i, j))
                && cell(i, j).codePoints().anyMatch(Character::isLetter);
    }

    private boolean isBare(int i) {
        return IntStream.range(1, width()).allMatch(j -> cell(i, j).isEmpty());
    }

    /** How many rows of a title stand above the table. */
    int titles() {
        return (int) IntStream.range(0, rows.size() - 1)
                .takeWhile(i -> width() > 1 && isBare(i) && isWord(i, 0))
                .count();
    }

    /** The first row of numbers. pandas adds a row with the name of the index, and a spreadsheet may have two rows of names. */
    public int top() {
        if (!has(TablePart.HEADER)) {
            return titles();
        }
        int below = titles() + 1;
        return below
                + (int) IntStream.range(below, rows.size())
                        .takeWhile(i -> isBare(i) || cell(i, 0).isEmpty() && hasOnlyWords(i))
                        .count();
    }

    private boolean hasOnlyWords(int i) {
        return IntStream.range(1, width())
                .allMatch(j -> isWord(i, j) || cell(i, j).isEmpty());
    }

    /** The first column of numbers. Several columns may name the rows. */
    public int left() {
        if (!has(TablePart.LABELS)) {
            return 0;
        }
        int top = top();
        return 1
                + (int) IntStream.range(1, width())
                        .takeWhile(j -> top < rows.size()
                                && isWord(top, j)
                                && IntStream.range(top, rows.size())
                                        .allMatch(
                                                i -> isWord(i, j) || cell(i, j).isEmpty()))
                        .count();
    }

    /** The row after the data. */
    public int bottom() {
        return rows.size() - (has(TablePart.COLUMN_SUMS) ? 1 : 0);
    }

    /** The column after the data. */
    public int right() {
        return width() - (has(TablePart.ROW_SUMS) ? 1 : 0);
    }

    public String columnName(int j) {
        return IntStream.range(titles(), top())
                .mapToObj(i -> cell(i, j))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The names of all rows, the header's too. */
    public List<String> rowNames() {
        int left = left();
        return IntStream.range(0, rows.size())
                .mapToObj(i -> IntStream.range(0, left)
                        .mapToObj(j -> cell(i, j))
                        .filter(name -> !name.isEmpty())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    public Role role(int i, int j) {
        if (i < top() || j < left()) {
            return Role.NAME;
        }
        if (i < bottom() && j < right()) {
            return Role.DATA;
        }
        return i < bottom() || j < right() ? Role.SUM : Role.CORNER;
    }

    /** Why a cell of the data or of the sums cannot be raked. */
    public Optional<String> fault(int i, int j) {
        String cell = cell(i, j);
        if (!MissingValue.is(cell)) {
            return value(i, j) >= 0
                    ? Optional.empty()
                    : Optional.of(InputException.quote(cell) + (value(i, j) < 0 ? " is negative" : " is not a number")
                            + ". Correct the cell.");
        }
        boolean sum = i >= bottom() || j >= right();
        if (missingIsZero && !sum) {
            return Optional.empty();
        }
        return Optional.of((cell.isEmpty() ? "the cell is empty" : InputException.quote(cell) + " is a missing value")
                + (sum
                        ? ". Fill in the wanted sum."
                        : ". Fill it in, or count missing cells as 0 (--missing-as-zero)."));
    }

    /** A cell of the data or of the sums. Throws {@link InputException} if it has a {@link #fault}. */
    public String number(int i, int j) {
        fault(i, j).ifPresent(why -> {
            throw new InputException("Row " + (i + 1) + ", column " + (j + 1) + " of the table: " + why);
        });
        return MissingValue.is(cell(i, j)) ? "0" : cell(i, j);
    }

    /** What was taken for what, as sentences. */
    public List<String> assumptions() {
        List<String> said = new ArrayList<>(notes);
        Map<TablePart, String> places = Map.of(
                TablePart.HEADER,
                range("row", titles(), top()),
                TablePart.LABELS,
                range("column", 0, left()),
                TablePart.ROW_SUMS,
                "the last column",
                TablePart.COLUMN_SUMS,
                "the last row");
        if (titles() > 0) {
            said.add("Skipped the title in " + range("row", 0, titles()) + ".");
        }
        Stream.of(TablePart.values())
                .filter(this::has)
                .forEach(part -> said.add("Took " + places.get(part) + " as " + part.content + "."));
        if (missingIsZero) {
            said.add("Took missing cells as 0.");
        }
        return said;
    }

    private static String range(String noun, int from, int to) {
        return to - from == 1 ? noun + " " + to : noun + "s " + (from + 1) + " to " + to;
    }
}
