package org.bregman.model.files;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.functions.work.Checkpoint;
import org.bregman.iterations.Method;
import org.bregman.model.problems.MapChoice;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.ProblemSet;
import org.bregman.model.problems.RowsSet;
import org.bregman.model.problems.RunSettings;
import org.bregman.model.problems.SetChoice;
import org.bregman.model.problems.SetKind;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.StopPart;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.jspecify.annotations.Nullable;

/** The fields of a problem in JSON, which are the same in a problem file, a batch and a workspace. */
public final class StatementJson {
    private static final List<String> FIELDS =
            List.of("start", "startGradient", "keepZeros", "sets", "maps", "methods", "stop");

    private final Json json;
    private @Nullable Numbers start;
    private @Nullable List<ProblemSet> sets;
    private List<MapChoice> maps = List.of();
    private @Nullable List<String> methods;
    private final Map<StopPart, Numbers> stop = new HashMap<>();
    private final ArrayJson.Source files;
    private RunSettings settings = RunSettings.USUAL;
    private long count;

    public StatementJson(Json json, ArrayJson.Source files) {
        this.files = files;
        this.json = json;
    }

    /** The field that an unknown name looks like a slip for. */
    public static Optional<String> meant(String name) {
        String plain = name.replaceAll("[-_ ]", "");
        return Stream.concat(FIELDS.stream(), Stream.concat(stopIds(), Stream.of("trace", "approximate", "eachRow")))
                .filter(field -> !name.equals(field) || !FIELDS.contains(field))
                .filter(field -> field.equalsIgnoreCase(plain) || field.equalsIgnoreCase(plain + "s"))
                .findFirst();
    }

