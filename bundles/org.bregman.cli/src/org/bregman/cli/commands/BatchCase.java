package org.bregman.cli.commands;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.cli.options.FunctionOptions;
import org.bregman.formula.Coordinates;
import org.bregman.io.read.JsonCase;
import org.bregman.io.read.JsonPoints;
import org.bregman.io.read.ProblemFile;
import org.bregman.io.write.ResultJson;
import org.bregman.model.Scenario;
import org.bregman.model.files.Json;
import org.bregman.model.tables.ComplexTables;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.MatrixRepair;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Digits;
import org.bregman.study.ResultCoordinates;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.Study;
import org.bregman.study.data.ComplexData;
import org.jspecify.annotations.Nullable;

/** One line of a batch: a point set or a feasibility problem. */
final class BatchCase {
    private static final Pattern LATE_ID =
            Pattern.compile("\"id\"\\s*:\\s*(\"[^\"\\\\\\p{Cntrl}]*\"|0(?![\\d.eE])|[1-9]\\d*+(?![.eE]))");

    private final String line;
    private final int number;
    private final FunctionOptions options;
    private final JsonCase shared = new JsonCase();
    private boolean balls;
    private boolean perPoint;
    private List<ResultKind> only = List.of();
    private String named = "";
    private OptionalInt digits = OptionalInt.empty();
    private @Nullable PointTable points;
    private boolean read;
    private boolean skipMissing;
    private boolean normalize;
    private String add = "";
    private MatrixRepair repair = MatrixRepair.NONE;
    private final List<String> notes = new ArrayList<>();

    BatchCase(String line, int number, FunctionOptions options) {
        this.line = line;
        this.number = number;
        this.options = options;
    }

    /** The case's id as JSON text. If reading failed, it may stand after the fault. */
    String id() {
        Matcher late = LATE_ID.matcher(line);
        return shared.id()
                .map(id -> shared.isNumbered() ? id : ResultJson.string(id))
                .orElseGet(() -> !read && late.find() ? late.group(1) : "null");
    }

    /** What the case asks for, over what the command line asks of every case. */
    ResultRequest request(ResultRequest usual, List<ResultKind> usuallyOnly) {
        ResultRequest own = new ResultRequest(usual.kinds(), List.of(), digits.orElse(usual.digits()));
        return (balls || perPoint ? own.withSummaries() : own).only(only.isEmpty() ? usuallyOnly : only);
    }

    /** Only a family has other coordinates, so only there is a name that is not known a fault. */
    ResultCoordinates shown(Study study) {
        if (!named.isEmpty()
                && ResultCoordinates.of(named).isEmpty()
                && study.layout().isForm()) {
            throw new InputException("\"coordinates\" must be one of "
                    + Stream.of(ResultCoordinates.values())
                            .map(each -> each.name().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(", "))
                    + ", not " + InputException.quote(named) + ".");
        }
        return ResultCoordinates.of(named).orElse(ResultCoordinates.USUAL);
    }

    boolean isPerPoint() {
        return perPoint;
    }

    private JsonParser open() throws IOException {
        return Json.FACTORY.createParser(line);
    }

    boolean isProblem() {
        return (line.contains("\"sets\"") || line.contains("\"start\"")) && ProblemFile.isOne(this::open, true);
    }

    ProblemFile problem() throws IOException {
        ProblemFile file =
                Json.read(this::open, number, json -> ProblemFile.read(json, shared, "", options.namesOne()));
        read = true;
        return new ProblemFile(
                file.problem().withFunction(options.over(file.problem().function())), file.detail());
    }

    Scenario scenario() throws IOException {
        Scenario scenario = Json.read(this::open, number, json -> {
            json.object("a case", name -> field(json, name));
            return Scenario.of(
                    "",
                    options.over(shared.function(json, options.namesOne())),
                    json.required(points, "the case", "points"));
        });
        read = true;
        boolean complex = ComplexTables.hasComplexCell(scenario.points());
        PointTable table = new DataChoice("", "", "", "", skipMissing, add, repair, normalize)
                .prepare(complex ? ComplexTables.split(scenario.points()) : scenario.points());
        return ComplexData.matched(scenario.withPoints(table), complex, notes::add);
    }

    /** What was made of the case that its results do not show. */
    List<String> notes(Study study) {
        return Stream.concat(notes.stream(), study.notes().stream()).toList();
    }

    /** A case of an earlier release may have a note of its own under one of these names, so its type must fit too. */
    private void data(Json json, String name) throws IOException {
        boolean set = json.isAt(JsonToken.VALUE_TRUE);
        String value = json.isNumber() ? json.text(name) : "";
        switch (name) {
            case "perPoint" -> perPoint = set;
            case "skipMissing" -> skipMissing = set;
            case "add" -> add = value;
            case "symmetrize" -> repair = repair.and(new MatrixRepair(set, false, ""));
            case "clip" -> repair = repair.and(new MatrixRepair(false, set, ""));
            case "ridge" -> repair = repair.and(new MatrixRepair(false, false, value));
            case "normalize" -> normalize = set;
            default -> {}
        }
        shared.field(json, name);
    }

    private void field(Json json, String name) throws IOException {
        switch (name) {
            case "balls" -> balls = json.bool("\"balls\"");
            case "coordinates" -> {
                // In release 1.0.0 this field was free for a case's own notes, such as the names of its columns.
                named = json.isAt(JsonToken.VALUE_STRING) ? json.string(name) : "";
                json.parser().skipChildren();
            }
            case "only" -> only = only(json);
            case "points" -> points = JsonPoints.rows(json);
            case "digits" -> {
                double count = Coordinates.plain(json.text("\"digits\""));
                if (!(count >= 1 && count <= Digits.MOST && count == Math.rint(count))) {
                    throw json.fault("\"digits\" must be from 1 to " + Digits.MOST);
                }
                digits = OptionalInt.of((int) count);
            }
            default -> data(json, name);
        }
    }

    /** In earlier releases this field was free for a case's own notes, so only a list is taken for a choice. */
    private static List<ResultKind> only(Json json) throws IOException {
        if (json.isAt(JsonToken.START_ARRAY)) {
            return ResultRequest.named(json.array("\"only\"", each -> json.string("each of \"only\"")));
        }
        Optional<ResultKind> one =
                json.isAt(JsonToken.VALUE_STRING) ? ResultKind.of(json.string("\"only\"")) : Optional.empty();
        json.parser().skipChildren();
        return one.stream().toList();
    }
}
