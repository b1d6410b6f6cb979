package org.bregman.benchmarks;

import static org.bregman.benchmarks.Processes.JAVA;
import static org.bregman.benchmarks.Processes.LAUNCHER;
import static org.bregman.benchmarks.Processes.SCRATCH;
import static org.bregman.benchmarks.Processes.baseline;
import static org.bregman.benchmarks.Processes.command;
import static org.bregman.benchmarks.Processes.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.support.Decimals;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, and prints each as a ratio of two measurements of this run. */
public final class Report {
    private static final List<String> PARTS = List.of(
            "jobs",
            "solver",
            "scaling",
            "balls",
            "iterations",
            "tomography",
            "typed",
            "proofs",
            "search",
            "memory",
            "processes",
            "start",
            "release",
            "files",
            "window",
            "drag",
            "libraries");

    private Report() {}

    public static void main(String[] args) throws IOException, RunnerException {
        for (String part : args.length == 0 ? PARTS : List.of(args)) {
            switch (part) {
                case "jobs" -> Jobs.report();
                case "solver" -> solver();
                case "scaling" -> scaling();
                case "balls" -> Balls.report();
                case "iterations" -> Iterations.report();
                case "tomography" -> Tomography.report();
                case "typed" -> Typed.report();
                case "proofs" -> Proofs.report();
                case "search" -> search();
                case "memory" -> memory();
                case "processes" -> processes();
                case "start" -> startUp();
                case "release" -> EarlierRelease.report();
                case "files" -> LargeFiles.report();
                case "window" -> window();
                case "drag" -> Drag.report();
                case "libraries" -> libraries();
                default -> System.err.println("There is no part " + part + ". There are: " + PARTS);
            }
        }
    }

    static void line(String what, double above, double below, String target) {
        System.out.printf(
                Locale.ROOT,
                "%-56s %7.2f   (%s ms ÷ %s ms)   %s%n",
                what,
                above / below,
                Decimals.digits(1e3 * above, 3),
                Decimals.digits(1e3 * below, 3),
                target);
    }

