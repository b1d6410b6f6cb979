package org.bregman.io.write.reports;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.SpreadsheetText;
import org.bregman.io.write.CsvText;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.study.search.Sweep;

/** A sweep as CSV, one center a row. */
public final class SweepCsv {
    private SweepCsv() {}

    /** A close call stands as the reason where there is no other. The last column, if asked for, has all of them in words. */
    public static void write(Sweep sweep, boolean withCloseCalls, Writer out) throws IOException {
        List<String> header = Stream.concat(
                        Stream.of(
                                SpreadsheetText.guard(sweep.target().title()),
                                "center",
                                "status",
                                "reason",
                                "radius",
                                "errorEstimate"),
                        IntStream.rangeClosed(1, sweep.dimension()).mapToObj(j -> "x" + j))
                .toList();
        CsvText.write(
                out,
                ',',
                Stream.concat(
                        Stream.of(
                                withCloseCalls
                                        ? Stream.concat(header.stream(), Stream.of("closeCalls"))
                                                .toList()
                                        : header),
                        sweep.steps().stream()
                                .flatMap(step -> Operator.FOUR.stream().map(operator -> {
                                    Center center = step.centers().get(operator);
                                    List<String> row = new ArrayList<>(List.of(
                                            CsvText.number(step.value()),
                                            operator.id(),
                                            center.status(),
                                            center instanceof Center.Empty empty
                                                    ? empty.reason().id()
                                                    : center.closeCalls().isEmpty() ? "" : "close-call"));
                                    if (center instanceof Center.Unique c) {
                                        DoubleStream.concat(
                                                        DoubleStream.of(c.radius(), c.errorEstimate()),
                                                        Arrays.stream(c.point()))
                                                .forEach(t -> row.add(CsvText.number(t)));
                                    }
                                    row.addAll(Collections.nCopies(header.size() - row.size(), ""));
                                    if (withCloseCalls) {
                                        row.add(String.join(" ", center.closeCalls()));
                                    }
                                    return row;
                                }))));
    }
}
