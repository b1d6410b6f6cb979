package org.bregman.model.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.bregman.base.InputException;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.tables.MatrixRepair;
import org.bregman.model.tables.PointRole;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Preparation;
import org.bregman.model.tables.Row;
import org.jspecify.annotations.Nullable;

/** Reads a workspace file. It refuses what it does not understand, since saving would lose that. */
final class WorkspaceReader {
    static final String FORMAT = "bregman-workspace";
    static final int VERSION = 4;
    private final Json json;
    private final Set<String> ids = new HashSet<>();

    private final int version;

    private WorkspaceReader(Json json, int version) {
        this.version = version;
        this.json = json;
    }

    static Workspace read(byte[] bytes) throws IOException {
        // The version is found first, wherever it stands, so that a newer file is not mistaken for a damaged one.
        int version;
        try (JsonParser parser = Json.FACTORY.createParser(bytes)) {
            version = knownVersion(parser);
        }
        return Json.read(
                () -> Json.FACTORY.createParser(bytes), 1, json -> new WorkspaceReader(json, version).workspace());
    }

    private static int knownVersion(JsonParser parser) throws IOException {
        try {
            for (parser.nextToken(); parser.nextToken() == JsonToken.FIELD_NAME; parser.skipChildren()) {
                if (parser.nextToken() == JsonToken.VALUE_NUMBER_INT
                        && parser.currentName().equals("version")) {
                    if (parser.getDoubleValue() <= VERSION) {
                        return (int) Math.max(1, parser.getDoubleValue());
                    }
                    throw new InputException(
                            "line " + parser.currentLocation().getLineNr() + ": the file has format version "
                                    + parser.getText() + ", which is newer than this program reads (" + VERSION
                                    + "). Update Bregman Workbench to open it.");
                }
            }
        } catch (JsonProcessingException | CharConversionException damaged) {
            return VERSION;
        }
        return VERSION;
    }

    private InputException unknown(String name) {
        return json.fault("the field " + InputException.quote(name) + " is not part of format " + version);
    }

    /** Refuses a field that came with a later format than the file's. */
    private String inFormat(String name) {
        if (version < 2
                        && Set.of("problems", "unusedCoordinates", "labelCoordinate", "add", "normalize", "off")
                                .contains(name)
                || version < 3 && Set.of("symmetrize", "clip", "ridge").contains(name)
                || version < 4
                        && Set.of("scaleColumns", "weight", "probe", "pluginName", "pluginFormula")
                                .contains(name)) {
            throw unknown(name);
        }
        return name;
    }

    /** A coordinate's number, as an index from 0. */
    private int column(String what) throws IOException {
        return counted(what + " must be the number of a coordinate");
    }

    private int counted(String otherwise) throws IOException {
        if (!json.isNumber() || !json.parser().getText().matches("[1-9]\\d{0,8}")) {
            throw json.fault(otherwise + ", counted from 1");
        }
        return Integer.parseInt(json.parser().getText()) - 1;
    }

    private Workspace workspace() throws IOException {
        var read = new Object() {
            @Nullable
            String format;

            @Nullable
            String version;

            @Nullable
            List<Scenario> scenarios;

            List<FunctionChoice> formulas = List.of();
            List<Placed> problems = List.of();
        };
        json.object("a workspace", name -> {
            switch (inFormat(name)) {
                case "problems" -> read.problems = json.array(name, j -> problem());
                case "format" -> {
                    read.format = json.string(name);
                    if (!FORMAT.equals(read.format)) {
                        throw json.fault("this is not a Bregman workspace");
                    }
                }
                case "version" -> {
                    read.version = json.text(name);
                    if (!json.isNumber() || !String.valueOf(version).equals(read.version)) {
                        throw json.fault("there is no format version " + InputException.quote(json.text(name)));
                    }
                }
                case "formulas" -> read.formulas = json.array(name, j -> function());
                case "scenarios" -> read.scenarios = json.array(name, j -> scenario());
                default -> throw unknown(name);
            }
        });
        json.required(read.format, "the workspace", "format");
        json.required(read.version, "the workspace", "version");
        List<Item> items = new ArrayList<>(json.required(read.scenarios, "the workspace", "scenarios"));
        read.problems.stream()
                .sorted(Comparator.comparing(Placed::index))
                .forEach(placed -> items.add(Math.min(placed.index(), items.size()), placed.problem()));
        return new Workspace(items, read.formulas);
    }

    /** A problem, with its place among all items. */
    private record Placed(Problem problem, int index) {}

    /** The fields that scenarios and problems share. */
    private final class Heading {
        private final Map<String, String> texts = new HashMap<>();
        private @Nullable FunctionChoice function;
        private Map<String, String> view = Map.of();

        void field(String name) throws IOException {
            switch (name) {
                case "id", "name", "group", "notes" -> texts.put(name, json.string(name));
                case "function" -> function = function();
                case "view" -> view = json.texts(name);
                default -> throw unknown(name);
            }
        }

        Item on(Item bare, String what) {
            String id = texts.containsKey("id") ? texts.get("id") : bare.id();
            if (!ids.add(id)) {
                throw json.fault("an earlier scenario or problem has the same id, " + InputException.quote(id));
            }
            return bare.with(
                    id,
                    json.required(texts.get("name"), what, "name"),
                    texts.getOrDefault("group", ""),
                    texts.getOrDefault("notes", ""),
                    json.required(function, what, "function"),
                    view);
        }
    }

