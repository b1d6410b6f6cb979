package org.bregman.model.tables;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells from the cells whether an edge of a table holds names, sums or data. Where they leave it open, it gives no answer. */
final class TableEdges {
    private static final String SUM =
            "totals?|sums?|targets?|margins?|marginals?|summe|gesamt|insgesamt|zusammen|totale|totaal|somme|suma|soma|ensemble|итого|всего|合計|合计|总计|Σ";

    /** A name that says nothing but "the sums", and one that says it among other things. */
    private static final Pattern SUMS = Pattern.compile("(?iu)((grand|row|col|column|wanted|target) )?(" + SUM + ")");

    private static final Pattern MENTIONS_SUMS = Pattern.compile("(?iU).*\\b(" + SUM + ")\\b.*");

    /** pandas names its margins so, but it is also the last answer of a scale such as None, Some, All. */
    private static final String ALL = "all";

    /** Sums that are written with few decimals agree to this share. */
    private static final double AGREEING = 1e-6;

    private static final int FIRST_YEAR = 1700;
    private static final int LAST_YEAR = 2200;
    private static final Optional<Boolean> OPEN = Optional.empty();

    private final CrossTable table;
    private final int top;
    private final int left;
    private final int lastRow;
    private final int lastColumn;

    /** The table has what is known of the earlier parts. */
    TableEdges(CrossTable table) {
        this.table = table;
        top = table.top();
        left = table.left();
        lastRow = table.rows().size() - 1;
        lastColumn = table.width() - 1;
    }

    Optional<Boolean> has(TablePart part) {
        if (top > lastRow || left > lastColumn) {
            return Optional.of(false);
        }
        return switch (part) {
            case HEADER -> header();
            case LABELS -> labels();
            case ROW_SUMS -> sums(table.columnName(lastColumn), table.rowNames().getLast(), lastColumnAddsUp());
            case COLUMN_SUMS -> sums(table.rowNames().getLast(), table.columnName(lastColumn), lastRowAddsUp());
        };
    }

    private Optional<Boolean> header() {
        if (table.cell(top, 0).isEmpty() || IntStream.rangeClosed(1, lastColumn).anyMatch(j -> table.isWord(top, j))) {
            return Optional.of(true);
        }
        boolean labelled = Double.isNaN(table.value(top, 0));
        double[] first = IntStream.rangeClosed(labelled ? 1 : 0, lastColumn)
                .filter(j -> !table.cell(top, j).isEmpty())
                .mapToDouble(j -> table.value(top, j))
                .toArray();
        // Classes such as 18-24 and 65+ are no numbers, and nor is a bad cell.
        if (Arrays.stream(first).anyMatch(Double::isNaN)) {
            return Arrays.stream(first).allMatch(Double::isNaN) ? Optional.of(true) : OPEN;
        }
        return rises(first) && (labelled || counts(first) || areYears(first)) ? OPEN : Optional.of(false);
    }

    private Optional<Boolean> labels() {
        boolean unnamed = table.has(TablePart.HEADER) && table.columnName(0).isEmpty();
        double[] first = IntStream.rangeClosed(top, lastRow)
                .mapToDouble(i -> table.value(i, 0))
                .toArray();
        if (unnamed
                || Arrays.stream(first).allMatch(Double::isNaN)
                || IntStream.rangeClosed(top, lastRow).anyMatch(i -> table.isWord(i, 0))) {
            return Optional.of(true);
        }
        boolean named = table.has(TablePart.HEADER);
        return Arrays.stream(first).anyMatch(Double::isNaN)
                        || rises(first) && (named || counts(first) || areYears(first))
                ? OPEN
                : Optional.of(false);
    }

    /** Whole numbers in order may be years, sizes or an index. */
    private static boolean rises(double[] line) {
        return line.length > 1
                && Arrays.stream(line).allMatch(t -> t == Math.rint(t))
                && IntStream.range(1, line.length).allMatch(k -> line[k] > line[k - 1]);
    }

    private static boolean counts(double[] rising) {
        return rising.length > 2 && rising[0] <= 1 && rising[rising.length - 1] == rising[0] + rising.length - 1;
    }

    private static boolean areYears(double[] rising) {
        return rising[0] >= FIRST_YEAR && rising[rising.length - 1] <= LAST_YEAR;
    }

    private static String plain(String name) {
        return name.replaceAll("[_:.\\s]+", " ").strip();
    }

    /**
     * Whether the last row or the last column holds sums.
     *
     * @param across the name of the other of the two
     * @param addsUp whether it has the present sums of the cells before it
     */
    private Optional<Boolean> sums(String name, String across, boolean addsUp) {
        if (SUMS.matcher(plain(name)).matches()) {
            return Optional.of(true);
        }
        if (plain(name).equalsIgnoreCase(ALL)) {
            return addsUp || plain(across).equalsIgnoreCase(ALL) ? Optional.of(true) : OPEN;
        }
        double ofColumn = IntStream.range(top, lastRow)
                .mapToDouble(i -> table.value(i, lastColumn))
                .sum();
        double ofRow = IntStream.range(left, lastColumn)
                .mapToDouble(j -> table.value(lastRow, j))
                .sum();
        if (table.cell(lastRow, lastColumn).isEmpty()) {
            return name.isEmpty() && agree(ofColumn, ofRow) ? Optional.of(true) : OPEN;
        }
        boolean grandTotal = agree(ofColumn, ofRow) && agree(ofRow, table.value(lastRow, lastColumn));
        boolean suspect =
                addsUp || grandTotal || MENTIONS_SUMS.matcher(plain(name)).matches();
        return suspect && lastRow - top > 0 && lastColumn - left > 0 ? OPEN : Optional.of(false);
    }

    private boolean lastColumnAddsUp() {
        return lastColumn - left > 1
                && IntStream.range(top, lastRow)
                        .allMatch(i -> agree(
                                table.value(i, lastColumn),
                                IntStream.range(left, lastColumn)
                                        .mapToDouble(j -> table.value(i, j))
                                        .sum()));
    }

    private boolean lastRowAddsUp() {
        return lastRow - top > 1
                && IntStream.range(left, lastColumn)
                        .allMatch(j -> agree(
                                table.value(lastRow, j),
                                IntStream.range(top, lastRow)
                                        .mapToDouble(i -> table.value(i, j))
                                        .sum()));
    }

    private static boolean agree(double a, double b) {
        return Math.abs(a - b) <= AGREEING * Math.abs(a);
    }
}
