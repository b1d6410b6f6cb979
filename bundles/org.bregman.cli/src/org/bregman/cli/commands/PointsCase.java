package org.bregman.cli.commands;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.io.read.CaseField;
import org.bregman.io.read.JsonCase;
import org.bregman.io.read.JsonPoints;
import org.bregman.io.write.ProofText;
import org.bregman.io.write.ResultJson;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.files.Json;
import org.bregman.model.tables.ComplexTables;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.proof.Proof;
import org.bregman.proof.Prover;
import org.bregman.study.ResultCoordinates;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.ScenarioQuestion;
import org.bregman.study.Study;
import org.bregman.study.data.ComplexData;
import org.bregman.study.data.Recast;
import org.jspecify.annotations.Nullable;

/** A case that asks what {@code bregman solve} does. */
final class PointsCase extends BatchCase {
    private final List<String> notes = new ArrayList<>();
    private @Nullable PointTable points;
    private @Nullable PointTable probes;
    private boolean balls;
    private OptionalInt digits = OptionalInt.empty();

    PointsCase(Line line) {
        super(line);
    }

    private void field(Json json, String name) throws IOException {
        switch (name) {
            case "points" -> points = JsonPoints.rows(json);
            case "balls" -> balls = json.bool("\"balls\"");
            case "digits" -> digits = OptionalInt.of(JsonCase.digits(json));
            case "probes" -> {
                if (json.isAt(JsonToken.START_ARRAY)) {
                    probes = JsonPoints.rows(json, "\"probes\"");
                } else {
                    fields.field(json, name);
                }
            }
            default -> fields.field(json, name);
        }
    }

    @Override
    boolean answer(Writer out) throws IOException {
        Scenario given = read(json -> {
            json.object("a case", name -> field(json, name));
            return Scenario.of("", functionBeside(recast(), json), json.required(points, "the case", "points"));
        });
        Study study = Study.of(recast().apply(withProbes(prepared(given))));
        notes.addAll(study.notes());
        ScenarioQuestion question = question(study);
        List<ScenarioQuestion.Answer> answers = question.answers(study).toList();
        Map<String, String> documents = question.request().prove() ? documents(answers) : Map.of();
        ResultJson.writeLine(out, heading(), question, answers, question.byLabel(), notes, documents);
        return answers.stream().noneMatch(answer -> answer.comparison().hasDefect());
    }

    private Map<String, String> documents(List<ScenarioQuestion.Answer> answers) {
        List<Proof> proofs = answers.stream()
                .flatMap(answer -> answer.comparison().proofs().stream())
                .toList();
        Map<String, String> documents = new TreeMap<>();
        if (fields.flag(CaseField.CHECKER)) {
            documents.put(CaseField.CHECKER.id, Prover.checker(proofs));
        }
        if (fields.flag(CaseField.LATEX)) {
            documents.put(CaseField.LATEX.id, ProofText.latex(proofs));
        }
        return documents;
    }

    private boolean isToBeProved() {
        return fields.text(CaseField.PROVE).isEmpty()
                ? line.usual().prove() || fields.flag(CaseField.CHECKER) || fields.flag(CaseField.LATEX)
                : fields.flag(CaseField.PROVE);
    }

    private Recast recast() {
        if (!fields.flag(CaseField.FIT_GAUSSIANS)) {
            return fields.flag(CaseField.MAHALANOBIS) ? Recast.MAHALANOBIS : Recast.NONE;
        }
        if (fields.flag(CaseField.MAHALANOBIS)) {
            throw new InputException(
                    "\"fitGaussians\" and \"mahalanobis\" each bring their own function. Choose one of them.");
        }
        return Recast.GAUSSIANS;
    }

    private FunctionChoice functionBeside(Recast recast, Json json) {
        if (recast == Recast.NONE) {
            return function(json);
        }
        if ((fields.namesFunction() || line.function().namesOne()) && !recast.allows(function(json))) {
            throw new InputException(
                    "\"fitGaussians\" and \"mahalanobis\" each bring their own function. Leave the other function out.");
        }
        return FunctionChoice.ENERGY;
    }

    private Scenario prepared(Scenario given) {
        PointTable table = weighted(labelled(given.points()));
        boolean complex = ComplexTables.hasComplexCell(table);
        PointTable chosen = fields.data()
                .withScaledColumns(fields.flag(CaseField.SCALE_COLUMNS))
                .prepare(complex ? ComplexTables.split(table) : table);
        return ComplexData.matched(given.withPoints(chosen), complex, notes::add);
    }

