package org.bregman.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Times whole processes. */
final class Processes {
    static final Path ROOT = Path.of(System.getProperty("bregman.root"));
    static final Path SCRATCH = ROOT.resolve("benchmarks/target");
    static final Path LAUNCHER = ROOT.resolve(".build/product/bregman");
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private Processes() {}

    static ProcessBuilder command(Object... words) {
        return new ProcessBuilder(Stream.of(words).map(String::valueOf).toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    static ProcessBuilder baseline(Object... args) {
        return python("numpy_baseline.py", args);
    }

    /** The numbers that a program prints. */
    static double[] numbers(ProcessBuilder builder) throws IOException {
        Path answer = SCRATCH.resolve("answer.txt");
        seconds(builder.redirectOutput(answer.toFile()));
        return Stream.of(Files.readString(answer).strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static ProcessBuilder python(String script, Object... args) {
        return command(Stream.concat(
                        Stream.of(
                                System.getProperty("bregman.python"),
                                ROOT.resolve("benchmarks").resolve(script)),
                        Stream.of(args))
                .toArray());
    }

    static Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean succeeds(ProcessBuilder builder) {
        return start(builder).onExit().join().exitValue() == 0;
    }

    static double seconds(ProcessBuilder builder) {
        long start = System.nanoTime();
        if (!succeeds(builder)) {
            throw new IllegalStateException(builder.command() + " failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** From the start of a program until a window with this title is on the screen. */
    static double secondsToWindow(ProcessBuilder builder, String title) {
        long start = System.nanoTime();
        Process program = start(builder);
        while (!succeeds(command("xdotool", "sleep", "0.03", "search", "--onlyvisible", "--name", title))) {
            if (!program.isAlive()) {
                throw new IllegalStateException(builder.command() + " opened no window");
            }
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        // Equinox writes the caches that speed the next start only some time after this one.
        seconds(command("sleep", 2));
        program.destroy();
        program.onExit().join();
        return seconds;
    }

    /** The medians of two measurements that take turns, after one run of each that does not count. */
    static double[] medians(int runs, DoubleSupplier first, DoubleSupplier second) {
        double[][] times = new double[2][runs];
        for (int k = -1; k < runs; k++) {
            times[0][Math.max(0, k)] = first.getAsDouble();
            times[1][Math.max(0, k)] = second.getAsDouble();
        }
        Stream.of(times).forEach(Arrays::sort);
        return new double[] {times[0][runs / 2], times[1][runs / 2]};
    }
}
