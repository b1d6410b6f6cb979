package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.io.read.CaseField;
import org.bregman.io.read.PointReader;
import org.bregman.io.table.ReadOptions;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A case of a batch asks what the command line asks, and nothing in it is dropped in silence. */
class CaseTest {
    /** The options that say how a file is read or how the answer is written. A case has "methods", "parameters" and "probes" for the last three. */
    static final Set<String> NOT_FIELDS = Set.of(
            "--help",
            "--version",
            "--format",
            "--scenario",
            "--problem",
            "--columns",
            "--separator",
            "--decimal",
            "--header",
            "--encoding",
            "--sheet",
            "--variable",
            "--use",
            "--drop",
            "--label-column",
            "--param",
            "--probe",
            "--method");

    private static Run batch(String fields) {
        return Run.piped("{" + fields.replace('\'', '"') + "}\n", "batch", "-");
    }

    static Stream<String> options(String command) {
        return Pattern.compile("(?m)^[ (\\[]+(?:-\\w, )?(--[a-z-]+)")
                .matcher(Run.cli(command, "--help").ok())
                .results()
                .map(found -> found.group(1));
    }

    @Test
    void everyOptionIsAField() {
        List<String> all = Stream.of("solve", "project", "iterate")
                .flatMap(CaseTest::options)
                .toList();
        assertTrue(all.contains("--skip-missing"));
        for (String option : all) {
            String field = Pattern.compile("-(\\w)")
                    .matcher(option.substring(2))
                    .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
            assertTrue(NOT_FIELDS.contains(option) || CaseField.of(field).isPresent(), option);
        }
    }

    @Test
    void aProjectionIsACase(@TempDir Path folder) throws IOException {
        Tree found = batch("'function': 'negative-entropy', 'point': [1, 2, 5], 'equations': [[1, 1, 1, 1]]")
                .json();
        assertArrayEquals(new double[] {0.125, 0.25, 0.625}, found.numbers("point"), found.number("errorEstimate"));
        Path column = Files.writeString(folder.resolve("y.txt"), "1\n2\n5\n");
        assertArrayEquals(
                found.numbers("point"),
                Run.cli("project", "--point", column, "--equations", "1 1 1 1", "--format", "json")
                        .json()
                        .numbers("point"));
    }

    @Test
    void aFieldWithNoBearingIsNamedOnce() {
        String line =
                "{\"function\": \"energy\", \"points\": [[1], [3]], \"normalise\": true, \"rows\": 2, \"direction\": \"forward\"}\n";
        Run run = Run.piped(line.repeat(2), "batch", "-");
        for (String result : run.ok().lines().toList()) {
            assertEquals(
                    List.of("normalise", "rows", "direction"),
                    Tree.parse(result).items("ignored").stream().map(Tree::text).toList());
            assertEquals(2, Tree.parse(result).numbers("centers", "forward", "point")[0]);
        }
        assertEquals(3, run.err().lines().count());
        Expect.mentions(run.err(), "The nearest known one is \"normalize\"");
    }

    @Test
    void aFileOfManyProblemsIsTakenWhole(@TempDir Path folder) throws IOException {
        String problem =
                "{\"function\": \"energy\", \"start\": [2, 3], \"sets\": [{\"halfspace\": [1, 1, 0]}], \"relaxation\": 1.5, \"trace\": true}\n";
        Path file = Files.writeString(folder.resolve("many.jsonl"), problem.repeat(3));
        List<String> runs =
                Run.cli("iterate", file, "--format", "json").ok().lines().toList();
        assertEquals(3, runs.size());
        assertEquals(
                "relaxation",
                Tree.parse(runs.getLast()).items("ignored").getFirst().text());
        Run added = Run.cli("import", file, "--into", folder.resolve("w.bregman"));
        Expect.mentions(added.err(), "Added 3 problems", "\"relaxation\" is ignored", "\"trace\" is ignored");
        assertEquals(
                3,
                Run.cli("iterate", folder.resolve("w.bregman"), "--format", "json")
                        .ok()
                        .lines()
                        .count());
    }

