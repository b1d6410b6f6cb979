package org.bregman.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;
import org.bregman.study.Explanation;

/** The equidistant sets and the theorems, as fields of a result. */
final class ExplanationJson extends JsonFields {
    /** More numbers than this in a set's directions are left out. */
    private static final long MOST_DIRECTION_ENTRIES = 1_000_000;

    ExplanationJson(JsonGenerator json) {
        super(json);
    }

    void write(Explanation explanation, int dimension) throws IOException {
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
}
