package org.bregman.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.functions.support.Decimals;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.ProblemSet;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.SumsSet;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/**
 * A table to be raked, with the sums that its rows and its columns are to have.
 *
 * @param marginsGiven whether the sums came with the table; otherwise they are its present ones
 */
public record MarginTable(
        Numbers cells,
        Numbers rowSums,
        Numbers columnSums,
        List<String> rowNames,
        List<String> columnNames,
        boolean marginsGiven) {
    /** The view settings that keep the names of a matrix's rows and columns, one on each line. */
    public static final String ROW_NAMES = "rowNames";

    public static final String COLUMN_NAMES = "columnNames";

    private static final Pattern MARGIN =
            Pattern.compile("(?i).*\\b(totals?|sums?|targets?|margins?|marginals?|all)\\b.*");

    /** The last row and column are the sums if their names say so, or if the corner where they meet is empty. */
    public static MarginTable of(PointTable table) {
        int lastRow = table.count() - 1;
        int lastColumn = table.dimension() - 1;
        boolean corner = Double.isNaN(table.rows().get(lastRow).values()[lastColumn]);
        int rows = corner || isMargin(table.label(lastRow)) ? lastRow : table.count();
        int columns = corner || isMargin(table.name(lastColumn)) ? lastColumn : table.dimension();
        if (rows < 2 || columns < 2) {
            throw new InputException(
                    "A table to rake needs at least two rows and two columns of numbers, besides its sums.");
        }
        List<List<String>> cells = table.rows().stream()
                .limit(rows)
                .map(row -> row.cells().subList(0, columns))
                .toList();
        double[][] values = Numbers.ofCells(cells).matrix("The table");
        return new MarginTable(
                Numbers.ofCells(cells),
                line(
                        rows,
                        i -> columns == lastColumn
                                ? table.rows().get(i).cell(lastColumn)
                                : Decimals.digits(Arrays.stream(values[i]).sum(), 15)),
                line(
                        columns,
                        j -> rows == lastRow
                                ? table.rows().get(lastRow).cell(j)
                                : Decimals.digits(
                                        Stream.of(values)
                                                .mapToDouble(row -> row[j])
                                                .sum(),
                                        15)),
                table.rows().stream().limit(rows).map(Row::label).toList(),
                table.names().stream().limit(columns).toList(),
                rows == lastRow && columns == lastColumn);
    }

    private static boolean isMargin(String name) {
        return MARGIN.matcher(name.replace('_', ' ')).matches();
    }

    private static Numbers line(int count, IntFunction<String> cell) {
        return Numbers.ofCells(List.of(IntStream.range(0, count).mapToObj(cell).toList()));
    }

    private static String lines(List<String> names) {
        return names.stream()
                .map(name -> name.replace('\n', ' '))
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    /** Iterative proportional fitting, in which an empty cell stays empty. */
    public Problem problem(String name) {
        return (Problem)
                Problem.of(
                                name,
                                FunctionChoice.of("negative-entropy"),
                                Statement.of(
                                                "",
                                                new ProblemSet(new SumsSet(true, rowSums), false),
                                                new ProblemSet(new SumsSet(false, columnSums), false))
                                        .withStart(cells)
                                        .withKeepZeros(true))
                        .withView(Map.of(ROW_NAMES, lines(rowNames), COLUMN_NAMES, lines(columnNames)))
                        .withNotes(
                                marginsGiven
                                        ? "The file's last column and last row were taken as the sums that the table is to have."
                                        : "Where the file has no sums, the present ones stand beside the table. Type the sums that it is to have over them.");
    }

    /** The name of a row or a column of a problem's matrix, by its view setting; otherwise its number. */
    public static String name(Problem problem, String setting, int index) {
        return problem.view()
                .getOrDefault(setting, "")
                .lines()
                .skip(index)
                .findFirst()
                .filter(name -> !name.isBlank())
                .orElse("" + (index + 1));
    }
}
