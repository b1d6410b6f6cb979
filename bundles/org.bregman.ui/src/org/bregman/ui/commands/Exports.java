package org.bregman.ui.commands;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.bregman.functions.support.AtomicFile;
import org.bregman.functions.support.InputException;
import org.bregman.io.CsvText;
import org.bregman.io.ResultFormat;
import org.bregman.model.Scenario;
import org.bregman.solver.Operator;
import org.bregman.study.Comparison;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.session.Worker;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FileChoice;

/** Results and points on their way to a file or the clipboard. */
public final class Exports {
    /** Writes text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private Exports() {}

    static void comparison(ResultFormat format, String ending) {
        Solving.Solved solved = Session.get().solving.require();
        FileChoice.toSave(
                        "Export Comparison",
                        solved.comparison().scenario().name() + " centers." + ending,
                        format.name(),
                        ending)
                .ifPresent(file -> write(file, content(format, solved)));
    }
    /** JSON has all six operators, as it has on the command line. */
    private static Content content(ResultFormat format, Solving.Solved solved) {
        int shown = Options.digitsShown();
        int digits = Options.highPrecision() ? Options.preciseDigits() : 0;
        return out -> {
            Comparison c = format == ResultFormat.JSON
                    ? solved.study().compare(List.of(Operator.values()), digits, false)
                    : solved.comparison();
            format.write(
                    List.of(new Comparison(
                            solved.comparison().scenario(), c.function(), c.centers(), c.digits(), c.classical())),
                    shown,
                    out);
        };
    }

    static void points(Scenario scenario) {
        FileChoice.toSave("Export Points", scenario.name() + ".csv", "CSV", "csv")
                .ifPresent(file -> write(file, out -> CsvText.writePoints(scenario.points(), out)));
    }

    public static void write(Path file, Content content) {
        Session.get().say(Worker.await("Writing " + file.getFileName(), () -> {
            try {
                AtomicFile.write(file, out -> {
                    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                    content.writeTo(text);
                    text.flush();
                });
                return "Saved " + file + ".";
            } catch (IOException e) {
                throw InputException.of("write", file, e);
            }
        }));
    }

    public static void copy(ResultFormat format) {
        copy(content(format, Session.get().solving.require()));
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
}
