package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.figure.scene.Marker;
import org.bregman.functions.Interval;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.support.Decimals;
import org.bregman.iterations.Method;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Problem;
import org.bregman.model.Workspace;
import org.bregman.model.examples.Examples;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.problems.DiagonalSet;
import org.bregman.model.problems.ProblemSet;
import org.bregman.model.problems.SemidefiniteSet;
import org.bregman.model.problems.SetChoice;
import org.bregman.model.problems.SetKind;
import org.bregman.model.problems.Statement;
import org.bregman.registry.FunctionDescriptor;
import org.bregman.registry.FunctionRegistry;
import org.bregman.solver.Analysis;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.study.Comparison;
import org.bregman.study.ResultGuide;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.Study;
import org.bregman.study.SummaryShape;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every result, method, set and picture goes through all that shows, writes or saves it, so that a new one cannot be left out. */
class KindsTest {
    private static final String TRIANGLE = "1,1\n4,1.5\n2,4\n";
    private static final String DISCS = """
            {"function": "energy", "start": [2, -3], "sets": [{"ball": {"center": [-0.8, 0], "radius": 1}},
             {"ball": {"center": [0.8, 0], "radius": 1}}], "stop": {"gap": 1e-6}}""";

    @TempDir
    Path folder;

    static List<ResultKind> results() {
        return ResultKind.all();
    }

    static List<Method> methods() {
        return Method.all();
    }

    static Stream<String> sets() {
        return SetChoice.kinds().stream().map(SetKind::id);
    }

    @ParameterizedTest
    @MethodSource("results")
    void aResultAloneIsWhatItIsAmongAll(ResultKind kind) {
        List<String> all = Run.piped(
                        TRIANGLE, "solve", "-", "--function", "energy", "--dual", "--balls", "--format", "csv")
                .ok()
                .lines()
                .toList();
        List<String> alone = Run.piped(
                        TRIANGLE, "solve", "-", "--function", "energy", "--only", kind.id(), "--format", "csv")
                .ok()
                .lines()
                .toList();
        assertEquals(2, alone.size());
        Expect.mentions(alone.get(1), "," + kind.id() + ",unique,");
        assertTrue(all.stream().anyMatch(row -> row.startsWith(alone.get(1))), alone.get(1));
        for (String format : List.of("table", "json", "latex")) {
            Expect.mentions(
                    Run.piped(
                                    TRIANGLE,
                                    "solve",
                                    "-",
                                    "--function",
                                    "energy",
                                    "--only",
                                    kind.id(),
                                    "--digits",
                                    20,
                                    "--format",
                                    format)
                            .ok(),
                    "unique");
        }
        Run.piped(TRIANGLE, "plot", "-", "--only", kind.id(), "-o", folder.resolve("one.svg"))
                .ok();
    }

    @Test
    void aCaseCanChooseItsResults() {
        Tree answer = Run.piped(
                        "{\"function\": \"energy\", \"points\": [[0], [1], [4]], \"only\": [\"forward-ball\"]}",
                        "batch",
                        "-")
                .json();
        assertEquals(List.of("id", "function", "dimension", "pointCount", "balls"), answer.names());
        assertEquals(List.of("forward"), answer.at("balls").names());
        assertEquals(2, answer.number("balls", "forward", "radius"));
        Run.piped(TRIANGLE, "solve", "-", "--only", "forward-bal").refused(2, "forward-bal", "forward-ball");
    }

    @Test
    void aForwardBallAsksNothingThatOnlyOtherResultsNeed() {
        Set<Double> asked = ConcurrentHashMap.newKeySet();
        SeparableFunction counted = new SeparableFunction(Interval.REALS) {
            @Override
            public double value(double t) {
                asked.add(t);
                return t * t / 2;
            }

            @Override
            public double derivative(double t) {
                return t;
            }

            @Override
            public double distance(double s, double t) {
                return (s - t) * (s - t) / 2;
            }
        };
        // Every circumcenter is held against the value of f at each point, and the ball at its support alone.
        Analysis analysis = Solver.standard().analyze(counted, new double[][] {{-1, 0.5}, {1, 0.5}, {0.125, 0.75}});
        Expect.unique(analysis.ball(Direction.FORWARD).center());
        assertFalse(asked.contains(0.125));
        Expect.unique(analysis.center(Operator.FORWARD));
        assertTrue(asked.contains(0.125));
    }