    /** The exact values are from mpmath. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'evaluate': 'distance', 'function': 'negative-entropy', 'x': [[1.0000001]], 'y': [[1]]|4.9999998333333416667e-15|1e-07",
                "'evaluate': 'distance', 'function': 'negative-entropy', 'x': [[0, 3e-200]], 'y': [[2e-200, 1e-200]]|3.2958368660043290742e-200|1e-12",
                "'evaluate': 'distance', 'function': 'burg', 'x': [[1e150]], 'y': [[3e150]]|0.43194562200144302473|1e-13",
                "'evaluate': 'distance', 'formula': 'cosh(x)', 'x': [[0.1]], 'y': [[30]]|154419557703029.48303|1e-12",
                "'evaluate': 'distance', 'function': 'log-det', 'x': [[[2, 1], [1, 2]]], 'y': [[[1, 0], [0, 1]]]|0.90138771133189030860|1e-12",
                "'evaluate': 'distance', 'function': 'categorical', 'x': [[0.5, 0.5, 0]], 'y': [[0.25, 0.25, 0.5]]|0.69314718055994530942|1e-12",
                "'evaluate': 'distance', 'function': 'gaussian', 'x': [[1000001, 1]], 'y': [[1000000, 4]]|0.44314718055994530942|1e-7",
                "'evaluate': 'gradient', 'function': 'log-det', 'x': [[[2, 1], [1, 2]]]|-0.66666666666666666667|1e-12",
                "'evaluate': 'gradient', 'function': 'negative-entropy', 'x': [[1.0000001]]|9.9999995000000333333e-8|1e-07",
                "'evaluate': 'gradient', 'formula': 'sum(x^2)^2/4', 'x': [[0.1, 3000]]|900000.001|1e-10",
                "'evaluate': 'pointOf', 'function': 'negative-entropy', 'x': [[-600.1]]|2.3981779737918278707e-261|1e-11",
                "'evaluate': 'pointOf', 'formula': 'cosh(x)', 'x': [[1e-5]]|9.9999999998333333333e-6|1e-10",
                "'evaluate': 'pointOf', 'formula': 'sum(x^2)^2/4', 'x': [[3, 4]]|1.0259855680060181936|1e-10"
            })
    void aValueIsWithinItsError(String fields, double exact, double relative) {
        Tree value = batch(fields).json().items("values").getFirst();
        assertEquals(exact, value.numbers("value")[0], value.numbers("error")[0]);
        assertTrue(value.numbers("error")[0] <= relative * Math.abs(exact), value.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"matlab", "matlab-scaled", "octave", "julia", "r"})
    void aPrintedComplexNumberIsOneCell(String console) {
        double[][] read = PointReader.read(Checkout.data("faults/complex-" + console + ".txt"), ReadOptions.DETECT)
                .points()
                .values();
        double unit = read[0][0];
        assertEquals(console.endsWith("scaled") ? 1000 : 1, unit);
        assertArrayEquals(Vectors.times(unit, new double[] {0.5, 0, 0, 0.5, 0, -0.5, 0.5, 0}), read[1], 1e-300);
    }

    @Test
    void printedStacksAndNamedPointsKeepEveryCoordinate() {
        double[][] stack = PointReader.read(Checkout.data("faults/complex-numpy-stack.txt"), ReadOptions.DETECT)
                .points()
                .values();
        assertEquals(3, stack.length);
        assertArrayEquals(
                new double[] {0.78833123, 0.42866875, 0.42866875, 0.89075873, 0, -0.1103694, 0.1103694, 0}, stack[1]);
        Tree named = Run.cli(
                        "solve",
                        Checkout.data("faults/named-points.txt"),
                        "--function",
                        "energy",
                        "--balls",
                        "--format",
                        "json")
                .json();
        assertArrayEquals(new double[] {3.5, 1.5}, named.numbers("balls", "forward", "point"), 1e-14);
        assertEquals(
                2,
                PointReader.read("labels", "t=0.5,1,2\nt=1.5,3,5\n", ReadOptions.DETECT)
                        .points()
                        .dimension());
    }
}
