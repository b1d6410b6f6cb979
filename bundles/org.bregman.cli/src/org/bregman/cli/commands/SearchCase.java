package org.bregman.cli.commands;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Writer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.bregman.cli.terminal.Interruption;
import org.bregman.io.read.CaseField;
import org.bregman.io.write.reports.SearchText;
import org.bregman.model.files.Json;
import org.bregman.study.search.Search;
import org.bregman.study.search.SearchQuestion;
import org.jspecify.annotations.Nullable;

/** A case that asks what {@code bregman search} does. Its "points" is a number. */
final class SearchCase extends BatchCase {
    private final Map<CaseField, Long> numbers = new EnumMap<>(CaseField.class);
    private @Nullable String values;
    private String where = "";

    SearchCase(Line line) {
        super(line);
    }

    private void field(Json json, String name) throws IOException {
        String what = "\"" + name + "\"";
        switch (name) {
            case "points", "dimension", "sample", "seed", "first" -> {
                if (!json.text(what)
                        .matches(name.equals("seed") || name.equals("sample") ? "-?\\d{1,18}" : "\\d{1,9}")) {
                    throw json.fault(what + " must be a whole number");
                }
                numbers.put(CaseField.of(name).orElseThrow(), Long.valueOf(json.text(what)));
            }
            case "values" ->
                values = json.isAt(JsonToken.START_ARRAY)
                        ? String.join(",", json.array(what, each -> json.text("each of " + what)))
                        : json.text(what);
            case "where" -> where = json.string(what);
            default -> fields.field(json, name);
        }
    }

    @Override
    boolean answer(Writer out) throws IOException {
        Search search = new Search(read(json -> {
            json.object("a case", name -> field(json, name));
            return new SearchQuestion(
                    function(json),
                    json.required(numbers.get(CaseField.POINTS), "the search", "points")
                            .intValue(),
                    json.required(numbers.get(CaseField.DIMENSION), "the search", "dimension")
                            .intValue(),
                    json.required(values, "the search", "values"),
                    numbers.getOrDefault(CaseField.SAMPLE, 0L),
                    numbers.getOrDefault(CaseField.SEED, SearchQuestion.USUAL_SEED),
                    where,
                    numbers.getOrDefault(CaseField.FIRST, (long) SearchQuestion.USUAL_EXAMPLES)
                            .intValue());
        }));
        if (numbers.containsKey(CaseField.SEED) && !numbers.containsKey(CaseField.SAMPLE)) {
            fields.ignore(CaseField.SEED);
        }
        Interruption.during(search::stop, () -> {
            search.run();
            SearchText.writeLine(out, Optional.of(heading()), search.result());
            out.flush();
        });
        return true;
    }
}
