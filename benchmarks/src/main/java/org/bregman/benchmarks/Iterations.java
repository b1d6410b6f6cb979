package org.bregman.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.bregman.io.problems.ProblemFile;
import org.bregman.iterations.Run;
import org.bregman.model.Problem;
import org.bregman.study.runs.Race;

/** The long runs, beside the same methods in NumPy and SciPy: the iterations alone, and the whole job from the file to the answer. */
final class Iterations {
    private Iterations() {}

    static void report() throws IOException {
        for (String name : List.of("parabola", "sinkhorn", "correlation")) {
            Path file = Processes.SCRATCH.resolve(name + ".json");
            Processes.seconds(Processes.python("iterations.py", "write", name, file));
            Problem problem = ProblemFile.readIfAny(file).getFirst().problem();
            Run[] last = new Run[1];
            DoubleSupplier ours = () -> {
                last[0] = Race.of(problem, new Race.Progress()).runs().getFirst();
                return last[0].seconds();
            };
            ours.getAsDouble();
            ours.getAsDouble();
            ProcessBuilder peer = Processes.python("iterations.py", "run", name, file);
            double[] kernel = Processes.medians(
                    3,
                    () -> {
                        double[] theirs = numbers(peer);
                        if (theirs[1] != last[0].iterations()) {
                            throw new IllegalStateException(
                                    "The peer took " + theirs[1] + " iterations, and we took " + last[0].iterations());
                        }
                        return theirs[0];
                    },
                    ours);
            double[] whole = Processes.medians(
                    3,
                    () -> Processes.seconds(Processes.python("iterations.py", "run", name, file)),
                    () -> Processes.seconds(Processes.command(Processes.LAUNCHER, "iterate", file)));
            Report.line(
                    "NumPy ÷ ours, " + name + ", " + last[0].iterations() + " iterations",
                    kernel[0],
                    kernel[1],
                    name.equals("parabola") ? "at least 10" : name.equals("sinkhorn") ? "at least 1" : "at least 0.33");
            Report.line("the same from the file to the answer", whole[0], whole[1], "");
        }
    }

    private static double[] numbers(ProcessBuilder peer) {
        try {
            return Processes.numbers(peer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
