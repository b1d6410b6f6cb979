package org.bregman.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.model.FunctionChoice;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.bregman.solver.Solver;
import org.bregman.study.ChosenFunction;
import org.bregman.tests.Checkout;
import org.bregman.tests.Tree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Formulas at all scales, widely spread points and projections, against tests/oracle/differential.py. For a longer run,
 * name another of its outputs in the property bregman.cases.
 */
class DifferentialTest {
    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"formulas", "spread", "projections"})
    void noVerdictIsWrongAndNoErrorExceedsItsEstimate(String kind) throws IOException {
        for (Tree each : cases(kind)) {
            ChosenFunction function = ChosenFunction.of(choice(each));
            function.doubt().ifPresent(faults::add);
            check(each, function.function());
        }
        conclude(kind, 0.001);
    }

    /** With no more than φ and φ′ in doubles much cannot be decided, but nothing may be wrong. */
    @ParameterizedTest
    @ValueSource(strings = {"formulas", "spread", "projections"})
    void norIsItForAPluginThatLeavesAllToBeDerived(String kind) throws IOException {
        Map<FunctionChoice, LegendreFunction> bare = new HashMap<>();
        for (Tree each : cases(kind)) {
            check(each, bare.computeIfAbsent(choice(each), DifferentialTest::bare));
        }
        // About 7% of the widely spread sets are undecided, and 1% of the others.
        conclude(kind + ", derived", kind.equals("spread") ? 0.08 : 0.012);
    }

    /** The constant keeps the sum from being recognised as separable, so the engine for several variables does all the work. */
    @ParameterizedTest
    @ValueSource(strings = {" ", " + 0"})
    void norIsItForTheSameFormulasWrittenAsSums(String more) throws IOException {
        for (Tree each : cases("formulas")) {
            FunctionChoice own = choice(each);
            LegendreFunction f = ChosenFunction.of(own.formula()
                            .map(formula -> FunctionChoice.ofFormula(
                                            "sum", "sum(" + formula.text() + ")" + more, formula.domain())
                                    .withParameters(own.parameters()))
                            .orElse(own))
                    .function();
            assertEquals(more.isBlank() || own.formula().isEmpty(), f instanceof SeparableFunction);
            check(each, f);
        }
        conclude("sums" + more, more.isBlank() ? 0.001 : 0.005);
    }

    private static LegendreFunction bare(FunctionChoice choice) {
        SeparableFunction full = (SeparableFunction) ChosenFunction.of(choice).function();
        return new SeparableFunction(full.interval()) {
            @Override
            public double value(double t) {
                return full.value(t);
            }

            @Override
            public double derivative(double t) {
                return full.derivative(t);
            }
        };
    }

    private static List<Tree> cases(String kind) throws IOException {
        return Files.readAllLines(Checkout.data(System.getProperty("bregman.cases", "differential.jsonl"))).stream()
                .map(Tree::parse)
                .filter(each -> each.text("kind").equals(kind))
                .toList();
    }

    private static FunctionChoice choice(Tree each) {
        if (each.has("function")) {
            return FunctionChoice.of(each.text("function"));
        }
        return FunctionChoice.ofFormula("formula", each.text("formula"), each.text("domain"))
                .withParameters(each.at("parameters").names().stream()
                        .collect(Collectors.toMap(name -> name, name -> each.text("parameters", name))));
    }

    private void conclude(String kind, double mostUndecided) {
        System.out.println("Differential test, " + kind + ": " + counts + ", " + faults.size() + " wrong");
        assertEquals("", faults.stream().limit(12).collect(Collectors.joining("\n")));
        int all = counts.values().stream().mapToInt(count -> count).sum();
        assertTrue(all > 200 && counts.getOrDefault("undecided", 0) < mostUndecided * all, counts::toString);
    }

    private void check(Tree each, LegendreFunction f) {
        double[][] points = each.items("points").stream().map(Tree::numbers).toArray(double[][]::new);
        if (each.has("form")) {
            double[][] rows = Arrays.copyOfRange(points, 1, points.length);
            AffineSubspace onto = switch (each.text("form")) {
                case "onto" -> new AffineSubspace.Through(rows);
                case "span" -> new AffineSubspace.SpannedBy(rows);
                default -> new AffineSubspace.Solving(rows);
            };
            String name = each.at("expected").names().get(0);
            ProjectionAnalysis got = Solver.standard()
                    .project(f, points[0], onto, Direction.valueOf(name.toUpperCase(Locale.ROOT)), false);
            if (verdict(
                            each,
                            name,
                            got.result().status().replace("stationary", "unique"),
                            got.result().message())
                    && got.result() instanceof Projection.Found found) {
                numbers(each, name, found.point(), got.coordinateErrors(), found.distance(), got.distanceError());
            }
            return;
        }
        Analysis analysis = Solver.standard().analyze(f, points);
        for (Operator operator : Operator.FOUR) {
            if (each.at("expected").has(operator.id())) {
                Center got = analysis.center(operator);
                if (verdict(
                                each,
                                operator.id(),
                                got.status()
                                        + (got instanceof Center.Empty empty
                                                ? " " + empty.reason().id()
                                                : ""),
                                got.message() + got.closeCalls())
                        && got instanceof Center.Unique c) {
                    numbers(each, operator.id(), c.point(), c.coordinateErrors(), c.radius(), c.radiusError());
                }
            }
        }
        // Proposition 5.4: the gradient of the forward pseudo-center has the same radius.
        if (each.at("expected").has("forward-pseudo")
                && each.at("expected", "forward-pseudo").has("radius")
                && analysis.center(Operator.FORWARD_PSEUDO) instanceof Center.Unique) {
            Center dual = analysis.center(Operator.DUAL_BACKWARD_PSEUDO);
            if (dual instanceof Center.Unique c
                    ? missesRadius(each, "forward-pseudo", c.radius(), c.radiusError())
                    : each.has("function") && f.traits().contains(Trait.CAREFUL)) {
                faults.add("The dual pseudo-center is " + dual + ": " + each);
            }
        }
    }

    private boolean verdict(Tree each, String name, String got, String message) {
        Tree expected = each.at("expected", name);
        counts.merge(got, 1, Integer::sum);
        boolean right =
                got.equals(expected.text("status") + (expected.has("reason") ? " " + expected.text("reason") : ""));

        if (!right && !got.equals("undecided")) {
            faults.add(name + " is " + got + ": " + message + " " + each);
        }
        return right;
    }

    private void numbers(Tree each, String name, double[] point, double[] errors, double radius, double radiusError) {
        double[] truth = each.numbers("expected", name, "point");
        for (int j = 0; j < truth.length; j++) {
            if (!(Math.abs(point[j] - truth[j]) <= errors[j])) {
                faults.add(name + " has x" + (j + 1) + " = " + point[j] + " ± " + errors[j] + ": " + each);
                return;
            }
        }
        if (missesRadius(each, name, radius, radiusError)) {
            faults.add(name + " has the distance " + radius + " ± " + radiusError + ": " + each);
        }
    }

    private static boolean missesRadius(Tree each, String name, double radius, double error) {
        double truth = each.number("expected", name, "radius");
        return radius != truth && !(Math.abs(radius - truth) <= error);
    }
}
