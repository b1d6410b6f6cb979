package org.bregman.model.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.formula.Formulas;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Preparation;
import org.bregman.model.tables.Row;

/**
 * Writes one point a line, and every coordinate as the text that was typed. The format is the oldest that can hold the
 * workspace, so that older releases open all that they can.
 */
final class WorkspaceWriter {
    private final JsonGenerator json;

    private WorkspaceWriter(JsonGenerator json) {
        this.json = json;
    }

    static void write(Workspace workspace, OutputStream out) throws IOException {
        try (JsonGenerator json = Json.FACTORY.createGenerator(out).setPrettyPrinter(new LinePrinter(4))) {
            WorkspaceWriter writer = new WorkspaceWriter(json);
            json.writeStartObject();
            json.writeStringField("format", WorkspaceReader.FORMAT);
            json.writeNumberField(
                    "version",
                    IntStream.concat(
                                    workspace.items().stream().mapToInt(WorkspaceWriter::format),
                                    Stream.concat(
                                                    workspace.formulas().stream(),
                                                    workspace.items().stream().map(Item::function))
                                            .mapToInt(WorkspaceWriter::format))
                            .max()
                            .orElse(1));
            json.writeArrayFieldStart("formulas");
            for (FunctionChoice formula : workspace.formulas()) {
                writer.function(formula);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("scenarios");
            for (Scenario scenario : workspace.scenarios()) {
                writer.scenario(scenario);
            }
            json.writeEndArray();
            if (!workspace.problems().isEmpty()) {
                writer.problems(workspace.items());
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static int format(FunctionChoice function) {
        if (function.plugin()
                .filter(origin -> !(origin.name() + origin.formula()).isEmpty())
                .isPresent()) {
            return 4;
        }
        return function.formula()
                        .filter(formula -> Formulas.isInSeveralVariables(
                                formula.text(),
                                formula.domain(),
                                function.parameters().keySet()))
                        .isPresent()
                ? 3
                : 1;
    }

    /** The oldest format that holds an item. */
    private static int format(Item item) {
        return switch (item) {
            case Scenario scenario -> format(scenario.points());
            case Problem problem -> problem.statement().format();
        };
    }

    private static int format(PointTable points) {
        Preparation how = points.preparation();
        if (how.scaleColumns()
                || points.rows().stream()
                        .map(Row::role)
                        .anyMatch(role -> role.isProbe() || !role.weight().isEmpty())) {
            return 4;
        }
        if (!how.repair().isNone()) {
            return 3;
        }
        return points.isPlain() ? 1 : 2;
    }

    private void ifSet(String name, boolean set) throws IOException {
        if (set) {
            json.writeBooleanField(name, true);
        }
    }

    private void begin(Item item) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", item.id());
        json.writeStringField("name", item.name());
        unlessEmpty("group", item.group());
        unlessEmpty("notes", item.notes());
        json.writeFieldName("function");
        function(item.function());
        texts("view", item.view());
    }

    private void problems(List<Item> items) throws IOException {
        json.writeArrayFieldStart("problems");
        for (int k = 0; k < items.size(); k++) {
            if (items.get(k) instanceof Problem problem) {
                begin(problem);
                json.writeNumberField("position", k + 1);
                StatementWriter.write(problem.statement(), json);
                json.writeEndObject();
            }
        }
        json.writeEndArray();
    }

    private void scenario(Scenario scenario) throws IOException {
        begin(scenario);
        if (scenario.points().names().stream().anyMatch(name -> !name.isEmpty())) {
            strings("coordinates", scenario.points().names());
        }
        preparation(scenario.points().preparation());
        json.writeArrayFieldStart("points");
        for (Row row : scenario.points().rows()) {
            Checkpoint.pass();
            json.writeStartObject();
            unlessEmpty("label", row.label());
            strings("at", row.cells());
            ifSet("off", row.isOff());
            ifSet("probe", row.role().isProbe());
            unlessEmpty("weight", row.role().weight());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void preparation(Preparation how) throws IOException {
        if (!how.unused().isEmpty()) {
            json.writeFieldName("unusedCoordinates");
            json.writeRawValue(
                    how.unused().stream().sorted().map(j -> j + 1).toList().toString());
        }
        if (how.labelColumn() >= 0) {
            json.writeNumberField("labelCoordinate", how.labelColumn() + 1);
        }
        unlessEmpty("add", how.add());
        ifSet("scaleColumns", how.scaleColumns());
        ifSet("symmetrize", how.repair().symmetrize());
        ifSet("clip", how.repair().clip());
        unlessEmpty("ridge", how.repair().ridge());
        ifSet("normalize", how.normalize());
    }

    private void function(FunctionChoice function) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", function.key());
        if (function.formula().isPresent()) {
            json.writeStringField("formula", function.formula().get().text());
            json.writeStringField("domain", function.formula().get().domain());
        }
        texts("parameters", function.parameters());
        ifSet("conjugate", function.conjugate());
        if (function.plugin().isPresent()) {
            json.writeStringField("plugin", function.plugin().get().id());
            json.writeStringField("pluginVersion", function.plugin().get().version());
            unlessEmpty("pluginName", function.plugin().get().name());
            unlessEmpty("pluginFormula", function.plugin().get().formula());
        }
        json.writeEndObject();
    }

    private void unlessEmpty(String name, String value) throws IOException {
        if (!value.isEmpty()) {
            json.writeStringField(name, value);
        }
    }

    private void strings(String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    private void texts(String name, Map<String, String> values) throws IOException {
        if (values.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, String> entry : values.entrySet()) {
            json.writeStringField(entry.getKey(), entry.getValue());
        }
        json.writeEndObject();
    }
}
