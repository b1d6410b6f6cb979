package org.bregman.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.model.tables.PointTable;
import org.bregman.study.CenterText;
import org.bregman.study.Comparison;

/** Tables for a terminal. */
public final class TextTable {
    private static final int MOST_COORDINATES = 60;

    private TextTable() {}

    static String of(Comparison comparison, int digitsShown) {
        PointTable points = comparison.scenario().points();
        return printable(comparison.title() + ": " + points.count() + (points.count() == 1 ? " point" : " points")
                        + " in dimension " + points.dimension() + " under "
                        + comparison.function().title())
                + "\n\n"
                + (!comparison.summaries().isEmpty() && comparison.lacksCenters()
                        ? CenterText.absence(comparison) + "\n\n"
                        : "")
                + ComparisonTable.of(comparison, digitsShown).stream()
                        .map(TextTable::of)
                        .collect(Collectors.joining("\n"))
                + ProofText.of(comparison);
    }

    private static String of(ComparisonTable table) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(""),
                        table.columns().stream().map(column -> column.kind().id()))
                .toList());
        for (int row = 0; row < table.rowCount(); row++) {
            int r = row;
            if (!table.isCoordinate(row) || row <= MOST_COORDINATES) {
                rows.add(Stream.concat(
                                Stream.of(table.rowName(row)),
                                IntStream.range(0, table.columns().size())
                                        .mapToObj(c -> table.annotated(r, c, ", proved")))
                        .toList());
            }
        }
        StringBuilder text = new StringBuilder();
        if (!table.hasDigits()) {
            text.append(align(rows));
        } else {
            // Long numbers side by side would wrap, so each center gets a block.
            for (int c = 1; c < rows.get(0).size(); c++) {
                int column = c;
                text.append(c > 1 ? "\n" : "")
                        .append(align(rows.stream()
                                .filter(row -> !row.get(column).isEmpty())
                                .map(row -> List.of(row.get(0), row.get(column)))
                                .toList()));
            }
        }
        if (table.dimension() > MOST_COORDINATES) {
            text.append(
                    "\nThe first " + MOST_COORDINATES + " coordinates are shown; --format csv or json gives all.\n");
        }
        return text.append('\n')
                .append(align(table.columns().stream()
                        .map(column -> List.of(column.kind().id(), column.explanation()))
                        .toList()))
                .toString();
    }

    public static String printable(String text) {
        char[] letters = text.toCharArray();
        for (int k = 0; k < letters.length; k++) {
            letters[k] = Character.isISOControl(letters[k]) ? ' ' : letters[k];
        }
        return new String(letters);
    }

    public static String align(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(c ->
                        rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
                .toArray();
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < widths.length; c++) {
                line.append(printable(row.get(c)))
                        .append(" ".repeat(widths[c] - row.get(c).length() + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
