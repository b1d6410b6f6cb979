package org.bregman.io.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bregman.study.Comparison;
import org.bregman.study.ScenarioQuestion;
import org.bregman.study.runs.Race;
import org.bregman.study.runs.RaceDetail;

/** The forms in which comparisons are written. */
public enum ResultFormat {
    TABLE,
    JSON,
    CSV,
    LATEX;

    /** JSON has one line a comparison. The table and LaTeX show at most so many digits; the others keep every bit. */
    public void write(List<Comparison> comparisons, int digitsShown, Writer out) throws IOException {
        switch (this) {
            case TABLE -> {
                for (Comparison comparison : comparisons) {
                    out.write((comparison == comparisons.get(0) ? "" : "\n") + TextTable.of(comparison, digitsShown));
                }
            }
            case JSON -> {
                for (Comparison comparison : comparisons) {
                    ResultJson.writeLine(out, comparison);
                }
            }
            case CSV -> ResultCsv.write(comparisons, j -> "x" + (j + 1), out);
            case LATEX -> out.write(ResultLatex.of(comparisons, digitsShown));
        }
        out.flush();
    }

    /** The same for the runs of problems. JSON and CSV can hold the iterates. */
    public void writeRaces(List<Race> races, int digitsShown, RaceDetail detail, Writer out) throws IOException {
        List<RaceTable> tables = races.stream()
                .map(race -> new RaceTable(race, digitsShown, detail))
                .toList();
        switch (this) {
            case TABLE -> out.write(tables.stream().map(RaceText::table).collect(Collectors.joining("\n")));
            case JSON -> {
                for (Race race : races) {
                    RaceJson.writeLine(out, JsonHeading.named(race.problem().name()), race, detail);
                }
            }
            case CSV -> RaceText.csv(races, detail.trace(), out);
            case LATEX -> out.write(RaceText.latex(tables));
        }
        out.flush();
    }

    /** For the window, whose CSV has the names of the user's columns. The answers are of one scenario, which has this name now. */
    public void export(
            String name, ScenarioQuestion question, List<ScenarioQuestion.Answer> answers, int digitsShown, Writer out)
            throws IOException {
        List<Comparison> comparisons =
                answers.stream().map(answer -> answer.comparison().named(name)).toList();
        switch (this) {
            case CSV ->
                ResultCsv.write(comparisons, comparisons.getFirst().scenario().points()::name, out);
            case JSON -> {
                for (ScenarioQuestion.Answer answer : answers) {
                    ResultJson.writeLine(
                            out, JsonHeading.named(name), question, List.of(answer), false, List.of(), Map.of());
                }
            }
            case TABLE, LATEX -> write(comparisons, digitsShown, out);
        }
    }
}
