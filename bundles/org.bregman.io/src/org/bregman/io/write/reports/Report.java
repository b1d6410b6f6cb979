package org.bregman.io.write.reports;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.AtomicFile;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.bregman.io.write.ComparisonTable;
import org.bregman.io.write.PointTableText;
import org.bregman.io.write.ResultFormat;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.problems.Statement;
import org.bregman.model.tables.PointRole;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.proof.Proof;
import org.bregman.study.ChosenFunction;
import org.bregman.study.Comparison;
import org.bregman.study.ResultRequest;
import org.bregman.study.ScenarioQuestion;
import org.bregman.study.Study;
import org.bregman.study.runs.Race;
import org.bregman.study.runs.RaceDetail;

/**
 * All that a coauthor needs of some items: the notes, the function, the data, the figure, the results with their proofs, and how to get them again.
 *
 * @param version of this program
 * @param questions the results that are wanted of a scenario
 * @param ofScenario its figure, as markup in the report's language
 * @param ofRace the same for a problem
 */
public record Report(
        ReportLanguage language,
        String version,
        Function<Study, ScenarioQuestion> questions,
        Function<Study, String> ofScenario,
        Function<Race, String> ofRace) {
    /** Limits: what a page can hold. A larger table is summed up, and data beyond the last are not repeated in a command. */
    private static final int MOST_ROWS = 30;

    private static final int MOST_COLUMNS = 8;
    private static final int RESULTS_ABREAST = 4;
    private static final int MOST_GROUPS = 12;
    private static final int LONGEST_CELL = 28;
    private static final int MOST_NUMBERS = 500;

    private static final int DIGITS = 8;
    private static final Script SCRIPT = new Script(Path.of("bregman"));

    /**
     * Writes the file, and returns what could not be solved or drawn. The report says that too, and goes on.
     *
     * @param arguments of the command that makes it from a file; empty if there is no such file
     */
    public List<String> write(String title, List<Item> items, List<String> arguments, Path file) {
        List<String> faults = new ArrayList<>();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, title)));
        blocks.add(
                new Block.Paragraph(
                        "Made with Bregman Workbench " + version
                                + ". A result is proved only where it says so. All other numbers are estimates, with the digits that their error estimates support."));
        try {
            for (Item item : items) {
                Checkpoint.pass();
                blocks.addAll(items.size() > 1 ? List.of(new Block.Heading(2, item.name())) : List.of());
                section(item, blocks, faults);
            }
            remake(items, arguments, file, blocks);
            byte[] text = language.document(title, blocks).getBytes(StandardCharsets.UTF_8);
            AtomicFile.write(file, out -> out.write(text));
        } catch (IOException e) {
            throw InputException.of("write", file, e);
        }
        return faults;
    }

    private static void remake(List<Item> items, List<String> arguments, Path file, List<Block> blocks) {
        blocks.add(new Block.Heading(2, "To make this report again"));
        if (!arguments.isEmpty()) {
            blocks.add(new Block.Listing(SCRIPT.line(arguments)));
        } else if (items.stream().mapToLong(Script::size).sum() <= MOST_NUMBERS) {
            blocks.add(new Block.Listing(
                    SCRIPT.withWorkspace("report", items, List.of("-o", String.valueOf(file.getFileName())))));
        } else {
            blocks.add(new Block.Paragraph(
                    "The data are too many to repeat, and were in no file. With them in a workspace, the command is: bregman report WORKSPACE -o "
                            + file.getFileName()));
        }
    }

    private void section(Item item, List<Block> blocks, List<String> faults) throws IOException {
        if (!item.notes().isBlank()) {
            blocks.add(new Block.Paragraph(item.notes()));
        }
        FunctionChoice function = item.function();
        blocks.add(new Block.Heading(3, "Function"));
        StringBuilder about = new StringBuilder(ChosenFunction.nameOf(function) + " ("
                + ChosenFunction.sourceOf(function) + ")\n" + ChosenFunction.formulaOf(function));
        function.formula().ifPresent(formula -> about.append(", on " + formula.domain()));
        function.parameters().forEach((name, value) -> about.append("\n" + name + " = " + value));
        blocks.add(new Block.Paragraph(about.toString()));
        try {
            switch (item) {
                case Scenario scenario -> scenario(scenario, blocks);
                case Problem problem -> problem(problem, blocks);
            }
        } catch (InputException e) {
            blocks.add(new Block.Paragraph("The rest could not be worked out. " + e.getMessage()));
            faults.add(item.name() + ": " + e.getMessage());
        }
    }

    private void problem(Problem problem, List<Block> blocks) throws IOException {
        blocks.add(new Block.Heading(3, "Problem"));
        Statement statement = problem.statement();
        blocks.add(new Block.Paragraph(
                Wording.count(statement.sets().size(), "set") + " in dimension " + statement.dimension() + "."));
        if (Script.size(problem) <= MOST_NUMBERS) {
            blocks.add(new Block.Listing(
                    SCRIPT.command(problem, ScenarioQuestion.of(ResultRequest.of(List.of(), 0)), Optional.empty())));
        }
        Race race = Race.ofSuitable(problem, new Race.Progress());
        StringWriter runs = new StringWriter();
        ResultFormat.TABLE.writeRaces(List.of(race), DIGITS, RaceDetail.NONE, runs);
        blocks.addAll(List.of(new Block.Heading(3, "Results"), new Block.Listing(runs.toString())));
        race.leftOut().forEach(why -> blocks.add(new Block.Paragraph(why)));
        blocks.add(new Block.Illustration(ofRace.apply(race)));
    }

    private void scenario(Scenario scenario, List<Block> blocks) throws IOException {
        blocks.add(new Block.Heading(3, "Points"));
        points(scenario.points(), blocks);
        Study study = Study.of(scenario);
        study.notes().forEach(note -> blocks.add(new Block.Paragraph(note)));
        List<String> prepared = Script.options(scenario.points().preparation());
        if (!prepared.isEmpty()) {
            blocks.add(new Block.Paragraph(
                    "Before they are solved, the points are prepared: " + String.join(" ", prepared) + "."));
        }
        blocks.add(new Block.Illustration(ofScenario.apply(study)));
        ScenarioQuestion question = questions.apply(study);
        for (ScenarioQuestion.Answer answer :
                question.answers(study).limit(MOST_GROUPS).toList()) {
            results(answer, blocks);
        }
        if (question.byLabel() && study.prepared().groups().size() > MOST_GROUPS) {
            blocks.add(new Block.Paragraph("Only the first " + MOST_GROUPS + " of "
                    + study.prepared().groups().size() + " labels are shown."));
        }
        if (Script.size(scenario) <= MOST_NUMBERS) {
            blocks.add(new Block.Paragraph("This command gives the same results:"));
            blocks.add(new Block.Listing(SCRIPT.command(scenario, question, Optional.empty())));
        }
    }

    /** As they were typed; or, if they are many, the least and the greatest entry of each coordinate. */
    private static void points(PointTable table, List<Block> blocks) {
        int[] columns = table.usedColumns();
        List<List<String>> rows = new ArrayList<>();
        if (table.count() <= MOST_ROWS && columns.length <= MOST_COLUMNS) {
            boolean roles = table.rows().stream().anyMatch(row -> !row.role().equals(PointRole.PLAIN));
            rows.add(row(
                    "",
                    IntStream.of(columns).mapToObj(table::name),
                    Stream.of("Role").filter(any -> roles)));
            for (int i = 0; i < table.count(); i++) {
                Row point = table.rows().get(i);
                rows.add(row(
                        table.label(i),
                        IntStream.of(columns).mapToObj(point::cell),
                        Stream.of(role(point)).filter(any -> roles)));
            }
            blocks.add(new Block.Grid(rows));
            return;
        }
        List<Row> used = table.rows().stream()
                .filter(row -> !row.isOff() && !row.role().isProbe())
                .toList();
        blocks.add(new Block.Paragraph(Wording.count(used.size(), "point") + " with "
                + Wording.count(columns.length, "coordinate")
                + (table.hasWeights() ? ", weighted" : "")
                + (used.size() < table.count()
                        ? ", beside " + (table.count() - used.size()) + " that are probes or switched off"
                        : "")
                + ". The table sums up " + (columns.length > MOST_ROWS ? "the first " + MOST_ROWS : "each") + "."));
        rows.add(List.of("", "Least", "Greatest"));
        for (int j : IntStream.of(columns).limit(MOST_ROWS).toArray()) {
            DoubleSummaryStatistics range = used.stream()
                    .mapToDouble(row -> row.values()[j])
                    .filter(Double::isFinite)
                    .summaryStatistics();
            Stream<String> ends = range.getCount() == 0
                    ? Stream.of("", "")
                    : DoubleStream.of(range.getMin(), range.getMax()).mapToObj(Decimals::exact);
            rows.add(row(table.name(j), ends, Stream.empty()));
        }
        blocks.add(new Block.Grid(rows));
    }

    private static String role(Row row) {
        if (row.isOff() || row.role().isProbe()) {
            return row.isOff() ? "off" : "probe";
        }
        return row.role().weight().isEmpty() ? "" : "weight " + row.role().weight();
    }

    private static List<String> row(String name, Stream<String> cells, Stream<String> more) {
        return Stream.of(Stream.of(name), cells, more)
                .flatMap(part -> part)
                .map(cell -> Wording.cut(cell, LONGEST_CELL))
                .toList();
    }

    private static void results(ScenarioQuestion.Answer answer, List<Block> blocks) {
        Comparison comparison = answer.comparison();
        blocks.add(new Block.Heading(
                3, "Results" + comparison.group().map(label -> " for " + label).orElse("")));
        for (ComparisonTable table : ComparisonTable.of(comparison, DIGITS)) {
            int count = table.columns().size();
            int abreast = count == RESULTS_ABREAST + 1 ? count : RESULTS_ABREAST;
            for (int first = 0; first < count; first += abreast) {
                blocks.add(grid(
                        table,
                        IntStream.range(first, Math.min(count, first + abreast)).toArray()));
            }
            table.columns()
                    .forEach(column -> blocks.add(new Block.Paragraph(column.title() + ": " + column.explanation())));
        }
        PointTableText.ofProbes(answer).ifPresent(probes -> {
            List<String> lines = probes.table(DIGITS).lines().toList();
            String more = lines.size() > MOST_ROWS ? "\nand " + (lines.size() - MOST_ROWS) + " more lines" : "";
            blocks.add(new Block.Listing(String.join("\n", lines.subList(0, Math.min(MOST_ROWS, lines.size())))
                    + more));
        });
        if (comparison.proofs().stream().anyMatch(Proof::isProved)) {
            blocks.addAll(List.of(new Block.Heading(3, "Proofs"), new Block.Propositions(comparison)));
        }
    }

    private static Block grid(ComparisonTable table, int[] columns) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                "", IntStream.of(columns).mapToObj(c -> table.columns().get(c).title()), Stream.empty()));
        for (int i = 0; i < table.rowCount(); i++) {
            int at = i;
            if (!table.isCoordinate(i) || i <= MOST_ROWS) {
                rows.add(Stream.concat(
                                Stream.of(Wording.cut(table.rowName(i), LONGEST_CELL)),
                                IntStream.of(columns).mapToObj(c -> table.annotated(at, c, ", proved")))
                        .toList());
            } else if (i == MOST_ROWS + 1) {
                rows.add(row(
                        table.dimension() - MOST_ROWS + " more",
                        IntStream.of(columns).mapToObj(c -> "…"),
                        Stream.empty()));
            }
        }
        return new Block.Grid(rows);
    }
}
