package org.bregman.cli.commands;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.cli.options.FunctionOptions;
import org.bregman.io.problems.ProblemFile;
import org.bregman.io.read.CaseField;
import org.bregman.io.read.JsonCase;
import org.bregman.io.write.JsonHeading;
import org.bregman.io.write.ResultJson;
import org.bregman.model.FunctionChoice;
import org.bregman.model.files.Json;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;

/** One line of a batch. Its fields tell which kind of case it is. */
abstract sealed class BatchCase permits PointsCase, ProblemCase, ProjectionCase, EvaluationCase, SearchCase {
    private static final Pattern LATE_ID =
            Pattern.compile("\"id\"\\s*:\\s*(\"[^\"\\\\\\p{Cntrl}]*\"|0(?![\\d.eE])|[1-9]\\d*+(?![.eE]))");

    /** The fields that may make a case a problem, and those that may make it something else than points. */
    private static final List<CaseField> OF_PROBLEMS =
            List.of(CaseField.SETS, CaseField.START, CaseField.START_GRADIENT);

    private static final List<CaseField> OF_OTHERS = List.of(CaseField.POINT, CaseField.EVALUATE, CaseField.VALUES);

    /**
     * A line, with what the command line asks of every case.
     *
     * @param only the results that alone are wanted, unless the case names its own
     */
    record Line(
            String text, Path file, int number, FunctionOptions function, ResultRequest usual, List<ResultKind> only) {
        JsonParser open() throws IOException {
            return Json.FACTORY.createParser(text);
        }
    }

    final Line line;
    final JsonCase fields = new JsonCase();
    private boolean read;

    BatchCase(Line line) {
        this.line = line;
    }

    static BatchCase of(Line line) {
        if (mentions(line, OF_PROBLEMS) && ProblemFile.isOne(line::open, true)) {
            return new ProblemCase(line);
        }
        Map<CaseField, JsonToken> given = mentions(line, OF_OTHERS) ? fieldsOf(line) : Map.of();
        if (given.containsKey(CaseField.VALUES)
                && given.get(CaseField.POINTS) != JsonToken.START_ARRAY
                && !given.containsKey(CaseField.POINT)
                && !given.containsKey(CaseField.EVALUATE)) {
            return new SearchCase(line);
        }
        if (given.isEmpty() || given.containsKey(CaseField.POINTS)) {
            return new PointsCase(line);
        }
        if (given.containsKey(CaseField.EVALUATE)) {
            return new EvaluationCase(line);
        }
        return given.containsKey(CaseField.POINT) ? new ProjectionCase(line) : new PointsCase(line);
    }

    /** A quick test, which spares most lines a second parse. */
    private static boolean mentions(Line line, List<CaseField> fields) {
        String text = line.text;
        for (int quote = text.indexOf('"'); quote >= 0; quote = text.indexOf('"', quote + 1)) {
            for (CaseField field : fields) {
                if (text.startsWith(field.id, quote + 1) && text.startsWith("\"", quote + 1 + field.id.length())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Each with the start of its value. Of a damaged line, those before the damage. The case that reads it says what is wrong. */
    private static Map<CaseField, JsonToken> fieldsOf(Line line) {
        Map<CaseField, JsonToken> found = new EnumMap<>(CaseField.class);
        try (JsonParser parser = line.open()) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                Optional<CaseField> field = CaseField.of(parser.currentName());
                JsonToken start = parser.nextToken();
                field.ifPresent(known -> found.put(known, start));
                parser.skipChildren();
            }
            return found;
        } catch (IOException damaged) {
            return found;
        }
    }

    /** Writes the line of results, and returns false if one of them met a defect. */
    abstract boolean answer(Writer out) throws IOException;

    final <T> T read(Json.Reading<T> reading) throws IOException {
        T value = Json.read(line::open, line.number, reading);
        read = true;
        return value;
    }

    /** The case's function, under what the command line says. */
    final FunctionChoice function(Json json) {
        return line.function.over(fields.function(json, line.function.namesOne()));
    }

    /** Only once the case has asked for all its fields is it known which are ignored. */
    final JsonHeading heading() {
        return new JsonHeading(id(), fields.ignored());
    }

    /** The case's id as JSON text. If reading failed, it may stand after the fault. */
    final String id() {
        Matcher late = LATE_ID.matcher(line.text);
        return fields.id()
                .map(id -> fields.isNumbered() ? id : ResultJson.string(id))
                .orElseGet(() -> !read && late.find() ? late.group(1) : "null");
    }
}
