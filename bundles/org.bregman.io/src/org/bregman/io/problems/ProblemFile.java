package org.bregman.io.problems;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bregman.base.Folders;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.io.read.CaseField;
import org.bregman.io.read.JsonCase;
import org.bregman.io.read.source.Input;
import org.bregman.io.read.source.TextDecoding;
import org.bregman.model.Problem;
import org.bregman.model.files.Json;
import org.bregman.model.files.StatementJson;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.StopPart;
import org.bregman.study.runs.MethodSweep;
import org.bregman.study.runs.RaceDetail;

/**
 * A feasibility problem as one JSON object.
 *
 * @param detail what it asks to be told of the runs
 * @param ignored its fields that have no bearing on the runs
 * @param notes what its other files hold that was not taken
 * @param sweep the number that it asks to be varied
 */
public record ProblemFile(
        Problem problem,
        RaceDetail detail,
        List<String> ignored,
        List<String> notes,
        Optional<MethodSweep.Range> sweep) {
    /** A problem that asks nothing more. */
    public static ProblemFile of(Problem problem) {
        return new ProblemFile(problem, RaceDetail.NONE, List.of(), List.of(), Optional.empty());
    }

    /** Whether a JSON text is a problem: it has no points, and has sets that are objects. With {@code loosely}, any sets or start will do. */
    public static boolean isOne(Json.Source source, boolean loosely) {
        boolean found = false;
        try (JsonParser parser = source.open()) {
            for (boolean inObject = parser.nextToken() == JsonToken.START_OBJECT;
                    inObject && parser.nextToken() == JsonToken.FIELD_NAME; ) {
                String name = parser.currentName();
                if (name.equals("points")) {
                    return false;
                }
                found |= loosely && (name.equals("sets") || name.equals("start") || name.equals("startGradient"));
                if (parser.nextToken() == JsonToken.START_ARRAY && (name.equals("sets") || name.equals("maps"))) {
                    for (JsonToken next = parser.nextToken();
                            next != null && next != JsonToken.END_ARRAY;
                            next = parser.nextToken()) {
                        found |= next == JsonToken.START_OBJECT;
                        parser.skipChildren();
                    }
                } else {
                    parser.skipChildren();
                }
            }
        } catch (IOException damaged) {
            return found;
        }
        return found;
    }

    public static boolean isOne(Input input) throws IOException {
        return new String(input.head(200), StandardCharsets.ISO_8859_1)
                        .matches("(?s)[\\s\\x00\\xef\\xbb\\xbf\\xfe\\xff]*\\{.*")
                && isOne(source(input), false);
    }

    /** A file that is not Unicode is taken to be in the Windows code page, as a table is. */
    private static Json.Source source(Input input) throws IOException {
        Charset charset = TextDecoding.of(input);
        return () -> Json.FACTORY.createParser(TextDecoding.reader(input.open(), charset, false));
    }

    /** The problems of a file; none if it is not a file of problems. */
    public static List<ProblemFile> readIfAny(Path path) {
        if (!Files.isRegularFile(path)) {
            return List.of();
        }
        try (Input input = Input.of(path)) {
            return isOne(input)
                    ? readAll(path, input, false).stream().map(Supplier::get).toList()
                    : List.of();
        } catch (IOException e) {
            throw InputException.of("read", path, e);
        }
    }

    /** The fields that are lost if just the problem is taken. */
    public List<String> unkept() {
        List<String> lost = new ArrayList<>(ignored);
        if (detail.trace()) {
            lost.add(CaseField.TRACE.id);
        }
        if (detail.distances()) {
            lost.add(CaseField.DISTANCES.id);
        }
        if (detail.gradient()) {
            lost.add(CaseField.GRADIENT.id);
        }
        if (sweep.isPresent()) {
            lost.add(CaseField.SWEEP.id);
        }
        return lost;
    }

    /** The files that it names are sought beside the path. */
    public static ProblemFile read(Json json, Path path, JsonCase shared, String unnamed, boolean functionReplaced)
            throws IOException {
        ArrayFiles files = new ArrayFiles(path);
        StatementJson fields = new StatementJson(json, files);
        List<MethodSweep.Range> sweep = new ArrayList<>();
        boolean[] trace = {false};
        json.object("a problem", name -> {
            if (name.equals("scenarios")) {
                throw json.fault("this is a workspace; give it a name that ends in " + WorkspaceFile.EXTENSION);
            } else if (name.equals("trace")) {
                trace[0] = json.bool("\"trace\"");

            } else if (name.equals(CaseField.SWEEP.id) && json.isAt(JsonToken.START_OBJECT)) {
                Map<String, String> range = json.texts("\"sweep\"");
                if (range.containsKey("vary")) {
                    sweep.add(range(json, range));
                } else {
                    shared.ignore(CaseField.SWEEP);
                }
            } else if (!fields.field(name)) {
                // Passing over one of these would answer another question than was asked.
                StatementJson.meant(name).ifPresent(field -> {
                    throw json.fault(InputException.quote(name)
                            + (StopPart.of(field).isPresent()
                                    ? " belongs in \"stop\""
                                    : List.of("approximate", "eachRow").contains(field)
                                            ? " belongs in a set"
                                            : " must be spelt \"" + field + "\""));
                });
                shared.field(json, name);
            }
        });
        Statement statement = fields.statement();
        return new ProblemFile(
                Problem.of(shared.id().orElse(unnamed), shared.function(json, functionReplaced), statement),
                new RaceDetail(trace[0], shared.flag(CaseField.DISTANCES), shared.flag(CaseField.GRADIENT)),
                shared.ignored(),
                files.notes(),
                sweep.stream().findFirst());
    }

    private static MethodSweep.Range range(Json json, Map<String, String> fields) {
        if (!Set.of("vary", "from", "to", "steps").containsAll(fields.keySet())) {
            throw json.fault("a sweep has \"vary\", \"from\", \"to\" and \"steps\", and no other field");
        }
        double steps = Coordinates.orNaN(fields.getOrDefault("steps", String.valueOf(MethodSweep.USUAL_STEPS)));
        return new MethodSweep.Range(
                fields.getOrDefault("vary", ""),
                Coordinates.parse(json.required(fields.get("from"), "the sweep", "from")),
                Coordinates.parse(json.required(fields.get("to"), "the sweep", "to")),
                steps == Math.rint(steps) ? (int) steps : 0);
    }

    /** The problems of a text: one on each line, or else one in all. The name of each is its id, or else that of the file. Each is read when it is asked for, on any thread. */
    public static List<Supplier<ProblemFile>> readAll(Path path, Input input, boolean functionReplaced)
            throws IOException {
        List<String> lines;
        try (BufferedReader text =
                new BufferedReader(TextDecoding.reader(input.open(), TextDecoding.of(input), false))) {
            lines = text.lines().toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        String name = Folders.stem(path);
        List<Integer> filled = IntStream.range(0, lines.size())
                .filter(k -> !lines.get(k).isBlank())
                .boxed()
                .toList();
        if (filled.size() < 2
                || !lines.get(filled.getFirst()).strip().endsWith("}")
                || !lines.get(filled.get(1)).strip().startsWith("{")) {
            return List.of(() -> parse(path, String.join("\n", lines), 1, name, functionReplaced));
        }
        return filled.stream()
                .<Supplier<ProblemFile>>map(
                        k -> () -> parse(path, lines.get(k), k + 1, name + ", line " + (k + 1), functionReplaced))
                .toList();
    }

    private static ProblemFile parse(Path path, String text, int line, String unnamed, boolean functionReplaced) {
        try {
            return Json.read(
                    () -> Json.FACTORY.createParser(text),
                    line,
                    json -> read(json, path, new JsonCase(), unnamed, functionReplaced));
        } catch (IOException e) {
            throw InputException.of("read", path, e);
        } catch (InputException e) {
            throw new InputException(path + ": " + e.getMessage(), e);
        }
    }
}
