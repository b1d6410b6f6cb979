package org.bregman.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A batch beside that of release 1.1.0, which is built from the repository's history. */
final class EarlierRelease {
    private static final String COMMIT = "90df44d";

    private EarlierRelease() {}

    static void report() throws IOException {
        Path folder = Files.createDirectories(Processes.ROOT.resolve(".build/release-1.1.0"));
        Path launcher = folder.resolve(".build/product/bregman");
        String build = "git -C \"$0\" archive \"$1\" | tar -x && ./bregman --version";
        if (!Files.exists(launcher)
                && !Processes.succeeds(Processes.command("sh", "-c", build, Processes.ROOT, COMMIT)
                        .directory(folder.toFile()))) {
            System.out.println(
                    "Release 1.1.0 could not be built in " + folder + ". It needs the commit " + COMMIT + ".");
            return;
        }
        Path cases = Files.write(Processes.SCRATCH.resolve("many.jsonl"), Report.smallCases(50_000));
        double[] times = Processes.medians(
                7,
                () -> Processes.seconds(Processes.command(Processes.LAUNCHER, "batch", cases)),
                () -> Processes.seconds(Processes.command(launcher, "batch", cases)));
        Report.line("a batch of 50,000 ÷ release 1.1.0", times[0], times[1], "at most 1");
    }
}
