package org.bregman.io.read;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.bregman.model.FunctionChoice;
import org.bregman.model.files.Json;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that asks a question: a line of a batch, or a problem file. This reads the id and the function, which all have. Fields
 * that nobody knows are passed over, so that a case can carry notes of its own.
 */
public final class JsonCase {
    private final Map<String, String> texts = new HashMap<>();
    private Map<String, String> parameters = Map.of();
    private boolean conjugate;
    private @Nullable String id;
    private boolean numbered;

    /** The id as it was written. */
    public Optional<String> id() {
        return Optional.ofNullable(id);
    }

    public boolean isNumbered() {
        return numbered;
    }

    /** Reads the field at the parser, or passes over it. */
    public void field(Json json, String name) throws IOException {
        switch (name) {
            case "id" -> {
                id = json.isAt(JsonToken.VALUE_NULL) ? null : json.text("the id");
                numbered = json.isNumber();
            }
            case "function", "formula", "domain" -> texts.put(name, json.string("\"" + name + "\""));
            case "parameters" -> parameters = json.texts("\"parameters\"");
            case "conjugate" -> conjugate = json.bool("\"conjugate\"");
            default -> json.parser().skipChildren();
        }
    }

    /** A case need not name a function if it is going to be replaced. */
    public FunctionChoice function(Json json, boolean replaced) {
        FunctionChoice own = texts.containsKey("formula")
                ? FunctionChoice.ofFormula(
                        texts.getOrDefault("function", "formula"),
                        texts.get("formula"),
                        texts.getOrDefault("domain", "(-inf,inf)"))
                : FunctionChoice.of(replaced ? "" : json.required(texts.get("function"), "the case", "function"));
        return own.withParameters(parameters).withConjugate(conjugate);
    }
}
