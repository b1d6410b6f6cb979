package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.bregman.tests.solver.RandomSets;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, their outputs and their exit codes. */
@Tag("product")
class CommandTest {
    private static final String CORNER = "1,1,1\n1,2,1\n1,1,2\n";

    @Test
    void theTableHasTheFourCentersAndTheClassicalOne() {
        Expect.mentions(
                Run.piped(CORNER, "solve", "-", "--function", "negative-entropy")
                        .ok(),
                "backward-pseudo",
                "forward-pseudo",
                "classical",
                "1.44269504089",
                "1.47151776469",
                "2.71828182846",
                "1.5");
    }

    @Test
    void solveAndBatchGiveTheSameCenters() {
        assertEquals(
                Run.piped("{\"function\": \"burg\", \"points\": [[1,1,1],[1,2,1],[1,1,2]]}", "batch", "-")
                        .json()
                        .at("centers"),
                Run.piped(CORNER, "solve", "-", "--function", "burg", "--format", "json")
                        .json()
                        .at("centers"));
    }

    @Test
    void aBatchKeepsItsOrderAndGoesOnPastBadLines() {
        List<String> faults = List.of(
                "\"points\": [[1],[2,3]], \"function\": \"burg\"",
                "\"function\": \"nope\", \"points\": [[1]]",
                "\"function\": \"burg\", \"points\": [[1]");
        Run run = Run.piped(
                IntStream.range(0, 3000)
                        .mapToObj(k -> "{\"id\": " + k + ", "
                                + (k % 1000 == 7
                                        ? faults.get(k / 1000)
                                        : "\"function\": \"energy\", \"points\": [[0],[" + k + "]]")
                                + "}\n")
                        .collect(Collectors.joining()),
                "batch",
                "-");
        assertEquals(1, run.code());
        List<Tree> results = run.out().lines().map(Tree::parse).toList();
        assertEquals(3000, results.size());
        for (int k = 0; k < 3000; k++) {
            assertEquals(k, results.get(k).number("id"));
            if (k % 1000 == 7) {
                Expect.mentions(results.get(k).text("error"), "line " + (k + 1));
            } else {
                assertEquals(k / 2.0, results.get(k).numbers("centers", "forward", "point")[0], 1e-11);
            }
        }
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aBatchAnswersEachLineBeforeTheNextArrives(@TempDir Path folder) throws IOException {
        Process batch = Run.launcher(folder, "batch", "-").start();
        try (Writer in = batch.outputWriter();
                BufferedReader out = batch.inputReader()) {
            for (int k = 0; k < 3; k++) {
                in.write("{\"id\": " + k + ", \"function\": \"burg\", \"points\": [[1],[2]]}\n");
                in.flush();
                assertEquals(k, Tree.parse(out.readLine()).number("id"));
            }
        }
        assertEquals(0, batch.onExit().join().exitValue());
    }

    @Test
    void wrongUsageIsTwoAndUnreadableInputIsOne(@TempDir Path folder) {
        Run.cli("solve").refused(2, "FILE");
        Run.cli("slove").refused(2, "no command");
        Run.piped(CORNER, "solve", "-", "--function", "entropy").refused(2, "negative-entropy");
        Run.piped(CORNER, "solve", "-", "--digits", 101).refused(2, "100");
        Run.piped(CORNER, "solve", "-", "--formula", "x*(").refused(2, "column 4");
        Run.cli("solve", folder.resolve("absent.csv")).refused(1, "absent.csv", "no such file");
        Run.cli("solve", folder).refused(1, "folder");
        Expect.mentions(Run.piped("1\n2\n3\n", "solve", "-").ok(), "empty");
    }

    @Test
    void helpListsEveryCommand() {
        Expect.mentions(
                Run.cli("--help").ok(), "solve", "batch", "project", "import", "plot", "sweep", "functions", "plugin");
        Expect.mentions(Run.cli("--version").ok(), "Bregman Workbench 1.");
        Expect.mentions(Run.cli("functions").ok(), RandomSets.FUNCTIONS.keySet().toArray(String[]::new));
    }

    @Test
    void withNoDisplayAnExampleIsPrinted(@TempDir Path folder) throws IOException {
        Run run = Run.product(folder);
        Expect.mentions(run.ok(), "Four different centers (6.4)", "1.44269504089");
        Expect.mentions(run.err(), "no display");
    }

    @Test
    void explainListsTheTheoremsWithTheirVerdicts() {
        Tree result =
                Run.piped(CORNER, "solve", "-", "--explain", "--format", "json").json();
        assertEquals(
                List.of(
                        "Theorem 3.7 fails",
                        "Theorem 3.12 holds",
                        "Theorem 3.14 fails",
                        "Theorem 4.6 holds",
                        "Theorem 4.10 holds",
                        "Theorem 4.12 holds",
                        "Theorem 5.1 holds",
                        "Corollary 6.2 fails"),
                result.items("theory", "theorems").stream()
                        .map(theorem -> theorem.text("name") + " " + theorem.text("verdict"))
                        .toList());
        assertArrayEquals(
                new double[] {3 - 8 / Math.E, 4 / Math.E - 1, 4 / Math.E - 1},
                result.numbers("theory", "affineCoordinates", "forward"),
                1e-15);
        assertEquals(1, result.number("equidistantSets", "backward", "dimension"));
        Expect.mentions(
                Run.piped(CORNER, "solve", "-", "--explain").ok(),
                "gives the forward center. Applies.",
                "dim aff S = 2");
    }

    @Test
    void projectNormalisesUnderTheEntropy() {
        assertArrayEquals(
                new double[] {.25, .75},
                Run.cli("project", "--point", "1 3", "--equations", "1 1 1", "--format", "json")
                        .json()
                        .numbers("point"),
                1e-15);
        Expect.mentions(
                Run.cli(
                                "project",
                                "--point",
                                "1 3",
                                "--onto",
                                "1 1; 2 2",
                                "--function",
                                "burg",
                                "--direction",
                                "forward")
                        .ok(),
                "only a stationary point");
    }

    @Test
    void aSweepHasFourRowsAStep() {
        List<String> rows = Run.piped(
                        "0\n1\n",
                        "sweep",
                        "-",
                        "--function",
                        "energy",
                        "--vary",
                        "2,1",
                        "--from",
                        2,
                        "--to",
                        4,
                        "--steps",
                        3)
                .ok()
                .lines()
                .toList();
        assertEquals(13, rows.size());
        assertTrue(rows.get(5).matches("3,backward,unique,,1.125,[^,]+,1.5"), rows.get(5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "a_b & 50%", "\\input{x} $^~#<é日>"})
    void aNameStaysTextInCsvAndLatex(String name, @TempDir Path folder) throws IOException {
        Path workspace = folder.resolve("w.bregman");
        Run.piped("x_1,y%\n2,2\n1,3\n3,1\n", "import", "-", "--into", workspace, "--name", name, "--function", "burg")
                .ok();
        String row = Run.cli("solve", workspace, "--format", "csv")
                .ok()
                .lines()
                .toList()
                .get(1);
        assertTrue(
                row.matches("\"?'?" + Pattern.quote(name) + "\"?,burg,backward,empty,.*") && !row.startsWith("="), row);
        Expect.compiles(Files.writeString(
                folder.resolve("table.tex"),
                Run.cli("solve", workspace, "--format", "latex", "--dual").ok()));
        Expect.compiles(Files.writeString(
                folder.resolve("paper.tex"),
                "\\documentclass{article}\\begin{document}\\input{table}\\end{document}\n"));
    }

    /** The second coordinate of this fit is 1299, where the function is beyond a double. */
    @Test
    void aDistanceThatCannotBeHadIsNotPrintedAsANumber() {
        String points = "2.1,-0.421,1.67,-2.2;0.138,2.07,-0.972,1.61;0.662,-0.633,2.98,-0.646;-0.157,0.717,-1.1,2.03;"
                + "0.585,0.528,0.232,2.91;2.93,2.04,-0.273,-0.529;0.149,-2.72,-2.35,2.97";
        String table = Run.piped(
                        points.replace(';', '\n'), "solve", "-", "--formula", "exp(exp(x))", "--balls", "--dual")
                .ok();
        assertFalse(table.contains("NaN"), table);
        Expect.mentions(table, "1299.344");
    }
}
