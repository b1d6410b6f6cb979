package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.ShellText;
import org.bregman.functions.numerics.Vectors;
import org.bregman.io.write.ResultFormat;
import org.bregman.io.write.reports.Script;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Problem;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.examples.Examples;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.tables.MatrixRepair;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Preparation;
import org.bregman.model.tables.Row;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.study.Comparison;
import org.bregman.study.PointDistances;
import org.bregman.study.Result;
import org.bregman.study.ResultCoordinates;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.ScenarioQuestion;
import org.bregman.study.Study;
import org.bregman.study.SummaryShape;
import org.bregman.study.runs.Race;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What "Copy as Command" and "Copy as Python" give is run, and must print the same numbers. Also the table of the points' distances. */
@Tag("product")
class ScriptTest {
    private static final String ODD = "it's a \"$HOME\" `x`";

    @TempDir
    Path folder;

    /** The launcher under a path that a shell would take apart. */
    private Script script() throws IOException {
        Path launcher = Files.writeString(
                Files.createDirectories(folder.resolve(ODD)).resolve("bregman"),
                "#!/bin/sh\nexec "
                        + ShellText.quote(Checkout.PRODUCT.resolve("bregman").toString()) + " \"$@\"\n");
        assertTrue(launcher.toFile().setExecutable(true));
        return new Script(launcher);
    }

    private static Scenario awkward() {
        PointTable table = new PointTable(
                List.of("2020", ODD, "note", "c"),
                List.of(
                        Row.of(ODD, List.of("1/3", "0", "text", "2")),
                        Row.of("END", List.of("5", "NA", "", "1")).withOff(true),
                        Row.of("#2,\nb", List.of("0.1", "2", "more", "1.00000000000000000001")),
                        Row.of("=1+1", List.of("3", "1e-3", "", "007"))),
                Preparation.NONE.withUnused(Set.of(2)).and("1/2", MatrixRepair.NONE, true));
        return Scenario.of(ODD, FunctionChoice.ofFormula("f", "-x^p", "[0,inf)").withParameter("p", "1/3"), table);
    }

    private static List<String> numbers(String text) {
        return text.lines()
                .skip(1)
                .filter(line ->
                        line.matches("(Status|Radius|Mean|Residual|Error).*") || line.matches(".*  -?\\d[-\\d.e]*"))
                .map(line ->
                        line.replaceFirst("^.*?  ", "").replaceAll(" +", " ").strip())
                .toList();
    }

    private static String shown(Study study, ResultRequest request) throws IOException {
        StringWriter text = new StringWriter();
        ResultFormat.TABLE.write(List.of(study.compare(request)), 12, text);
        return text.toString();
    }

    @Test
    void theCommandAndThePythonOfAnAwkwardScenarioGiveItsNumbers() throws IOException {
        Script script = script();
        Study study = Study.of(awkward());
        ResultRequest request =
                ResultRequest.of(Operator.FOUR, 0).withClassicalFor(study).withSummaries();
        assertEquals(
                numbers(shown(study, request)),
                numbers(Run.of(Run.command(
                                folder,
                                "bash",
                                "-c",
                                script.command(awkward(), ScenarioQuestion.of(request), Optional.empty())))
                        .ok()));
        List<String> printed =
                python(script.python(awkward(), ScenarioQuestion.of(request), Checkout.PRODUCT.resolve("python")));
        for (Result result : study.compare(request).results()) {
            if (result.center() instanceof Center.Unique center && !(result.kind() instanceof ResultKind.Classical)) {
                assertArrayEquals(center.point(), point(printed, result.kind().id() + " unique "));
            }
        }
    }

    @Test
    void groupsAreCopiedAsTheyAreShown() throws IOException {
        Scenario irises = (Scenario) Examples.item("example:irises").orElseThrow();
        ResultRequest ball = ResultRequest.of(List.of(), 0).only(List.of(SummaryShape.BALL.in(Direction.FORWARD)));
        ScenarioQuestion question = new ScenarioQuestion(ball, ResultCoordinates.USUAL, true, false, false);
        Script script = script();
        String command = script.command(irises, question, Optional.empty()).replaceFirst(" <<", " --format json <<");
        List<Tree> lines = Run.of(Run.command(folder, "bash", "-c", command))
                .ok()
                .lines()
                .map(Tree::parse)
                .toList();
        List<String> printed = python(script.python(irises, question, Checkout.PRODUCT.resolve("python")));
        List<Comparison> shown = question.answers(Study.of(irises))
                .map(ScenarioQuestion.Answer::comparison)
                .toList();
        assertEquals(3, lines.size());
        for (int k = 0; k < 3; k++) {
            double[] center =
                    Expect.unique(shown.get(k).results().getFirst().center()).point();
            assertArrayEquals(center, lines.get(k).numbers("balls", "forward", "point"));
            assertArrayEquals(center, point(printed, shown.get(k).group().orElseThrow() + " forward-ball unique "));
        }
    }

    private List<String> python(String program) throws IOException {
        return Run.of(Run.command(
                        folder,
                        Objects.requireNonNullElse(System.getenv("BREGMAN_PYTHON"), "python3"),
                        "-B",
                        Files.writeString(folder.resolve("copied.py"), program)))
                .ok()
                .lines()
                .toList();
    }

