package org.bregman.functions.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bregman.cli.Main;
import org.bregman.functions.Interval;
import org.bregman.functions.SeparableFunction;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stranger's failure is an answer, and ours is a bug. */
public class ForeignTest {
    /** cosh, with a fault between 50 and 51, where no check looks. */
    public static class Faulty extends SeparableFunction {
        public Faulty() {
            super(Interval.REALS);
        }

        @Override
        public double value(double t) {
            return Math.cosh(t);
        }

        @Override
        public double derivative(double t) {
            return t == 50.5 ? Double.parseDouble("a bug") : Math.sinh(t);
        }
    }

    /** The same fault in a function of ours. */
    public static final class OurFaulty extends Faulty implements OwnFunction {}

    private static final double[][] POINTS = {{50.5}, {1}};

    @Test
    void aStrangersFailureLeavesAResultUndecided() {
        Center center = Solver.standard().analyze(new Faulty(), POINTS).center(Operator.BACKWARD);
        assertEquals("undecided", center.status());
        assertTrue(center.message().contains("NumberFormatException"), center.message());
    }

    @Test
    void oursIsThrown() {
        assertThrows(
                NumberFormatException.class,
                () -> Solver.standard().analyze(new OurFaulty(), POINTS).center(Operator.BACKWARD));
    }

    @Test
    void aUserSeesOursAsAnErrorOfOneResultAndTheBatchGoesOn(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("plugin.xml"),
                "<plugin><extension point='org.bregman.registry.legendreFunctions'><function id='faulty' name='Faulty' formula='cosh' class='"
                        + OurFaulty.class.getName() + "'/></extension></plugin>");
        Files.writeString(
                Files.createDirectory(folder.resolve("META-INF")).resolve("MANIFEST.MF"),
                "Manifest-Version: 1.0\nBundle-SymbolicName: org.bregman.faulty\nBundle-Version: 1.0.0\n");
        Files.writeString(folder.resolve("cases.jsonl"), """
     {"function": "faulty", "points": [[50.5], [1]]}
     {"function": "faulty", "points": [[2], [1]]}
     """);
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + folder;
        Run run =
                Run.of(Run.command(folder, Run.java(), "-cp", classPath, Main.class.getName(), "batch", "cases.jsonl"));
        List<Tree> answers = run.out().lines().map(Tree::parse).toList();
        assertEquals(1, run.code(), run.err());
        assertEquals("error", answers.get(0).text("centers", "backward", "status"));
        Expect.mentions(answers.get(0).text("centers", "backward", "message"), "internal error", "ForeignTest.java");
        assertEquals("unique", answers.get(1).text("centers", "backward", "status"));
    }
}
