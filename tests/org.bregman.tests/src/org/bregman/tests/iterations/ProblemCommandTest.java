package org.bregman.tests.iterations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.bregman.figure.races.RaceFigure;
import org.bregman.figure.scene.Scene;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.model.Item;
import org.bregman.model.Problem;
import org.bregman.model.Workspace;
import org.bregman.model.examples.Examples;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.problems.BoxSet;
import org.bregman.model.problems.HalfSpaceSet;
import org.bregman.model.problems.InequalitySet;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.SetChoice;
import org.bregman.model.problems.Statement;
import org.bregman.solver.Operator;
import org.bregman.study.Study;
import org.bregman.study.runs.Race;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Mutations;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user of iterate, batch, import and plot is told about a problem. */
@Tag("product")
class ProblemCommandTest {
    private static final String DISCS =
            "{'id': 'd', 'function': 'energy', 'start': [2, 3], 'sets': [{'ball': {'center': [-A, 0], 'radius': 1}}, {'ball': {'center': [A, 0], 'radius': 1}}]";

    @TempDir
    Path folder;

    private static String discs(double offset, String more) {
        return (DISCS.replace("A", String.valueOf(offset)) + more + "}").replace('\'', '"');
    }

    private static Tree run(String problem, String method) {
        return Run.piped(problem, "iterate", "-", "--method", method, "--format", "json")
                .json()
                .at("runs", method);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cyclic", "crm", "douglas-rachford", "product-crm", "product-cyclic", "centralized-crm"})
    void setsThatDoNotMeetNeverConverge(String method) {
        for (double offset : new double[] {1.2, 1.0005}) {
            for (String stop : List.of("", ", 'stop': {'step': 1e-6}")) {
                Tree run = run(discs(offset, stop), method);
                assertNotEquals("converged", run.text("status"));
                assertTrue(
                        run.number("gap") >= 0.99 * (offset - 1)
                                && !run.text("message").isEmpty(),
                        run::toString);
            }
        }
    }

    @Test
    void stepsThatDieAwayAreSaidTo() {
        Expect.mentions(
                run(discs(1.2, ""), "cyclic").text("message"),
                "limit of 10000",
                "almost stopped moving, but a gap of 0.4 remains",
                "do not seem to have a common point");
        Tree touching = run(discs(1, ", 'stop': {'step': 1e-6}"), "cyclic");
        assertEquals("converged", touching.text("status"));
        Expect.mentions(touching.at("notes").toString(), "as the stop rule asks, but a gap of 6.3e-5 remains");
    }

    @Test
    void aRunThatFliesOffUntilRoundingHidesTheSetsHasNotConverged() {
        Tree run = run(
                "{'function':'burg','start':[6.4e-5,9.5e-7,3e-4],'sets':[{'equations':[[-0.8,1,1.06,-0.0109]]}]}"
                        .replace('\'', '"'),
                "crm:forward");
        assertTrue(Vectors.norm(run.numbers("point")) > 1e30, run::toString);
        assertEquals("failed", run.text("status"));
        Expect.mentions(run.text("message"), "rounding could hide");
    }

    @Test
    void aCenterThatDoesNotExistFailsTheRunWithItsReason() {
        Tree run = run(
                discs(0.8, "")
                        .replace("}}]", "}}, {\"ball\": {\"center\": [0, -0.9], \"radius\": 1}}]")
                        .replace("[2, 3]", "[5, 3]"),
                "crm");
        assertEquals("failed", run.text("status"));
        assertArrayEquals(new double[] {5, 3}, run.numbers("point"));
        Expect.mentions(run.text("message"), "Iteration 1", "4 points is empty", "affinely dependent");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "burg|[2,3]|{'cone':{}}],'methods':['douglas-rachford'|needs the function energy",
                "energy|[2,3]|{'cone':{}}],'methods':['centralized-crm'|needs exactly two sets",
                "energy|[2,3]|{'cone':{}}],'methods':['newton'|There is no method",
                "energy|[2,3]|{'cone':{}}],'method':['crm'|must be spelt",
                "burg|[2,-3]|{'cone':{}}|Coordinate 2 of the start, -3, is outside",
                "negative-entropy|[0,3]|{'cone':{}}|keepZeros",
                "gaussian|[0,1]|{'cone':{}}|no iterations",
                "categorical|[0.5,0.6]|{'cone':{}}|sum to 1.1",
                "categorical|[0.5,0.5]|{'equations':[[1,0,2]]}|no point in the interior",
                "log-det|[1,0,0,1]|{'halfspace':[1,0,0,1,-1]}|no point in the interior",
                "energy|[2,3]|{'inequality':'x1*x2 - 1'}|not convex",
                "energy|[2,3]|{'inequality':'x1^3 - x2'}|not convex",
                "energy|[2,3]|{'inequality':'x1^2 <= x2'}|at most 0",
                "energy|[2,3]|{'inequality':'x3'}|uses x3",
                "energy|[2,3]|{'inequality':'x1^2 + 1'}|it is empty",
                "energy|[2,3]|{'ellipsoid':{'center':[0,0],'matrix':[[1,2],[2,1]],'bound':1}}|negative eigenvalue",
                "energy|[2,3]|{'ellipsoid':{'center':[0,0],'matrix':[[1,0.5],[0,1]],'bound':1}}|not symmetric",
                "energy|[2,3]|{'equations':[[1,1,1],[2,2,3]]}|contradict",
                "energy|[2,3]|{'equations':[[1,1]]}|2 numbers where 3 are needed",
                "energy|[2,3]|{'ball':{'center':[0,null],'radius':1}}|The center, number 2",
                "energy|[2,3]|{'ball':{'centre':[0,0],'radius':1}}|no field",
                "energy|[2,3]|{'cone':{},'approximate':true}|can be approximate",
                "energy|[1,2,3,4,5,6]|{'rowSums':[1,2]},{'columnSums':[1,2]}|2 row sums and 2 column sums",
                "energy|[[1,2,3],[4,5,6]]|{'rowSums':[1,2,3]}|The start has 2 rows",
                "negative-entropy|[2,3]|{'ball':{'center':[-2,-2],'radius':1}}|no point in the interior",
                "negative-entropy|[2,3]|{'ball':{'center':[-1,1],'radius':1}}|no point in the interior",
                "negative-entropy|[2,3]|{'inequality':'x1'}|no point in the interior",
                "negative-entropy|[2,3]|{'equations':[[1,1,0]]}|no point in the interior",
                "negative-entropy|[2,3]|{'rowSums':[1,0]}|row 2 cannot sum to 0",
                "fermi-dirac|[0.2,0.3]|{'halfspace':[-1,-1,-2]}|no point in the interior",
                "burg|[2,3]|{'box':{'upper':[1,0]}}|coordinate 2"
            })
    void aFaultIsNamed(String function, String start, String sets, String part) {
        String problem = ("{'id':7,'function':'" + function + "','start':" + start + ",'sets':[" + sets + "]}")
                .replace('\'', '"');
        Run.piped(problem, "iterate", "-").refused(1, part);
        Tree line = Tree.parse(Run.piped(problem, "batch", "-").out());
        assertEquals("7", line.text("id"));
        Expect.mentions(line.text("error"), part);
    }

