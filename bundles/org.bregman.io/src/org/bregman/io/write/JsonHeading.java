package org.bregman.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/**
 * The first fields of a line of JSON results.
 *
 * @param id as JSON text
 * @param ignored the fields of the case that had no bearing on the answer
 */
public record JsonHeading(String id, List<String> ignored) {
    public static JsonHeading named(String name) {
        return new JsonHeading(ResultJson.string(name), List.of());
    }

    public void write(JsonGenerator json) throws IOException {
        json.writeFieldName("id");
        json.writeRawValue(id);
        if (!ignored.isEmpty()) {
            json.writeFieldName("ignored");
            json.writeArray(ignored.toArray(String[]::new), 0, ignored.size());
        }
    }
}
