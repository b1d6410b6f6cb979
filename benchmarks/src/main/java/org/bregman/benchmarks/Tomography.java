package org.bregman.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.bregman.io.problems.ProblemFile;
import org.bregman.study.runs.Race;

/** Twenty sweeps over a sparse matrix, from its files, as whole processes. */
final class Tomography {
    private static final int SIDE = 128;

    private Tomography() {}

    private static Path written(int angles) throws IOException {
        Path folder = Files.createDirectories(Processes.SCRATCH.resolve("tomography-" + angles));
        Processes.seconds(Processes.python("tomography.py", "write", folder, SIDE, angles));
        return folder;
    }

    private static ProcessBuilder ours(Path folder, Object... more) {
        return Processes.command(
                Stream.concat(Stream.of(Processes.LAUNCHER, "iterate", folder.resolve("problem.json")), Stream.of(more))
                        .toArray());
    }

    /** In megabytes, to within a tenth. */
    private static double leastHeap(Path folder) {
        for (double heap = 16; heap < 8000; heap *= 1.1) {
            ProcessBuilder tight = ours(folder);
            tight.environment().put("BREGMAN_JAVA_OPTIONS", "-Xmx" + Math.round(heap) + "m");
            if (Processes.succeeds(tight)) {
                return heap;
            }
        }
        throw new IllegalStateException("The problem needs more than 8 GB.");
    }

    private static void compare(String what, ProcessBuilder above, ProcessBuilder below, String target) {
        double[] times = Processes.medians(5, () -> Processes.seconds(above), () -> Processes.seconds(below));
        Report.line(what, times[0], times[1], target);
    }

    static void report() throws IOException {
        Path usual = written(SIDE);
        double theirs = Processes.numbers(Processes.python("tomography.py", "run", usual))[0];
        double own = Race.of(
                        ProblemFile.readIfAny(usual.resolve("problem.json"))
                                .getFirst()
                                .problem(),
                        new Race.Progress())
                .runs()
                .getFirst()
                .point()[0];
        if (Math.abs(own / theirs - 1) > 1e-9) {
            throw new IllegalStateException("NumPy has " + theirs + " where we have " + own);
        }
        compare(
                "20 sweeps at a side of 128 ÷ NumPy's",
                ours(usual),
                Processes.python("tomography.py", "run", usual),
                "at most 1");
        Path small = written(SIDE / 2);
        Path large = written(5 * SIDE);
        compare("ten times the entries", ours(large), ours(small), "at most 13");
        System.out.printf(
                Locale.ROOT,
                "%-56s %7.2f at most 13%n",
                "the same in the least heap",
                leastHeap(large) / leastHeap(small));
        compare(
                "dual(mean(Pall x)) ÷ simultaneous",
                ours(usual, "--method", "dual(mean(Pall x))"),
                ours(usual, "--method", "simultaneous"),
                "at most 1.5");
    }
}
