package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.pictures.Pictures;
import org.bregman.model.Scenario;
import org.bregman.model.examples.Examples;
import org.bregman.solver.Direction;
import org.bregman.study.Study;
import org.bregman.study.SummaryShape;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Preparing matrices, and advice that can be followed as it is written. */
class AdviceTest {
    private static final Pattern OPTIONS = Pattern.compile("\\((--[^)]*)\\)");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            language,a,k;Dutch,5,2;French,7,0|negative-entropy|French has 0 in column k|--add 0.5
            a,b,c;1,0,2;3,0,1|negative-entropy|Point 1 has 0 in column b|--drop b
            1,-2;3,4|burg|outside the domain|--function energy
            2,2;1,3|categorical|sum to 4|--normalize
            1,0;0.5,0.5|categorical|0 in coordinate 2|--add 0.001 --normalize
            2,1,0.9,2;3,0,0,1|log-det|is not symmetric|--symmetrize
            1,1,1,1;3,0,0,1|log-det|is singular|--ridge 1e-5
            1,2,2.1,1;3,0,0,1|log-det|is not symmetric|--symmetrize --ridge 10
            0,0,1,1,1,1;1,1,2,0,0,2|gaussian|is singular|--ridge
            2,1i,1i,2;3,0,0,1|log-det-complex|is not Hermitian|--symmetrize
            """)
    void everyRemedyThatIsNamedMakesTheResultDefined(String points, String function, String cause, String remedy) {

        Tree ball = Run.solved(points, "--function", function).at("balls", "backward");
        assertEquals("undefined", ball.text("status"));
        Expect.mentions(ball.text("message"), cause, "(" + remedy);
        OPTIONS.matcher(ball.text("message")).results().forEach(named -> {
            String options = named.group(1).contains("--function")
                    ? named.group(1)
                    : "--function " + function + " " + named.group(1);
            Tree mended = Run.solved(points, (Object[]) options.split(" "));
            assertEquals("unique", mended.text("balls", "forward", "status"), options);
            assertTrue(
                    options.contains("von-neumann")
                            || mended.text("balls", "backward", "status").equals("unique"),
                    options);
        });
    }

    private static double[] prepared(String point, String function, Object... options) {
        return Run.solved(
                        point,
                        Stream.concat(Stream.of("--function", function), Stream.of(options))
                                .toArray())
                .numbers("centroids", "forward", "point");
    }

    /** The symmetric part (1 2; 2 1) has the eigenvalues 3 and −1, and so is clipped to 3/2 throughout. */
    @Test
    void theStepsComeInTheirOrder() {
        Object[] all = {"--normalize", "--ridge=1", "--clip", "--symmetrize"};
        assertArrayEquals(new double[] {.5, .3, .3, .5}, prepared("1,3,1,1", "log-det", all), 1e-15);
        assertArrayEquals(new double[] {7, 8, .5, .3, .3, .5}, prepared("7,8,1,3,1,1", "gaussian", all), 1e-14);
        assertArrayEquals(new double[] {.5, 0, 0, .5, 0, .3, -.3, 0}, prepared("1,3i,-1i,1", "log-det", all), 1e-15);
        Run.piped("1,2\n3,4\n", "solve", "-", "--ridge=1").refused(1, "Only matrices", "--function log-det");
        Expect.mentions(
                Run.piped("2,1,1,2", "solve", "-", "--function=log-det", "--add=1")
                        .err(),
                "--ridge");
    }

    @Test
    void roundedStatesNeedClipping() {
        Path trine = Checkout.data("faults/trine-6-decimals.csv");
        Expect.mentions(
                Run.cli("solve", trine, "--function=von-neumann", "--balls").ok(), "(--clip)");
        assertEquals(
                Math.log(2),
                Run.cli("solve", trine, "--function=von-neumann", "--balls", "--clip", "--format=json")
                        .json()
                        .number("balls", "forward", "radius"),
                1e-6);
    }

    @Test
    void singlePrecisionIsJudgedByItsOwnRounding() {
        Run matrices =
                Run.cli("solve", Checkout.data("faults/float32-asymmetric.npy"), "--function=log-det", "--format=json");
        assertEquals("unique", matrices.json().text("centers", "forward", "status"));
        Expect.mentions(matrices.err(), "single precision");
        String softmax = "{\"function\":\"categorical\",\"points\":[[0.09003057,0.24472848,0.66524094],[0.2,0.3,0.5]]}";
        Tree result = Run.piped(softmax, "batch", "-").json();
        assertEquals("unique", result.text("centers", "forward", "status"));
        Expect.mentions(result.at("notes").toString(), "single precision");
        assertEquals(
                "undefined",
                Run.solved("0.0900305731703805,0.2447284710547977,0.66524094;0.2,0.3,0.5", "--function=categorical")
                        .text("centers", "forward", "status"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"complex-states.npy", "complex-dtype-real-values.npy"})
    void aComplexArrayGoesToTheComplexFunction(String name) {
        for (String function : List.of("von-neumann", "von-neumann-complex")) {
            assertEquals(
                    0.416495530700,
                    Run.cli(
                                    "solve",
                                    Checkout.data("faults/" + name),
                                    "--function",
                                    function,
                                    "--balls",
                                    "--format=json")
                            .json()
                            .number("balls", "forward", "radius"),
                    1e-12);
        }
    }

    @Test
    void anEntryIsShownAsOneNumberAndOtherFunctionsRefuseIt() {
        Path states = Checkout.data("faults/complex-states.npy");
        Expect.mentions(Run.cli("solve", states, "--function=von-neumann").ok(), "X₁₂", "-0.25i");
        Run.cli("solve", states, "--function=energy").refused(1, "complex", "von-neumann-complex");
    }

    /** A unitary change of basis changes no distance, so the radii are those of the real matrices. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            log-det|1.0000001,1,1,1.0000001;2.0000002,2,2,2.0000002|1.0000001,1i,-1i,1.0000001;2.0000002,2i,-2i,2.0000002
            von-neumann|1,0,0,0,0,0,0,0,0;.36,.48,0,.48,.64,0,0,0,0|1,0,0,0,0,0,0,0,0;.36,0,.48i,0,0,0,-.48i,0,.64
            """)
    void complexMatricesMayBeIllConditionedOrSpanLess(String function, String real, String complex) {
        Tree ball = Run.solved(complex, "--function", function).at("balls", "forward");
        assertEquals(
                Run.solved(real, "--function", function).number("balls", "forward", "radius"),
                ball.number("radius"),
                2 * ball.number("radiusError"));
        assertTrue(ball.number("radiusError") < 1e-7, ball::toString);
    }

    @Test
    void theSixStatesCarryOneBit() {
        Study study = Study.of((Scenario) Examples.item("example:six-states").orElseThrow());
        assertEquals(
                Math.log(2),
                Expect.unique(study.result(SummaryShape.BALL.in(Direction.FORWARD), 0)
                                .center())
                        .radius(),
                1e-14);
        assertEquals(
                "bloch",
                Pictures.chosen(
                                new Settings(Map.of(), study.layout()),
                                study.scenario().points())
                        .id());
    }

    @Test
    void aWorkspaceKeepsTheChoicesInTheOldestFormatThatHoldsThem(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("w.bregman");
        Run.piped("1,3,1,1", "import", "-", "--into", file, "--name=a", "--function=log-det", "--normalize")
                .ok();
        Expect.mentions(Files.readString(file), "\"version\": 2");
        Run.piped(
                        "1,3,1,1",
                        "import",
                        "-",
                        "--into",
                        file,
                        "--name=b",
                        "--function=log-det",
                        "--symmetrize",
                        "--clip",
                        "--ridge=1/2")
                .ok();
        Expect.mentions(Files.readString(file), "\"version\": 3", "[\"1\", \"3\", \"1\", \"1\"]");
        assertArrayEquals(
                new double[] {2, 1.5, 1.5, 2},
                Run.cli("solve", file, "--scenario=b", "--format=json").json().numbers("centers", "forward", "point"),
                1e-14);
    }

    @Test
    void aBatchCaseHasTheSameChoices() {
        String line =
                "{'function':'log-det','points':[[1,3,1,1],[null,0,0,1]],'skipMissing':true,'symmetrize':true,'clip':true,'ridge':1,'normalize':true}";
        assertArrayEquals(
                new double[] {.5, .3, .3, .5},
                Run.piped(line.replace('\'', '"'), "batch", "-").json().numbers("centers", "forward", "point"),
                1e-15);
    }
}
