package org.bregman.io.read;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.functions.work.Checkpoint;
import org.bregman.io.read.source.FileParts;
import org.bregman.io.table.CellGrid;
import org.bregman.io.table.CellValues;
import org.bregman.io.table.ReadLog;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.files.Json;
import org.bregman.model.tables.PointTable;
import org.jspecify.annotations.Nullable;

/** Tables in JSON objects: {"points": [[…]]}, each orientation of pandas, and JSON Lines with one object a point. */
final class JsonTables {
    private static final Pattern OBJECT = Pattern.compile("\\s*+\\[?\\s*+\\{\\s*+\"");
    private static final Pattern NEXT_LINE = Pattern.compile("}\\h*+\\n\\s*+\\{");
    private static final String INDEX = "index";

    /** A scalar's text, an array's items by their positions from 0, an object's fields, or a table that was read as one. */
    private record Value(
            String text,
            Map<String, Value> items,
            boolean array,
            long line,
            @Nullable PointTable points) {
        boolean isScalar() {
            return items.isEmpty();
        }

        Value first() {
            return items.values().iterator().next();
        }
    }

    private final ReadOptions options;
    private final ReadLog notes;
    private long count;

    private JsonTables(ReadOptions options, ReadLog notes) {
        this.options = options;
        this.notes = notes;
    }

    static boolean looksLike(String start) {
        return OBJECT.matcher(start).lookingAt();
    }

    static PointTable read(String text, ReadOptions options, ReadLog notes) throws IOException {
        JsonTables reader = new JsonTables(options, notes);
        if (text.stripLeading().startsWith("{") && NEXT_LINE.matcher(text).find()) {
            Map<String, Value> records = new LinkedHashMap<>();
            int number = 0;
            for (String line : text.split("\n")) {
                number++;
                if (!line.isBlank()) {
                    Value record = reader.parse(line, number);
                    records.put(String.valueOf(number), new Value("", record.items(), false, number, null));
                }
            }
            return reader.rows(records, false);
        }
        return reader.table(reader.parse(text, 1));
    }

    private Value parse(String text, int line) throws IOException {
        return Json.read(() -> Json.FACTORY.createParser(text), line, json -> value(json, 0));
    }

    private Value value(Json json, int depth) throws IOException {
        long line = json.parser().currentTokenLocation().getLineNr();
        Map<String, Value> items = new LinkedHashMap<>();
        boolean array = json.isAt(JsonToken.START_ARRAY);
        if (array) {
            json.array("", item -> items.put(String.valueOf(items.size()), value(json, depth + 1)) == null);
        } else if (json.isAt(JsonToken.START_OBJECT)) {
            json.object(
                    "",
                    name -> items.put(
                            name,
                            depth == 0 && name.equals("points") && json.isAt(JsonToken.START_ARRAY)
                                    ? new Value("", Map.of(), true, line, JsonPoints.rows(json))
                                    : value(json, depth + 1)));
        } else {
            Checkpoint.pass();
            PointTable.requireSize(++count / 2);
            return new Value(json.parser().getText(), Map.of(), false, line, null);
        }
        return new Value("", items, array, line, null);
    }

    private PointTable table(Value root) {
        Map<String, Value> fields = root.items();
        if (root.array()) {
            return rows(fields, false);
        }
        Value points = fields.get("points");
        if (points != null && points.points() != null) {
            skipAllBut(fields, "points");
            return PointReader.chosen(points.points(), options, notes);
        }
        Value data = fields.get("data");
        if (data != null && data.array() && !data.isScalar() && !data.first().isScalar()) {
            skipAllBut(fields, "data", "columns", INDEX, "schema");
            return data.first().array()
                    ? split(data, fields.get("columns"), fields.get(INDEX))
                    : rows(data.items(), false);
        }
        if (fields.values().stream().allMatch(Value::isScalar)) {
            return rows(Map.of("1", root), false);
        }
        if (fields.values().stream()
                .anyMatch(field -> field.isScalar() || !field.first().isScalar())) {
            // Some other object: its fields that are arrays of arrays are like a file's variables.
            List<FileParts.Part> parts = fields.entrySet().stream()
                    .map(field -> new FileParts.Part(
                            field.getKey(),
                            "",
                            field.getValue().array()
                                    && !field.getValue().isScalar()
                                    && !field.getValue().first().isScalar()))
                    .toList();
            Value chosen = Objects.requireNonNull(
                    fields.get(parts.get(FileParts.choose(parts, options.part(), "variable", notes))
                            .name()));
            return chosen.isScalar() || chosen.first().array()
                    ? split(chosen, null, null)
                    : rows(chosen.items(), !chosen.array());
        }
        return isByRows(root) ? rows(fields, true) : columns(root);
    }

