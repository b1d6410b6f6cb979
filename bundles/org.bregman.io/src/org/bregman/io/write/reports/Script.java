package org.bregman.io.write.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.base.ShellText;
import org.bregman.base.SpreadsheetText;
import org.bregman.formula.Coordinates;
import org.bregman.functions.support.Decimals;
import org.bregman.io.write.CsvText;
import org.bregman.io.write.ProblemJson;
import org.bregman.io.write.ResultJson;
import org.bregman.io.write.TextTable;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.files.Json;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Preparation;
import org.bregman.model.tables.Row;
import org.bregman.solver.Operator;
import org.bregman.study.ChosenFunction;
import org.bregman.study.ResultCoordinates;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.ScenarioQuestion;

/**
 * A scenario or a problem as text that gives the same numbers when it is run: a command of a POSIX shell, or a Python program.
 *
 * @param launcher the command {@code bregman}
 */
public record Script(Path launcher) {
    /** More numbers than this do not belong on the clipboard. */
    private static final long MOST_NUMBERS = 200_000;

    /** The last lines of a program, for all points and for each label. */
    private static final String PRINT =
            "\nfor name, result in results.items():\n    print(name, result.status, result.fields.get(\"point\"))\n";

    private static final String PRINT_GROUPS =
            "\nfor label, group in results.items():\n    for name, result in group.items():\n        print(label, name, result.status, result.fields.get(\"point\"))\n";

    private static void requireSmall(long numbers, String remedy) {
        if (numbers > MOST_NUMBERS) {
            throw new InputException("That is more than 200,000 numbers, too many to copy. " + remedy);
        }
    }

    static long size(Item item) {
        return switch (item) {
            case Scenario scenario ->
                (long) scenario.points().count() * scenario.points().dimension();
            case Problem problem ->
                problem.statement().dimension()
                        + problem.statement().sets().stream()
                                .flatMap(set -> set.set().parts().stream())
                                .mapToLong(part -> part.sparse()
                                        .map(matrix -> matrix.entries().length)
                                        .orElseGet(part::count))
                                .sum();
        };
    }

    /**
     * The command. It holds the data, unless they are many and are saved.
     *
     * @param question for a scenario, what is shown
     * @param saved the workspace file, if that has the item as it is now and no other of its name
     */
    public String command(Item item, ScenarioQuestion question, Optional<Path> saved) throws IOException {
        List<String> words = new ArrayList<>(List.of(item instanceof Problem ? "iterate" : "solve"));
        StringWriter data = new StringWriter();
        StringWriter probes = new StringWriter();
        if (saved.isPresent() && size(item) > 1000) {
            words.addAll(List.of(saved.get().toString(), "--scenario=" + item.name()));
        } else {
            requireSmall(size(item), "Save the workspace first, and the command will name its file.");
            words.add("-");
            switch (item) {
                case Problem problem -> ProblemJson.writeLine(problem, data);
                case Scenario scenario -> points(scenario, question, words, data, probes);
            }
        }
        if (item instanceof Scenario) {
            words.addAll(results(question.request()));
            words.addAll(question.byLabel() ? List.of("--by-label") : List.of());
            words.addAll(
                    question.shown() == ResultCoordinates.USUAL
                            ? List.of()
                            : List.of("--coordinates", question.shown().id()));
        }
        String line = line(words);
        String end = Stream.iterate("END", word -> word + "_")
                .filter(word ->
                        !data.toString().contains(word) && !probes.toString().contains(word))
                .findFirst()
                .orElseThrow();
        if (data.toString().isEmpty()) {
            return line + "\n";
        }
        String from = "<<'" + end + "'";
        return probes.toString().isEmpty()
                ? line + " " + from + "\n" + data + end + "\n"
                : line + " --probe /dev/fd/3 " + from + " 3" + from + "\n" + data + end + "\n" + probes + end + "\n";
    }

    /** A command that reads some items with all their settings from a workspace, which it holds. */
    public String withWorkspace(String command, List<Item> items, List<String> options) {
        requireSmall(
                items.stream().mapToLong(Script::size).sum(),
                "Save the workspace, and give its file to 'bregman " + command + "'.");
        // No line of JSON is this word.
        return line(Stream.concat(Stream.of(command, "-"), options.stream()).toList()) + " <<'END'\n"
                + WorkspaceFile.text(Workspace.EMPTY.withAdded(items)) + "END\n";
    }

    /** The command with these arguments. */
    public String line(List<String> words) {
        return Stream.concat(Stream.of(launcher.toString()), words.stream())
                .map(ShellText::quote)
                .collect(Collectors.joining(" "));
    }

