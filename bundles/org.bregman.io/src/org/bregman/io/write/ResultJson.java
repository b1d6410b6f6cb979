package org.bregman.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bregman.functions.support.Vectors;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Json;
import org.bregman.model.LinePrinter;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Projection;
import org.bregman.solver.Theory;
import org.bregman.study.Comparison;
import org.bregman.study.Explanation;

/** Results as JSON, one a line. The field names are promised to scripts; docs/command-line.md lists them. */
public final class ResultJson {
    /** More numbers than this in a set's directions are left out. */
    private static final long MOST_DIRECTION_ENTRIES = 1_000_000;

    private interface Fields {
        void write(ResultJson result) throws IOException;
    }

    private final JsonGenerator json;

    private ResultJson(JsonGenerator json) {
        this.json = json;
    }

    /** The JSON text of a string. */
    public static String string(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }

    private static void line(Writer out, Fields fields) throws IOException {
        try (JsonGenerator json = Json.FACTORY.createGenerator(out).setPrettyPrinter(new LinePrinter(0))) {
            json.writeStartObject();
            fields.write(new ResultJson(json));
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    /** The id is JSON text. */
    public static void writeLine(Writer out, String id, Comparison comparison, Optional<Explanation> explanation)
            throws IOException {
        line(out, result -> {
            result.id(id);
            result.comparison(comparison);
            if (explanation.isPresent()) {
                result.explanation(
                        explanation.get(), comparison.scenario().points().dimension());
            }
        });
    }

    public static void writeError(Writer out, String id, String message) throws IOException {
        line(out, result -> {
            result.id(id);
            result.json.writeStringField("error", message);
        });
    }

    public static void writeProjection(Writer out, String direction, FunctionChoice function, Projection projection)
            throws IOException {
        line(out, result -> {
            result.function(function);
            result.json.writeStringField("direction", direction);
            result.json.writeStringField("status", projection.status());
            if (projection instanceof Projection.Found found) {
                result.numbers("point", found.point());
                result.number("distance", found.distance());
                result.number("residual", found.residual());
            }
            result.json.writeStringField("message", projection.message());
        });
    }

    private void id(String id) throws IOException {
        json.writeFieldName("id");
        json.writeRawValue(id);
    }

    private void function(FunctionChoice function) throws IOException {
        json.writeStringField("function", function.id());
        if (function.formula().isPresent()) {
            json.writeStringField("formula", function.formula().get().text());
            json.writeStringField("domain", function.formula().get().domain());
        }
        if (function.conjugate()) {
            json.writeBooleanField("conjugate", true);
        }
        if (!function.parameters().isEmpty()) {
            json.writeObjectFieldStart("parameters");
            for (Map.Entry<String, String> entry : function.parameters().entrySet()) {
                json.writeStringField(entry.getKey(), entry.getValue());
            }
            json.writeEndObject();
        }
    }

    private void comparison(Comparison comparison) throws IOException {
        function(comparison.function().choice());
        json.writeNumberField("dimension", comparison.scenario().points().dimension());
        json.writeNumberField("pointCount", comparison.scenario().points().count());
        json.writeObjectFieldStart("centers");
        for (Map.Entry<Operator, Center> entry : comparison.centers().entrySet()) {
            json.writeObjectFieldStart(entry.getKey().id());
            center(entry.getValue());
            switch (comparison.digits().get(entry.getKey())) {
                case Digits.Known known ->
                    strings(
                            "digits",
                            known.coordinates().stream()
                                    .map(ComparisonTable::digits)
                                    .toList());
                case Digits.Unavailable why -> json.writeStringField("digitsUnavailable", why.message());
                case null -> {}
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void center(Center center) throws IOException {
        json.writeStringField("status", center.status());
        switch (center) {
            case Center.Unique c -> {
                numbers("point", c.point());
                optional("dualPoint", c.dualPoint());
                number("radius", c.radius());
                number("residual", c.residual());
                number("errorEstimate", c.errorEstimate());
            }
            case Center.Family family -> {
                json.writeNumberField("familyDimension", family.dimension());
                numbers("point", family.point());
                rows("directions", family.directions());
            }
            case Center.Empty empty -> {
                json.writeStringField("reason", empty.reason().id());
                optional("candidate", empty.candidate());
            }
            case Center.Undefined undefined -> {
                json.writeNumberField("pointNumber", undefined.pointIndex() + 1);
                if (undefined.coordinateIndex().isPresent()) {
                    json.writeNumberField(
                            "coordinateNumber", undefined.coordinateIndex().getAsInt() + 1);
                }
            }
            case Center.Undecided undecided -> {}
        }
        if (!(center instanceof Center.Unique)) {
            json.writeStringField("message", center.message());
        }
        if (!center.closeCalls().isEmpty()) {
            strings("closeCalls", center.closeCalls());
        }
    }

    private void explanation(Explanation explanation, int dimension) throws IOException {
        json.writeObjectFieldStart("equidistantSets");
        set("backward", explanation.backwardSet(), dimension);
        set("forward", explanation.forwardSet(), dimension);
        json.writeEndObject();
        Theory theory = explanation.theory();
        json.writeObjectFieldStart("theory");
        if (theory.rank().isPresent()) {
            json.writeNumberField("rank", theory.rank().getAsInt());
        }
        if (theory.dualRank().isPresent()) {
            json.writeNumberField("dualRank", theory.dualRank().getAsInt());
        }
        json.writeObjectFieldStart("affineCoordinates");
        for (Map.Entry<Operator, double[]> entry : theory.affineCoordinates().entrySet()) {
            numbers(entry.getKey().id(), entry.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("theorems");
        for (Theory.Theorem theorem : theory.theorems()) {
            theorem(theorem);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void set(String name, EquidistantSet set, int dimension) throws IOException {
        json.writeObjectFieldStart(name);
        constant("status", set.status());
        if (set.dimension() >= 0) {
            json.writeNumberField("dimension", set.dimension());
        }
        optional("member", set.member());
        if (set.dimension() >= 0 && (long) set.dimension() * dimension <= MOST_DIRECTION_ENTRIES) {
            rows("directions", set.directions());
        }
        json.writeStringField("message", set.message());
        json.writeEndObject();
    }

    private void theorem(Theory.Theorem theorem) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", theorem.name());
        constant("verdict", theorem.verdict());
        json.writeArrayFieldStart("hypotheses");
        for (Theory.Hypothesis hypothesis : theorem.hypotheses()) {
            json.writeStartObject();
            json.writeStringField("text", hypothesis.text());
            constant("verdict", hypothesis.verdict());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("routes");
        for (Theory.Route route : theorem.routes()) {
            json.writeStartObject();
            json.writeStringField("text", route.text());
            optional("point", route.point());
            if (route.gap().isPresent()) {
                number("gap", route.gap().getAsDouble());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void constant(String name, Enum<?> value) throws IOException {
        json.writeStringField(name, value.name().toLowerCase(Locale.ROOT));
    }

    private void number(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else {
            json.writeNullField(name);
        }
    }

    private void optional(String name, Optional<double[]> values) throws IOException {
        if (values.isPresent()) {
            numbers(name, values.get());
        }
    }

    private void numbers(String name, double[] values) throws IOException {
        json.writeFieldName(name);
        if (Vectors.isFinite(values)) {
            json.writeArray(values, 0, values.length);
        } else {
            json.writeNull();
        }
    }

    private void rows(String name, List<double[]> rows) throws IOException {
        json.writeArrayFieldStart(name);
        for (double[] row : rows) {
            json.writeArray(row, 0, row.length);
        }
        json.writeEndArray();
    }

    private void strings(String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }
}
