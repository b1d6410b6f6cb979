package org.bregman.tests.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Item;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.examples.Examples;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report has all that a coauthor needs, and users' text stays text in it. */
class ReportTest {
    private static final String HOSTILE = "<script>a&b</script> \\input{x} 50% #1 ~ ^^5c";

    @TempDir
    Path folder = Path.of("");

    private Path workspace(Item... items) throws IOException {
        return Files.writeString(
                folder.resolve("w.bregman"), WorkspaceFile.text(new Workspace(List.of(items), List.of())));
    }

    private static Item example(String id) {
        return Examples.item("example:" + id).orElseThrow();
    }

    private String html(Path file) throws IOException {
        Run.cli("report", file, "-o", folder.resolve("r.html")).ok();
        return Files.readString(folder.resolve("r.html"));
    }

    @Test
    void htmlIsOneFileWithEveryPart() throws IOException {
        String text =
                html(workspace(Examples.first().withNotes(HOSTILE).withName(HOSTILE), Examples.PROBLEMS.getFirst()));
        Expect.mentions(
                text,
                "&lt;script&gt;a&amp;b",
                "Negative entropy (built in)",
                "<svg ",
                "4/e",
                "unique, proved",
                "Bregman Workbench 1.",
                "bregman report ",
                "bregman solve - ",
                "converged");
        assertFalse(Pattern.compile("<script|src=|href=").matcher(text).find());
    }

    @Tag("product")
    @Test
    void latexCompilesAndReadsNoFile() throws IOException {
        Files.writeString(folder.resolve("x.tex"), "SECRET");
        Scenario first = Examples.first();
        Item hostile = first.withPoints(first.points()
                        .withRow(0, first.points().rows().getFirst().withLabel("[\\input{x}")))
                .withNotes(HOSTILE)
                .withName(HOSTILE);
        Run.cli(
                        "report",
                        workspace(hostile, example("6.3"), example("6.4-sets"), Examples.PROBLEMS.getFirst()),
                        "-o",
                        folder.resolve("r.tex"))
                .ok();
        Expect.compiles(folder.resolve("r.tex"));
        String text = Run.of(Run.command(folder, "pdftotext", "r.pdf", "-")).ok();
        Expect.mentions(text, "Proposition", "input{x}", "To make this report again");
        assertFalse(text.contains("SECRET"));
    }

    @Test
    void aLargeTableIsSummedUp() throws IOException {
        Path file = Files.write(
                folder.resolve("p.csv"),
                IntStream.rangeClosed(1, 5000)
                        .mapToObj(i -> i * 0.25 + "," + (i * 37 % 101 + 0.5))
                        .toList());
        String text = html(file).replaceAll("(?s)<svg.*</svg>", "");
        Expect.mentions(text, "5000 points", "<td>100.5</td>", "Backward ball");
        assertTrue(text.length() < 10_000, () -> text.length() + " characters");
    }

    @Test
    void theCommandInAReportMakesItAgain() throws IOException {
        Path file = folder.resolve("r.html");
        Run.piped("1,1\n4,1.5\n2,4\n", "report", "-", "--function", "burg", "-o", file)
                .ok();
        String first = Files.readString(file);
        Matcher command = Pattern.compile("(?s)bregman report - -o r.html &lt;&lt;'END'\n(.*)END\n")
                .matcher(first);
        assertTrue(command.find(), first);
        Files.delete(file);
        Run.piped(command.group(1), "report", "-", "-o", file).ok();
        assertEquals(first, Files.readString(file));
    }

    @Test
    void anItemThatCannotBeSolvedIsNamedAndTheRestIsWritten() throws IOException {
        Path file = workspace(example("6.3").withFunction(FunctionChoice.of("gone")), Examples.first());
        Run.cli("report", file, "-o", folder.resolve("r.html")).refused(1, "Outside the domain", "gone");
        Expect.mentions(Files.readString(folder.resolve("r.html")), "could not be worked out", "4/e");
        Run.cli("report", file, "-o", "r.doc").refused(2, ".html or .tex");
    }
}
