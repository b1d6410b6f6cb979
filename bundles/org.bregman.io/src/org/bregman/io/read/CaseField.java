package org.bregman.io.read;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.model.files.Json;

/**
 * Every field that a case can have. Each option of a command that bears on the question is one, in camel case.
 * A case of an earlier release may have a note of its own under one of these names, so a value of another type is ignored and not refused.
 */
public enum CaseField {
    ID,
    FUNCTION,
    FORMULA,
    DOMAIN,
    PARAMETERS,
    CONJUGATE,
    POINTS,
    BALLS,
    DIGITS,
    ONLY(Type.LIST),
    COORDINATES(Type.NAME),
    DUAL(Type.FLAG),
    EXPLAIN(Type.FLAG),
    PROVE(Type.FLAG),
    CHECKER(Type.FLAG),
    LATEX(Type.FLAG),
    PER_POINT(Type.FLAG),
    BY_LABEL(Type.FLAG),
    LABELS(Type.LIST),
    WEIGHTS(Type.LIST),
    PROBES,
    PROBE_LABELS(Type.LIST),
    ROWS(Type.INDICES),
    SKIP_MISSING(Type.FLAG),
    ADD(Type.NUMBER),
    SCALE_COLUMNS(Type.FLAG),
    SYMMETRIZE(Type.FLAG),
    CLIP(Type.FLAG),
    RIDGE(Type.NUMBER),
    NORMALIZE(Type.FLAG),
    FIT_GAUSSIANS(Type.FLAG),
    MAHALANOBIS(Type.FLAG),
    POINT,
    ONTO,
    SPAN,
    EQUATIONS,
    DIRECTION(Type.NAME),
    KEEP_ZEROS(Type.FLAG),
    START,
    START_GRADIENT,
    GRADIENT(Type.FLAG),
    DISTANCE_TO_PROJECTION,
    SWEEP,
    SETS,
    MAPS,
    METHODS,
    STOP,
    TRACE,
    DISTANCES(Type.FLAG),
    EVALUATE,
    X,
    Y,
    DIMENSION,
    VALUES,
    WHERE,
    SAMPLE,
    SEED,
    FIRST;

    /** What a value must be. */
    private enum Type {
        /** The kind of case that has the field reads it, and refuses a wrong value. */
        OWN,
        FLAG,
        NUMBER,
        NAME,
        /** One name, or an array of names and numbers. */
        LIST,
        /** A text such as "2-5", or an array of numbers. */
        INDICES
    }

    private static final Map<String, CaseField> BY_ID =
            Stream.of(values()).collect(Collectors.toMap(field -> field.id, field -> field));

    public final String id = camelCase(name());
    private final Type type;

    CaseField() {
        this(Type.OWN);
    }

    CaseField(Type type) {
        this.type = type;
    }

    private static String camelCase(String constant) {
        StringBuilder id = new StringBuilder();
        for (String word : constant.split("_")) {
            int kept = id.isEmpty() ? 0 : 1;
            id.append(word, 0, kept).append(word.substring(kept).toLowerCase(Locale.ROOT));
        }
        return id.toString();
    }

    public static Optional<CaseField> of(String id) {
        return Optional.ofNullable(BY_ID.get(id));
    }

    /** The value at the parser as texts, which is then passed over. Empty if it is not of this field's type. */
    Optional<List<String>> read(Json json) throws IOException {
        boolean text = json.isAt(JsonToken.VALUE_STRING);
        if (json.isAt(JsonToken.START_ARRAY)) {
            List<Optional<String>> items = json.array(id, CaseField::scalar);
            List<String> texts = items.stream().flatMap(Optional::stream).toList();
            boolean fits = type == Type.LIST
                    || type == Type.INDICES
                            && !texts.isEmpty()
                            && texts.stream().allMatch(CaseField::isIndices);
            return Optional.of(texts).filter(all -> fits && all.size() == items.size());
        }
        String value = json.parser().getText();
        boolean fits = switch (type) {
            case OWN -> false;
            case FLAG -> json.parser().currentToken().isBoolean();
            case NUMBER -> json.isNumber() || text && !Double.isNaN(Coordinates.orNaN(value));
            case NAME, LIST -> text;
            case INDICES -> text && isIndices(value);
        };
        json.parser().skipChildren();
        return fits ? Optional.of(List.of(value)) : Optional.empty();
    }

    private static boolean isIndices(String text) {
        return text.matches("[-–\\d, ]++");
    }

    private static Optional<String> scalar(Json json) throws IOException {
        if (json.parser().currentToken().isStructStart()) {
            json.parser().skipChildren();
            return Optional.empty();
        }
        return Optional.of(json.isAt(JsonToken.VALUE_NULL) ? "" : json.parser().getText());
    }

    /** Says that a field is ignored, and why. */
    public static String ignoring(String name) {
        String start = "The field " + InputException.quote(name) + " is ignored";
        if (of(name).isPresent()) {
            return start + ": it has no use here, or its value is not of the kind that is expected.";
        }
        return start + ", as it is not known."
                + nearest(name)
                        .map(field -> " The nearest known one is \"" + field.id + "\".")
                        .orElse("");
    }

    /** Empty unless fewer than half of the letters differ. */
    private static Optional<CaseField> nearest(String name) {
        String plain = name.substring(0, Math.min(name.length(), 40)).toLowerCase(Locale.ROOT);
        ToIntFunction<CaseField> apart = field -> edits(plain, field.id.toLowerCase(Locale.ROOT));
        return Stream.of(values())
                .min(Comparator.comparingInt(apart))
                .filter(field -> 2 * apart.applyAsInt(field) < Math.max(plain.length(), field.id.length()));
    }

    /** How many letters must be added, removed or replaced to turn one word into the other. */
    private static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int[] above = row.clone();
            row[0] = i + 1;
            for (int j = 0; j < to.length(); j++) {
                int replaced = above[j] + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                row[j + 1] = Math.min(replaced, 1 + Math.min(above[j + 1], row[j]));
            }
        }
        return row[to.length()];
    }
}
