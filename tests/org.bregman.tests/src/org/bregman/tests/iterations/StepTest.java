package org.bregman.tests.iterations;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The batch command against counts that were published, and against limits, steps and projections from mpmath. */
class StepTest {
    private static Stream<Arguments> lines(String file) throws IOException {
        return Files.readAllLines(Checkout.data(file)).stream()
                .map(line -> Arguments.of(Tree.parse(line).text("id"), line));
    }

    static Stream<Arguments> references() throws IOException {
        return lines("iterations.jsonl");
    }

    static Stream<Arguments> steps() throws IOException {
        return lines("iteration-steps.jsonl");
    }

    static Stream<Arguments> projections() throws IOException {
        return steps().filter(each -> each.get()[0].toString().startsWith("projection/"));
    }

    private static void compare(String line, Tree result) {
        Tree all = Tree.parse(line).at("expected");
        for (String key : all.names()) {
            Tree expected = all.at(key);
            Tree got = result.at("runs", key.substring("runs.".length()));
            assertEquals(expected.text("status"), got.text("status"), key);
            if (expected.has("iterations")) {
                assertEquals(expected.number("iterations"), got.number("iterations"), expected.number("slack"), key);
            }
            if (expected.has("point")) {
                double distance = Vectors.distance(expected.numbers("point"), got.numbers("point"));
                assertTrue(distance <= expected.number("tolerance"), key + " is off by " + distance);
                if (expected.text("status").equals("converged")) {
                    assertEquals(distance, got.number("distanceToProjection"), got.number("distanceError"), key);
                }
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("references")
    void countsAndLimitsAgree(String id, String line) {
        compare(line, Run.piped(line, "batch", "-").json());
    }

    @Test
    void aTypedFormulaTakesTheSameSteps() throws IOException {
        List<String> lines = Files.readAllLines(Checkout.data("iterations.jsonl")).stream()
                .filter(line -> line.contains("\"step/burg"))
                .toList();
        assertEquals(3, lines.size());
        lines.forEach(line -> compare(
                line,
                Run.piped(line, "batch", "-", "--formula=-log(x)", "--domain", "(0,inf)")
                        .json()));
    }

    private static String question(String line) {
        return line.replaceFirst(", \"(gap|tolerance)\": .*", "}");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("steps")
    void oneStepAgreesWithItsDefinition(String id, String line) {
        Tree expected = Tree.parse(line);
        Tree runs = Run.piped(question(line), "batch", "-").json().at("runs");
        for (String method : expected.at("points").names()) {
            Tree got = runs.at(method);
            if (expected.at("points", method).value() instanceof List) {
                assertEquals(1, got.number("iterations"), got::toString);
                assertEquals(
                        0,
                        Vectors.distance(expected.numbers("points", method), got.numbers("point")),
                        expected.number("tolerance"),
                        method);
            } else {
                assertEquals("failed", got.text("status"));
                Expect.mentions(
                        got.text("message"), "Iteration 1", method.substring("crm:".length()) + " center", "is empty");
            }
        }
    }

    /** A last set that holds only the start brings the run back there, so its gap is the distance to the start's projection. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("projections")
    void theGapIsWithinItsErrorEstimate(String id, String line) {
        Tree expected = Tree.parse(line);
        String start = Arrays.toString(expected.numbers("start"));
        Tree got = Run.piped(
                        question(line)
                                .replace(
                                        "], \"methods\"",
                                        ", {\"box\": {\"lower\": " + start + ", \"upper\": " + start
                                                + "}}], \"methods\""),
                        "batch",
                        "-")
                .json()
                .at("runs", "cyclic");
        assertEquals(expected.number("gap"), got.number("gap"), got.number("gapError"));
        assertTrue(got.number("gapError") < 1e-5 * Vectors.norm(expected.numbers("start")), got::toString);
    }

    @Test
    @Tag("long")
    void theEllipsoidExperimentHasThePublishedMeans() {
        List<String> rows =
                Run.cli("ellipsoids", "--seed", 1).ok().lines().skip(3).toList();
        assertEquals(3, rows.size());
        for (String row : rows) {
            String[] cells = row.split("  +");
            assertEquals(1, Double.parseDouble(cells[2]) / Double.parseDouble(cells[4]), 0.15, row);
            assertEquals("0", cells[5]);
            Expect.mentions(
                    assertDoesNotThrow(() -> Files.readString(Checkout.ROOT.resolve("docs/iterations.md"))), row);
        }
    }
}
