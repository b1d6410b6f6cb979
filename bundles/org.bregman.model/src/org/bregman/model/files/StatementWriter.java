package org.bregman.model.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.problems.MapChoice;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.ProblemSet;
import org.bregman.model.problems.RunSettings;
import org.bregman.model.problems.SetKind;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.StopPart;
import org.bregman.model.tables.Row;

/** Writes the fields that {@link StatementJson} reads. */
public final class StatementWriter {
    private StatementWriter() {}

    /** Every number is written as the text that was typed. */
    public static void write(Statement statement, JsonGenerator out) throws IOException {
        RunSettings settings = statement.settings();
        write(settings.startIsGradient() ? "startGradient" : "start", statement.start(), Numbers.Shape.VECTOR, out);
        if (statement.keepZeros()) {
            out.writeBooleanField("keepZeros", true);
        }
        if (settings.seed() != 0) {
            out.writeNumberField("seed", settings.seed());
        }
        if (settings.seeksProjection()) {
            out.writeBooleanField("distanceToProjection", true);
        }
        out.writeArrayFieldStart("sets");
        for (ProblemSet set : statement.sets()) {
            write(set, out);
        }
        out.writeEndArray();
        if (!statement.maps().isEmpty()) {
            out.writeArrayFieldStart("maps");
            for (MapChoice map : statement.maps()) {
                out.writeStartObject();
                out.writeFieldName(map.id());
                out.writeArray(
                        map.entries().toArray(String[]::new), 0, map.entries().size());
                out.writeEndObject();
            }
            out.writeEndArray();
        }
        out.writeFieldName("methods");
        out.writeArray(
                statement.methods().toArray(String[]::new),
                0,
                statement.methods().size());
        out.writeObjectFieldStart("stop");
        for (StopPart part : StopPart.values()) {
            if (statement.stop().containsKey(part)) {
                write(part.id, statement.stop().get(part), part.shape(), out);
            }
        }
        out.writeEndObject();
    }

    private static void write(ProblemSet set, JsonGenerator out) throws IOException {
        SetKind kind = set.kind();
        out.writeStartObject();
        List<Numbers> parts = set.set().parts();
        if (kind.isBare() && parts.stream().skip(1).allMatch(part -> part.count() == 0)) {
            write(
                    kind.id(),
                    set.set().parts().getFirst(),
                    kind.fields().getFirst().shape(),
                    out);
        } else {
            out.writeObjectFieldStart(kind.id());
            for (int k = 0; k < kind.fields().size(); k++) {
                SetKind.Field field = kind.fields().get(k);
                if (field.required() || parts.get(k).count() > 0) {
                    write(field.name(), parts.get(k), field.shape(), out);
                }
            }
            out.writeEndObject();
        }
        if (set.eachRow()) {
            out.writeBooleanField("eachRow", true);
        }
        if (set.approximate()) {
            out.writeBooleanField("approximate", true);
        }
        out.writeEndObject();
    }

    private static void write(String name, Numbers numbers, Numbers.Shape shape, JsonGenerator out) throws IOException {
        out.writeFieldName(name);
        if (numbers.sparse().isPresent()) {
            ArrayJson.write(numbers.sparse().get(), out);
            return;
        }
        if (shape == Numbers.Shape.FORMULA || shape == Numbers.Shape.NUMBER && numbers.count() == 1) {
            out.writeString(numbers.rows().getFirst().cell(0));
            return;
        }
        boolean nested = shape == Numbers.Shape.MATRIX || numbers.rows().size() != 1;
        if (nested) {
            out.writeStartArray();
        }
        for (Row row : numbers.rows()) {
            Checkpoint.pass();
            out.writeArray(row.cells().toArray(String[]::new), 0, row.size());
        }
        if (nested) {
            out.writeEndArray();
        }
    }
}
