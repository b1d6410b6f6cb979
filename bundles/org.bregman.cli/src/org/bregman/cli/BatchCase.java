package org.bregman.cli;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.io.read.JsonPoints;
import org.bregman.io.write.ResultJson;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Json;
import org.bregman.model.PointTable;
import org.bregman.model.Scenario;
import org.bregman.solver.Digits;
import org.bregman.study.Shown;
import org.jspecify.annotations.Nullable;

/** One line of a batch. Fields that it does not know are passed over, so that a case can carry notes of its own. */
final class BatchCase {
    private String id = "null";
    private final Map<String, String> texts = new HashMap<>();
    private Map<String, String> parameters = Map.of();
    private boolean conjugate;
    private boolean balls;
    private Shown shown = Shown.USUAL;
    private OptionalInt digits = OptionalInt.empty();
    private @Nullable PointTable points;

    /** The case's id as JSON text. */
    String id() {
        return id;
    }

    boolean balls() {
        return balls;
    }

    Shown shown() {
        return shown;
    }

    OptionalInt digits() {
        return digits;
    }

    Scenario read(String line, int number, FunctionOptions options) throws IOException {
        try {
            return Json.read(() -> Json.FACTORY.createParser(line), number, json -> {
                json.object("a case", name -> field(json, name));
                FunctionChoice own = texts.containsKey("formula")
                        ? FunctionChoice.ofFormula(
                                texts.getOrDefault("function", "formula"),
                                texts.get("formula"),
                                texts.getOrDefault("domain", "(-inf,inf)"))
                        : FunctionChoice.of(
                                options.namesOne() ? "" : json.required(texts.get("function"), "the case", "function"));
                return Scenario.of(
                        "",
                        options.over(own.withParameters(parameters).withConjugate(conjugate)),
                        json.required(points, "the case", "points"));
            });
        } catch (InputException e) {
            // The id may stand after the fault.
            Matcher late = Pattern.compile(
                            "\"id\"\\s*:\\s*(\"[^\"\\\\\\p{Cntrl}]*\"|0(?![\\d.eE])|[1-9]\\d*+(?![.eE]))")
                    .matcher(line);
            id = id.equals("null") && late.find() ? late.group(1) : id;
            throw e;
        }
    }

    private Shown skipped(Json json) throws IOException {
        json.parser().skipChildren();
        return shown;
    }

    private void field(Json json, String name) throws IOException {
        switch (name) {
            case "id" ->
                id = json.isAt(JsonToken.VALUE_NULL)
                        ? "null"
                        : json.isNumber() ? json.text(name) : ResultJson.string(json.text("the id"));
            case "function", "formula", "domain" -> texts.put(name, json.string("\"" + name + "\""));
            case "parameters" -> parameters = json.texts("\"parameters\"");
            case "conjugate" -> conjugate = json.bool("\"conjugate\"");
            case "balls" -> balls = json.bool("\"balls\"");
            case "coordinates" ->
                shown = json.isAt(JsonToken.VALUE_STRING)
                        ? Shown.of(json.string(name)).orElse(Shown.USUAL)
                        : skipped(json);
            case "points" -> points = JsonPoints.rows(json);
            case "digits" -> {
                double count = Coordinates.plain(json.text("\"digits\""));
                if (!(count >= 1 && count <= Digits.MOST && count == Math.rint(count))) {
                    throw json.fault("\"digits\" must be from 1 to " + Digits.MOST);
                }
                digits = OptionalInt.of((int) count);
            }

            default -> json.parser().skipChildren();
        }
    }
}
