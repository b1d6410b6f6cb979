package org.bregman.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.bregman.formula.Formulas;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.ConvexSet;
import org.bregman.iterations.Feasibility;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.iterations.StopRule;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.example.divergences.Hemisphere;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** Typed methods and typed functions, beside the built-in ones that they spell. */
@State(Scope.Benchmark)
public class Typed {
    private static final LegendreFunction HEMISPHERE =
            Formulas.compileAny("-sqrt(1-sum(x^2))", "sum(x^2)<=1", Map.of());

    /** The dimension. */
    @Param("1000")
    public String size = "";

    private double[][] points = {};
    private List<ConvexSet> planes = List.of();
    private final Random random = new Random(1);

    @Setup
    public void prepare() {
        int n = Integer.parseInt(size);
        double[] inside = random.doubles(n, 1, 2).toArray();
        planes = Stream.generate(() -> random.doubles(n + 1, -1, 1).toArray())
                .limit(3)
                .map(row -> {
                    row[n] = Vectors.dot(Arrays.copyOf(row, n), inside);
                    return ConvexSet.equations(row);
                })
                .toList();
    }

    /** New points each time, so that nothing that the function remembers can help it. */
    @Setup(Level.Invocation)
    public void draw() {
        int n = Integer.parseInt(size);
        points = Stream.generate(() ->
                        random.doubles(n, -1, 1).map(t -> t / Math.sqrt(n)).toArray())
                .limit(10)
                .toArray(double[][]::new);
    }

    private Map<Operator, Center> four(LegendreFunction f) {
        Map<Operator, Center> centers = Solver.standard().analyze(f, points).centers(Operator.FOUR);
        if (!centers.values().stream().allMatch(Center.Unique.class::isInstance)) {
            throw new IllegalStateException(
                    centers.values().stream().map(Center::message).toList().toString());
        }
        return centers;
    }

    @Benchmark
    public Map<Operator, Center> formula() {
        return four(HEMISPHERE);
    }

    @Benchmark
    public Map<Operator, Center> plugin() {
        return four(new Hemisphere());
    }

    private Run run(Method method) {
        double[] start = Arrays.stream(points[0]).map(t -> 1.5 + t).toArray();
        return Feasibility.of(StandardFunctions.NEGATIVE_ENTROPY, planes, start, false)
                .run(method, StopRule.DEFAULT);
    }

    @Benchmark
    public Run builtIn() {
        return run(Method.CRM);
    }

    @Benchmark
    public Run spelt() {
        return run(Method.typed("dual-backward(x, R1 x, R2 R1 x, R3 R2 R1 x)"));
    }

    @Benchmark
    public Run cyclic() {
        return run(Method.CYCLIC);
    }

    @Benchmark
    public Run cyclicSpelt() {
        return run(Method.typed("P3 P2 P1 x"));
    }

    static void report() throws RunnerException {
        double formula = Report.jmh("Typed.formula", "1000");
        Report.line(
                "typed hemisphere ÷ the plug-in, 10x1000", formula, Report.jmh("Typed.plugin", "1000"), "at most 5");
        Report.line(
                "typed hemisphere, 10x10000 ÷ 10x1000", Report.jmh("Typed.formula", "10000"), formula, "at most 13");
        Report.line(
                "cyclic typed ÷ built in",
                Report.jmh("Typed.cyclicSpelt", "20"),
                Report.jmh("Typed.cyclic", "20"),
                "at most 1.5");
        Report.line(
                "crm typed ÷ built in",
                Report.jmh("Typed.spelt", "20"),
                Report.jmh("Typed.builtIn", "20"),
                "at most 1.5");
    }
}
