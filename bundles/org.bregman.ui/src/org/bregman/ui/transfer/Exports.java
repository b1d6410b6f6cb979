package org.bregman.ui.transfer;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bregman.base.AtomicFile;
import org.bregman.base.InputException;
import org.bregman.figure.drawing.Settings;
import org.bregman.io.write.CsvText;
import org.bregman.io.write.ResultFormat;
import org.bregman.model.Scenario;
import org.bregman.proof.Proof;
import org.bregman.proof.Prover;
import org.bregman.solver.Operator;
import org.bregman.study.Comparison;
import org.bregman.study.Proving;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.ScenarioQuestion;
import org.bregman.study.runs.Race;
import org.bregman.study.runs.RaceDetail;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;

/** Results and points on their way to a file or the clipboard. */
public final class Exports {
    /** Writes text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private Exports() {}

    public static void comparison(Session session, ResultFormat format, String ending) {
        Content content = content(session, format);
        session.store
                .files()
                .toSave(
                        "Export Comparison",
                        session.activeItem().orElseThrow().name()
                                + (session.active().isPresent() ? " centers." : " runs.")
                                + ending,
                        format.name(),
                        ending)
                .ifPresent(file -> write(file, content));
    }

    /** The JSON of a problem has its iterates. */
    private static Content content(Session session, ResultFormat format) {
        if (session.activeProblem().isEmpty()) {
            return content(format, session.solving.require(), session.solving.question());
        }
        Race race = session.solving.requireRace();
        int shown = Options.digitsShown();
        return out -> format.writeRaces(List.of(race), shown, new RaceDetail(format == ResultFormat.JSON, false), out);
    }

    /** JSON has all six operators, as it has on the command line. */
    private static Content content(ResultFormat format, Solving.Solved solved, ScenarioQuestion question) {
        int shown = Options.digitsShown();
        int digits = Options.highPrecision() ? Options.preciseDigits() : 0;
        ResultRequest six = ResultRequest.of(List.of(Operator.values()), digits)
                .withProofs(question.request().prove());
        ResultRequest request = (solved.comparison().summaries().isEmpty() ? six : six.withSummaries())
                .only(new Settings(solved.study().source().view()).only());
        String name = solved.comparison().scenario().name();
        return out -> {
            boolean asShown = !question.byLabel() && format != ResultFormat.JSON;
            ScenarioQuestion asked = asShown || question.byLabel() ? question : question.with(request);
            Stream<ScenarioQuestion.Answer> answers = asShown
                    ? Stream.of(asked.answer(solved.study(), solved.comparison()))
                    : asked.answers(solved.study());
            format.export(name, asked, answers.toList(), shown, out);
        };
    }

    /** Those of one result, or of all. Throws {@link InputException} if none is proved. */
    private static List<Proof> proofs(Session session, Optional<ResultKind> only) {
        Solving.Solved solved = session.solving.require();
        if (session.solving.isProving()) {
            throw new InputException("The proofs are still being worked out.");
        }
        Comparison shown = solved.comparison().proofs().isEmpty()
                ? Worker.await("Proving", () -> Proving.of(solved.study(), solved.comparison(), 0))
                : solved.comparison();
        List<Proof> proofs = shown.results().stream()
                .filter(result -> only.map(result.kind()::equals).orElse(true))
                .flatMap(result -> result.proof().stream())
                .toList();
        if (proofs.stream().noneMatch(Proof::isProved)) {
            throw new InputException("Nothing is proved. "
                    + proofs.stream().map(Proof::message).findFirst().orElse("Only the centers have proofs."));
        }
        return proofs;
    }

    public static void copyProofs(Session session, Optional<ResultKind> only) {
        List<Proof> proofs = proofs(session, only);
        copy(out -> out.write(Prover.latex(proofs)));
        Windows.say(
                "Copied " + (proofs.size() == 1 ? "a proposition with its proof" : "the propositions with their proofs")
                        + " as LaTeX.");
    }

    /** Saves the Python program that checks the proofs again. */
    public static void checker(Session session) {
        List<Proof> proofs = proofs(session, Optional.empty());
        session.store
                .files()
                .toSave(
                        "Save a Checker",
                        "check " + session.activeItem().orElseThrow().name() + ".py",
                        "Python",
                        "py")
                .ifPresent(file -> write(file, out -> out.write(Prover.checker(proofs))));
    }

    public static void points(Session session) {
        Scenario scenario = session.active().orElseThrow();
        session.store
                .files()
                .toSave("Export Points", scenario.name() + ".csv", "CSV", "csv")
                .ifPresent(file -> write(file, out -> CsvText.writePoints(scenario.points(), out)));
    }

    public static void write(Path file, Content content) {
        Windows.say(Worker.await("Writing " + file.getFileName(), () -> {
            AtomicFile.save(file, out -> {
                Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                content.writeTo(text);
                text.flush();
            });
            return "Saved " + file + ".";
        }));
    }

    public static void copy(Session session, ResultFormat format) {
        copy(content(session, format));
    }

    public static void copy(Content content) {
        Controls.copy(Worker.await("Copying", () -> {
            StringWriter text = new StringWriter();
            try {
                content.writeTo(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return text.toString().replaceFirst("\n\\z", "");
        }));
    }

    /** Puts rows of cells on the clipboard as a spreadsheet takes them. */
    public static void copyCells(Supplier<Stream<List<String>>> rows) {
        copy(out -> CsvText.write(out, '\t', rows.get()));
    }
}
