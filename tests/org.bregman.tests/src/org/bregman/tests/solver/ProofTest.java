package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.formula.Coordinates;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.io.write.ProofText;
import org.bregman.model.Item;
import org.bregman.model.Scenario;
import org.bregman.model.examples.Examples;
import org.bregman.proof.Proof;
import org.bregman.proof.Prover;
import org.bregman.solver.Operator;
import org.bregman.study.Result;
import org.bregman.study.ResultRequest;
import org.bregman.study.Study;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is proved, what is not, and what the tables say of it. */
class ProofTest {
    private static Tree proved(String points, String options) {
        return Run.piped(points.replace(';', '\n'), (Object[])
                        ("solve - --header no --labels no --prove --format json " + options).split(" "))
                .json()
                .at("centers");
    }

    private static Proof proof(Study study, Operator operator) {
        return study.compare(ResultRequest.of(List.of(operator), 0).withProofs(true))
                .proofs()
                .getFirst();
    }

    static List<String> references() throws IOException {
        return Files.readAllLines(Checkout.data("proofs.jsonl"));
    }

    @ParameterizedTest
    @MethodSource("references")
    void eachReferenceIsProved(String line) {
        Tree answer = Run.piped(line, "batch", "-").json().at("centers");
        Tree expected = Tree.parse(line).at("expected");
        for (String operator : expected.names()) {
            Tree right = expected.at(operator);
            Tree proof = answer.at(operator, "proof");
            if (right.has("orUnproved") && proof.text("status").equals("unproved")) {
                continue;
            }
            assertEquals(right.text("status"), proof.text("status"), operator);
            assertEquals(right.text("status").equals("empty"), proof.has("witness"));
            if (right.has("familyDimension")) {
                assertEquals(right.text("familyDimension"), proof.text("familyDimension"));
            }
            if (right.has("point")) {
                assertEncloses(right.items("point"), proof.items("enclosure"));
                assertEncloses(List.of(right.at("radius")), List.of(proof.at("radius")));
            }
            for (int j = 0; right.has("longestForm") && j < right.items("point").size(); j++) {
                String form = proof.items("exact").get(j).text();
                BigDecimal value = new BigDecimal(right.items("point").get(j).text());
                assertTrue(form.length() <= right.number("longestForm"), form);
                assertEquals(
                        0,
                        Coordinates.exact(form, 60).subtract(value).doubleValue(),
                        1e-45 * (1 + value.abs().doubleValue()),
                        form);
            }
        }
    }

    /** The references have 50 digits. */
    private static void assertEncloses(List<Tree> values, List<Tree> enclosures) {
        double size = values.stream()
                .mapToDouble(value -> Math.abs(value.number()))
                .max()
                .orElseThrow();
        for (int j = 0; j < values.size(); j++) {
            BigDecimal value = new BigDecimal(values.get(j).text());
            BigDecimal low = new BigDecimal(enclosures.get(j).items().getFirst().text());
            BigDecimal high = new BigDecimal(enclosures.get(j).items().getLast().text());
            assertTrue(
                    value.subtract(low).doubleValue() >= -1e-45 * size
                            && high.subtract(value).doubleValue() >= -1e-45 * size,
                    value + " in " + enclosures);
            assertTrue(high.subtract(low).doubleValue() <= 1e-30 * size);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6.4|BACKWARD|1, 1/ln(2), 1/ln(2)", "6.4|BACKWARD_PSEUDO|0, 1/ln(2), 1/ln(2)",
                        "6.4|FORWARD|1, 4/e, 4/e", "6.4|FORWARD_PSEUDO|e, 4/e, 4/e",
                "6.4-energy|FORWARD|1, 3/2, 3/2", "3.8|FORWARD|1/4, 16/43, 16/43",
                        "3.8|FORWARD_PSEUDO|1/(1+1/e^(1/4)), 16/43, 16/43", "4.8|FORWARD|4/e",
                "6.3-mended|BACKWARD_PSEUDO|3*ln(4/3), 3*ln(4/3)"
            })
    void theExamplesReadAsInThePaper(String id, Operator operator, String forms) {
        Proof proof = proof(Study.of((Scenario) Examples.item("example:" + id).orElseThrow()), operator);
        assertEquals(
                forms,
                proof.point().stream()
                        .map(number -> number.exact().orElseThrow())
                        .collect(Collectors.joining(", ")));
    }

    @Test
    void everyExampleOfThePaperIsProvedAndAgreesWithDoublePrecision() {
        for (Examples.Topic topic : Examples.TOPICS.subList(0, 2)) {
            for (Item example : topic.items()) {
                for (Result result : Study.of((Scenario) example)
                        .compare(ResultRequest.of(List.of(Operator.values()), 0).withProofs(true))
                        .results()) {
                    assertEquals(
                            "Proved.",
                            ProofText.verdict(result),
                            example.name() + ", " + result.kind().id());
                    assertEquals(List.of(), result.center().closeCalls());
                }
            }
        }
    }

    /** The second equation is 1 · θ₁ + 3 θ₂ = −ln 8, and the first gives θ₂ = −ln 2. */
    @Test
    void aGradientThatIsExactlyOnTheBoundaryIsTheWitness() {
        Tree centers = proved("1,1;1,2;2,4", "--function burg");
        assertEquals(
                "[3*ln(2), 2*ln(2)]", centers.at("backward", "proof", "exact").toString());
        assertEquals(
                "[0, -ln(2)]",
                centers.at("forward", "proof", "witness", "exactCandidate").toString());
    }

