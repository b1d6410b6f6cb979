package org.bregman.cli.commands;

import java.io.IOException;
import java.io.Writer;
import org.bregman.io.read.ProblemFile;
import org.bregman.io.write.RaceJson;
import org.bregman.model.Problem;
import org.bregman.study.runs.Race;

/** A case that asks what {@code bregman iterate} does. */
final class ProblemCase extends BatchCase {
    ProblemCase(Line line) {
        super(line);
    }

    @Override
    boolean answer(Writer out) throws IOException {
        ProblemFile file =
                read(json -> ProblemFile.read(json, fields, "", line.function().namesOne()));
        Problem problem =
                file.problem().withFunction(line.function().over(file.problem().function()));
        RaceJson.writeLine(out, heading(), Race.of(problem, new Race.Progress()), file.detail());
        return true;
    }
}