    private PointTable weighted(PointTable table) {
        if (fields.isText(CaseField.WEIGHTS)) {
            return table;
        }
        return fields.list(CaseField.WEIGHTS)
                .map(weights -> each(
                        table,
                        CaseField.WEIGHTS,
                        weights,
                        (row, weight) -> row.withRole(row.role().withWeightCell(weight))))
                .orElse(table);
    }

    private Scenario withProbes(Scenario data) {
        PointTable given = probes;
        if (given == null) {
            return data;
        }
        PointTable named = fields.list(CaseField.PROBE_LABELS)
                .map(labels -> each(given, CaseField.PROBE_LABELS, labels, Row::withLabel))
                .orElse(given);
        PointTable complete =
                DataChoice.ALL.withRows("", fields.flag(CaseField.SKIP_MISSING)).prepare(named);
        boolean complex = ComplexTables.hasComplexCell(complete);
        return ComplexData.withProbes(data, complex ? ComplexTables.split(complete) : complete, complex);
    }

    /** Gives each row its entry of a list. */
    private static PointTable each(
            PointTable table, CaseField field, List<String> entries, BiFunction<Row, String, Row> give) {
        if (entries.size() != table.count()) {
            throw new InputException("\"" + field.id + "\" must have an entry for each of the "
                    + Wording.count(table.count(), "point") + ", but has " + entries.size() + ".");
        }
        return PointTable.of(IntStream.range(0, table.count())
                .mapToObj(i -> give.apply(table.rows().get(i), entries.get(i)))
                .toList());
    }

    private PointTable labelled(PointTable table) {
        Optional<List<String>> labels = fields.list(CaseField.LABELS);
        if (labels.isPresent() && labels.get().size() == table.count()) {
            return each(table, CaseField.LABELS, labels.get(), Row::withLabel);
        }
        if (fields.flag(CaseField.BY_LABEL) || recast() == Recast.GAUSSIANS) {
            throw new InputException("\"labels\" must be a list with a label for each of the "
                    + Wording.count(table.count(), "point") + ".");
        }
        labels.ifPresent(unfit -> fields.ignore(CaseField.LABELS));
        return table;
    }

    private ScenarioQuestion question(Study study) {
        boolean perPoint = fields.flag(CaseField.PER_POINT);
        if (perPoint && digits.isPresent()) {
            fields.ignore(CaseField.DIGITS);
        }
        // JSON always has the dual operators.
        fields.flag(CaseField.DUAL);
        ResultRequest request = new ResultRequest(
                line.usual().kinds(),
                List.of(),
                perPoint ? 0 : digits.orElse(line.usual().digits()),
                !perPoint && isToBeProved());
        return new ScenarioQuestion(
                (balls || perPoint ? request.withSummaries() : request).only(only()),
                perPoint ? ResultCoordinates.USUAL : shown(study),
                fields.flag(CaseField.BY_LABEL),
                perPoint,
                !perPoint && fields.flag(CaseField.EXPLAIN));
    }

    /** One text that names no result may be a note. */
    private List<ResultKind> only() {
        List<String> ids = fields.list(CaseField.ONLY).orElse(List.of());
        if (fields.isText(CaseField.ONLY) && ResultKind.of(ids.getFirst()).isEmpty()) {
            fields.ignore(CaseField.ONLY);
            return line.only();
        }
        return ids.isEmpty() ? line.only() : ResultRequest.named(ids);
    }

    /** Only a family has other coordinates, so only there is a name that is not known a fault. */
    private ResultCoordinates shown(Study study) {
        String named = fields.text(CaseField.COORDINATES);
        Optional<ResultCoordinates> shown =
                named.isEmpty() ? Optional.of(ResultCoordinates.USUAL) : ResultCoordinates.of(named);
        if (shown.isPresent()) {
            return shown.get();
        }
        if (study.layout().isForm()) {
            throw new InputException("\"coordinates\" must be one of "
                    + Stream.of(ResultCoordinates.values())
                            .map(ResultCoordinates::id)
                            .collect(Collectors.joining(", ")) + ", not " + InputException.quote(named) + ".");
        }
        fields.ignore(CaseField.COORDINATES);
        return ResultCoordinates.USUAL;
    }
}
