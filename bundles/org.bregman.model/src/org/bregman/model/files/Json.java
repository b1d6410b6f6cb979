package org.bregman.model.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bregman.base.InputException;
import org.jspecify.annotations.Nullable;

/** Strict reading of JSON, with errors that name the line and the column. */
public final class Json {
    /** The deepest nesting that is read. */
    public static final int MOST_DEPTH = 64;

    public static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MOST_DEPTH).build())
            .build();

    /** Reads the value at the parser's current token. */
    public interface Reading<T> {
        T read(Json json) throws IOException;
    }

    /** Reads the value of one field of an object. */
    public interface Field {
        void read(String name) throws IOException;
    }

    /** Opens a parser. */
    public interface Source {
        JsonParser open() throws IOException;
    }

    private final JsonParser parser;
    private final int lineOffset;

    private Json(JsonParser parser, int lineOffset) {
        this.parser = parser;
        this.lineOffset = lineOffset;
    }

    /** Reads one whole document that starts on the given line of its file. */
    public static <T> T read(Source source, int firstLine, Reading<T> reading) throws IOException {
        try (JsonParser parser = source.open()) {
            Json json = new Json(parser, firstLine - 1);
            try {
                parser.nextToken();
                T result = reading.read(json);
                if (parser.nextToken() != null) {
                    throw json.fault("there is more after the end of the JSON value");
                }
                return result;
            } catch (JsonProcessingException | CharConversionException e) {
                throw json.syntax(e);
            }
        }
    }

    private InputException syntax(IOException e) {
        String why =
                e instanceof JsonProcessingException known ? known.getOriginalMessage() : "the text is not Unicode";
        if (e instanceof JsonEOFException || why.contains("end-of-input")) {
            why = "the JSON ends too early";
        } else if (e instanceof StreamConstraintsException) {
            why = why.contains("nesting")
                    ? "the JSON is nested deeper than the limit of " + MOST_DEPTH
                    : "a JSON value is too long";
        } else {
            why = "this is not valid JSON: "
                    + why.replaceAll(
                            "(?s)(: enable `| \\(for |: was expecting \\(| \\(consider| \\(not recognized|: expected a valid).*",
                            "");
        }
        return at(parser.currentLocation(), why);
    }

    /** A fault whose message begins with its line and its column. */
    public static final class Fault extends InputException {
        private static final long serialVersionUID = 1L;

        private Fault(String message) {
            super(message);
        }
    }

    private InputException at(JsonLocation location, String why) {
        return new Fault("line " + (location.getLineNr() + lineOffset) + ", column "
                + Math.max(1, location.getColumnNr()) + ": " + why + (why.endsWith(".") ? "" : "."));
    }

    public InputException fault(String why) {
        return at(parser.currentTokenLocation(), why);
    }

    public JsonParser parser() {
        return parser;
    }

    public boolean isAt(JsonToken token) {
        return parser.currentToken() == token;
    }

    public boolean isNumber() {
        return parser.currentToken() != null && parser.currentToken().isNumeric();
    }

    public void object(String what, Field field) throws IOException {
        if (!isAt(JsonToken.START_OBJECT)) {
            throw fault(what + " must be an object");
        }
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            parser.nextToken();
            field.read(name);
        }
    }

    public <T> List<T> array(String what, Reading<T> element) throws IOException {
        if (!isAt(JsonToken.START_ARRAY)) {
            throw fault(what + " must be an array");
        }
        List<T> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(element.read(this));
        }
        return elements;
    }

    public String string(String what) throws IOException {
        if (!isAt(JsonToken.VALUE_STRING)) {
            throw fault(what + " must be a string");
        }
        return parser.getText();
    }

    /** A string, or a number as it is written. */
    public String text(String what) throws IOException {
        if (!isAt(JsonToken.VALUE_STRING) && !isNumber()) {
            throw fault(what + " must be a number or a string");
        }
        return parser.getText();
    }

    public boolean bool(String what) {
        if (!isAt(JsonToken.VALUE_TRUE) && !isAt(JsonToken.VALUE_FALSE)) {
            throw fault(what + " must be true or false");
        }
        return isAt(JsonToken.VALUE_TRUE);
    }

    /** An object of texts; a value that is an array is given as matrix text. */
    public Map<String, String> texts(String what) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        object(what, name -> values.put(name, nested("\"" + name + "\"")));
        return values;
    }

    private String nested(String what) throws IOException {
        return isAt(JsonToken.START_ARRAY) ? array(what, json -> nested(what)).toString() : text(what);
    }

    public <T> T required(@Nullable T value, String what, String field) {
        if (value == null) {
            throw fault(what + " has no \"" + field + "\"");
        }
        return value;
    }
}