    private Placed problem() throws IOException {
        Heading heading = new Heading();
        StatementJson fields = new StatementJson(json, ArrayJson.Source.NONE);
        int[] index = {Integer.MAX_VALUE};
        json.object("a problem", name -> {
            if (name.equals("position")) {
                index[0] = counted("position must be a place among the scenarios and problems");
            } else if (!fields.field(name)) {
                heading.field(name);
            }
        });
        return new Placed(
                (Problem) heading.on(Problem.of("", FunctionChoice.of(""), fields.statement()), "the problem"),
                index[0]);
    }

    private Scenario scenario() throws IOException {
        Heading heading = new Heading();
        var read = new Object() {
            String add = "";

            @Nullable
            List<Row> rows;

            @Nullable
            List<String> names;

            List<Integer> unused = List.of();
            int labelColumn = -1;
            boolean normalize;
            boolean scaleColumns;
            MatrixRepair repair = MatrixRepair.NONE;
            int width = -1;
            long count;
        };
        json.object("a scenario", name -> {
            switch (inFormat(name)) {
                case "unusedCoordinates" -> read.unused = json.array(name, j -> column("each of " + name));
                case "labelCoordinate" -> read.labelColumn = column(name);
                case "scaleColumns" -> read.scaleColumns = json.bool(name);
                case "normalize" -> read.normalize = json.bool(name);
                case "symmetrize" -> read.repair = read.repair.and(new MatrixRepair(json.bool(name), false, ""));
                case "clip" -> read.repair = read.repair.and(new MatrixRepair(false, json.bool(name), ""));
                case "ridge" -> read.repair = read.repair.and(new MatrixRepair(false, false, json.text(name)));
                case "add" -> read.add = json.text(name);
                case "coordinates" -> read.names = json.array(name, j -> json.string("a coordinate's name"));
                case "points" ->
                    read.rows = json.array(name, j -> {
                        Row row = row();
                        if (read.width >= 0 && row.size() != read.width) {
                            throw json.fault(
                                    "this point has " + row.size() + " coordinates, but the first has " + read.width);
                        }
                        read.width = row.size();
                        read.count += row.size();
                        PointTable.requireSize(read.count);
                        return row;
                    });
                default -> heading.field(name);
            }
        });
        List<Row> rows = json.required(read.rows, "the scenario", "points");
        if (rows.isEmpty()) {
            throw json.fault("the scenario has no point");
        }
        List<String> names = Objects.requireNonNullElse(read.names, Collections.nCopies(read.width, ""));
        if (names.size() != read.width) {
            throw json.fault("the scenario names " + names.size() + " coordinates, but its points have " + read.width);
        }
        if (read.labelColumn >= read.width || read.unused.stream().anyMatch(j -> j >= read.width)) {
            throw json.fault("the scenario refers to a coordinate past its " + read.width);
        }
        return (Scenario) heading.on(
                Scenario.of(
                        "",
                        FunctionChoice.of(""),
                        new PointTable(
                                names,
                                rows,
                                new Preparation(
                                        Set.copyOf(read.unused),
                                        read.labelColumn,
                                        read.add,
                                        read.scaleColumns,
                                        read.repair,
                                        read.normalize))),
                "the scenario");
    }

    private Row row() throws IOException {
        Checkpoint.pass();
        var read = new Object() {
            String label = "";
            PointRole role = PointRole.PLAIN;
            List<String> cells = List.of();
        };
        json.object("a point", name -> {
            switch (inFormat(name)) {
                case "off" -> read.role = read.role.withOff(json.bool(name));
                case "probe" -> read.role = read.role.withProbe(json.bool(name));
                case "weight" -> read.role = read.role.withWeight(json.text(name));
                case "label" -> read.label = json.string(name);
                case "at" -> read.cells = json.array(name, j -> json.text("a coordinate"));
                default -> throw unknown(name);
            }
        });
        if (read.cells.isEmpty()) {
            throw json.fault("the point has no coordinates");
        }
        return Row.of(read.label, read.cells).withRole(read.role);
    }

    private FunctionChoice function() throws IOException {
        Map<String, String> texts = new HashMap<>();
        var read = new Object() {
            Map<String, String> parameters = Map.of();
            boolean conjugate;
        };
        json.object("a function", name -> {
            switch (inFormat(name)) {
                case "id", "formula", "domain", "plugin", "pluginVersion", "pluginName", "pluginFormula" ->
                    texts.put(name, json.string(name));
                case "parameters" -> read.parameters = json.texts(name);
                case "conjugate" -> read.conjugate = json.bool(name);
                default -> throw unknown(name);
            }
        });
        return new FunctionChoice(
                json.required(texts.get("id"), "the function", "id")
                        .substring(
                                FunctionChoice.FAMILIES.equals(texts.get("plugin"))
                                                && texts.getOrDefault("id", "")
                                                        .startsWith(FunctionChoice.FAMILIES + ".")
                                        ? FunctionChoice.FAMILIES.length() + 1
                                        : 0),
                read.parameters,
                pair(texts, "formula", "domain", FunctionChoice.Formula::new),
                pair(
                        texts,
                        "plugin",
                        "pluginVersion",
                        (id, release) -> new FunctionChoice.Origin(
                                id,
                                release,
                                texts.getOrDefault("pluginName", ""),
                                texts.getOrDefault("pluginFormula", ""))),
                read.conjugate);
    }

    private <T> Optional<T> pair(
            Map<String, String> texts, String first, String second, BiFunction<String, String, T> make) {
        return !texts.containsKey(first) && !texts.containsKey(second)
                ? Optional.empty()
                : Optional.of(make.apply(
                        json.required(texts.get(first), "the function", first),
                        json.required(texts.get(second), "the function", second)));
    }
}
