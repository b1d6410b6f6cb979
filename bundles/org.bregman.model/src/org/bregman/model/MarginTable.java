package org.bregman.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.functions.support.Decimals;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.ProblemSet;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.SumsSet;
import org.bregman.model.tables.CrossTable;
import org.bregman.model.tables.TablePart;

/**
 * A table to be raked, with the sums that its rows and its columns are to have.
 *
 * @param notes what was assumed of the file
 */
public record MarginTable(
        Numbers cells,
        Numbers rowSums,
        Numbers columnSums,
        List<String> rowNames,
        List<String> columnNames,
        List<String> notes) {
    /** The view settings that keep the names of a matrix's rows and columns, one on each line. */
    public static final String ROW_NAMES = "rowNames";

    public static final String COLUMN_NAMES = "columnNames";

    /** Where the table has no sums, its present ones are taken. Throws {@link InputException} if a part is in doubt or a cell is bad. */
    public static MarginTable of(CrossTable table) {
        table.doubt().ifPresent(part -> {
            throw new InputException(part.question());
        });
        int top = table.top();
        int left = table.left();
        int rows = table.bottom() - top;
        int columns = table.right() - left;
        if (rows < 2 || columns < 2) {
            throw new InputException(
                    "A table to rake needs at least two rows and two columns of numbers, besides its sums.");
        }
        Numbers cells = Numbers.ofCells(IntStream.range(0, rows)
                .mapToObj(i -> IntStream.range(0, columns)
                        .mapToObj(j -> table.number(top + i, left + j))
                        .toList())
                .toList());
        double[][] values = cells.matrix("The table");
        return new MarginTable(
                cells,
                line(
                        rows,
                        i -> table.has(TablePart.ROW_SUMS)
                                ? table.number(top + i, table.right())
                                : sum(Arrays.stream(values[i]))),
                line(
                        columns,
                        j -> table.has(TablePart.COLUMN_SUMS)
                                ? table.number(table.bottom(), left + j)
                                : sum(Stream.of(values).mapToDouble(row -> row[j]))),
                table.rowNames().subList(top, top + rows),
                IntStream.range(left, left + columns)
                        .mapToObj(table::columnName)
                        .toList(),
                table.assumptions());
    }

    private static String sum(DoubleStream cells) {
        return Decimals.digits(cells.sum(), 15);
    }

    /** With other wanted sums. Throws {@link InputException} unless there is one for each row and for each column. */
    public MarginTable withSums(Numbers ofRows, Numbers ofColumns) {
        if (ofRows.count() != rowSums.count() || ofColumns.count() != columnSums.count()) {
            throw new InputException("The table has " + rowSums.count() + " rows and " + columnSums.count()
                    + " columns of data, but there are " + ofRows.count() + " and " + ofColumns.count()
                    + " sums for them.");
        }
        return new MarginTable(cells, ofRows, ofColumns, rowNames, columnNames, notes);
    }

    /** A sentence, if the two margins have different totals. */
    public Optional<String> conflict() {
        String ofRows = Decimals.digits(
                Arrays.stream(rowSums.vector("The list of sums")).sum(), 12);
        String ofColumns = Decimals.digits(
                Arrays.stream(columnSums.vector("The list of sums")).sum(), 12);
        return Optional.of("The sums of the rows add up to " + ofRows + " and those of the columns to " + ofColumns
                        + ", so no table has both.")
                .filter(sentence -> !ofRows.equals(ofColumns));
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
        return (Problem) Problem.of(
                        name,
                        FunctionChoice.of("negative-entropy"),
                        Statement.of(
                                        "",
                                        new ProblemSet(new SumsSet(true, rowSums), false),
                                        new ProblemSet(new SumsSet(false, columnSums), false))
                                .withStart(cells)
                                .withKeepZeros(true))
                .withView(Map.of(ROW_NAMES, lines(rowNames), COLUMN_NAMES, lines(columnNames)))
                .withNotes(String.join(" ", notes));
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