    @Test
    void eachResultIsDeliveredBeforeTheNextIsBegun() {
        List<String> events = new ArrayList<>();
        Study.of(Examples.first())
                .compare(ResultRequest.of(List.of(Operator.BACKWARD, Operator.FORWARD), 0), new Study.Listener() {
                    @Override
                    public void starting(ResultKind kind) {
                        events.add(kind.id());
                    }

                    @Override
                    public void found(Comparison soFar) {
                        events.add(soFar.results().size() + " found");
                    }
                });
        assertEquals(List.of("backward", "1 found", "forward", "2 found"), events);
    }

    @Test
    void noTwoResultsOrMethodsLookAlike() {
        assertEquals(
                results().size(), results().stream().map(Marker::of).distinct().count());
        List<Method> distinct =
                methods().stream().filter(method -> method != Method.CRM).toList();
        assertEquals(
                distinct.size(),
                distinct.stream()
                        .map(method -> Marker.of(method, distinct))
                        .distinct()
                        .count());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aMethodRunsAndIsDrawn(Method method) {
        assertEquals(
                "converged",
                Run.piped(DISCS, "iterate", "-", "--method", method.id(), "--format", "json")
                        .json()
                        .text("runs", method.id(), "status"));
        for (List<String> options :
                List.of(List.<String>of(), List.of("--step", "1"), List.of("--gap", "iterations"))) {
            Run.piped(
                            DISCS,
                            Stream.concat(
                                            Stream.of(
                                                    "plot",
                                                    "-",
                                                    "--method",
                                                    method.id(),
                                                    "-o",
                                                    folder.resolve("run.svg")),
                                            options.stream())
                                    .toArray())
                    .ok();
        }
    }

    @Test
    void everyTypeOfSetHasAKind() {
        assertEquals(
                Set.of(SetChoice.class.getPermittedSubclasses()),
                SetChoice.kinds().stream()
                        .map(kind -> kind.sampleFor(Statement.of("1 2")).getClass())
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @MethodSource("sets")
    void aSetIsSavedRunMovedAndDrawn(String id) throws IOException {
        SetKind kind = SetKind.of(id).orElseThrow();
        String start = kind == SemidefiniteSet.KIND || kind == DiagonalSet.KIND ? "3 -2; 1 -4" : "3 -2";
        SetChoice set = kind.sampleFor(Statement.of(start));
        assertSame(kind, set.kind());
        assertEquals(set, kind.fromParts().apply(set.parts()));
        assertEquals(set.whyFixed().isPresent(), set.equals(set.moved(new double[] {0.5, 0.25}, Decimals::exact)));
        Problem problem = Problem.of("p", FunctionChoice.ENERGY, Statement.of(start, new ProblemSet(set, false)));
        Path file = folder.resolve("one.bregman");
        WorkspaceFile.save(file, Workspace.EMPTY.with(problem), WorkspaceFile.ABSENT);
        assertEquals(List.of(problem), WorkspaceFile.read(file).workspace().problems());
        assertEquals(
                "converged", Run.cli("iterate", file, "--format", "json").json().text("runs", "cyclic", "status"));
        Run.cli("plot", file, "-o", folder.resolve("set.svg")).ok();
    }

    @Test
    void everyShippedFunctionSaysWhatItsDistanceIs() {
        List<FunctionDescriptor> shipped = FunctionRegistry.standard().functions().stream()
                .filter(function -> function.isBuiltIn() || function.isFamily())
                .toList();
        assertFalse(shipped.isEmpty());
        for (FunctionDescriptor function : shipped) {
            Expect.mentions(
                    ResultGuide.distance(SummaryShape.BALL.in(Direction.FORWARD), FunctionChoice.of(function.id())),
                    "Here D(");
        }
    }
}
