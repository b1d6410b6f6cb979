package org.bregman.cli.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.bregman.base.AtomicFile;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.cli.options.DigitsOption;
import org.bregman.cli.options.InputOptions;
import org.bregman.cli.options.OnlyOption;
import org.bregman.cli.terminal.Terminal;
import org.bregman.cli.terminal.UsageException;
import org.bregman.io.write.JsonHeading;
import org.bregman.io.write.Outline;
import org.bregman.io.write.PointTableText;
import org.bregman.io.write.ResultFormat;
import org.bregman.io.write.ResultJson;
import org.bregman.model.Scenario;
import org.bregman.proof.Proof;
import org.bregman.proof.Prover;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.study.Comparison;
import org.bregman.study.Result;
import org.bregman.study.ResultCoordinates;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.ScenarioQuestion;
import org.bregman.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bregman solve}. */
@Command(description = "Find the centers of a point file, or of a workspace's scenarios.", sortOptions = false)
public final class SolveCommand implements Callable<Integer> {
    private static final int DIGITS_SHOWN = 12;
    private static final int DIGITS_IN_LATEX = 8;
    private static final int DIGITS_PER_POINT = 6;
    private final Terminal terminal;

    @Option(names = "--format", paramLabel = "NAME", description = "table (default), json, csv or latex.")
    ResultFormat format = ResultFormat.TABLE;

    @Option(
            names = "--coordinates",
            paramLabel = "NAME",
            description =
                    "For distributions and matrices, the coordinates of the results: usual (default), natural or expectation.")
    ResultCoordinates coordinates = ResultCoordinates.USUAL;

    @Mixin
    DigitsOption digits = new DigitsOption();

    @Option(
            names = "--prove",
            description = "Prove each center's verdict for the points as typed, with enclosures and closed forms.")
    boolean prove;

    @Option(
            names = "--checker",
            paramLabel = "FILE.py",
            description = "Also write a Python program that checks the proofs again.")
    @Nullable
    Path checker;

    @Option(names = "--explain", description = "Add the equidistant sets and the paper's theorems (table and json).")
    boolean explain;

    @Option(names = "--dual", description = "Add the two dual operators. JSON always has them.")
    boolean dual;

    @Option(
            names = "--balls",
            description =
                    "Add the smallest enclosing balls, the centroids and the best fits. The table has them anyway where there is no center.")
    boolean balls;

    @Mixin
    OnlyOption only = new OnlyOption();

    @Option(
            names = "--per-point",
            description =
                    "Write a row for each point instead: its distance to each result, and its weight in each ball.")
    boolean perPoint;

    @Option(names = "--by-label", description = "One result for each label.")
    boolean byLabel;

    @Mixin
    InputOptions input = new InputOptions();

