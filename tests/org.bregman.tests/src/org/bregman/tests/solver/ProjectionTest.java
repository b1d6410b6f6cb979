package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Direction;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.bregman.solver.Solver;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Projections at extreme scales and sizes, with zeros, and in high precision. */
class ProjectionTest {
    private static Run project(String arguments) {
        return Run.cli(Stream.concat(Stream.of("project"), Stream.of(arguments.split(" ")))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 --direction forward --point 1e-20,3e-20,6e-20 --equations 1,1,1,1|0.1,0.3,0.6
 --direction forward --point 1e-100,3e-100,6e-100 --onto 1,0,0;0,1,0;0,0,1|0.1,0.3,0.6
 --direction forward --point 1e100,3e100,6e100 --equations 2,2,2,2|0.1,0.3,0.6
 --point 1e-100,3e-100,6e-100 --onto 0.5,0.5,0;0,1,0;0.2,0.1,0.7|0.1,0.3,0.6
 --point 2e7,6e7 --equations 1,1,1|0.25,0.75
 --point 2e100,6e100 --equations 1,1,1;3,3,3|0.25,0.75
 --point 0.2,0.3,0 --equations 1,1,1,1 --keep-zeros|0.4,0.6,0
 --point 0.2,0,0.3 --onto 0.5,0.5,0;0,1,0;0.2,0.1,0.7 --keep-zeros|0.4,0,0.6
 --direction forward --point 0,0.2,0.3 --equations 1,1,1,1 --keep-zeros|0,0.4,0.6
 --point 1,2,0,3 --equations 1,1,0,0,6;0,0,1,1,5;1,0,1,0,2;0,1,0,1,9 --keep-zeros|2,4,0,5
 """)
    void underTheEntropyAProjectionOntoSumsScales(String arguments, String truth) {
        Tree result = project("--function negative-entropy --format json --digits 40 " + arguments)
                .json();
        List<BigDecimal> exact =
                Stream.of(truth.split(",")).map(BigDecimal::new).toList();
        double error = Vectors.distance(
                exact.stream().mapToDouble(BigDecimal::doubleValue).toArray(), result.numbers("point"));
        assertTrue(error <= result.number("errorEstimate") && result.number("errorEstimate") < 1e-11, result::toString);
        assertEquals(
                exact,
                result.items("digits").stream()
                        .map(digits -> new BigDecimal(digits.text()).stripTrailingZeros())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"450,BACKWARD", "2000,FORWARD", "1000000,BACKWARD", "1000000,FORWARD"})
    void countsInManyBinsBecomeFrequencies(int bins, Direction direction) {
        double[] counts = new Random(1).ints(bins, 1, 5000).asDoubleStream().toArray();
        double[] ones = DoubleStream.generate(() -> 1).limit(bins + 1).toArray();
        ProjectionAnalysis found = Solver.standard()
                .project(
                        StandardFunctions.NEGATIVE_ENTROPY,
                        counts,
                        new AffineSubspace.Solving(new double[][] {ones}),
                        direction,
                        false);
        double sum = Arrays.stream(counts).sum();
        double[] truth = Arrays.stream(counts).map(count -> count / sum).toArray();
        assertTrue(Vectors.distance(truth, ((Projection.Found) found.result()).point()) <= found.errorEstimate());
        assertTrue(found.errorEstimate() < 1e-12 * Vectors.norm(truth), () -> "" + found.errorEstimate());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
 --point 0.2,0.3,0 --equations 1,1,1,1|undefined|--keep-zeros
 --point 0.2,0.3,0 --equations 0,0,1,1 --keep-zeros|empty|held on the boundary
 --point 0.2,0.3,0 --onto 1,1,1;2,3,1 --keep-zeros|empty|held on the boundary
 --point 1e100,1e100 --equations 1,1,-1e-100|empty|misses the domain
 --point 1e-100,1e-100,1e-100 --equations 1,1,1,1;1,1,0,2|empty|misses the domain
 --point 1e-100,1e-100 --onto=-1e100,0;0,-1e100|empty|misses the domain
 --point 1,2,3 --equations 1,1,1,1;1,1,0,1|undefined|boundary
 --point 1,2 --equations 1,1,1e-100;1,1,2e-100|empty|contradict
 """)
    void aVerdictDoesNotDependOnTheScale(String arguments, String status, String why) {
        Tree result = project("--function negative-entropy --format json " + arguments)
                .json();
        assertEquals(status, result.text("status"), result::toString);
        Expect.mentions(result.text("message"), why);
    }

    @Test
    void onlySupportedDigitsArePrinted() {
        String arguments =
                "--function energy --point 500008.005,5000008.073 --onto 500008.508,5000006.06;500001.256,5000006.41";
        Tree result = project(arguments + " --format json").json();
        assertEquals(1.972915990171, result.number("distance"), result.number("distanceError"));
        Expect.mentions(project(arguments).ok().replaceAll(" +", " "), "Distance 1.972916\n");
    }

    /** The forward projection of (1, 1) onto x + 4y = 3 under Burg's entropy, and the backward one under cosh, from mpmath. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--function burg --direction forward|stationary|0.780139501601942905593223023935",
                "--formula cosh(x)|unique|0.894837523243737957350727868275"
            })
    void otherFunctionsHaveDigitsToo(String function, String status, String first) {
        Tree result = project(function + " --point 1,1 --equations 1,4,3 --digits 30 --format json")
                .json();
        assertEquals(
                List.of(status, first),
                List.of(result.text("status"), result.items("digits").get(0).text()));
    }
}