    private static List<String> results(ResultRequest request) {
        List<String> words = new ArrayList<>();
        List<ResultKind> kinds = request.kinds();
        if (!kinds.containsAll(ResultKind.circumcenters(Operator.FOUR))
                || kinds.stream().anyMatch(ResultKind.Summary.class::isInstance)
                        && !kinds.containsAll(ResultKind.summaries())) {
            words.addAll(List.of("--only", kinds.stream().map(ResultKind::id).collect(Collectors.joining(","))));
        } else {
            words.addAll(kinds.containsAll(ResultKind.summaries()) ? List.of("--balls") : List.of());
            words.addAll(
                    ResultKind.circumcenters(List.of(Operator.values())).stream()
                                            .filter(kinds::contains)
                                            .count()
                                    > Operator.FOUR.size()
                            ? List.of("--dual")
                            : List.of());
        }
        words.addAll(request.prove() ? List.of("--prove") : List.of());
        words.addAll(request.digits() > 0 ? List.of("--digits", "" + request.digits()) : List.of());
        return words;
    }

    /** The data or the probes, in the columns that are used, as they were typed. Points without a label stay one group. */
    private static List<Row> used(Scenario scenario, ScenarioQuestion question, boolean probes) {
        PointTable table = scenario.points();
        int[] columns = table.usedColumns();
        int labels = table.preparation().labelColumn();
        List<Row> used = new ArrayList<>();
        for (int i = 0; i < table.count(); i++) {
            Row row = table.rows().get(i);
            if (row.role().isUsed() && row.role().isProbe() == probes) {
                String own = question.byLabel() && !probes ? row.label() : table.label(i);
                boolean fromColumn = labels >= 0 && !(probes && row.cell(labels).isEmpty());
                used.add(row.select(columns, "").withLabel(fromColumn ? row.cell(labels) : own));
            }
        }
        return used;
    }

    private static String weight(Row row) {
        return row.role().weight().isEmpty() || row.role().isProbe()
                ? "1"
                : row.role().weight();
    }

    /** Each choice with its value, which is empty for a switch, under its name in a case. */
    private static Map<String, String> choices(Preparation how) {
        Map<String, String> choices = new LinkedHashMap<>();
        BiConsumer<String, Boolean> flag = (name, set) -> choices.compute(name, (key, old) -> set ? "" : null);
        choices.compute("add", (key, old) -> how.add().isEmpty() ? null : how.add());
        flag.accept("scaleColumns", how.scaleColumns());
        flag.accept("symmetrize", how.repair().symmetrize());
        flag.accept("clip", how.repair().clip());
        choices.compute(
                "ridge",
                (key, old) ->
                        how.repair().ridge().isEmpty() ? null : how.repair().ridge());
        flag.accept("normalize", how.normalize());
        return choices;
    }

    /** The same as options of a command. */
    static List<String> options(Preparation how) {
        List<String> words = new ArrayList<>();
        choices(how)
                .forEach((name, value) ->
                        words.add("--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT)
                                + (value.isEmpty() ? "" : "=" + value)));
        return words;
    }

    private static void points(
            Scenario scenario, ScenarioQuestion question, List<String> words, Writer data, Writer probes)
            throws IOException {
        FunctionChoice function = scenario.function();
        words.addAll(function.formula()
                .map(formula -> List.of("--formula=" + formula.text(), "--domain=" + formula.domain()))
                .orElseGet(() -> List.of("--function", ChosenFunction.shortestId(function))));
        function.parameters().forEach((name, value) -> words.addAll(List.of("--param", name + "=" + value)));
        words.addAll(function.conjugate() ? List.of("--conjugate") : List.of());
        words.addAll(options(scenario.points().preparation()));
        PointTable table = scenario.points();
        int width = table.usedDimension();
        // Nothing is left to be detected.
        words.addAll(
                List.of("--separator", "comma", "--header", "yes", "--label-column", "1", "--use", "2-" + (width + 1)));
        words.addAll(table.hasWeights() ? List.of("--weights", "" + (width + 2)) : List.of());
        csv(table, used(scenario, question, false), data);
        if (table.probeCount() > 0) {
            csv(table, used(scenario, question, true), probes);
        }
    }

    private static void csv(PointTable table, List<Row> rows, Writer out) throws IOException {
        UnaryOperator<String> oneLine = text -> SpreadsheetText.guard(TextTable.printable(text));
        int weighted = table.hasWeights() ? 1 : 0;
        Stream<Stream<Stream<String>>> lines = Stream.concat(
                Stream.of(Stream.of(
                        Stream.of("label"),
                        Arrays.stream(table.usedColumns()).mapToObj(table::name).map(oneLine),
                        Stream.of("weight").limit(weighted))),
                rows.stream()
                        .map(row -> Stream.of(
                                Stream.of(oneLine.apply(row.label())),
                                row.cells().stream(),
                                Stream.of(weight(row)).limit(weighted))));
        CsvText.write(out, ',', lines.map(line -> line.flatMap(part -> part).toList()));
    }

