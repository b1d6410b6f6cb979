package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Operator;
import org.bregman.tests.Checkout;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The batch command against centers that were computed at 90 digits. */
class ReferenceTest {
    static final Map<String, List<String>> FORMULAS = Map.of(
            "energy", List.of("x^2/2", "(-inf,inf)"),
            "negative-entropy", List.of("x*log(x)-x", "[0,inf)"),
            "fermi-dirac", List.of("x*log(x)+(1-x)*log(1-x)", "[0,1]"),
            "burg", List.of("-log(x)", "(0,inf)"),
            "negative-sqrt", List.of("-sqrt(x)", "[0,inf)"));

    static Stream<Arguments> cases() throws IOException {
        return Files.readAllLines(Checkout.data("cases.jsonl")).stream()
                .map(line -> Arguments.of(Tree.parse(line).text("id"), line));
    }

    static Stream<Arguments> plainCases() throws IOException {
        return cases().filter(each -> each.get()[0].toString().matches("(paper|general)/.*"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void builtInFunctionsAgree(String id, String line) {
        compare(id, line, Run.piped(line, "batch", "-").json());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("plainCases")
    void typedFormulasAgree(String id, String line) {
        List<String> formula = FORMULAS.get(Tree.parse(line).text("function"));
        compare(
                id,
                line,
                Run.piped(line, "batch", "-", "--formula=" + formula.get(0), "--domain", formula.get(1))
                        .json());
    }

    private static void compare(String id, String line, Tree result) {
        assertEquals(id, result.text("id"));
        for (Operator operator : Operator.values()) {
            Tree expected = Tree.parse(line).at("expected", operator.id());
            Tree got = result.at("centers", operator.id());
            for (String key : List.of("status", "reason", "familyDimension")) {
                if (expected.has(key)) {
                    assertEquals(expected.text(key), got.text(key), operator + " " + got);
                }
            }
            if (expected.has("point")) {
                double error = Vectors.distance(expected.numbers("point"), got.numbers("point"));
                assertTrue(
                        error <= expected.number("tolerance") && error <= got.number("errorEstimate"),
                        operator + " is off by " + error + ": " + got);
            }
        }
    }

    @Test
    void theErrorEstimateIsUseful() throws IOException {
        List<String> lines = Files.readAllLines(Checkout.data("cases.jsonl"));
        List<String> results =
                Run.cli("batch", Checkout.data("cases.jsonl")).ok().lines().toList();
        double[] ratios = IntStream.range(0, lines.size())
                .boxed()
                .flatMapToDouble(i -> Stream.of(Operator.values())
                        .filter(operator -> Tree.parse(lines.get(i))
                                .at("expected", operator.id())
                                .has("tolerance"))
                        .mapToDouble(
                                operator -> Tree.parse(results.get(i)).number("centers", operator.id(), "errorEstimate")
                                        / Tree.parse(lines.get(i)).number("expected", operator.id(), "tolerance")))
                .sorted()
                .toArray();
        System.out.println("Median ratio of errorEstimate to tolerance: " + ratios[ratios.length / 2]);
        assertTrue(ratios[ratios.length / 2] <= 0.06);
    }

    /** The references are the centers of the decimals as they are written. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("paperCases")
    void highPrecisionAgrees(String id, String line) {
        List<String> formula = FORMULAS.get(Tree.parse(line).text("function"));
        for (Tree result : List.of(
                Run.piped(line, "batch", "-", "--digits", 28).json(),
                Run.piped(
                                line,
                                "batch",
                                "-",
                                "--digits",
                                100,
                                "--formula=" + formula.get(0),
                                "--domain",
                                formula.get(1))
                        .json())) {
            for (Operator operator : Operator.values()) {
                Tree expected = Tree.parse(line).at("expected", operator.id());
                for (int j = 0;
                        expected.has("point") && j < expected.items("point").size();
                        j++) {
                    BigDecimal want =
                            new BigDecimal(expected.items("point").get(j).text());
                    BigDecimal got = new BigDecimal(result.items("centers", operator.id(), "digits")
                            .get(j)
                            .text());
                    assertTrue(
                            want.subtract(got).abs().doubleValue()
                                    <= 1e-27 * want.abs().doubleValue() + 1e-80,
                            id + " " + operator + ": " + got + " for " + want);
                }
            }
        }
    }

    static Stream<Arguments> paperCases() throws IOException {
        return cases().filter(each -> each.get()[0].toString().startsWith("paper/"));
    }
}