    private void skipAllBut(Map<String, Value> fields, String... known) {
        fields.keySet().stream()
                .filter(name -> !List.of(known).contains(name))
                .limit(20)
                .forEach(name -> notes.add("Skipped the field " + InputException.quote(name) + "."));
    }

    /** pandas writes an object of columns by default, and one of rows if asked. The index, or a column of text, tells which. */
    private boolean isByRows(Value root) {
        Predicate<Value> indexed =
                value -> value.items().keySet().stream().allMatch(key -> key.matches("-?\\d+|\\d{4}-\\d\\d-\\d\\d.*"));
        Predicate<Value> word =
                value -> Double.isNaN(Coordinates.orNaN(value.text())) && !CellValues.isMissing(value.text());
        Collection<Value> outer = root.items().values();
        if (outer.stream().anyMatch(value -> value.items().values().stream().anyMatch(word))) {
            return outer.stream()
                    .noneMatch(value -> value.items().values().stream().allMatch(word));
        }
        boolean byRows = indexed.test(root) && !indexed.test(root.first());
        if (root.first().array() || indexed.test(root) == indexed.test(root.first())) {
            notes.add(
                    options.columns()
                            ? "Took each field as a point."
                            : "Took each field as a coordinate of all points. If each is a point, say so (--columns).");
        }
        return byRows;
    }

    private PointTable columns(Value root) {
        Map<String, Value> rows = new LinkedHashMap<>();
        root.items()
                .forEach((name, column) -> column.items()
                        .forEach((key, cell) -> rows.computeIfAbsent(
                                        key, fresh -> new Value("", new LinkedHashMap<>(), false, cell.line(), null))
                                .items()
                                .put(name, cell)));
        return rows(rows, !root.first().array());
    }

    private PointTable split(Value data, @Nullable Value names, @Nullable Value index) {
        List<String> header = names == null
                ? List.of()
                : names.items().values().stream().map(Value::text).toList();
        if (data.isScalar()
                || index != null && index.items().size() != data.items().size()
                || names != null && header.size() != data.first().items().size()) {
            throw new InputException("line " + data.line()
                    + ": the data is empty, or does not have the size of its index and its columns.");
        }
        List<String> keys = List.copyOf(data.first().items().keySet());
        return grid(
                header.isEmpty()
                        ? keys.stream()
                                .map(key -> "x" + (Integer.parseInt(key) + 1))
                                .toList()
                        : header,
                keys,
                data.items(),
                index == null
                        ? null
                        : key -> index.items().getOrDefault(key, data).text());
    }

    private PointTable rows(Map<String, Value> rows, boolean keyed) {
        List<String> names = List.copyOf(rows.values().iterator().next().items().keySet());
        return grid(names, names, rows, keyed ? key -> key : null);
    }

    private PointTable grid(
            List<String> names, List<String> keys, Map<String, Value> rows, @Nullable UnaryOperator<String> label) {
        // An index that only counts says nothing, and one that is a label stays one when points and coordinates change
        // places.
        boolean labelled = label != null
                && !rows.keySet().stream()
                        .map(label)
                        .toList()
                        .equals(IntStream.range(0, rows.size())
                                .mapToObj(String::valueOf)
                                .toList());
        List<String> header = Stream.concat(labelled ? Stream.of(INDEX) : Stream.empty(), names.stream())
                .toList();
        List<Value> all = List.copyOf(rows.values());
        CellGrid grid = CellGrid.named(
                options,
                header,
                (row, column) -> "line " + all.get((int) (row - 1)).line() + ", point " + row + ", field "
                        + InputException.quote(header.get(Math.min(column, header.size()) - 1)));
        long number = 0;
        for (Map.Entry<String, Value> row : rows.entrySet()) {
            Map<String, Value> cells = row.getValue().items();
            number++;
            if (keys.isEmpty()
                    || cells.size() != keys.size()
                    || !cells.keySet().containsAll(keys)
                    || !cells.values().stream().allMatch(cell -> cell.isScalar() && cell.points() == null)) {
                throw new InputException("line " + row.getValue().line() + ": point " + number
                        + " does not have one number or text for each of the coordinates "
                        + InputException.quote(String.join(", ", names)) + ".");
            }
            List<String> texts = Stream.concat(
                            labelled && label != null ? Stream.of(label.apply(row.getKey())) : Stream.empty(),
                            keys.stream()
                                    .map(key -> Objects.requireNonNull(cells.get(key))
                                            .text()))
                    .collect(Collectors.toList());
            grid.add(number, texts, CellGrid.unknown(texts.size()));
        }
        return grid.interpret(notes);
    }
}
