package org.bregman.benchmarks;

import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.bregman.functions.StandardFunctions;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** All four centers under the negative entropy, of points that are uniform in [1, 2]. */
@State(Scope.Benchmark)
public class Centers {
    @Param("3x3")
    public String size = "";

    private double[][] points = {};

    /** Points for a size such as 20x100000. */
    static double[][] uniform(String size) {
        String[] sides = size.split("x");
        Random random = new Random(1);
        return Stream.generate(
                        () -> random.doubles(Integer.parseInt(sides[1]), 1, 2).toArray())
                .limit(Integer.parseInt(sides[0]))
                .toArray(double[][]::new);
    }

    @Setup
    public void prepare() {
        points = uniform(size);
    }

    @Benchmark
    public Map<Operator, Center> four() {
        return Solver.standard()
                .analyze(StandardFunctions.NEGATIVE_ENTROPY, points)
                .centers(Operator.FOUR);
    }

    /** Solves one set, for a process whose heap is limited. Exits with 1 if it has no verdicts. */
    public static void main(String[] args) {
        Centers centers = new Centers();
        centers.size = args[0];
        centers.prepare();
        System.exit(centers.four().values().stream().anyMatch(Center.Undecided.class::isInstance) ? 1 : 0);
    }
}
