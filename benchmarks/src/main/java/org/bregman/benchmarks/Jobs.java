package org.bregman.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bregman.families.DefiniteMatrices;
import org.bregman.functions.StandardFunctions;
import org.bregman.io.read.PointReader;
import org.bregman.io.table.ReadOptions;
import org.bregman.solver.Analysis;
import org.bregman.solver.Direction;
import org.bregman.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** Whole jobs from a file to a useful answer, as whole processes; and the same work warm, in one process. */
@State(Scope.Benchmark)
public class Jobs {
    private static final Path INPUTS = Processes.SCRATCH.resolve("jobs");

    /** The input's file. */
    @Param("")
    public String size = "";

    private double[][] points = {};

    @Setup
    public void prepare() {
        points = PointReader.read(INPUTS.resolve(size), ReadOptions.DETECT)
                .points()
                .values();
    }

    @Benchmark
    public double capacity() {
        return Solver.standard()
                .analyze(StandardFunctions.NEGATIVE_ENTROPY, points)
                .ball(Direction.FORWARD)
                .upperBound();
    }

    @Benchmark
    public double covariances() {
        Analysis analysis = Solver.standard().analyze(new DefiniteMatrices().asFunction(), points);
        return analysis.ball(Direction.BACKWARD).upperBound()
                + analysis.ball(Direction.FORWARD).upperBound();
    }

    private static ProcessBuilder solve(String arguments) {
        return Processes.command(Stream.concat(Stream.of(Processes.LAUNCHER, "solve"), Stream.of(arguments.split(" ")))
                        .toArray())
                .directory(INPUTS.toFile());
    }

    private static void compare(String what, String arguments, ProcessBuilder peer, double most) {
        double[] times = Processes.medians(7, () -> Processes.seconds(solve(arguments)), () -> Processes.seconds(peer));
        Report.line(what, times[0], times[1], "at most " + most);
    }

    private static void threePoints() throws IOException {
        Files.writeString(INPUTS.resolve("triangle.csv"), "1,1,1\n1,2,1\n1,1,2\n");
        Files.writeString(INPUTS.resolve("plain.csv"), "1,1\n4,1.5\n2,4\n");
        ProcessBuilder line =
                Processes.command(Processes.JAVA, "-cp", Processes.SCRATCH.resolve("classes"), OneLine.class.getName());
        for (List<String> job :
                List.of(List.of("three points", "plain.csv"), List.of("three with a close call", "triangle.csv"))) {
            double[] times =
                    Processes.medians(21, () -> Processes.seconds(solve(job.get(1))), () -> Processes.seconds(line));
            Report.line(job.get(0) + " ÷ Java that prints a line", times[0], times[1], "at most 5");
        }
    }

    /** Ours is the whole job. NumPy only writes the columns that ours has written. */
    private static void perPoint() throws IOException {
        Path written = INPUTS.resolve("per-point.csv");
        double own =
                Processes.seconds(solve("table.csv --per-point --format csv").redirectOutput(written.toFile()));
        double theirs = Processes.numbers(Processes.python("files.py", "rewrite", written))[0];
        Files.delete(written);
        Report.line("--per-point as CSV ÷ savetxt of its columns", own, theirs, "at most 1");
    }

    static void report() throws IOException, RunnerException {
        Processes.seconds(Processes.python("job_inputs.py", Files.createDirectories(INPUTS)));
        Files.writeString(INPUTS.resolve("two.csv"), "0.7,0.3\n0.2,0.8\n");
        Files.writeString(INPUTS.resolve("three.csv"), "0.7,0.3\n0.2,0.8\n1,1e-200\n");
        ProcessBuilder balls = Processes.python("jobs.py", "covariances", INPUTS.resolve("covariances-64.npy"));
        ProcessBuilder capacity = Processes.python("jobs.py", "capacity", INPUTS.resolve("channel.npy"));
        String matrices = "covariances-64.npy --function log-det ";
        threePoints();
        compare(
                "a million points ÷ loadtxt",
                "table.csv",
                Processes.python("files.py", "read", INPUTS.resolve("table.csv")),
                2.2);
        perPoint();
        compare("two balls of 100 covariances ÷ NumPy's", matrices + "--only backward-ball,forward-ball", balls, 4.5);
        compare("all their results ÷ NumPy's two balls", matrices + "--balls", balls, 8);
        compare("a channel's capacity ÷ Blahut–Arimoto", "channel.npy --only forward-ball", capacity, 4.5);
        compare("all its results ÷ Blahut–Arimoto", "channel.npy --balls", capacity, 15);
        compare(
                "a formula ÷ the built-in function",
                "cloud.npy --formula x*log(x) --domain [0,inf)",
                solve("cloud.npy"),
                2);
        compare(
                "with a probability of 1e-200 ÷ without",
                "three.csv --function categorical",
                solve("two.csv --function categorical"),
                1.5);
        for (List<String> job :
                List.of(List.of("covariances", "covariances-64.npy"), List.of("capacity", "channel.npy"))) {
            Report.line(
                    "warm, NumPy ÷ ours, " + job.get(0),
                    Processes.numbers(Processes.python("jobs.py", job.get(0), INPUTS.resolve(job.get(1)), "warm"))[0],
                    Report.jmh("Jobs." + job.get(0), job.get(1)),
                    "at least 0.5");
        }
    }
}
