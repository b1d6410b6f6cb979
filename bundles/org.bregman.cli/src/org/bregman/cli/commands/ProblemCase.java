package org.bregman.cli.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.concurrent.atomic.AtomicInteger;
import org.bregman.io.problems.ProblemFile;
import org.bregman.io.read.CaseField;
import org.bregman.io.write.JsonHeading;
import org.bregman.io.write.RaceJson;
import org.bregman.model.Problem;
import org.bregman.study.runs.MethodSweep;
import org.bregman.study.runs.Race;

/** A case that asks what {@code bregman iterate} does. */
final class ProblemCase extends BatchCase {
    ProblemCase(Line line) {
        super(line);
    }

    @Override
    boolean answer(Writer out) throws IOException {
        ProblemFile file = read(json ->
                ProblemFile.read(json, line.file(), fields, "", line.function().namesOne()));
        Problem problem =
                file.problem().withFunction(line.function().over(file.problem().function()));
        JsonHeading heading = new JsonHeading(
                id(),
                file.sweep().isPresent()
                        ? file.unkept().stream()
                                .filter(name -> !name.equals(CaseField.SWEEP.id))
                                .toList()
                        : file.ignored(),
                file.notes());
        if (file.sweep().isPresent()) {
            RaceJson.writeLine(
                    out, heading, MethodSweep.all(problem, file.sweep().get(), new AtomicInteger()));
        } else {
            RaceJson.writeLine(out, heading, Race.of(problem, new Race.Progress()), file.detail());
        }
        return true;
    }
}
