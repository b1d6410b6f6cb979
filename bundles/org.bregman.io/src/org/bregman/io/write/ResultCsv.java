package org.bregman.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.SpreadsheetText;
import org.bregman.model.FunctionChoice;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Operator;
import org.bregman.study.Comparison;

/** Comparisons as CSV, one center a row. */
final class ResultCsv {
    private ResultCsv() {}

    static void write(List<Comparison> comparisons, Writer out) throws IOException {
        int dimension = comparisons.stream()
                .mapToInt(comparison -> comparison.scenario().points().dimension())
                .max()
                .orElse(0);
        List<String> header = new ArrayList<>(List.of(
                "scenario",
                "function",
                "center",
                "status",
                "reason",
                "radius",
                "residual",
                "errorEstimate",
                "message"));
        IntStream.rangeClosed(1, dimension).forEach(j -> header.add("x" + j));
        CsvText.write(
                out,
                ',',
                Stream.concat(
                        Stream.of(header),
                        comparisons.stream()
                                .flatMap(comparison -> new ComparisonTable(comparison, 17)
                                        .columns().stream().map(column -> row(comparison, column, header.size())))));
    }

    private static List<String> row(Comparison comparison, ComparisonTable.Column column, int width) {
        Center center = column.center();
        List<String> row = new ArrayList<>(List.of(
                SpreadsheetText.guard(comparison.scenario().name()),
                SpreadsheetText.guard(
                        column.operator().isEmpty()
                                ? "energy"
                                : functionName(comparison.function().choice())),
                column.operator().map(Operator::id).orElse("classical"),
                center.status(),
                center instanceof Center.Empty empty ? empty.reason().id() : ""));
        row.addAll(
                center instanceof Center.Unique c
                        ? List.of(
                                CsvText.number(c.radius()),
                                CsvText.number(c.residual()),
                                CsvText.number(c.errorEstimate()))
                        : List.of("", "", ""));
        row.add(SpreadsheetText.guard(column.explanation()));
        if (column.digits().orElse(null) instanceof Digits.Known known) {
            known.coordinates().forEach(t -> row.add(ComparisonTable.digits(t)));
        } else {
            Arrays.stream(
                            center instanceof Center.Unique c
                                    ? c.point()
                                    : center instanceof Center.Family family ? family.point() : new double[0])
                    .forEach(t -> row.add(CsvText.number(t)));
        }
        row.addAll(Collections.nCopies(width - row.size(), ""));
        return row;
    }

    private static String functionName(FunctionChoice choice) {
        return (choice.conjugate() ? "conjugate of " : "")
                + choice.formula()
                        .map(formula -> formula.text() + " on " + formula.domain())
                        .orElse(choice.id())
                + (choice.parameters().isEmpty() ? "" : " " + choice.parameters());
    }
}
