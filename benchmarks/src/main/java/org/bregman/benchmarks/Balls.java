package org.bregman.benchmarks;

import com.dreizak.miniball.highdim.Miniball;
import com.dreizak.miniball.model.ArrayPointSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.Direction;
import org.bregman.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** The smallest ball of uniform points beside Miniball's, and the capacity of a random channel. */
@State(Scope.Benchmark)
public class Balls {
    @Param("100000x3")
    public String size = "";

    private double[][] points = {};
    private double[][] channel = {};
    private ArrayPointSet theirs = new ArrayPointSet(1, 1);

    /** Rows of uniform numbers, scaled to sum 1. */
    static double[][] channel(String size) {
        return Stream.of(Centers.uniform(size))
                .map(row -> Arrays.stream(row).map(t -> t - 1).toArray())
                .map(row -> Vectors.times(1 / Arrays.stream(row).sum(), row))
                .toArray(double[][]::new);
    }

    @Setup
    public void prepare() {
        points = Centers.uniform(size);
        channel = channel(size);
        theirs = new ArrayPointSet(points[0].length, points.length);
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < points[i].length; j++) {
                theirs.set(i, j, points[i][j]);
            }
        }
        if (!(Math.abs(2 * ours() / miniball() - 1) < 1e-12)) {
            throw new IllegalStateException("The two radii differ.");
        }
    }

    @Benchmark
    public double ours() {
        return Solver.standard()
                .analyze(StandardFunctions.ENERGY, points)
                .ball(Direction.FORWARD)
                .upperBound();
    }

    @Benchmark
    public double miniball() {
        return new Miniball(theirs).squaredRadius();
    }

    @Benchmark
    public double capacity() {
        return Solver.standard()
                .analyze(StandardFunctions.NEGATIVE_ENTROPY, channel)
                .ball(Direction.FORWARD)
                .upperBound();
    }

    static void report() throws IOException, RunnerException {
        for (String size : List.of("100000x3", "100000x10", "10000x100")) {
            Report.line(
                    "Miniball ÷ ours, " + size,
                    Report.jmh("Balls.miniball", size),
                    Report.jmh("Balls.ours", size),
                    "at least 3");
        }
        Report.line(
                "our ball, 1000000x10 ÷ 100000x10",
                Report.jmh("Balls.ours", "1000000x10"),
                Report.jmh("Balls.ours", "100000x10"),
                "at most 13");
        Balls own = new Balls();
        own.channel = channel("1000x50");
        Path rows = Files.write(
                Processes.SCRATCH.resolve("channel.txt"),
                Stream.of(own.channel)
                        .map(row -> Arrays.toString(row).replaceAll("[\\[\\],]", ""))
                        .toList());
        double[] peer = Processes.numbers(Processes.python("peers.py", "capacity", rows));
        if (!(Math.abs(peer[1] - own.capacity()) < 1e-9)) {
            throw new IllegalStateException("The two capacities differ.");
        }
        Report.line("Blahut–Arimoto ÷ ours, 1000x50", peer[0], Report.jmh("Balls.capacity", "1000x50"), "at least 100");
    }
}
