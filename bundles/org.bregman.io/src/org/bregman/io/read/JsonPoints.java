package org.bregman.io.read;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.model.Json;
import org.bregman.model.PointTable;
import org.bregman.model.Row;

/** Points in JSON objects: {"points": [[…]]}, or one object a point, as pandas writes records. */
public final class JsonPoints {
    private static final Pattern OBJECT = Pattern.compile("\\s*+\\[?\\s*+\\{\\s*+\"");

    private JsonPoints() {}

    static boolean looksLike(String text) {
        return OBJECT.matcher(text).lookingAt();
    }

    static PointTable read(String text, List<String> notes) {
        try {
            return Json.read(
                    () -> Json.FACTORY.createParser(text),
                    1,
                    json -> json.isAt(JsonToken.START_ARRAY) ? records(json, notes) : wrapped(json, notes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PointTable wrapped(Json json, List<String> notes) throws IOException {
        List<PointTable> found = new ArrayList<>();
        json.object("the file", name -> {
            if (name.equals("points") || name.equals("data")) {
                found.add(rows(json));
            } else {
                notes.add("Skipped the field " + InputException.quote(name) + ".");
                json.parser().skipChildren();
            }
        });
        if (found.size() != 1) {
            throw json.fault("a JSON object must have its points in one field, \"points\"");
        }
        return found.get(0);
    }

    /** Reads an array of arrays of numbers, or of strings such as "1/3". */
    public static PointTable rows(Json json) throws IOException {
        long[] seen = new long[2];
        List<Row> rows = json.array("\"points\"", j -> {
            List<String> cells = new ArrayList<>();
            List<Double> values = json.array("each point", k -> {
                cells.add(json.text("a coordinate"));
                return value(json);
            });
            if (values.isEmpty()) {
                throw json.fault("a point has no coordinates");
            }
            if (seen[0] > 0 && values.size() != seen[0]) {
                throw json.fault("point " + (seen[1] + 1) + " has " + values.size() + " coordinates, but the first has "
                        + seen[0]);
            }
            seen[0] = values.size();
            PointTable.requireSize(seen[0] * ++seen[1]);
            double[] point = new double[values.size()];
            Arrays.setAll(point, values::get);
            return Row.of("", cells, point);
        });
        if (rows.isEmpty()) {
            throw json.fault("there are no points");
        }
        return PointTable.of(rows);
    }

    private static double value(Json json) throws IOException {
        double fast = json.isAt(JsonToken.VALUE_NUMBER_FLOAT) ? json.parser().getDoubleValue() : 0;
        try {
            return fast != 0 && Double.isFinite(fast)
                    ? fast
                    : Coordinates.parse(json.parser().getText());
        } catch (InputException e) {
            throw json.fault(e.getMessage());
        }
    }

    private static PointTable records(Json json, List<String> notes) throws IOException {
        List<String> names = new ArrayList<>();
        Set<String> labelFields = new LinkedHashSet<>();
        List<Row> rows = json.array("the file", j -> {
            Map<String, String> cells = new LinkedHashMap<>();
            List<String> labels = new ArrayList<>();
            json.object("each point", name -> {
                String text = json.text(InputException.quote(name));
                if (Columns.namesLabels(name)) {
                    labelFields.add(name);
                    labels.add(text);
                } else {
                    value(json);
                    cells.put(name, text);
                }
            });
            if (names.isEmpty()) {
                names.addAll(cells.keySet());
            }
            if (cells.isEmpty() || !cells.keySet().equals(Set.copyOf(names))) {
                throw json.fault(
                        "this point does not have the coordinates " + InputException.quote(String.join(", ", names)));
            }
            return Row.of(
                    String.join(" ", labels), names.stream().map(cells::get).toList());
        });
        labelFields.forEach(name -> notes.add("Took the field " + InputException.quote(name) + " as labels."));
        return new PointTable(names, rows);
    }
}