    private static double[] point(List<String> lines, String start) {
        return Tree.parse("{\"x\": "
                        + lines.stream()
                                .filter(line -> line.startsWith(start))
                                .findFirst()
                                .orElseThrow()
                                .substring(start.length())
                        + "}")
                .numbers("x");
    }

    @Test
    void manyPointsAreNamedByTheirWorkspace() throws IOException {
        Scenario many = awkward()
                .withFunction(FunctionChoice.ENERGY)
                .withPoints(PointTable.of(IntStream.range(0, 600)
                        .mapToObj(i -> Row.of("", new double[] {i, i * i % 17}))
                        .toList()));
        Path file = folder.resolve(ODD + ".bregman");
        WorkspaceFile.save(file, Workspace.EMPTY.with(many).with(Examples.first()), WorkspaceFile.ABSENT);
        ResultRequest request =
                ResultRequest.of(Operator.FOUR, 0).only(List.of(SummaryShape.BALL.in(Direction.FORWARD)));
        String command = script().command(many, ScenarioQuestion.of(request), Optional.of(file));
        assertEquals(1, command.lines().count());
        assertEquals(
                shown(Study.of(many), request),
                Run.of(Run.command(folder, "bash", "-c", command)).ok());
    }

    @Test
    void soDoThoseOfAProblem() throws IOException {
        Problem problem =
                (Problem) Examples.item("example:raking").orElseThrow().withName(ODD);
        double[] expected =
                Race.of(problem, new Race.Progress()).runs().getFirst().point();
        Script script = script();
        ResultRequest none = ResultRequest.of(List.of(), 0);
        assertArrayEquals(
                expected,
                point(
                        python(script.python(problem, ScenarioQuestion.of(none), Checkout.PRODUCT.resolve("python"))),
                        "cyclic converged "));
        assertArrayEquals(
                expected,
                Run.of(Run.command(
                                folder,
                                "bash",
                                "-c",
                                script.command(problem, ScenarioQuestion.of(none), Optional.empty())
                                        .replaceFirst(" <<", " --format json <<")))
                        .json()
                        .numbers("runs", "cyclic", "point"));
    }

    /** The words are given to the command line in this process, which is quicker than a shell. */
    @Test
    void theCommandOfEveryExampleGivesItsNumbers() throws IOException {
        for (Scenario example : Examples.ALL) {
            Study study = Study.of(example);
            ResultRequest request =
                    ResultRequest.of(Operator.FOUR, 0).withClassicalFor(study).withSummaries();
            String[] parts = new Script(Path.of("bregman"))
                    .command(example, ScenarioQuestion.of(request), Optional.empty())
                    .split(" <<'END'\n|END\n$");
            assertEquals(
                    numbers(shown(study, request)),
                    numbers(Run.piped(
                                    parts[1],
                                    Stream.of(parts[0].split(" ")).skip(1).toArray())
                            .ok()),
                    example.name());
        }
    }

    /** The Z-channel's best output is (0.8, 0.2), and the third input is inside the ball. */
    @Test
    void eachPointHasItsDistanceAndItsWeight() {
        List<String> lines = Run.piped(
                        "name,a,b\n=zero,1,0\nskipped,NA,1\none,0.5,0.5\nmixed,0.75,0.25\n",
                        "solve",
                        "-",
                        "--skip-missing",
                        "--per-point",
                        "--only",
                        "forward-ball",
                        "--format",
                        "csv")
                .ok()
                .lines()
                .toList();
        assertEquals(
                "pointNumber,label,forward-ball,forward-ball-weight,forward-ball-error,forward-ball-weight-error",
                lines.getFirst());
        double[][] expected = {
            {1, Math.log(1.25), 0.6},
            {3, Math.log(1.25), 0.4},
            {4, 0.75 * Math.log(0.75 / 0.8) + 0.25 * Math.log(1.25), 0}
        };
        for (int i = 0; i < expected.length; i++) {
            double[] row = Stream.of(lines.get(i + 1).replaceFirst(",[^,]*", "").split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertEquals(expected[i][0], row[0]);
            assertEquals(expected[i][1], row[1], row[3]);
            assertEquals(expected[i][2], row[2], row[4]);
            assertTrue(row[3] < 1e-12);
        }
        Expect.mentions(lines.get(1), ",'=zero,");
    }

    /** The radius comes from the solver's own equations, and the distances from the function. */
    @Test
    void theDistancesOfEveryExampleGiveItsRadii() {
        for (Scenario example : Examples.ALL) {
            Study study = Study.of(example);
            for (Result result : study.compare(
                            ResultRequest.of(List.of(Operator.values()), 0).withSummaries())
                    .results()) {
                PointDistances.of(study, result).ifPresent(found -> {
                    DoubleSummaryStatistics all =
                            Arrays.stream(found.distances()).summaryStatistics();
                    double error = Vectors.maxAbs(found.errors());
                    assertEquals(
                            Expect.unique(result.center()).radius(),
                            result.kind().hasSphere() ? all.getMax() : all.getAverage(),
                            2 * error,
                            example.name() + ", " + result.kind().id());
                    assertTrue(
                            error < 1e-7 * (1 + all.getMax()),
                            example.name() + ", " + result.kind().id());
                });
            }
        }
    }
}