    /** The gradients are 0, ln 2 and 2 ln 2, and f* is 1, 2 and 4: so twice the first equation less the second reads 0 = −1. */
    @Test
    void aContradictionHasItsMultipliers() {
        Tree witness = proved("1;2;4", "").at("backward", "proof", "witness");
        assertEquals("[-2, 1]", witness.at("exactMultipliers").toString());
        assertEquals("1", witness.text("exactLevel"));
    }

    @Test
    void theProofStandsInTablesAndTheJsonKeepsBoth() {
        String bent = "1.0000000000000000000000001,3;1,4;4,3;4,4";
        Tree forward = proved(bent, "--function energy").at("forward");
        assertEquals(List.of("unique", "empty"), List.of(forward.text("status"), forward.text("proof", "status")));
        for (String format : List.of("table", "csv")) {
            String text = Run.piped(
                            bent.replace(';', '\n'),
                            "solve",
                            "-",
                            "--function",
                            "energy",
                            "--prove",
                            "--only",
                            "forward",
                            "--format",
                            format)
                    .ok();
            Expect.mentions(text, "empty", "Double precision gave (2.5, 3.5)");
            assertFalse(text.contains("unique"), text);
        }
    }

    /** 1009 · 1013 is beyond the primes that are tried, and √8 is 2 √2. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1018081,1;1022117,2;1026169,4|negative-entropy",
                "2,1;8,4;18,9|negative-sqrt",
                "1,e^2;e,e;e^2,1|negative-entropy"
            })
    void dependentGradientsAreFoundExactly(String points, String function) {
        Tree proof = proved(points, "--function " + function).at("backward-pseudo", "proof");
        assertEquals(List.of("empty", "inconsistent"), List.of(proof.text("status"), proof.text("reason")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,0;2,0;4,0|--function energy|forward|empty",
                "1,0;2,0||forward|empty",
                "1,0;2,1||backward|undefined",
                "1,-1e-300;2,1||forward|undefined",
                "-1;1|--formula x^4|forward|unique",
                "0,1;1,0;2,2|--formula x*log(x) --domain x>=0|forward|unique",
                "1,2;3,1|--function burg --conjugate|forward|undefined",
                ".1,.1,.1;.2,.2,.2;.3,.3001,.3||forward|unique",
                ".1,.1;.2,.2;.3,.30000001||forward|unique",
                "1,2;1,2;1,2||backward|unique"
            })
    void edgesAreProved(String points, @Nullable String options, String operator, String status) {
        assertEquals(status, proved(points, Objects.toString(options, "")).text(operator, "proof", "status"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sin(pi),1;0,2;0,3|--function energy|was not told from 0",
                        ".5,.5;.2,.8|--function categorical|distributions or matrices",
                "1,2;3,1|--formula sum(x^2)^2|a sum over the coordinates",
                        "1,2;3,1|--formula cosh(x) --conjugate|five built-in functions",
                ".1;.5|--formula=-sqrt(1-x^2) --domain x^2<=1|exact ends", "5,5;6,5.1|--formula sqrt(1+x^2)|range of φ′"
            })
    void whatIsNotProvedHasItsCause(String points, String options, String cause) {
        Tree proof = proved(points, options).at("forward-pseudo", "proof");
        assertEquals("unproved", proof.text("status"));
        Expect.mentions(proof.text("message"), cause);
    }

    @Test
    void tenPointsInTwentyDimensionsAreWithinTheLimitsAndManyMoreAreRefused() {
        Random random = new Random(34);
        String[][] points = Stream.generate(() ->
                        random.ints(20, 3000, 7000).mapToObj(k -> "0." + k).toArray(String[]::new))
                .limit(33)
                .toArray(String[][]::new);
        for (LegendreFunction f : List.of(StandardFunctions.FERMI_DIRAC, StandardFunctions.NEGATIVE_SQRT)) {
            Prover prover = Prover.of(f, Arrays.copyOf(points, 10));
            Stream.of(Operator.values())
                    .forEach(operator -> assertTrue(prover.prove(operator).isProved(), operator.id()));
            Expect.mentions(Prover.of(f, points).prove(Operator.FORWARD).message(), "at most 32 points");
        }
    }

    /** Shifted by 1 and scaled to sum 1, the points are (1/4, 3/4) and (1/2, 1/2). Those of the second set have the deviation √2. */
    @Test
    void preparedPointsAreExactAndDigitsAreGiven() {
        Tree proof = proved("0,2;1,1", "--function energy --add 1 --normalize").at("forward", "proof");
        assertEquals("[3/8, 5/8]", proof.at("exact").toString());
        assertEquals(List.of(), proof.items("assumes"));
        Tree scaled =
                proved("1;3", "--function energy --scale-columns --digits 60").at("forward", "proof");
        assertEquals("[sqrt(2)]", scaled.at("exact").toString());
        Expect.mentions(
                scaled.at("enclosure").toString(), "1.41421356237309504880168872420969807856967187537694807317667973");
        assertEquals(
                "[cosh(x) is a Legendre function on ℝ.]",
                proved("1;3", "--formula cosh(x)")
                        .at("forward", "proof", "assumes")
                        .toString());
    }
}