    /** Each limit has a closed form: Gibbs' distribution, Dempster's completion, and the matrix exponential of a multiple of σₓ. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "categorical|['1/3','1/3','1/3']|{'equations':[[1,1,1,1]]},{'equations':[[0,1,2,'10/7']]}|1/7 2/7 4/7",
                "categorical|[0.2,0.2,0.6]|{'box':{'upper':[1,1,0.2]}},{'ball':{'center':[0,0,0],'radius':5}}|0.4 0.4 0.2",
                "log-det|[1,0,0,0,1,0,0,0,1]|{'equations':[[1,0,0,0,0,0,0,0,0,1],[0,1,0,0,0,0,0,0,0,0.5],[0,0,0,0,1,0,0,0,0,1]]},{'equations':[[0,0,0,0,1,0,0,0,0,1],[0,0,0,0,0,1,0,0,0,0.5],[0,0,0,0,0,0,0,0,1,1]]}|1 .5 .25 .5 1 .5 .25 .5 1",
                "von-neumann|[1,0,0,1]|{'equations':[[0,1,0,0,'sinh(1)']]},{'inequality':'x1^2 - 100'}|cosh(1) sinh(1) sinh(1) cosh(1)"
            })
    void aFamilysSetsAreAboutItsTypedNumbers(String function, String start, String sets, String limit) {
        for (String method : Statement.USUAL_METHODS) {
            Tree run = run(
                    ("{'function':'" + function + "','start':" + start + ",'sets':[" + sets + "],'stop':{'gap':1e-12}}")
                            .replace('\'', '"'),
                    method);
            assertEquals("converged", run.text("status"), run::toString);
            double distance = Vectors.distance(Numbers.typed(limit).vector(""), run.numbers("point"));
            assertEquals(0, distance, 1e-10, method);
            if (run.has("distanceToProjection")) {
                assertEquals(distance, run.number("distanceToProjection"), run.number("distanceError"));
            }
        }
    }

    @Test
    void aSetThatIsOnlyNarrowIsNotSaidToMissTheDomain() {
        for (String set : List.of("{'inequality':'x1 + 1e7*x2 - 1e-3'}", "{'halfspace':[1,1e7,1e-3]}")) {
            assertEquals(
                    "converged",
                    run(
                                    ("{'function':'negative-entropy','start':[1,1],'sets':[" + set + "]}")
                                            .replace('\'', '"'),
                                    "cyclic")
                            .text("status"));
        }
    }

    @Test
    void aCaseWithPointsMayStillHaveNotesCalledSets() {
        assertTrue(Run.piped(
                        "{\"sets\": [{}], \"start\": 1, \"function\": \"energy\", \"points\": [[1], [2]]}",
                        "batch",
                        "-")
                .json()
                .has("centers"));
    }

    @Test
    void theIteratesAreWrittenWhenAskedFor() {
        List<Tree> trace =
                Run.piped(discs(0.8, ", 'trace': true"), "batch", "-").json().items("runs", "cyclic", "trace");
        assertArrayEquals(new double[] {2, 3}, trace.getFirst().numbers("point"));
        assertEquals(Math.hypot(2.8, 3) - 1, trace.getFirst().number("gap"), 1e-15);
        assertEquals(
                trace.size() + 1,
                Run.piped(discs(0.8, ""), "iterate", "-", "--method", "cyclic", "--trace", "--format", "csv")
                        .ok()
                        .lines()
                        .count());
    }

    @Test
    void aUsersNameStaysText() throws IOException {
        String named = discs(1.2, "").replace("\"d\"", "\"=1+1 \\\\input{x} & <b>\"");
        Expect.mentions(Run.piped(named, "iterate", "-", "--format", "csv").ok(), "\n'=1+1");
        Expect.compiles(Files.writeString(
                folder.resolve("runs.tex"),
                Run.piped(named, "iterate", "-", "--format", "latex").ok()));
    }

    @Test
    void everyExampleRunsAndIsDrawn() throws IOException {
        Path file = folder.resolve("all.bregman");
        WorkspaceFile.update(file, old -> new Workspace(List.copyOf(Examples.PROBLEMS), List.of()));
        assertEquals(Examples.PROBLEMS, WorkspaceFile.read(file).workspace().problems());
        Expect.compiles(Files.writeString(
                folder.resolve("all.tex"),
                Run.cli("iterate", file, "--format", "latex").ok()));
        for (Problem example : Examples.PROBLEMS) {
            // The built-in methods need sets.
            boolean onSets = !example.statement().sets().isEmpty();
            String own = example.statement().methods().getFirst();
            assertEquals(
                    "converged",
                    Run.cli("iterate", file, "--problem", example.name(), "--format", "json")
                            .json()
                            .text("runs", onSets ? "cyclic" : own, "status"),
                    example.name());
            Run.cli(
                            "plot",
                            file,
                            "--scenario",
                            example.name(),
                            "--method",
                            onSets ? "crm" : own,
                            "--step",
                            1,
                            "-o",
                            folder.resolve("step.svg"))
                    .ok();
            Run.cli(
                            "plot",
                            file,
                            "--scenario",
                            example.name(),
                            "--method",
                            own,
                            "--distance",
                            "to",
                            "-o",
                            folder.resolve("distance.svg"))
                    .ok();
            Run.cli(
                            "plot",
                            file,
                            "--scenario",
                            example.name(),
                            "--method",
                            onSets ? "crm" : own,
                            "--gap",
                            "projections",
                            "-o",
                            folder.resolve("gap.tex"))
                    .ok();
        }
        Expect.compiles(folder.resolve("gap.tex"));
    }

    @Test
    void theSphereOfAStepPassesThroughItsPoints() {
        Race race = Race.of(Examples.newProblem(), new Race.Progress());
        Scene scene = new RaceFigure(race, Optional.of(race.runs().get(1)), 1, Optional.empty()).draw(600, 600);
        double[] center = race.runs().get(1).step(1).next().orElseThrow();
        double[] sphere = scene.curves.stream()
                .filter(curve -> curve.name().equals("sphere"))
                .flatMapToDouble(curve -> Arrays.stream(curve.xy()))
                .toArray();
        assertTrue(sphere.length > 20);
        for (int k = 0; k < sphere.length; k += 2) {
            assertEquals(
                    Math.hypot(2.1 - center[0], -2.8 - center[1]),
                    Math.hypot(sphere[k] - center[0], sphere[k + 1] - center[1]),
                    0.01);
        }
        assertArrayEquals(
                center,
                Expect.unique(Study.of(race.scenarioOf(race.runs().get(1), 1))
                                .centers(Operator.FOUR)
                                .get(Operator.FORWARD))
                        .point(),
                1e-13);
    }

    @Test
    void aMovedSetIsTheSameSetElsewhere() {
        double[] by = {0.5, -2};
        DoubleFunction<String> text = t -> Decimals.digits(t, 14);
        SetChoice once = InequalitySet.KIND.typed("exp(x1) + x1^2 - x2").moved(by, text);
        assertEquals(
                "exp((x1 - 1)) + (x1 - 1)^2 - (x2 + 4)",
                once.moved(by, text).parts().getFirst().text(""));
        assertEquals(
                "exp(x1) + x1^2 - x2",
                once.moved(Vectors.times(-1, by), text).parts().getFirst().text(""));
        assertEquals(
                "1, 3, -4.5",
                HalfSpaceSet.KIND
                        .typed("1 3 1")
                        .moved(by, text)
                        .parts()
                        .getFirst()
                        .text(""));
        assertEquals(
                "-inf, -2",
                BoxSet.KIND
                        .typed("-inf 0", "1 1")
                        .moved(by, text)
                        .parts()
                        .getFirst()
                        .text(""));
    }

    @Test
    void aFormShowsNoBoundAsAnInfinity() {
        assertEquals(
                List.of("-inf, 0", "1/2, inf"),
                BoxSet.KIND.typed("null 0", "1/2 null").legibleParts().stream()
                        .map(field -> field.text(""))
                        .toList());
        assertEquals(
                List.of("", "1, 2"),
                BoxSet.KIND.typed("null", "1 2").legibleParts().stream()
                        .map(field -> field.text(""))
                        .toList());
    }

    @Test
    void aWorkspaceWithEveryFieldOfAProblemOpensWhole() throws IOException {
        Path kept = Checkout.data("format-2-problems.bregman");
        Path file = folder.resolve("copy.bregman");
        Workspace workspace = WorkspaceFile.read(kept).workspace();
        assertEquals(
                List.of("All kinds", "Points", "Half typed"),
                workspace.items().stream().map(Item::name).toList());
        WorkspaceFile.update(file, old -> workspace);
        assertEquals(Files.readString(kept), Files.readString(file));
        assertEquals(
                "converged",
                Run.cli("iterate", kept, "--problem", "All kinds", "--format", "json")
                        .json()
                        .text("runs", "cyclic", "status"));
        Run.cli("iterate", kept).refused(1, "Half typed", "The start, number 2");
        assertEquals("Points", Run.cli("solve", kept, "--format", "json").json().text("id"));
        Mutations.areReadOrRefused(Files.readAllBytes(kept), damaged -> WorkspaceFile.read(file, damaged));
    }

    @Test
    void aProblemFileIsImportedButNotSolved() throws IOException {
        Path file = Files.writeString(folder.resolve("discs.json"), discs(0.8, ""));
        Run.cli("solve", file).refused(1, "bregman iterate");
        Run.cli("import", file, "--into", folder.resolve("w.bregman")).ok();
        assertArrayEquals(
                run(discs(0.8, ""), "crm").numbers("point"),
                Run.cli("iterate", folder.resolve("w.bregman"), "--format", "json")
                        .json()
                        .numbers("runs", "crm", "point"));
    }
}
