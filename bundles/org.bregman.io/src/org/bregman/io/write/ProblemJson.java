package org.bregman.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Problem;
import org.bregman.model.files.Json;
import org.bregman.model.files.StatementWriter;
import org.bregman.study.ChosenFunction;

/** A problem as the JSON object that {@code bregman iterate} reads. */
public final class ProblemJson {
    private ProblemJson() {}

    public static void writeLine(Problem problem, Writer out) throws IOException {
        try (JsonGenerator json = Json.FACTORY.createGenerator(out)) {
            write(problem, json);
        }
        out.write('\n');
    }

    public static void write(Problem problem, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", problem.name());
        function(problem.function(), json);
        StatementWriter.write(problem.statement(), json);
        json.writeEndObject();
    }

    /** The fields of a case that name its function. */
    public static void function(FunctionChoice function, JsonGenerator json) throws IOException {
        json.writeStringField("function", ChosenFunction.shortestId(function));
        if (function.formula().isPresent()) {
            json.writeStringField("formula", function.formula().get().text());
            json.writeStringField("domain", function.formula().get().domain());
        }
        if (!function.parameters().isEmpty()) {
            json.writeObjectFieldStart("parameters");
            for (Map.Entry<String, String> parameter : function.parameters().entrySet()) {
                json.writeStringField(parameter.getKey(), parameter.getValue());
            }
            json.writeEndObject();
        }
        if (function.conjugate()) {
            json.writeBooleanField("conjugate", true);
        }
    }
}