    /** Reads the field at the parser, and returns false if it is not one of a statement. */
    public boolean field(String name) throws IOException {
        switch (name) {
            case "start", "startGradient" -> {
                if (start != null) {
                    throw json.fault("a problem has \"start\" or \"startGradient\", not both");
                }
                start = numbers("\"" + name + "\"", Numbers.Shape.VECTOR);
                settings = settings.withStartAsGradient(!name.equals("start"));
            }
            case "keepZeros" -> settings = settings.withKeepZeros(json.bool("\"keepZeros\""));
            // Up to release 1.2.0 these two fields were free for a problem's own notes.
            case "seed" -> {
                if (!json.isAt(JsonToken.VALUE_NUMBER_INT)
                        || json.parser().getBigIntegerValue().bitLength() >= Long.SIZE) {
                    return false;
                }
                settings = settings.withSeed(json.parser().getLongValue());
            }
            case "distanceToProjection" -> {
                if (!json.parser().currentToken().isBoolean()) {
                    return false;
                }
                settings = settings.withProjection(json.isAt(JsonToken.VALUE_TRUE));
            }
            case "methods" -> methods = json.array("\"methods\"", each -> json.string("a method"));
            case "maps" -> {
                // In release 1.1.0 this field was free for a problem's own notes.
                if (!json.isAt(JsonToken.START_ARRAY)) {
                    return false;
                }
                maps = json.array("\"maps\"", each -> map());
            }
            case "sets" -> {
                int[] seen = {0};
                sets = json.array("\"sets\"", each -> {
                    if (++seen[0] > Statement.MOST_SETS) {
                        throw json.fault(
                                "there are more sets than the limit of 10,000. Equations or half-spaces with \"eachRow\" count as one");
                    }
                    return set();
                });
            }
            case "stop" ->
                json.object(
                        "\"stop\"",
                        id -> stop.put(
                                StopPart.of(id)
                                        .orElseThrow(() -> json.fault("a stop rule has no " + InputException.quote(id)
                                                + ". It can have: " + stopIds().collect(Collectors.joining(", ")))),
                                numbers("\"" + id + "\"", Numbers.Shape.VECTOR)));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static Stream<String> stopIds() {
        return Stream.of(StopPart.values()).map(part -> part.id);
    }

    public Statement statement() {
        List<ProblemSet> all = sets == null && !maps.isEmpty() ? List.of() : json.required(sets, "the problem", "sets");
        return new Statement(
                json.required(start, "the problem", "start"),
                settings,
                all,
                maps,
                methods != null ? methods : usualMethods(all),
                stop);
    }

    /** A center would write out each row of a sparse matrix. */
    private List<String> usualMethods(List<ProblemSet> all) {
        if (all.isEmpty() && !maps.isEmpty()) {
            return List.of(Statement.ofMaps(maps.size()));
        }
        boolean many = all.stream()
                .anyMatch(set ->
                        set.eachRow() && set.set().parts().getFirst().sparse().isPresent());
        return many ? List.of(Method.CYCLIC.id()) : Statement.USUAL_METHODS;
    }

    private MapChoice map() throws IOException {
        List<MapChoice> read = new ArrayList<>();
        json.object("a map", name -> {
            if (!read.isEmpty() || !name.equals(MapChoice.Permutation.ID) && !name.equals(MapChoice.ByFormulas.ID)) {
                throw json.fault("a map has one field, \"permutation\" or \"formulas\"");
            }
            List<String> entries = json.array("\"" + name + "\"", each -> json.text("each entry of a map"));
            read.add(
                    name.equals(MapChoice.Permutation.ID)
                            ? new MapChoice.Permutation(entries)
                            : new MapChoice.ByFormulas(entries));
        });
        return json.required(read.isEmpty() ? null : read.getFirst(), "the map", MapChoice.Permutation.ID);
    }

    /** Also notes the cell's value, which the parser finds faster than a later reading of the text would. */
    private String cell(String what, DoubleStream.Builder values) throws IOException {
        if (++count % 4096 == 0) {
            Checkpoint.pass();
            PointTable.requireSize(count);
        }
        String text = json.isAt(JsonToken.VALUE_NULL)
                ? "null"
                : json.isNumber() ? json.parser().getText() : json.text("each number of " + what);
        double fast = json.isAt(JsonToken.VALUE_NUMBER_FLOAT) ? json.parser().getDoubleValue() : 0;
        values.add(fast != 0 && Double.isFinite(fast) ? fast : Coordinates.orNaN(text));
        return text;
    }

    private Numbers numbers(String what, Numbers.Shape shape) throws IOException {
        if (json.isAt(JsonToken.START_OBJECT)) {
            ArrayJson array = new ArrayJson(json, files, what);
            json.object(what, name -> {
                if (!array.field(name)) {
                    throw json.fault(what + " has no field " + InputException.quote(name)
                            + ". An array can name a \"file\", with a \"variable\" or a \"sheet\"");
                }
            });
            return array.numbers().as(shape);
        }
        if (!json.isAt(JsonToken.START_ARRAY)) {
            return Numbers.ofCells(List.of(List.of(json.isAt(JsonToken.VALUE_NULL) ? "null" : json.text(what))));
        }
        List<String> flat = new ArrayList<>();
        DoubleStream.Builder flatValues = DoubleStream.builder();
        List<Row> rows = new ArrayList<>();
        json.array(what, each -> {
            if (json.isAt(JsonToken.START_ARRAY)) {
                DoubleStream.Builder values = DoubleStream.builder();
                List<String> cells = json.array(what, inner -> cell(what, values));
                rows.add(Row.of("", cells, values.build().toArray()));
                if (rows.getLast().size() == 0) {
                    throw json.fault(what + " has an empty row");
                }
            } else {
                flat.add(cell(what, flatValues));
            }
            if (!flat.isEmpty() && !rows.isEmpty()) {
                throw json.fault(what + " mixes numbers and rows");
            }
            return true;
        });
        return new Numbers(
                flat.isEmpty()
                        ? rows
                        : List.of(Row.of("", flat, flatValues.build().toArray())));
    }

    private Numbers part(String name, SetKind.Field field) throws IOException {
        String what = "\"" + name + "\"";
        return field.shape() == Numbers.Shape.FORMULA
                ? Numbers.typed(json.string(what), field.shape())
                : numbers(what, field.shape());
    }

    private ProblemSet set() throws IOException {
        var read = new Object() {
            @Nullable
            SetKind kind;

            final Map<String, Numbers> fields = new HashMap<>();

            boolean approximate;

            boolean eachRow;
        };
        json.object("a set", name -> {
            if (name.equals("approximate")) {
                read.approximate = json.bool("\"approximate\"");
                return;
            }
            if (name.equals("eachRow")) {
                read.eachRow = json.bool("\"eachRow\"");
                return;
            }
            SetKind kind = SetKind.of(name)
                    .orElseThrow(() -> json.fault("there is no kind of set " + InputException.quote(name)
                            + ". There are: "
                            + SetChoice.kinds().stream().map(SetKind::id).collect(Collectors.joining(", "))));
            if (read.kind != null) {
                throw json.fault("a set has one kind; give each its own object");
            }
            read.kind = kind;
            if (kind.isBare() && (kind.fields().size() == 1 || !json.isAt(JsonToken.START_OBJECT))) {
                read.fields.put(
                        kind.fields().getFirst().name(),
                        part(name, kind.fields().getFirst()));
            } else {
                ArrayJson whole = new ArrayJson(json, files, "\"" + name + "\"");
                json.object("\"" + name + "\"", field -> {
                    if (field.equals("approximate")) {
                        read.approximate = json.bool("\"approximate\"");
                        return;
                    }
                    if (field.equals("eachRow")) {
                        read.eachRow = json.bool("\"eachRow\"");
                        return;
                    }
                    if (kind.isBare() && whole.field(field)) {
                        return;
                    }
                    read.fields.put(
                            field,
                            part(
                                    field,
                                    kind.fields().stream()
                                            .filter(known -> known.name().equals(field))
                                            .findFirst()
                                            .orElseThrow(() -> json.fault(
                                                    "the " + name + " has no field " + InputException.quote(field)))));
                });
                if (whole.hasFields()
                        && read.fields.put(kind.fields().getFirst().name(), whole.numbers()) != null) {
                    throw json.fault("the " + name + " have two matrices");
                }
            }
        });
        SetKind kind = read.kind;
        if (kind == null) {
            throw json.fault("the set does not say its kind, such as \"ball\"");
        }
        List<Numbers> parts = kind.fields().stream()
                .map(field -> field.required()
                        ? json.required(read.fields.get(field.name()), "the " + kind.id(), field.name())
                        : read.fields.getOrDefault(field.name(), Numbers.NONE))
                .toList();
        SetChoice set = kind.fromParts().apply(parts);
        if (read.eachRow && !(set instanceof RowsSet)) {
            throw json.fault("\"eachRow\" goes with \"equations\" or \"halfspaces\"");
        }
        ProblemSet placed = new ProblemSet(set, read.approximate, read.eachRow);
        if (placed.count() > Numbers.MOST_ROWS) {
            throw json.fault("there are more rows than the limit of 2,000,000");
        }
        return placed;
    }
}
