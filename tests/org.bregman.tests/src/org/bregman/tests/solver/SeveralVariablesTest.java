package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.formula.Formulas;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Matrices;
import org.bregman.model.Scenario;
import org.bregman.model.examples.Examples;
import org.bregman.model.examples.FormulaExamples;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.study.ChosenFunction;
import org.bregman.study.PointDistances;
import org.bregman.study.Study;
import org.bregman.study.SummaryShape;
import org.bregman.study.data.MahalanobisChoice;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas in x1, x2, …, in sums and in quadratic forms. */
class SeveralVariablesTest {
    private static final String TRIANGLE = "0.1 0.2\n0.3 0.1\n0.2 0.4\n";

    static Stream<String> references() throws IOException {
        return Files.readAllLines(Checkout.data("formulas.jsonl")).stream();
    }

    private static LegendreFunction typed(String formula, String domain) {
        return Formulas.compileAny(formula, domain, Map.of());
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("references")
    void theReferenceCasesAgree(String line) {
        BallReferenceTest.compare(line, Run.piped(line, "batch", "-").json());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "log(sum(exp(x)))       | R            | it is flat at x = (0.1, 0.1) in the direction (1, 1)",
                "(x1+2*x2)^2            | R            | in the direction (2, -1)",
                "x1^2+x3^2              | R            | in the direction (0, 1, 0)",
                "x1^2+3*x1*x2+x2^2      | R            | not convex at x = ",
                "sqrt(sum(x^2))+sum(x^2)| R            | not differentiable at x = (0, 0)",
                "x1^2+abs(x1-x2-1)+x2^2 | R            | not differentiable at x = (1, 0)",
                "sum(x^2)^2             | sum(x^2)<1   | does not blow up towards the boundary at x = ",
                "x1^2+x2^2              | x1>0         | does not blow up towards the boundary at x = ",
                "sum(x^2)^2             | sum(x^2)>1   | not the point halfway between them",
                "-log(x^2-1)            | x^2>1        | is not convex",
                "-log(1-sum(x^2))       | sum(x^2)<=1  | use < in place of <=",
                "-sqrt(1-sum(x^2))      | R            | not a finite number at x = ",
                "x1^2+x                 | R            | a bare x at column 6",
                "sum((x-sum(x))^2)      | R            | a sum within a sum at column 8",
                "sum(x^2)               | x>0, sum(y)<1| column 10",
                "x101^2                 | R            | at most 100",
                "quad(A)                | R            | a parameter that is a matrix"
            })
    void aRefusalHasItsWitnessOrItsPlace(String formula, String domain, String message) {
        Expect.refusal(() -> typed(formula, domain), message);
    }

