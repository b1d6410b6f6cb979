package org.bregman.tests.iterations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Marker;
import org.bregman.functions.StandardFunctions;
import org.bregman.iterations.ConvexSet;
import org.bregman.iterations.Feasibility;
import org.bregman.iterations.Method;
import org.bregman.iterations.StopRule;
import org.bregman.model.examples.Examples;
import org.bregman.model.problems.Statement;
import org.bregman.study.runs.MethodTexts;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The language of typed methods, against values that are worked out by hand. */
class TypedStepTest {
    private static final List<ConvexSet> AXES =
            List.of(ConvexSet.equations(new double[] {0, 1, 0}), ConvexSet.equations(new double[] {1, 0, 0}));
    private static final String LINES =
            "{\"function\": \"energy\", \"start\": [3, 4], \"sets\": [{\"equations\": [[0, 1, 1], [1, -4, 0], [1, 1, 5]], \"eachRow\": true}]";

    private static Feasibility axes() {
        return Feasibility.of(StandardFunctions.ENERGY, AXES, new double[] {4, 8}, false);
    }

    private static StopRule steps(int count) {
        return StopRule.DEFAULT.withTarget(new double[] {-9, -9}, 0).withIterations(count);
    }

    /** From (4, 8). P1 drops the second coordinate, and P2 the first. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.5*x + 0.5*forward(x, R1 x, R2 R1 x) | 1 | 2 | 4",
                "Dual Backward (x, R₁(x), R_2∘R1 * x) | 1 | 0 | 0",
                "forward(P1x, P2R1x) | 1 | 2 | -4",
                "-x + 2*P1 x | 1 | 4 | -8",
                "P1 x*2^2/8 | 1 | 2 | 0",
                "a = 1/(k+2); a*x0 + (1-a)*P1 x | 2 | 4 | 2.6666666666666665",
                "d = x - xprev; (x + P1 x)/2 + d | 2 | 4 | -2",
                "mean(x, Pall x) | 1 | 2.6666666666666665 | 5.333333333333333",
                "mean(Rall x) | 1 | 0 | 0",
                "z = P1 x; z = z/4; z; | 1 | 1 | 0",
                "w = log2(4)*cos(0)/sqrt(16); w*x | 3 | 0.5 | 1",
                "i = farthest; Pi x | 1 | 4 | 0",
                "j = next; R_j x | 3 | -4 | 8"
            })
    void aTextMeansWhatItSays(String text, int count, double first, double second) {
        assertArrayEquals(
                new double[] {first, second},
                axes().run(Method.typed(text), steps(count)).point(),
                1e-14);
    }

    @Test
    void aSumOfGradientsIsTheGeometricMeanUnderTheEntropy() {
        Feasibility problem = Feasibility.of(
                StandardFunctions.NEGATIVE_ENTROPY,
                List.of(ConvexSet.equations(new double[] {1, 0, 1})),
                new double[] {9, 0},
                true);
        assertArrayEquals(
                new double[] {3, 0},
                problem.run(Method.typed("dual((x + P1 x)/2)"), steps(1)).point(),
                1e-14);
        assertArrayEquals(
                new double[] {5, 0},
                problem.run(Method.typed("z = (x + P1 x)/2; dual(z)"), steps(1)).point(),
                1e-14);
        assertArrayEquals(
                new double[] {3, 0},
                problem.run(Method.typed("d = P1 x - x; dual(x + d/2)"), steps(1))
                        .point(),
                1e-14);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a = 2; P1 a | column 11 | a number where a point belongs",
                "a = 0.5 | column 8 | is missing",
                "a = 0.5; a | column 10 | a number where a point belongs",
                "x + 1 | column 3 | between a point and a number",
                "x*x | column 2 | between a point and a point",
                "Pall x | column 1 | into a center or into mean",
                "exp(x) | column 1 | takes a number",
                "Pi x | column 1 | i = random",
                "k = 1; x | column 1 | a meaning of its own",
                "P0 x | column 1 | counted from 1",
                "dual-forward(x) | column 1 | there is no center",
                "x x | column 3 | is expected"
            })
    void aFaultOfTheTextHasItsPlace(String text, String place, String why) {
        Expect.mentions(
                assertThrows(IllegalArgumentException.class, () -> Method.typed(text))
                        .getMessage(),
                place + " ",
                why);
    }

    @Test
    void theLongestTextsOfTheFirstLanguageAreRead() {
        assertArrayEquals(
                new double[] {4, 0},
                axes().run(Method.typed("forward(" + "P1(".repeat(200) + "x" + ")".repeat(201)), steps(1))
                        .point());
        assertThrows(IllegalArgumentException.class, () -> Method.typed("(".repeat(9000) + "x" + ")".repeat(9000)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z = P1 x; 2*z - x | 2*z - x has -7 in coordinate 1 | column 11",
                "dual(3*x - 2*P1 x) | is the gradient of no point | column 1",
                "a = 1/k; a*x | no finite value at k = 0 | column 10"
            })
    void aStepThatLeavesTheDomainHasItsPlace(String text, String why, String place) {
        Feasibility problem = Feasibility.of(
                StandardFunctions.BURG,
                List.of(ConvexSet.equations(new double[] {1, 0, 1})),
                new double[] {9, 1},
                false);
        Expect.mentions(problem.run(Method.typed(text), StopRule.DEFAULT).message(), "Iteration 1", why, place);
    }

    @Test
    void smallWeightsAreNotConvergence() {
        StopRule rule = StopRule.DEFAULT.withStep(1e-6).withIterations(200);
        assertEquals(
                "stopped",
                axes().run(Method.typed("x + 1e-9*(P2 P1 x - x)"), rule).status());
        // The step is 9/k², and the gap 8/k.
        assertEquals(
                "stopped",
                axes().run(Method.typed("a = 1/(k+2); a*x0 + (1-a)*P2 P1 x"), rule.withStep(1e-3))
                        .status());
        assertEquals(
                "converged", axes().run(Method.typed("(x + P2 P1 x)/2"), rule).status());
        for (int seed = 0; seed < 20; seed++) {
            // The same set twice in a row is a step of 0.
            assertArrayEquals(
                    new double[2],
                    axes().withSeed(seed)
                            .run(Method.typed("i = random; Pi x"), rule)
                            .point());
        }
    }

    @Test
    void aStepIsTakenAgainWithItsNamesItsSeedAndItsMemory() {
        Method method = Method.typed("i = random; t = Ri x; 0.999*t + 0.001*xprev");
        org.bregman.iterations.Run run = axes().withSeed(5).run(method, steps(3000));
        assertArrayEquals(run.point(), run.step(3000).next().orElseThrow());
        assertEquals(
                Math.abs(run.step(7).from()[0]), Math.abs(run.step(7).named().get("t")[0]));
        assertArrayEquals(
                run.point(), axes().withSeed(5).run(method, steps(3000)).point());
        assertFalse(Arrays.equals(
                run.point(), axes().withSeed(6).run(method, steps(3000)).point()));
    }

    /** Each iteration multiplies the first coordinate by 0.999 with the chance ½. */
    @Test
    void randomChoicesAreUniform() {
        double[] end = axes().run(Method.typed("i = random; 0.999*x + 0.001*Pi x"), steps(10_000))
                .point();
        assertEquals(5000, Math.log(end[0] / 4) / Math.log(0.999), 4 * 50);
    }

