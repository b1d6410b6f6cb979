package org.bregman.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.SpreadsheetText;
import org.bregman.functions.support.Decimals;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.study.PointDistances;
import org.bregman.study.Result;
import org.bregman.study.ScenarioQuestion;
import org.bregman.study.Study;

/** A row for each point or for each probe, with its distance to each unique result and its weight in each ball. */
public final class PointTableText {
    /** One column of numbers, under its name on the command line. */
    private record Column(String id, double[] values, double[] errors) {}

    private final Study study;
    private final PreparedPoints points;
    private final boolean ofProbes;
    private final List<Column> columns = new ArrayList<>();

    /** Of the data. */
    public static PointTableText of(Study study, List<Result> results) {
        return new PointTableText(
                study,
                false,
                results.stream()
                        .flatMap(result -> PointDistances.of(study, result).stream())
                        .toList());
    }

    /** Of the probes, if there are any. */
    public static Optional<PointTableText> ofProbes(ScenarioQuestion.Answer answer) {
        return answer.study().probes().map(any -> new PointTableText(answer.study(), true, answer.probes()));
    }

    /** That of the data, and then that of the probes. */
    public static List<PointTableText> both(ScenarioQuestion.Answer answer) {
        return Stream.concat(Stream.of(of(answer.study(), answer.comparison().results())), ofProbes(answer).stream())
                .toList();
    }

    private PointTableText(Study study, boolean ofProbes, List<PointDistances> all) {
        this.study = study;
        this.ofProbes = ofProbes;
        points = ofProbes ? study.probes().orElseThrow() : study.prepared();
        all.forEach(each -> columns.add(new Column(each.kind().id(), each.distances(), each.errors())));
        all.reversed()
                .forEach(each -> each.weights()
                        .ifPresent(weights -> columns.add(
                                new Column(each.kind().id() + "-weight", weights.values(), weights.errors()))));
    }

    /** Probes are counted by themselves. */
    private int number(int point) {
        return (ofProbes ? point : points.row(point)) + 1;
    }

    private String label(int point) {
        return points.table().label(point);
    }

    private IntStream points() {
        return IntStream.range(0, points.table().count());
    }

    /** With the digits that the errors support. */
    public String table(int digits) {
        return TextTable.align(Stream.concat(
                        Stream.of(Stream.concat(
                                        Stream.of(ofProbes ? "probe" : "point", "label"),
                                        columns.stream().map(Column::id))
                                .toList()),
                        points().mapToObj(i -> Stream.concat(
                                        Stream.of("" + number(i), label(i)),
                                        columns.stream()
                                                .map(column -> supported(column.values[i], column.errors[i], digits)))
                                .toList()))
                .toList());
    }

    /** Nothing for a number that could not be had. */
    public static String supported(double value, double error, int digits) {
        return Double.isNaN(value) ? "" : Decimals.supported(value, error, digits);
    }

    /** One table for all. The errors follow the numbers, and with several studies the last column says which a row is of. If there are probes, a column before it marks them with 1. */
    public static void csv(List<PointTableText> tables, Writer out) throws IOException {
        List<String> ids = tables.stream()
                .flatMap(table -> table.columns.stream())
                .map(Column::id)
                .distinct()
                .toList();
        int marked = tables.stream().anyMatch(table -> table.ofProbes) ? 1 : 0;
        int named = tables.stream().filter(table -> !table.ofProbes).count() > 1 ? 1 : 0;
        List<String> header = new ArrayList<>(List.of("pointNumber", "label"));
        header.addAll(ids);
        ids.forEach(id -> header.add(id + "-error"));
        header.addAll(Collections.nCopies(marked, "probe"));
        header.addAll(Collections.nCopies(named, "scenario"));
        CsvText.write(out, ',', Stream.of(header));
        for (PointTableText table : tables) {
            CsvText.write(out, table.points.table().count(), table.rows(ids, marked, named));
        }
    }

    private IntFunction<List<String>> rows(List<String> ids, int marked, int named) {
        List<Optional<Column>> own = ids.stream()
                .map(id ->
                        columns.stream().filter(column -> column.id.equals(id)).findFirst())
                .toList();
        List<Optional<double[]>> numbers = Stream.concat(
                        own.stream().map(column -> column.map(Column::values)),
                        own.stream().map(column -> column.map(Column::errors)))
                .toList();
        List<String> last = new ArrayList<>(Collections.nCopies(marked, ofProbes ? "1" : "0"));
        last.addAll(Collections.nCopies(
                named, SpreadsheetText.guard(study.scenario().name())));
        return i -> {
            List<String> cells = new ArrayList<>(2 + numbers.size() + last.size());
            cells.add(Integer.toString(number(i)));
            cells.add(SpreadsheetText.guard(label(i)));
            for (Optional<double[]> column : numbers) {
                cells.add(column.isPresent() ? CsvText.number(column.get()[i]) : "");
            }
            cells.addAll(last);
            return cells;
        };
    }

    /** The field "perPoint" or "probes", with an array for each column of the CSV. */
    void json(JsonFields fields) throws IOException {
        JsonGenerator json = fields.json;
        json.writeObjectFieldStart(ofProbes ? "probes" : "perPoint");
        json.writeFieldName("pointNumber");
        json.writeArray(points().map(this::number).toArray(), 0, points.table().count());
        json.writeFieldName("label");
        json.writeArray(
                points().mapToObj(this::label).toArray(String[]::new),
                0,
                points.table().count());
        for (Column column : columns) {
            fields.entries(column.id, column.values);
            fields.entries(column.id + "-error", column.errors);
        }
        json.writeEndObject();
    }
}