    @Test
    void theExamplesPassWithoutDoubt() {
        FormulaExamples.ALL.forEach(choice ->
                assertEquals(Optional.empty(), ChosenFunction.of(choice).doubt(), choice.id()));
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 500})
    void aFormulaIsCheckedAgainInTheDimensionOfThePoints(int dimension) {
        String formula = "--formula=sum(x^2) - sum(x)^2/10";
        Run.piped(TRIANGLE, "solve", "-", formula).ok();
        Run.piped("1 ".repeat(dimension) + "\n" + "2 ".repeat(dimension), "solve", "-", formula)
                .refused(1, "In dimension " + dimension, "not convex at x");
    }

    @Test
    void namesOfEarlierReleasesKeepTheirMeaning() {
        assertEquals(
                12,
                Formulas.compile("sum*x^2 + x1", "R", Map.of("sum", "2", "x1", "4"))
                        .value(2));
    }

    /** With A = LᵀL, the distance of ½ xᵀAx is that of the energy at L x. */
    @Test
    void aQuadraticFormIsTheEnergyAfterAChangeOfVariables() {
        double[][] factor = {{2, 1, 0}, {0, 0.001, 3}, {0, 0, 40}};
        LegendreFunction f =
                Formulas.compileAny("quad(A)/2", "R", Map.of("A", "[4 2 0; 2 1.000001 0.003; 0 0.003 1609]"));
        Random random = new Random(1);
        for (int count : new int[] {2, 3, 4, 12}) {
            double[][] points = Stream.generate(() ->
                            random.doubles(3).map(t -> Math.rint(1024 * t)).toArray())
                    .limit(count)
                    .toArray(double[][]::new);
            Analysis own = Solver.standard().analyze(f, points);
            Analysis plain = Solver.standard()
                    .analyze(
                            StandardFunctions.ENERGY,
                            Stream.of(points)
                                    .map(x -> Matrices.times(factor, x))
                                    .toArray(double[][]::new));
            List<Function<Analysis, Center>> results = new ArrayList<>(List.of(
                    a -> a.ball(Direction.FORWARD).center(),
                    a -> a.ball(Direction.BACKWARD).center(),
                    a -> a.centroid(Direction.BACKWARD)));
            Stream.of(Operator.FORWARD, Operator.BACKWARD)
                    .filter(operator -> count <= 4)
                    .forEach(operator -> results.add(a -> a.center(operator)));
            for (Function<Analysis, Center> result : results) {
                Center.Unique found = Expect.unique(result.apply(own));
                Center.Unique expected = Expect.unique(result.apply(plain));
                assertArrayEquals(
                        expected.point(),
                        Matrices.times(factor, found.point()),
                        41 * found.errorEstimate() + expected.errorEstimate());
                assertEquals(expected.radius(), found.radius(), found.radiusError() + expected.radiusError());
            }
        }
    }

    /** The irises' first flower is at a squared Mahalanobis distance of 2.134468 from their mean, as R's mahalanobis() gives it. */
    @Test
    void theMahalanobisDistanceOfATableIsOneStep() {
        Scenario irises = (Scenario) Examples.item("example:irises").orElseThrow();
        Study study = Study.of(irises.withFunction(MahalanobisChoice.ofCovariance("M", irises.points())));
        double[] distances = PointDistances.of(study, study.result(SummaryShape.CENTROID.in(Direction.FORWARD), 0))
                .orElseThrow()
                .distances();
        assertEquals(2.134468, 2 * distances[0], 1e-6);
        // The squares add up to (m − 1) n, whatever the data are.
        assertEquals(149 * 4, 2 * Arrays.stream(distances).sum(), 1e-9);
        Run.piped("a,b,c\n1,2,3\n2,1,3\n4,4,8\n0,5,5\n7,1,8\n", "solve", "-", "--mahalanobis")
                .refused(1, "a combination of the others");
    }

    @Test
    void closePointsKeepTheirDigits() {
        // ¼‖x‖⁴ along an axis has D(1 + h, 1) = 3h²/2 + h³ + h⁴/4.
        double h = 0x1p-45;
        assertEquals(
                1.5 * h * h + h * h * h,
                typed("sum(x^2)^2/4", "R").distance(new double[] {1 + h, 0}, new double[] {1, 0}),
                4e-16 * h * h);
    }

    @Test
    void aPointThatIsTypedOnTheBoundaryIsExactlyOnIt() {
        assertEquals(0, typed("-sqrt(1-sum(x^2))", "sum(x^2)<=1").value(new double[] {0.6, 0.8}), 1e-40);
        Tree typed = Run.solved(
                "0 0.5; 0.3 0.7; 0.2 0.2",
                "--formula=sum(x*log(x)) + (1-sum(x))*log(1-sum(x))",
                "--domain=x>=0, sum(x)<=1");
        Tree family = Run.solved("0 0.5 0.5; 0.3 0.7 0; 0.2 0.2 0.6", "--function", "categorical");
        assertEquals(family.number("balls", "forward", "radius"), typed.number("balls", "forward", "radius"), 1e-13);
    }

    @Test
    void noGradientNeedsARayAlongWhichTheFunctionFalls() {
        Domain bounded = typed("sqrt(1+sum(x^2))", "R").conjugate().domain();
        assertEquals(Location.INTERIOR, bounded.locate(new double[] {0.6, 0.79}));
        assertEquals(Location.OUTSIDE, bounded.locate(new double[] {0.6, 0.81}));
        assertEquals(Location.UNKNOWN, bounded.locate(new double[] {0.6, 0.8}));
        // A tiny square makes every θ a gradient, however far out.
        for (String formula : List.of("sqrt(1+sum(x^2))", "log(1+sum(exp(x)))")) {
            assertNotEquals(
                    Location.OUTSIDE,
                    typed(formula + " + 1e-40*sum(x^2)", "R")
                            .conjugate()
                            .domain()
                            .locate(new double[] {3, 4}));
        }
    }

    @Test
    void aZeroCoordinateIsOrdinaryUnderAPNorm() {
        Tree flat = Run.solved("1 2 0; 3 1 0", "--formula=sum(abs(x)^1.5)^(4/3)/2");
        Tree plane = Run.solved("1 2; 3 1", "--formula=sum(abs(x)^1.5)^(4/3)/2");
        for (Operator operator : Operator.values()) {
            assertArrayEquals(
                    Arrays.copyOf(plane.numbers("centers", operator.id(), "point"), 3),
                    flat.numbers("centers", operator.id(), "point"),
                    1e-11);
        }
    }

    /** The same set in a larger space, turned so that no coordinate is 0, has the same radii under a function of the norm. */
    @Test
    void aSumWorksInManyDimensions() {
        LegendreFunction f = typed("-sqrt(1-sum(x^2))", "sum(x^2)<=1");
        double[][] small = {{0.1, 0.2, 0, 0.3}, {0.4, -0.1, 0.2, 0.1}, {-0.3, 0.1, 0.1, 0.2}};
        double[][] large = Stream.of(small)
                .map(x -> IntStream.range(0, 4 * 4096)
                        .mapToDouble(j -> x[j % 4] / 64)
                        .toArray())
                .toArray(double[][]::new);
        for (Operator operator : Operator.values()) {
            Center.Unique expected =
                    Expect.unique(Solver.standard().analyze(f, small).center(operator));
            Center.Unique found =
                    Expect.unique(Solver.standard().analyze(f, large).center(operator));
            assertEquals(expected.radius(), found.radius(), expected.radiusError() + found.radiusError());
            assertEquals(
                    expected.coordinate(1) / 64,
                    found.coordinate(5),
                    expected.coordinateError(1) + found.coordinateError(5));
        }
    }

    @Test
    void everyCommandTakesSuchAFormula(@TempDir Path folder) throws IOException {
        String formula = "--formula=sum(abs(x)^p)^(2/p)/2";
        Expect.mentions(
                Run.piped(TRIANGLE, "solve", "-", formula, "--param", "p=3", "--digits", 30, "--explain")
                        .ok(),
                "More digits need a function that is a sum",
                "Theorem 4.6");
        for (String picture : List.of("plane", "dual")) {
            Run.piped(
                            TRIANGLE,
                            "plot",
                            "-",
                            formula,
                            "--param",
                            "p=3",
                            "--picture",
                            picture,
                            "--size",
                            "300x300",
                            "-o",
                            folder.resolve("a.svg"))
                    .ok();
        }
        // A function of the norm projects the origin onto the nearest point.
        Tree run = Run.piped(
                        "{\"formula\": \"sum(x^2)^2/4+sum(x^2)/2\", \"start\": [0, 0, 0], \"sets\": [{\"equations\": [[1, 1, 1, 3]]}, {\"halfspace\": [-1, 0, 0, -2]}], \"methods\": [\"dykstra\"]}",
                        "batch",
                        "-")
                .json();
        assertArrayEquals(new double[] {2, 0.5, 0.5}, run.numbers("runs", "dykstra", "point"), 1e-7);
        Path file = folder.resolve("w.bregman");
        Run.piped(TRIANGLE, "import", "-", formula, "--param", "p=3", "--into", file)
                .ok();
        Expect.mentions(Files.readString(file), "\"version\": 3");
        Expect.mentions(Run.cli("solve", file).ok(), "unique");
    }
}