    /** The best relaxation of two lines at the angle θ is 2/(1 + sin θ), as for successive over-relaxation. */
    @Test
    void aSweepFindsTheKnownBestRelaxation(@TempDir Path folder) throws IOException {
        String problem =
                "{\"function\": \"energy\", \"start\": [3, 4], \"sets\": [{\"equations\": [[0, 1, 1], [1, -4, 0]], \"eachRow\": true}]";
        String text = "a = 1; z = (1-a)*x + a*P1 x; (1-a)*z + a*P2 z";
        Run swept = Run.piped(
                problem + "}",
                "sweep",
                "-",
                "--method",
                text,
                "--vary",
                "a",
                "--from",
                "1",
                "--to",
                "1.9",
                "--steps",
                "46",
                "-o",
                folder.resolve("cost.svg"));
        assertEquals(47, swept.ok().lines().count());
        // At that value the error has a factor k, so a finite run does best a little above it.
        double above = Double.parseDouble(swept.err().replaceFirst("(?s).*a = (\\S+) takes.*", "$1"))
                - 2 / (1 + 1 / Math.sqrt(17));
        assertTrue(above >= 0 && above < 0.05, swept.err());
        Expect.mentions(Files.readString(folder.resolve("cost.svg")), "iterations");
        Tree trials = Run.piped(
                        problem + ", \"methods\": [\"" + text
                                + "\"], \"sweep\": {\"vary\": \"a\", \"from\": 1, \"to\": 1.9, \"steps\": 46}}",
                        "batch",
                        "-")
                .json();
        assertEquals(
                swept.out().lines().skip(1).map(line -> line.split(",")[2]).toList(),
                trials.items("sweeps", text).stream()
                        .map(trial -> trial.text("iterations"))
                        .toList());
        Run.piped(problem + "}", "sweep", "-", "--vary", "a", "--from", "1", "--to", "2")
                .refused(1, "No method names the number");
    }

    @Test
    void aProfileRepeatsARandomMethodOverSeeds() {
        String text = "i = random; Pi x";
        List<String> rows = Run.piped(
                        LINES + "}", "profile", "-", "--method", text, "--seed", "3", "--seeds", "4", "--format", "csv")
                .ok()
                .lines()
                .skip(1)
                .toList();
        assertEquals(4, rows.size());
        for (int k = 0; k < rows.size(); k++) {
            Tree alone = Run.piped(
                            LINES + ", \"seed\": " + (3 + k) + ", \"methods\": [\"" + text + "\"]}", "batch", "-")
                    .json();
            Expect.mentions(
                    rows.get(k), "seed " + (3 + k), "converged," + alone.text("runs", text, "iterations") + ",");
        }
    }

    @Test
    void everyOfferedTextRunsAndNoTwoMethodsLookAlike() {
        Statement discs = Examples.PROBLEMS.getFirst().statement();
        List<Method> methods = new ArrayList<>(Method.all());
        MethodTexts.suiting(discs).values().forEach(text -> methods.add(Method.typed(text)));
        methods.forEach(method -> assertEquals(1, axes().run(method, steps(1)).iterations(), method.id()));
        IntStream.range(0, 40).forEach(k -> methods.add(Method.typed(k + "*x")));
        assertEquals(
                methods.size(),
                methods.stream()
                        .map(method -> Marker.of(method, methods))
                        .distinct()
                        .count());
    }
}
