package org.bregman.model.files;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Lays JSON out with one entry a line down to some depth, and on one line below it, so that it diffs well. */
public final class LinePrinter extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private final int brokenDepth;
    private int depth;

    public LinePrinter(int brokenDepth) {
        this.brokenDepth = brokenDepth;
    }

    private void gap(JsonGenerator out, int indent, boolean spaced) throws IOException {
        if (depth <= brokenDepth) {
            out.writeRaw("\n" + "  ".repeat(indent));
        } else if (spaced) {
            out.writeRaw(' ');
        }
    }

    private void close(JsonGenerator out, int entries, char bracket) throws IOException {
        if (entries > 0) {
            gap(out, depth - 1, false);
        }
        depth--;
        out.writeRaw(bracket);
    }

    @Override
    public void writeStartObject(JsonGenerator out) throws IOException {
        out.writeRaw('{');
        depth++;
    }

    @Override
    public void writeStartArray(JsonGenerator out) throws IOException {
        out.writeRaw('[');
        depth++;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
        gap(out, depth, false);
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
        gap(out, depth, false);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
        out.writeRaw(':');
        out.writeRaw(' ');
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
        out.writeRaw(',');
        gap(out, depth, true);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
        writeObjectEntrySeparator(out);
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) throws IOException {
        close(out, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator out, int entries) throws IOException {
        close(out, entries, ']');
    }
}
