package org.bregman.tests.iterations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.bregman.functions.numerics.Vectors;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The law that a run reports, its messages, and the zeros that its sets force, against closed forms. */
class RunLawTest {
    private static Tree run(String problem, String method) {
        return Run.piped(problem, "batch", "-").json().at("runs", method);
    }

    private static String hard(String name) throws IOException {
        return Files.readString(Checkout.data("hard/" + name)).strip();
    }

    private static String line(String id) throws IOException {
        return hard("cases.jsonl")
                .lines()
                .filter(line -> line.contains(id))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 2000, 20_000})
    void betweenTangentDiscsTheGapFallsLikeOneOverK(int iterations) throws IOException {
        Tree run = run(hard("tangent-discs.json").replace("20000", String.valueOf(iterations)), "cyclic");
        assertEquals(1, run.number("power"), run.number("powerError"));
        assertTrue(run.number("powerError") < 20.0 / iterations);
        assertFalse(run.has("order"));
        assertEquals("null", run.text("rate"));
    }

    /** Between y ≥ x⁴ and y ≤ 0 the iterates have x⁻⁶ ≈ 24k, so the gap x⁴ falls like k^(−2/3). */
    @Test
    void aFlatterContactHasALowerPower() {
        Tree run = run("""
   {"function": "energy", "start": [0.5, 0], "sets": [{"inequality": "x1^4 - x2"}, {"halfspace": [0, 1, 0]}], "methods": ["cyclic"], "stop": {"iterations": 2000}}""", "cyclic");
        assertEquals(2 / 3.0, run.number("power"), run.number("powerError"));
        assertTrue(run.number("powerError") < 0.02);
    }

    /** Projecting onto the tangents of a disc is Heron's method for the square root. */
    @Test
    void newtonsMethodHasTheOrderTwo() {
        Tree run = run("""
   {"function": "energy", "start": [3], "sets": [{"ball": {"center": [0], "radius": 1}, "approximate": true}], "methods": ["cyclic"], "stop": {"gap": 1e-14}}""", "cyclic");
        assertEquals(2, run.number("order"), run.number("orderError"));
        assertTrue(run.number("orderError") < 0.3);
        assertEquals("null", run.text("rate"));
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 200, 2000})
    void twoLinesHaveARateHoweverSlow(int iterations) {
        Tree run = run("""
   {"function": "energy", "start": [3, 1], "sets": [{"equations": [[0, 1, 0]]}, {"equations": [[-1, 100, 0]]}], "methods": ["cyclic"], "stop": {"iterations": %d}}""".formatted(iterations), "cyclic");
        assertEquals(1e4 / 10_001, run.number("rate"), run.number("rateError"));
        assertFalse(run.has("power") || run.has("order"));
    }

    @Test
    void anOverflowIsNotCalledTheGradientOfNoPoint() throws IOException {
        String message = run(hard("impossible-bounds.json"), "dykstra").text("message");
        Expect.mentions(message, "range of a double", "do not seem to have a common point");
        assertFalse(message.contains("cyclic") || message.contains("gradient of no point"), message);
    }

    @Test
    void thePseudoCenterOfOnePointIsWhatSolveGives() throws IOException {
        assertArrayEquals(
                new double[] {Math.exp(0.5), Math.exp(0.6)},
                run(line("pseudo-step"), "forward-pseudo(P1 x, P2 P1 x)").numbers("point"),
                1e-15);
    }

    @Test
    void aProjectionSettlesAfterACoordinateHasAllButVanished() throws IOException {
        String problem = line("unsettled-projection");
        Tree run = run(problem.replace("1500", "30000"), "dykstra");
        assertEquals("converged", run.text("status"));
        assertArrayEquals(Tree.parse(problem).numbers("right"), run.numbers("point"), 2e-9);
    }

    @Test
    void rowsAndColumnsForceZerosTogether() throws IOException {
        assertArrayEquals(
                Vectors.times(1 / 7.0, new double[] {9, 12, 0, 12, 16, 0, 0, 0, 35}),
                run(hard("forced-zeros.json"), "cyclic").numbers("point"),
                1e-14);
    }

    /** The first two coordinates take all of the sum, or under Fermi–Dirac all that they can hold. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "negative-entropy|{\"halfspace\": [-1, -1, 0, -1]}|1|0",
                "negative-entropy|{\"box\": {\"lower\": [0.5, 0.5, 0], \"upper\": 9}}|1|0",
                "fermi-dirac|{\"halfspace\": [1, 1, 0, 1]}|2|1"
            })
    void soDoEquationsAndInequalities(String function, String set, int sum, double last) {
        Tree run = run("""
   {"function": "%s", "keepZeros": true, "start": [0.2, 0.2, 0.2], "sets": [{"equations": [[1, 1, 1, %d]]}, %s], "methods": ["cyclic"]}""".formatted(function, sum, set), "cyclic");
        assertEquals("converged", run.text("status"));
        assertArrayEquals(new double[] {0.5, 0.5, last}, run.numbers("point"), 1e-9);
        assertEquals(last, run.numbers("point")[2]);
    }
}