    /** The median of five one-second iterations, in a new JVM with this one's options. */
    static double jmh(String benchmark, String size) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(benchmark + "$")
                        .param("size", size)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.SECONDS)
                        .forks(1)
                        .warmupIterations(4)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    private static void solver() throws IOException, RunnerException {
        for (String row : List.of("3x3 20", "10x100 2", "20x100000 1.5", "200x2000 1.5")) {
            String[] words = row.split("[x ]");

            String size = words[0] + "x" + words[1];
            line(
                    "baseline ÷ ours, " + size,
                    Processes.numbers(baseline("time", words[0], words[1]))[0],
                    jmh("Centers.four", size),
                    "at least " + words[2]);
        }
    }

    private static void scaling() throws RunnerException {
        for (List<String> pair : List.of(List.of("20x100000", "20x10000"), List.of("100000x10", "10000x10"))) {
            line(
                    String.join(" ÷ ", pair),
                    jmh("Centers.four", pair.get(0)),
                    jmh("Centers.four", pair.get(1)),
                    "at most 13");
        }
    }

    /** The least heap in which a set is solved, the input and the JVM's own needs included. */
    private static void memory() {
        for (String size : List.of("20x100000", "20x1000000", "200x20000", "100000x20", "1000000x20")) {
            double megabytes = Stream.of(size.split("x"))
                    .mapToDouble(Double::parseDouble)
                    .reduce(8.0 / (1 << 20), (a, b) -> a * b);
            int halves = 4;
            while (halves < 40
                    && !Processes.succeeds(command(
                            JAVA,
                            "-XX:+UseSerialGC",
                            "-XX:NewRatio=8",
                            "-Xmx" + Math.round(halves * megabytes / 2) + "m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Centers.class.getName(),
                            size))) {
                halves++;
            }
            System.out.printf(Locale.ROOT, "%-56s %7.1f   under 6%n", "least heap ÷ input, " + size, halves / 2.0);
        }
    }

    static List<String> smallCases(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(k -> "{\"id\": " + k + ", \"function\": \"negative-entropy\", \"points\": "
                        + Arrays.deepToString(
                                Stream.generate(() -> random.doubles(3, 1, 2).toArray())
                                        .limit(3)
                                        .toArray())
                        + "}")
                .toList();
    }

    /** Both are whole processes. The baseline gets a tenth as many sets of the same kind, and its time is scaled up. */
    private static void search() throws IOException {
        Path many = Files.write(SCRATCH.resolve("many.jsonl"), smallCases(100_000));
        double[] times = Processes.medians(
                3,
                () -> 10 * seconds(baseline("batch").redirectInput(many.toFile())),
                () -> seconds(command(
                        LAUNCHER,
                        "search",
                        "--points=3",
                        "--dimension=3",
                        "--values=[1,2]",
                        "--sample=1000000",
                        "--where=backward and not forward")));
        line("baseline ÷ ours, for each of a million sets of 3 × 3", times[0], times[1], "at least 15");
    }

    private static void processes() throws IOException {
        List<String> cases = smallCases(100_000);
        Path many = Files.write(SCRATCH.resolve("many.jsonl"), cases);
        double[] piped = Processes.medians(
                1,
                () -> seconds(baseline("batch").redirectInput(many.toFile())),
                () -> seconds(command("sh", "-c", "cat \"$1\" | \"$0\" batch - | cat", LAUNCHER, many)));
        line("baseline ÷ ours, batch of 100,000 through a pipe", piped[0], piped[1], "at least 5");
        ProcessBuilder tight = command(LAUNCHER, "batch", many);
        tight.environment().put("BREGMAN_JAVA_OPTIONS", "-Xmx16m");
        line(
                "that batch in a heap of 16 MB ÷ unlimited",
                seconds(tight),
                seconds(command(LAUNCHER, "batch", many)),
                "must run");
        Path one = Files.write(SCRATCH.resolve("one.jsonl"), cases.subList(0, 1));
        Path small = Files.writeString(SCRATCH.resolve("small.csv"), "1,1,1\n1,2,1\n1,1,2\n");
        double[] times = Processes.medians(
                9,
                () -> seconds(command(LAUNCHER, "solve", small)),
                () -> seconds(baseline("batch").redirectInput(one.toFile())));
        line("one solve ÷ baseline's one case", times[0], times[1], "at most 2");
    }

    /** A built-in function must not pay for a plug-in that is merely installed. */
    private static void startUp() throws IOException {
        Path small = Files.writeString(SCRATCH.resolve("small.csv"), "1,1,1\n1,2,1\n1,1,2\n");
        Path jar = SCRATCH.resolve("example.jar");
        UnaryOperator<ProcessBuilder> withPlugin = builder -> {
            builder.environment().put("BREGMAN_HOME", SCRATCH.resolve("plugged").toString());
            return builder;
        };
        seconds(command(LAUNCHER, "plugin", "build", Processes.ROOT.resolve("examples/divergences"), "--output", jar));
        seconds(withPlugin.apply(command(LAUNCHER, "plugin", "install", jar)));
        DoubleSupplier builtIn = () -> seconds(withPlugin.apply(command(LAUNCHER, "solve", small)));
        double[] idle = Processes.medians(9, builtIn, () -> seconds(command(LAUNCHER, "solve", small)));
        line("one solve with a plug-in installed ÷ with none", idle[0], idle[1], "about 1");
        double[] used = Processes.medians(
                9,
                () -> seconds(withPlugin.apply(command(LAUNCHER, "solve", small, "--function", "beta-divergence"))),
                builtIn);
        line("one solve under a plug-in ÷ under a built-in function", used[0], used[1], "");
    }

    private static void window() throws IOException {
        Path host = Processes.ROOT.resolve("tests/host-product/target/empty");
        try (Stream<Path> jars = Files.list(host.resolve("plugins"))) {
            Path launcher = jars.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow();
            double[] times = Processes.medians(
                    5,
                    () -> Processes.secondsToWindow(command(LAUNCHER), "^Untitled - Bregman Workbench"),
                    () -> Processes.secondsToWindow(
                            command(
                                    JAVA,
                                    "-XX:+UseSerialGC",
                                    "-XX:InitialRAMPercentage=8",
                                    "-jar",
                                    launcher,
                                    "-data",
                                    SCRATCH.resolve("host")),
                            "^Host"));
            line("our window ÷ an empty workbench", times[0], times[1], "at most 1.5");
        }
    }

    private static void libraries() throws RunnerException {
        for (String size : List.of("20x100000", "200x2000")) {
            double four = jmh("Centers.four", size);
            double product = jmh("Libraries.productOwn", size);
            for (String library : List.of("CommonsMath", "Ejml", "Ojalgo")) {
                line(
                        "one QR by " + library + " ÷ our four centers, " + size,
                        jmh("Libraries.qr" + library, size),
                        four,
                        "");
            }
            for (String library : List.of("Ejml", "Ojalgo", "Netlib")) {
                line(
                        "A Bᵀ by " + library + " ÷ by our kernel, " + size,
                        jmh("Libraries.product" + library, size),
                        product,
                        "");
            }
        }
    }
}