    /** The program, which prints each result and leaves them in {@code results}. The folder is that of the module. */
    public String python(Item item, ScenarioQuestion question, Path folder) throws IOException {
        requireSmall(size(item), "Export the points, and load that file in Python.");
        StringWriter text = new StringWriter();
        text.write("import sys\n\nsys.path.insert(0, " + ResultJson.string(folder.toString())
                + ")\nfrom bregman import Workbench\n\n");
        String call = switch (item) {
            case Problem problem -> {
                text.write("problem = " + literal(json -> ProblemJson.write(problem, json)) + "\n");
                yield problem.statement().settings().startIsGradient()
                        ? "iterate(problem.pop(\"startGradient\"), startGradient=True, **problem)"
                        : "iterate(**problem)";
            }
            case Scenario scenario -> {
                text.write("points = [\n");
                for (Row row : used(scenario, question, false)) {
                    text.write(row.cells().stream()
                            .map(Script::number)
                            .collect(Collectors.joining(
                                    ", ", "    [", "],  # " + TextTable.printable(row.label()) + "\n")));
                }
                text.write("]\nchoices = " + literal(json -> choices(scenario, question, json)) + "\n");
                yield question.request().kinds().stream()
                        .filter(kind -> !(kind instanceof ResultKind.Classical))
                        .map(kind -> ResultJson.string(kind.id()))
                        .collect(Collectors.joining(
                                ", ",
                                (question.byLabel() ? "by_label" : "only") + "(points, choices.pop(\"function\"), ",
                                ", **choices)"));
            }
        };
        return text + "with Workbench(" + ResultJson.string(launcher.toString()) + ") as bench:\n    results = bench."
                + call
                + (item instanceof Scenario && question.byLabel() ? PRINT_GROUPS : PRINT)
                + (item instanceof Scenario own && own.points().probeCount() > 0
                        ? question.byLabel() ? "    print(label, group.probes)\n" : "print(results.probes)\n"
                        : "");
    }

    /** A cell that a Python number would not spell exactly goes as text. */
    private static String number(String cell) {
        return cell.matches("-?(0|[1-9]\\d*)(\\.\\d+)?") && cell.length() <= 16
                        || cell.equals(Decimals.exact(Coordinates.plain(cell))) && cell.matches("[-\\d.e]+")
                ? cell
                : ResultJson.string(cell);
    }

    private static void choices(Scenario scenario, ScenarioQuestion question, JsonGenerator json) throws IOException {
        json.writeStartObject();
        ProblemJson.function(scenario.function(), json);
        for (Map.Entry<String, String> choice :
                choices(scenario.points().preparation()).entrySet()) {
            if (choice.getValue().isEmpty()) {
                json.writeBooleanField(choice.getKey(), true);
            } else {
                json.writeFieldName(choice.getKey());
                json.writeRawValue(number(choice.getValue()));
            }
        }
        if (scenario.points().hasWeights()) {
            json.writeFieldName("weights");
            json.writeRawValue(list(used(scenario, question, false).stream().map(row -> number(weight(row)))));
        }
        List<Row> probes = used(scenario, question, true);
        if (!probes.isEmpty()) {
            json.writeFieldName("probes");
            json.writeRawValue(list(
                    probes.stream().map(row -> list(row.cells().stream().map(Script::number)))));
            json.writeFieldName("probeLabels");
            json.writeArray(probes.stream().map(Row::label).toArray(String[]::new), 0, probes.size());
        }
        if (question.request().prove()) {
            json.writeBooleanField("prove", true);
        }
        if (question.request().digits() > 0) {
            json.writeNumberField("digits", question.request().digits());
        }
        if (question.shown() != ResultCoordinates.USUAL) {
            json.writeStringField("coordinates", question.shown().id());
        }
        if (question.byLabel()) {
            String[] labels =
                    used(scenario, question, false).stream().map(Row::label).toArray(String[]::new);
            json.writeFieldName("labels");
            json.writeArray(labels, 0, labels.length);
        }
        json.writeEndObject();
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(", ", "[", "]"));
    }

    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** JSON is Python, once its truth is spelt with a capital. */
    private static String literal(Fields fields) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonGeneratorDelegate(Json.FACTORY.createGenerator(text), false) {
            @Override
            public void writeBoolean(boolean value) throws IOException {
                writeRawValue(value ? "True" : "False");
            }
        }) {
            fields.write(json);
        }
        return text.toString();
    }
}
