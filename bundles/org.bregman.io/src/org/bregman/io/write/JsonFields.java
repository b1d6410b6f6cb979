package org.bregman.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bregman.functions.numerics.Vectors;

/** Writes the kinds of field that results have. A number that is not finite is null. */
public abstract class JsonFields {
    protected final JsonGenerator json;

    protected JsonFields(JsonGenerator json) {
        this.json = json;
    }

    final void constant(String name, Enum<?> value) throws IOException {
        json.writeStringField(name, value.name().toLowerCase(Locale.ROOT));
    }

    protected final void number(String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else {
            json.writeNullField(name);
        }
    }

    final void optional(String name, Optional<double[]> values) throws IOException {
        if (values.isPresent()) {
            numbers(name, values.get());
        }
    }

    protected final void numbers(String name, double[] values) throws IOException {
        json.writeFieldName(name);
        if (Vectors.isFinite(values)) {
            json.writeArray(values, 0, values.length);
        } else {
            json.writeNull();
        }
    }

    final void rows(String name, List<double[]> rows) throws IOException {
        json.writeArrayFieldStart(name);
        for (double[] row : rows) {
            json.writeArray(row, 0, row.length);
        }
        json.writeEndArray();
    }

    final void strings(String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    /** The same, where each entry that is not finite is null by itself. */
    final void entries(String name, double[] values) throws IOException {
        json.writeArrayFieldStart(name);
        for (double value : values) {
            if (Double.isFinite(value)) {
                json.writeNumber(value);
            } else {
                json.writeNull();
            }
        }
        json.writeEndArray();
    }
}
