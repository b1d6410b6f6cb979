package org.bregman.io.write.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.base.Wording;
import org.bregman.io.write.JsonFields;
import org.bregman.io.write.JsonHeading;
import org.bregman.io.write.ProblemJson;
import org.bregman.io.write.TextTable;
import org.bregman.model.files.Json;
import org.bregman.model.files.LinePrinter;
import org.bregman.solver.Operator;
import org.bregman.study.search.CenterStatus;
import org.bregman.study.search.SearchQuestion;
import org.bregman.study.search.SearchResult;

/** The result of a search, for a terminal or as one line of JSON. */
public final class SearchText extends JsonFields {
    private SearchText(JsonGenerator json) {
        super(json);
    }

    public static String table(SearchResult result) {
        SearchQuestion question = result.question();
        StringBuilder text =
                new StringBuilder(TextTable.printable(result.functionTitle() + ": " + question.sets()) + "\n");
        if (!question.where().isBlank()) {
            text.append("Condition: " + TextTable.printable(question.where().strip()) + "\n");
        }
        if (!result.isComplete()) {
            text.append("Stopped after " + Wording.grouped(result.sets()) + " of " + Wording.grouped(result.planned())
                    + " sets.\n");
        }
        text.append("\n" + result.summary() + "\n");
        if (!result.examples().isEmpty()) {
            text.append("\n"
                    + TextTable.align(result.examples().stream()
                            .map(example -> List.of(example.text(), example.proved() ? "proved" : "not proved"))
                            .toList()));
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Operator.FOUR.stream().map(Operator::id),
                        Stream.of("count", question.isSample() ? "share (95% interval)" : "share"))
                .toList());
        for (SearchResult.Tally tally : result.patterns()) {
            rows.add(Stream.concat(
                            tally.statuses().stream().map(CenterStatus::id),
                            Stream.of(Wording.grouped(tally.count()), result.share(tally.count(), 0)))
                    .toList());
        }
        return text + "\n" + TextTable.align(rows);
    }

    public static void writeLine(Writer out, Optional<JsonHeading> heading, SearchResult result) throws IOException {
        try (JsonGenerator json = Json.FACTORY.createGenerator(out).setPrettyPrinter(new LinePrinter(0))) {
            json.writeStartObject();
            if (heading.isPresent()) {
                heading.get().write(json);
            }
            new SearchText(json).write(result);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void write(SearchResult result) throws IOException {
        ProblemJson.function(result.question().function(), json);
        json.writeStringField("where", result.question().where());
        json.writeNumberField("sets", result.sets());
        json.writeNumberField("matches", result.matches());
        json.writeNumberField("untold", result.untold());
        json.writeBooleanField("complete", result.isComplete());
        interval(result, result.matches(), result.untold());
        json.writeStringField("message", result.summary());
        json.writeArrayFieldStart("patterns");
        for (SearchResult.Tally tally : result.patterns()) {
            json.writeStartObject();
            for (int k = 0; k < Operator.FOUR.size(); k++) {
                json.writeStringField(
                        Operator.FOUR.get(k).id(), tally.statuses().get(k).id());
            }
            json.writeNumberField("count", tally.count());
            interval(result, tally.count(), 0);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("examples");
        for (SearchResult.Example example : result.examples()) {
            json.writeStartObject();
            json.writeArrayFieldStart("points");
            for (List<String> point : example.points()) {
                json.writeArray(point.toArray(String[]::new), 0, point.size());
            }
            json.writeEndArray();
            json.writeBooleanField("proved", example.proved());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void interval(SearchResult result, long count, long more) throws IOException {
        if (result.question().isSample() && result.sets() > 0) {
            number("share", (double) count / result.sets());
            numbers("interval", result.interval(count, more));
        }
    }
}
