package org.bregman.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The whole job from a large file to its answer, beside what NumPy needs only to read it. */
final class LargeFiles {
    private LargeFiles() {}

    private static Path written(int rows, int columns, String format) {
        Path file = Processes.SCRATCH.resolve("large.csv");
        Processes.seconds(Processes.python("files.py", "write", file, rows, columns, format));
        return file;
    }

    private static ProcessBuilder solve(Path file) {
        return Processes.command(Processes.LAUNCHER, "solve", file, "--format", "json");
    }

    private static double loadtxt(Path file) {
        return Processes.seconds(Processes.python("files.py", "read", file));
    }

    static void report() throws IOException {
        for (String row : List.of("1000000 10 %.18e", "1000000 10 %.6f", "20 100000 %.18e")) {
            String[] words = row.split(" ");
            Path file = written(Integer.parseInt(words[0]), Integer.parseInt(words[1]), words[2]);
            double[] times = Processes.medians(5, () -> Processes.seconds(solve(file)), () -> loadtxt(file));
            Report.line(
                    "solve ÷ loadtxt, " + words[0] + "x" + words[1] + " as " + words[2],
                    times[0],
                    times[1],
                    "at most 2");
            if (words[1].equals("10")) {
                double peak = Processes.numbers(Processes.python(
                        "files.py",
                        Stream.concat(Stream.of("peak"), solve(file).command().stream())
                                .toArray()))[0];
                System.out.printf(
                        Locale.ROOT, "%-56s %7.2f   at most 6%n", "its peak resident memory ÷ its doubles", peak / 8e7);
            }
        }
        Path file = written(2_600_000, 10, "%.6f");
        Path messages = Processes.SCRATCH.resolve("refusal.txt");
        ProcessBuilder refusal = Processes.command(
                        "sh", "-c", "! BREGMAN_JAVA_OPTIONS=-Xmx512m \"$0\" solve \"$1\"", Processes.LAUNCHER, file)
                .redirectError(messages.toFile());
        double[] times = Processes.medians(3, () -> Processes.seconds(refusal), () -> loadtxt(file));
        Report.line("refusing 26 million coordinates in 512 MB ÷ loadtxt", times[0], times[1], "at most 3");
        System.out.print(Files.readString(messages).replace(file + ": ", "").indent(2));
        Files.delete(file);
    }
}
