package org.bregman.io.write;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.SpreadsheetText;
import org.bregman.iterations.Run;
import org.bregman.model.MarginTable;
import org.bregman.model.Problem;

/** The point of a run in the shape of the problem's start: a matrix as a matrix, with the names of its rows and columns. */
public final class AnswerCells {
    private AnswerCells() {}

    public static List<List<String>> of(Problem problem, Run run, DoubleFunction<String> number) {
        double[] x = run.point();
        int rows = problem.statement()
                .matrixRows()
                .orElse(problem.statement().start().rows().size());
        int columns = x.length / rows;
        int named = problem.view().containsKey(MarginTable.ROW_NAMES)
                        || problem.view().containsKey(MarginTable.COLUMN_NAMES)
                ? 1
                : 0;
        return Stream.concat(
                        Stream.of(Stream.concat(
                                                Stream.of(""),
                                                IntStream.range(0, columns)
                                                        .mapToObj(j -> SpreadsheetText.guard(MarginTable.name(
                                                                problem, MarginTable.COLUMN_NAMES, j))))
                                        .toList())
                                .limit(named),
                        IntStream.range(0, rows)
                                .mapToObj(i -> Stream.concat(
                                                Stream.of(SpreadsheetText.guard(
                                                                MarginTable.name(problem, MarginTable.ROW_NAMES, i)))
                                                        .limit(named),
                                                Arrays.stream(x, i * columns, (i + 1) * columns)
                                                        .mapToObj(number))
                                        .toList()))
                .toList();
    }
}
