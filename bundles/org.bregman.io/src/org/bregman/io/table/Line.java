package org.bregman.io.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bregman.model.tables.Row;

/** A line of a table that is not empty, less its empty cells at the end. */
record Line(long number, Row row) {
    private static final Pattern NUMBER_LIKE = Pattern.compile("(?s)[-+−$€£(]?\\.?\\d.*");

    /** The width of a table. Its first line may be short only by cells that are missing, as its next lines then show. */
    static int width(List<Line> data) {
        int first = data.get(0).size();
        int usual = data.stream()
                .limit(50)
                .collect(Collectors.groupingBy(Line::size, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(size -> 2 * size.getValue() > Math.min(50, data.size()))
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(first);
        return Math.max(first, usual);
    }

    int size() {
        return row.size();
    }

    String cell(int j) {
        return j < size() ? row.cell(j) : "";
    }

    double value(int j) {
        return j < size() ? row.values()[j] : Double.NaN;
    }

    boolean isNumber(int j) {
        return !Double.isNaN(value(j));
    }

    /** A cell such as e or pi could as well be a name. */
    boolean isSurelyNumber(int j) {
        return isNumber(j)
                && (value(j) != Math.E && value(j) != Math.PI
                        || !cell(j).chars().allMatch(Character::isLetter));
    }

    boolean isText(int j) {
        return !isSurelyNumber(j)
                && !CellValues.isMissing(cell(j))
                && !NUMBER_LIKE.matcher(cell(j)).matches();
    }

    boolean isWhole(int j) {
        return value(j) == Math.rint(value(j));
    }

    /** With a cell that is kept as text, or is rewritten. */
    Line with(int j, String cell, double value) {
        List<String> cells = row.cells();
        double[] values = row.values().clone();
        cells.set(j, cell);
        values[j] = value;
        return new Line(number, Row.of("", cells, values));
    }
}