    public SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        digits.count();
        only.kinds();
        prove |= checker != null;
        UsageException.require(
                !prove
                        || !perPoint
                                && (only.kinds().isEmpty()
                                        || only.kinds().stream().anyMatch(ResultKind.Circumcenter.class::isInstance)),
                "--prove is about the six operators. It goes neither with --per-point, nor with an --only that has none of them.");
        UsageException.require(
                !explain || format == ResultFormat.TABLE || format == ResultFormat.JSON,
                "--explain goes with --format table or json.");
        UsageException.require(
                !perPoint || format != ResultFormat.LATEX && !explain && digits.count() == 0,
                "--per-point goes with --format table, csv or json, and with neither --explain nor --digits.");
        return perPoint
                ? writePoints(input.all(terminal, false))
                : write(input.all(terminal, digits.count() > 0 || prove));
    }

    private int writePoints(List<Scenario> scenarios) throws IOException {
        ResultRequest request = ResultRequest.of(dual ? List.of(Operator.values()) : Operator.FOUR, 0)
                .withSummaries()
                .only(only.kinds());
        ScenarioQuestion question = question(request);
        List<PointTableText> tables = new ArrayList<>();
        boolean failed = false;
        for (Scenario scenario : scenarios) {
            Study whole = Study.of(scenario);
            whole.notes().forEach(terminal::say);
            for (ScenarioQuestion.Answer answer : each(question, whole)) {
                Comparison comparison = answer.comparison();
                failed |= comparison.hasDefect();
                comparison.results().stream()
                        .filter(result -> !(result.center() instanceof Center.Unique))
                        .collect(Collectors.groupingBy(
                                Result::status,
                                TreeMap::new,
                                Collectors.mapping(result -> result.kind().id(), Collectors.joining(", "))))
                        .forEach((status, ids) -> terminal.say(
                                comparison.title() + ": no column for what is " + status + ": " + ids + "."));
                if (format == ResultFormat.JSON) {
                    writeJson(comparison.title(), question, answer);
                    continue;
                }
                for (PointTableText table : PointTableText.both(answer)) {
                    tables.add(table);
                    if (format == ResultFormat.TABLE) {
                        terminal.out().write((tables.size() > 1 ? "\n" : "") + table.table(DIGITS_PER_POINT));
                    }
                }
            }
        }
        if (format == ResultFormat.CSV) {
            PointTableText.csv(tables, terminal.out());
        }
        return failed ? Terminal.BAD_INPUT : 0;
    }

    /** Solves a file with no options. */
    public int write(Path file) throws IOException {
        input.setFile(file);
        return write(input.all(terminal, true));
    }

    /** A scenario that cannot be solved is reported, and the others go on. */
    public int write(List<Scenario> scenarios) throws IOException {
        boolean json = format == ResultFormat.JSON;
        boolean failed = false;
        List<Comparison> solved = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            try {
                Study whole = Study.of(scenario);
                whole.notes().forEach(terminal::say);
                if (whole.probes().isPresent() && !json && format != ResultFormat.TABLE) {
                    terminal.say(
                            "This format has no place for the probes' distances. Ask for them with --per-point --format csv.");
                }
                ScenarioQuestion question = question(request(whole));
                for (ScenarioQuestion.Answer answer : each(question, whole)) {
                    writeAtOnce(question, answer, solved.isEmpty());
                    solved.add(answer.comparison());
                }
            } catch (InputException e) {
                failed = true;
                terminal.say(scenario.name() + ": " + e.getMessage());
                if (json && scenarios.size() > 1) {
                    ResultJson.writeError(terminal.out(), JsonHeading.named(scenario.name()), e.getMessage());
                }
            }
        }
        if (!json && format != ResultFormat.TABLE && !solved.isEmpty()) {
            format.write(solved, DIGITS_IN_LATEX, terminal.out());
        }
        if (checker != null) {
            writeChecker(checker, solved);
        }
        return failed || solved.stream().anyMatch(Comparison::hasDefect) ? Terminal.BAD_INPUT : 0;
    }

    private void writeChecker(Path file, List<Comparison> solved) {
        List<Proof> proofs = solved.stream()
                .flatMap(comparison -> comparison.proofs().stream())
                .filter(Proof::isProved)
                .toList();
        if (proofs.isEmpty()) {
            throw new InputException("Nothing is proved, so " + file + " was not written. Each result says why.");
        }
        AtomicFile.save(file, out -> out.write(Prover.checker(proofs).getBytes(StandardCharsets.UTF_8)));
        terminal.say("Wrote " + file + ", which checks " + Wording.count(proofs.size(), "claim") + ".");
    }

    /** Each format has its own usual results. */
    private ResultRequest request(Study study) {
        boolean json = format == ResultFormat.JSON;
        ResultRequest request = ResultRequest.of(
                        json || dual ? List.of(Operator.values()) : Operator.FOUR, digits.count())
                .withProofs(prove);
        if (!json) {
            request = request.withClassicalFor(study);
        }
        if (balls) {
            request = request.withSummaries();
        } else if (format == ResultFormat.TABLE) {
            request = request.withSummariesForWantOfCenters();
        }
        return request.only(only.kinds());
    }

    private ScenarioQuestion question(ResultRequest request) {
        return new ScenarioQuestion(request, coordinates, byLabel, perPoint, explain);
    }

    private static Iterable<ScenarioQuestion.Answer> each(ScenarioQuestion question, Study whole) {
        return question.answers(whole)::iterator;
    }

    private void writeJson(String id, ScenarioQuestion question, ScenarioQuestion.Answer answer) throws IOException {
        ResultJson.writeLine(
                terminal.out(), JsonHeading.named(id), question, List.of(answer), false, List.of(), Map.of());
    }

    /** Writes an answer in the formats that need not wait for the others. */
    private void writeAtOnce(ScenarioQuestion question, ScenarioQuestion.Answer answer, boolean first)
            throws IOException {
        if (format == ResultFormat.JSON) {
            writeJson(answer.study().scenario().name(), question, answer);
        }
        if (format == ResultFormat.TABLE) {
            terminal.out().write(first ? "" : "\n");
            format.write(List.of(answer.comparison()), DIGITS_SHOWN, terminal.out());
            terminal.out()
                    .write(PointTableText.ofProbes(answer)
                            .map(probes -> "\n" + probes.table(DIGITS_PER_POINT))
                            .orElse(""));
            terminal.out()
                    .write(answer.explanation()
                            .map(found -> "\n" + Outline.text(Outline.of(found)))
                            .orElse(""));
        }
    }
}
