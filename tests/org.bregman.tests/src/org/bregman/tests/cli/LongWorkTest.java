package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.functions.StandardFunctions;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only shows when there is much to do. */
@Tag("product")
class LongWorkTest {
    @Test
    void aLongBatchKeepsItsOrderAndItsLineNumbers() {
        String cases = IntStream.range(0, 3000)
                .mapToObj(k -> "{\"id\":" + k + ",\"function\":\"energy\",\"points\":[[0],["
                        + (k == 2500 ? "\"x\"" : 2 * k + 2) + "]]}\n")
                .collect(Collectors.joining());
        Run run = Run.piped(cases, "batch", "-");
        List<Tree> results = run.out().lines().map(Tree::parse).toList();
        assertEquals(List.of(1, 3000), List.of(run.code(), results.size()));
        Expect.mentions(results.get(2500).text("error"), "line 2501");
        IntStream.range(0, 3000)
                .filter(k -> k != 2500)
                .forEach(k -> assertEquals(k + 1, results.get(k).numbers("centers", "forward", "point")[0], 1e-9));
    }

    @Test
    void aFewPointsSpeakForManyOnlyWhenTheyCan() {
        Random random = new Random(1);
        double[][] circle = random.doubles(5000, 0, 6)
                .mapToObj(t -> new double[] {3 + Math.cos(t), 3 + Math.sin(t)})
                .toArray(double[][]::new);
        assertArrayEquals(
                new double[] {3, 3},
                Expect.unique(Solver.standard()
                                .analyze(StandardFunctions.ENERGY, circle)
                                .center(Operator.FORWARD))
                        .point(),
                1e-12);
        circle[1234][1] = 0;
        Expect.empty(
                Center.Reason.INCONSISTENT,
                Solver.standard().analyze(StandardFunctions.ENERGY, circle).center(Operator.FORWARD));
        Analysis entropy = Solver.standard().analyze(StandardFunctions.NEGATIVE_ENTROPY, circle);
        Expect.empty(Center.Reason.INCONSISTENT, entropy.center(Operator.FORWARD));
        assertEquals(1234, ((Center.Undefined) entropy.center(Operator.BACKWARD)).pointIndex());
    }

    @Test
    void aTablePastTheLimitIsRefusedInASmallHeap(@TempDir Path folder) throws IOException {
        ProcessBuilder builder = Run.launcher(
                folder,
                "solve",
                Files.writeString(folder.resolve("huge.csv"), "1,2,3,4,5,6,7,8,9,1\n".repeat(2_600_000)));
        builder.environment().put("BREGMAN_JAVA_OPTIONS", "-Xmx64m");
        Run.of(builder).refused(1, "more than 25 million coordinates");
    }

    /** The answers cannot be written until they are read, so the work lasts for as long as the test needs. */
    @Test
    void aTerminalIsShownProgress(@TempDir Path folder) throws IOException {
        ProcessBuilder builder = Run.launcher(
                folder,
                "batch",
                Files.writeString(
                        folder.resolve("cases"), "{\"function\":\"energy\",\"points\":[[0],[1]]}\n".repeat(5000)));
        builder.environment().put("BREGMAN_JAVA_OPTIONS", "-Dbregman.terminals=2");
        Process process = builder.start();
        try (InputStream err = process.getErrorStream()) {
            assertEquals(
                    "\rbregman: Solving line ",
                    new String(
                            Assertions.assertTimeoutPreemptively(Duration.ofMinutes(1), () -> err.readNBytes(23)),
                            StandardCharsets.UTF_8));
            assertEquals(5000, process.inputReader().lines().count());
            assertTrue(new String(err.readAllBytes(), StandardCharsets.UTF_8).endsWith(" \r"));
        } finally {
            process.destroy();
        }
    }
}
