package org.bregman.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.SpreadsheetText;
import org.bregman.io.write.ComparisonTable;
import org.bregman.io.write.ResultColumn;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.study.ProvedResult;
import org.bregman.study.ResultGuide;
import org.eclipse.swt.graphics.Rectangle;

/**
 * The rows of the Comparison view. The status and the radius come first, where they stay in view. A matrix takes one row for each of
 * its own.
 */
final class ComparisonRows {
    /** So many coordinates leave room for the radius below them. */
    private static final int FEW_COORDINATES = 3;

    private static final int MOST_ENTRIES = 4;

    /** A row of the view, with the table's rows that it shows: several for a row of a matrix, and none for the explanation. */
    record Line(String name, int[] sources) {}

    private final ComparisonTable table;
    private final List<Line> lines = new ArrayList<>();
    private final int pinned;

    /** The coordinates get their lines when these are asked for, since there can be a million. */
    private final int coordinateLines;

    ComparisonRows(ComparisonTable table) {
        this.table = table;
        int size = table.matrixSize();
        boolean hasPoint = table.columns().stream()
                .anyMatch(
                        column -> column.center() instanceof Center.Unique || column.center() instanceof Center.Family);
        coordinateLines = !hasPoint ? 0 : size < 2 ? table.dimension() : table.dimension() - size * size + size;
        boolean many = coordinateLines > FEW_COORDINATES;
        List<Integer> measures = IntStream.range(1 + table.dimension(), table.rowCount())
                .filter(row -> IntStream.range(0, table.columns().size())
                        .anyMatch(column -> !table.cell(row, column).isEmpty()))
                .boxed()
                .toList();
        lines.add(plain(0));
        measures.stream().filter(row -> many && table.isRadius(row)).forEach(row -> lines.add(plain(row)));
        pinned = lines.size();
        measures.stream().filter(row -> !many || !table.isRadius(row)).forEach(row -> lines.add(plain(row)));
        lines.add(new Line("Explanation", new int[0]));
    }

    private Line plain(int row) {
        return new Line(table.rowName(row), new int[] {row});
    }

    ComparisonTable table() {
        return table;
    }

    int count() {
        return lines.size() + coordinateLines;
    }

    /** How many of the first rows stay in view. */
    int pinned() {
        return pinned;
    }

    Line line(int row) {
        int k = row - pinned;
        if (k < 0 || k >= coordinateLines) {
            return lines.get(k < 0 ? row : row - coordinateLines);
        }
        int size = table.matrixSize();
        int before = size < 2 ? coordinateLines : coordinateLines - size;
        int first = 1 + before + (k - before) * size;
        return k < before
                ? plain(1 + k)
                : new Line(
                        (before > 0 ? "Covariance, row " : "Matrix, row ") + (k - before + 1),
                        IntStream.range(first, first + size).toArray());
    }

    /** A long row of a matrix is cut short; the explanation beside the table has all of it. */
    String cell(int row, int column) {
        int[] sources = line(row).sources;
        if (sources.length == 0) {
            ResultColumn result = table.columns().get(column);
            String words = result.center() instanceof Center.Unique unique
                            && unique.closeCalls().isEmpty()
                            && unique.dualPoint().isEmpty()
                            && !(result.result().digits().orElse(null) instanceof Digits.Unavailable)
                    ? ResultGuide.gist(result.kind())
                    : result.briefExplanation();
            return result.result().proved().flatMap(ProvedResult::difference).orElse(words);
        }
        if (sources.length == 1) {
            return table.annotated(sources[0], column, " ✓");
        }
        int shown = sources.length > MOST_ENTRIES ? MOST_ENTRIES - 1 : sources.length;
        String entries = Arrays.stream(sources)
                .limit(shown)
                .mapToObj(source -> table.cell(source, column, sources.length > 2 ? 4 : 6))
                .collect(Collectors.joining("\t"));
        return entries.isBlank() || shown == sources.length ? entries : entries + "\t…";
    }

    /** The cells of a block with every digit that is supported, one number in each; with the names if it is the whole table. */
    Stream<List<String>> cells(Rectangle block) {
        boolean named = block.width == table.columns().size() && block.height == count();
        Function<String, Stream<String>> name = text -> named ? Stream.of(SpreadsheetText.guard(text)) : Stream.empty();
        Stream<List<String>> header = Stream.of(Stream.concat(
                        Stream.of(""),
                        table.columns().stream().map(ResultColumn::title).map(SpreadsheetText::guard))
                .toList());
        return Stream.concat(
                header.limit(named ? 1 : 0),
                IntStream.range(block.y, block.y + block.height)
                        .mapToObj(this::line)
                        .flatMap(line -> line.sources.length == 0
                                ? Stream.of(Stream.concat(
                                                name.apply(line.name),
                                                IntStream.range(block.x, block.x + block.width)
                                                        .mapToObj(c -> table.columns()
                                                                .get(c)
                                                                .explanation()))
                                        .toList())
                                : Arrays.stream(line.sources)
                                        .mapToObj(row -> Stream.concat(
                                                        name.apply(table.rowName(row)),
                                                        IntStream.range(block.x, block.x + block.width)
                                                                .mapToObj(c -> table.cell(row, c, 17)))
                                                .toList())));
    }
}
