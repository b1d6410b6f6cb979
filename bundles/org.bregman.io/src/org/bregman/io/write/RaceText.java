package org.bregman.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.LatexText;
import org.bregman.base.SpreadsheetText;
import org.bregman.iterations.Run;
import org.bregman.study.runs.Race;

/** Races as a table for a terminal, as LaTeX, and as CSV. */
final class RaceText {
    private static final int MOST_COORDINATES = 12;

    private RaceText() {}

    static String table(RaceTable table) {
        List<Run> runs = table.race().runs();
        return TextTable.printable(table.title()) + "\n\n"
                + TextTable.align(table.rows().stream()
                        .map(row -> row.stream().map(RaceTable.Cell::plain).toList())
                        .toList())
                + "\n"
                + TextTable.align(IntStream.range(0, runs.size())
                        .mapToObj(row -> List.of(runs.get(row).method().id(), table.point(row, MOST_COORDINATES)))
                        .toList())
                + (table.remarks().isEmpty()
                        ? ""
                        : table.remarks().stream()
                                .map(TextTable::printable)
                                .collect(Collectors.joining("\n", "\n", "\n")));
    }

    static String latex(List<RaceTable> tables) {
        return LatexText.document(
                "\\textwidth=19cm\\oddsidemargin=-1.5cm",
                tables.stream().map(RaceText::latex).collect(Collectors.joining("\\clearpage\n")));
    }

    private static String latex(RaceTable table) {
        List<String> lines = table.rows().stream()
                .map(row -> row.stream().map(RaceTable.Cell::latex).collect(Collectors.joining(" & ", "", " \\\\\n")))
                .toList();
        return "\\begin{table}[htbp]\n\\centering\\footnotesize\n\\caption{" + LatexText.escape(table.title())
                + ".}\n\\smallskip\n\\begin{tabular}{ll"
                + "r".repeat(table.columns().size() - 1) + "}\n\\hline\n"
                + lines.getFirst() + "\\hline\n" + String.join("", lines.subList(1, lines.size()))
                + "\\hline\n\\end{tabular}\\par\\medskip\n"
                + table.remarks().stream()
                        .map(remark -> "\\parbox{0.9\\linewidth}{" + LatexText.escape(remark) + "}\\par\\smallskip\n")
                        .collect(Collectors.joining())
                + "\\end{table}\n";
    }

    /** One row a run, or with the trace one row for each iterate that was kept. */
    static void csv(List<Race> races, boolean trace, Writer out) throws IOException {
        int width = races.stream()
                .mapToInt(race -> race.problem().statement().dimension())
                .max()
                .orElse(0);
        Stream<String> header = trace
                ? Stream.of("problem", "method", "iteration", "projections", "gap")
                : Stream.of(
                        "problem",
                        "method",
                        "status",
                        "iterations",
                        "projections",
                        "gap",
                        "gapError",
                        "rate",
                        "rateError",
                        "seconds",
                        "distanceToProjection",
                        "distanceError",
                        "message");
        CsvText.write(
                out,
                ',',
                Stream.concat(
                        Stream.of(Stream.concat(
                                        header, IntStream.rangeClosed(1, width).mapToObj(j -> "x" + j))
                                .toList()),
                        races.stream()
                                .flatMap(race -> race.runs().stream()
                                        .flatMap(run -> trace
                                                ? run.trace().stream()
                                                        .map(at -> row(
                                                                race,
                                                                run,
                                                                List.of(
                                                                        String.valueOf(at.iteration()),
                                                                        String.valueOf(at.projections()),
                                                                        CsvText.number(at.gap())),
                                                                at.point().orElse(new double[0]),
                                                                width))
                                                : Stream.of(row(race, run, summary(race, run), run.point(), width))))));
    }

    private static List<String> summary(Race race, Run run) {
        List<String> cells = new ArrayList<>(
                List.of(run.status(), String.valueOf(run.iterations()), String.valueOf(run.projections())));
        Consumer<Optional<Run.Measure>> add = measure ->
                cells.addAll(measure.map(known -> List.of(CsvText.number(known.value()), CsvText.number(known.error())))
                        .orElse(List.of("", "")));
        add.accept(run.gap());
        add.accept(run.rate());
        cells.add(CsvText.number(run.seconds()));
        add.accept(race.distanceToProjection(run));
        Stream<String> said = Stream.of(
                        Stream.of(run.message()),
                        RaceJson.notes(race, run).stream(),
                        RaceTable.lawInWords(run).stream())
                .flatMap(part -> part);
        cells.add(SpreadsheetText.guard(said.collect(Collectors.joining(" ")).strip()));
        return cells;
    }

    private static List<String> row(Race race, Run run, List<String> cells, double[] x, int width) {
        return Stream.of(
                        Stream.of(
                                SpreadsheetText.guard(race.problem().name()),
                                SpreadsheetText.guard(run.method().id())),
                        cells.stream(),
                        IntStream.range(0, width).mapToObj(j -> j < x.length ? CsvText.number(x[j]) : ""))
                .flatMap(part -> part)
                .toList();
    }
}
