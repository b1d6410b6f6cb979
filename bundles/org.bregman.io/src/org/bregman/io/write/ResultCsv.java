package org.bregman.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.SpreadsheetText;
import org.bregman.model.FunctionChoice;
import org.bregman.proof.Proof;
import org.bregman.proof.ProvedNumber;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.study.Comparison;
import org.bregman.study.ResultKind;

/** Comparisons as CSV, one center a row. */
final class ResultCsv {
    private static final List<String> BALL_COLUMNS = List.of("radiusLower", "radiusUpper", "support", "weights");

    private static final List<String> PROOF_COLUMNS = List.of("proof", "low", "high", "exact");

    private ResultCsv() {}

    static void write(List<Comparison> comparisons, IntFunction<String> coordinate, Writer out) throws IOException {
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
        IntStream.range(0, dimension).forEach(j -> header.add(SpreadsheetText.guard(coordinate.apply(j))));
        boolean balls = comparisons.stream()
                .anyMatch(comparison -> !comparison.summaries().isEmpty());
        boolean groups =
                comparisons.stream().anyMatch(comparison -> comparison.group().isPresent());
        int width = header.size();
        header.addAll(balls ? BALL_COLUMNS : List.of());
        boolean proofs =
                comparisons.stream().anyMatch(comparison -> !comparison.proofs().isEmpty());
        header.addAll(proofs ? PROOF_COLUMNS : List.of());
        header.addAll(groups ? List.of("group") : List.of());
        CsvText.write(
                out,
                ',',
                Stream.concat(
                        Stream.of(header),
                        comparisons.stream()
                                .flatMap(comparison -> comparison.results().stream()
                                        .map(ResultColumn::new)
                                        .map(column -> {
                                            List<String> row = row(comparison, column, width);
                                            row.addAll(balls ? ball(column) : List.of());
                                            row.addAll(proofs ? proof(column) : List.of());
                                            comparison
                                                    .group()
                                                    .ifPresent(label -> row.add(SpreadsheetText.guard(label)));
                                            return row;
                                        }))));
    }

    /** The coordinates of the one center share a cell, with spaces between them. */
    private static List<String> proof(ResultColumn column) {
        Optional<Proof> proof = column.result().proof();
        List<ProvedNumber> point =
                proof.filter(own -> own.radius().isPresent()).map(Proof::point).orElse(List.of());
        Function<Function<ProvedNumber, String>, String> each =
                part -> SpreadsheetText.guard(point.stream().map(part).collect(Collectors.joining(" ")));
        return List.of(
                proof.map(Proof::status).orElse(""),
                each.apply(number -> ProofJson.ends(number).getFirst()),
                each.apply(number -> ProofJson.ends(number).getLast()),
                each.apply(number -> number.exact().orElse("?")));
    }

    private static List<String> ball(ResultColumn column) {
        return column.result()
                .enclosure()
                .map(ball -> List.of(
                        CsvText.number(ball.lower()),
                        CsvText.number(ball.upper()),
                        ball.support().stream()
                                .map(member -> String.valueOf(member.row() + 1))
                                .collect(Collectors.joining(" ")),
                        ball.support().stream()
                                .map(member -> CsvText.number(member.weight()))
                                .collect(Collectors.joining(" "))))
                .orElse(Collections.nCopies(BALL_COLUMNS.size(), ""));
    }

    private static List<String> row(Comparison comparison, ResultColumn column, int width) {
        Center center = column.center();
        List<String> row = new ArrayList<>(List.of(
                SpreadsheetText.guard(comparison.scenario().name()),
                SpreadsheetText.guard(
                        column.kind() instanceof ResultKind.Classical
                                ? FunctionChoice.ENERGY.id()
                                : functionName(comparison.function().choice())),
                column.kind().id(),
                column.result().status(),
                center instanceof Center.Empty empty ? empty.reason().id() : ""));
        row.addAll(
                center instanceof Center.Unique c
                        ? List.of(
                                CsvText.number(c.radius()),
                                CsvText.number(c.residual()),
                                CsvText.number(c.errorEstimate()))
                        : List.of("", "", ""));
        row.add(SpreadsheetText.guard(column.explanation()));
        if (column.result().digits().orElse(null) instanceof Digits.Known known) {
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
