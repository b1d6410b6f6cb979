package org.bregman.benchmarks;

import static org.bregman.benchmarks.Processes.LAUNCHER;
import static org.bregman.benchmarks.Processes.SCRATCH;
import static org.bregman.benchmarks.Processes.command;
import static org.bregman.benchmarks.Processes.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bregman.functions.StandardFunctions;
import org.bregman.proof.Proof;
import org.bregman.proof.Prover;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** The six proofs of three points in space under the negative entropy, beside their six centers. */
@State(Scope.Benchmark)
public class Proofs {
    private static final Map<String, String> SETS = new TreeMap<>(Map.of(
            "paper", "1,1,1\n1,2,1\n1,1,2\n",
            "whole", "4,4,4\n3,6,4\n4,3,5\n",
            "measured", "2.1015,1.3616,1.1832\n2.7025,2.8619,1.0649\n1.1409,2.7362,1.906\n"));

    @Param("paper")
    public String size = "";

    private String[][] typed = {};
    private double[][] rounded = {};

    @Setup
    public void prepare() {
        typed = SETS.get(size).lines().map(line -> line.split(",")).toArray(String[][]::new);
        rounded = Stream.of(typed)
                .map(point -> Stream.of(point).mapToDouble(Double::parseDouble).toArray())
                .toArray(double[][]::new);
    }

    @Benchmark
    public Map<Operator, Center> centers() {
        return Solver.standard()
                .analyze(StandardFunctions.NEGATIVE_ENTROPY, rounded)
                .centers(List.of(Operator.values()));
    }

    @Benchmark
    public List<Proof> proofs() {
        return Stream.of(Operator.values())
                .map(Prover.of(StandardFunctions.NEGATIVE_ENTROPY, typed)::prove)
                .toList();
    }

    static void report() throws IOException, RunnerException {
        for (String set : SETS.keySet()) {
            Report.line(
                    "six proofs ÷ six centers, " + set,
                    Report.jmh("Proofs.proofs", set),
                    Report.jmh("Proofs.centers", set),
                    "at most 5000");
            Path file = Files.writeString(SCRATCH.resolve("proved.csv"), SETS.get(set));
            double[] times = Processes.medians(
                    9,
                    () -> seconds(command(LAUNCHER, "solve", file, "--prove")),
                    () -> seconds(command(LAUNCHER, "solve", file)));
            Report.line("solve --prove ÷ solve, " + set, times[0], times[1], "at most 3");
        }
    }
}
