package org.bregman.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/**
 * The first fields of a line of JSON results.
 *
 * @param id as JSON text
 * @param ignored the fields of the case that had no bearing on the answer
 * @param notes what the files that it names hold that was not taken
 */
public record JsonHeading(String id, List<String> ignored, List<String> notes) {
    public JsonHeading(String id, List<String> ignored) {
        this(id, ignored, List.of());
    }

    public static JsonHeading named(String name) {
        return new JsonHeading(ResultJson.string(name), List.of());
    }

    public void write(JsonGenerator json) throws IOException {
        json.writeFieldName("id");
        json.writeRawValue(id);
        write(json, "ignored", ignored);
        write(json, "fileNotes", notes);
    }

    private static void write(JsonGenerator json, String name, List<String> texts) throws IOException {
        if (!texts.isEmpty()) {
            json.writeFieldName(name);
            json.writeArray(texts.toArray(String[]::new), 0, texts.size());
        }
    }
}
