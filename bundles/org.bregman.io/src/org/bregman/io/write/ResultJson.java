package org.bregman.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bregman.functions.Bounded;
import org.bregman.model.FunctionChoice;
import org.bregman.model.files.Json;
import org.bregman.model.files.LinePrinter;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Projection;
import org.bregman.study.Comparison;
import org.bregman.study.ProjectionResult;
import org.bregman.study.Result;
import org.bregman.study.ResultKind;
import org.bregman.study.ScenarioQuestion;
import org.jspecify.annotations.Nullable;

/** Results as JSON, one a line. The field names are promised to scripts; docs/command-line.md lists them. */
public final class ResultJson extends JsonFields {

    private interface Fields {
        void write(ResultJson result) throws IOException;
    }

    private ResultJson(JsonGenerator json) {
        super(json);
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

    /** Just the results. */
    static void writeLine(Writer out, Comparison comparison) throws IOException {
        line(out, result -> {
            JsonHeading.named(comparison.scenario().name()).write(result.json);
            result.comparison(comparison);
        });
    }

    /** With {@code grouped}, the answers are those of the labels and stand in a list. Otherwise there is one. The documents are further fields of text. */
    public static void writeLine(
            Writer out,
            JsonHeading heading,
            ScenarioQuestion question,
            List<ScenarioQuestion.Answer> answers,
            boolean grouped,
            List<String> notes,
            Map<String, String> documents)
            throws IOException {
        line(out, result -> {
            heading.write(result.json);
            if (grouped) {
                result.groups(question, answers);
            } else {
                result.answer(question, answers.getFirst());
            }
            for (Map.Entry<String, String> document : documents.entrySet()) {
                result.json.writeStringField(document.getKey(), document.getValue());
            }
            if (!notes.isEmpty()) {
                result.strings("notes", notes);
            }
        });
    }

    private void groups(ScenarioQuestion question, List<ScenarioQuestion.Answer> answers) throws IOException {
        json.writeArrayFieldStart("groups");
        for (ScenarioQuestion.Answer answer : answers) {
            json.writeStartObject();
            answer(question, answer);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void answer(ScenarioQuestion question, ScenarioQuestion.Answer answer) throws IOException {
        if (question.perPoint()) {
            group(answer.comparison());
            PointTableText.of(answer.study(), answer.comparison().results()).json(this);
        } else {
            comparison(answer.comparison());
        }
        Optional<PointTableText> probes = PointTableText.ofProbes(answer);
        if (probes.isPresent()) {
            probes.get().json(this);
        }
        if (answer.explanation().isPresent()) {
            new ExplanationJson(json)
                    .write(
                            answer.explanation().get(),
                            answer.comparison().scenario().points().dimension());
        }
    }

    private void group(Comparison comparison) throws IOException {
        if (comparison.group().isPresent()) {
            json.writeStringField("group", comparison.group().get());
        }
    }

    /** An infinite value is null. */
    public static void writeValues(Writer out, JsonHeading heading, List<Bounded> values) throws IOException {
        line(out, result -> {
            heading.write(result.json);
            result.json.writeArrayFieldStart("values");
            for (Bounded each : values) {
                result.json.writeStartObject();
                result.numbers("value", each.values());
                result.numbers("error", each.errors());
                result.json.writeEndObject();
            }
            result.json.writeEndArray();
        });
    }

    public static void writeError(Writer out, JsonHeading heading, String message) throws IOException {
        line(out, result -> {
            heading.write(result.json);
            result.json.writeStringField("error", message);
        });
    }

    public static void writeProjection(
            Writer out,
            Optional<JsonHeading> heading,
            String direction,
            FunctionChoice function,
            ProjectionResult projected)
            throws IOException {
        Projection projection = projected.result();
        line(out, result -> {
            if (heading.isPresent()) {
                heading.get().write(result.json);
            }
            result.function(function);
            result.json.writeStringField("direction", direction);
            result.json.writeStringField("status", projection.status());
            if (projection instanceof Projection.Found found) {
                result.numbers("point", found.point());
                result.number("distance", found.distance());
                result.number("residual", found.residual());
                result.number("errorEstimate", projected.errorEstimate());
                result.number("distanceError", projected.distanceError());
                result.digits(projected.digits().orElse(null));
            }
            result.json.writeStringField("message", projection.message());
        });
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
        group(comparison);
        function(comparison.function().choice());
        json.writeNumberField("dimension", comparison.scenario().points().dimension());
        json.writeNumberField("pointCount", comparison.scenario().points().count());
        Map<String, List<Result>> sections = new LinkedHashMap<>();
        for (Result result : comparison.results()) {
            String name = result.kind() instanceof ResultKind.Summary summary ? summary.shape().id + "s" : "centers";
            sections.computeIfAbsent(name, any -> new ArrayList<>()).add(result);
        }
        for (Map.Entry<String, List<Result>> section : sections.entrySet()) {
            json.writeObjectFieldStart(section.getKey());
            for (Result result : section.getValue()) {
                json.writeObjectFieldStart(
                        result.isSummary()
                                ? result.kind().direction().id()
                                : result.kind().id());
                if (result.isSummary()) {
                    summary(result);
                } else {
                    center(result.estimate(), "radius");
                }
                digits(result.estimate().digits().orElse(null));
                if (result.proof().isPresent()) {
                    new ProofJson(json).write(result.proof().get());
                }
                json.writeEndObject();
            }
            json.writeEndObject();
        }
    }

    private void digits(@Nullable Digits digits) throws IOException {
        switch (digits) {
            case Digits.Known known ->
                strings(
                        "digits",
                        known.coordinates().stream()
                                .map(ComparisonTable::digits)
                                .toList());
            case Digits.Unavailable why -> json.writeStringField("digitsUnavailable", why.message());
            case null -> {}
        }
    }

    private void summary(Result summary) throws IOException {
        String radius = summary.kind().hasSphere() || summary.isFit() ? "radius" : "meanDistance";
        center(summary, radius);
        if (summary.center() instanceof Center.Unique c) {
            number(radius + "Error", c.radiusError());
            json.writeStringField("message", c.message());
            if (summary.radiusName().isPresent()) {
                json.writeStringField("radiusName", summary.radiusName().get());
            }
            if (summary.isCapacity()) {
                json.writeObjectFieldStart("capacity");
                number("nats", c.radius());
                number("bits", ComparisonTable.bits(c.radius()));
                json.writeEndObject();
            }
        }
        if (summary.enclosure().isPresent()) {
            enclosure(summary.enclosure().get());
        }
    }

    private void enclosure(Result.Enclosure ball) throws IOException {
        json.writeArrayFieldStart("radiusBounds");
        json.writeNumber(ball.lower());
        if (Double.isFinite(ball.upper())) {
            json.writeNumber(ball.upper());
        } else {
            json.writeNull();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("support");
        for (Result.Member member : ball.support()) {
            json.writeStartObject();
            json.writeNumberField("pointNumber", member.row() + 1);
            number("weight", member.weight());
            number("weightError", member.weightError());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void center(Result result, String radius) throws IOException {
        Center center = result.center();
        json.writeStringField("status", result.status());
        switch (center) {
            case Center.Unique c -> {
                numbers("point", c.point());
                optional("dualPoint", c.dualPoint());
                number(radius, c.radius());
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
}
