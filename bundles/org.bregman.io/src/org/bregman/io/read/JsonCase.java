package org.bregman.io.read;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bregman.formula.Coordinates;
import org.bregman.model.FunctionChoice;
import org.bregman.model.files.Json;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.MatrixRepair;
import org.bregman.solver.Digits;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that asks a question: a line of a batch, or a problem file. This reads the id and the function, which all have. It keeps the other fields until they are asked for. Those that nobody asks for are ignored, so that a case can carry notes of its own.
 */
public final class JsonCase {
    private final Map<String, String> texts = new HashMap<>();
    private Map<String, String> parameters = Map.of();
    private final Map<CaseField, List<String>> options = new EnumMap<>(CaseField.class);
    private final Set<String> ignored = new LinkedHashSet<>();
    private final Set<CaseField> strings = EnumSet.noneOf(CaseField.class);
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
            default -> option(json, name);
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
        if (texts.containsKey("domain") && !texts.containsKey("formula")) {
            ignore(CaseField.DOMAIN);
        }
        return own.withParameters(parameters).withConjugate(conjugate);
    }

    private void option(Json json, String name) throws IOException {
        if (!json.isAt(JsonToken.VALUE_NULL)) {
            ignored.add(name);
        }
        Optional<CaseField> known = CaseField.of(name);
        if (known.isPresent()) {
            if (json.isAt(JsonToken.VALUE_STRING)) {
                strings.add(known.get());
            }
            known.get().read(json).ifPresent(value -> options.put(known.get(), value));
        } else {
            json.parser().skipChildren();
        }
    }

    public boolean namesFunction() {
        return texts.containsKey("function") || texts.containsKey("formula");
    }

    /** A field's value, which from now on is not ignored. */
    public Optional<List<String>> list(CaseField field) {
        if (options.containsKey(field)) {
            ignored.remove(field.id);
        }
        return Optional.ofNullable(options.get(field));
    }

    /** The same as one text, which is empty if there is none. */
    public String text(CaseField field) {
        return options.containsKey(field) ? String.join(",", list(field).orElseThrow()) : "";
    }

    /** Whether a list was given as one text. */
    public boolean isText(CaseField field) {
        return strings.contains(field) && options.containsKey(field);
    }

    public boolean flag(CaseField field) {
        return text(field).equals("true");
    }

    /** For a field that turns out to be of no use. */
    public void ignore(CaseField field) {
        ignored.add(field.id);
    }

    /** The fields that have no bearing on the answer, once all others have been asked for. */
    public List<String> ignored() {
        return List.copyOf(ignored);
    }

    /** The case's choice of points, and of what is done to them. */
    public DataChoice data() {
        return new DataChoice(
                "",
                "",
                "",
                "",
                text(CaseField.ROWS),
                flag(CaseField.SKIP_MISSING),
                text(CaseField.ADD),
                false,
                new MatrixRepair(flag(CaseField.SYMMETRIZE), flag(CaseField.CLIP), text(CaseField.RIDGE)),
                flag(CaseField.NORMALIZE));
    }

    /** Reads the value of "digits". */
    public static int digits(Json json) throws IOException {
        double count = Coordinates.plain(json.text("\"digits\""));
        if (!(count >= 1 && count <= Digits.MOST && count == Math.rint(count))) {
            throw json.fault("\"digits\" must be from 1 to " + Digits.MOST);
        }
        return (int) count;
    }
}
