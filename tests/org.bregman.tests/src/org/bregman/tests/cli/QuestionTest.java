package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.formula.Coordinates;
import org.bregman.io.write.ResultFormat;
import org.bregman.io.write.ResultJson;
import org.bregman.io.write.reports.Script;
import org.bregman.model.Scenario;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.solver.Operator;
import org.bregman.study.ResultCoordinates;
import org.bregman.study.ResultRequest;
import org.bregman.study.ScenarioQuestion;
import org.bregman.study.Study;
import org.bregman.tests.Checkout;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One question has one answer, whether it comes from the command line, a batch, Python, or the window with what that copies. */
@Tag("product")
class QuestionTest {
    /** An option as the command line has it, and as fields of a case. */
    private record Choice(String words, String fields) {}

    private static final List<Choice> FUNCTIONS = List.of(
            new Choice("--function burg", "'function': 'burg'"),
            new Choice(
                    "--formula x^-p --domain (0,inf) --param p=3",
                    "'formula': 'x^-p', 'domain': '(0,inf)', 'parameters': {'p': 3}"),
            new Choice("--conjugate --function negative-entropy", "'function': 'negative-entropy', 'conjugate': true"),
            new Choice("--mahalanobis", "'mahalanobis': true"));
    private static final Choice MATRICES = new Choice("--function log-det", "'function': 'log-det'");
    private static final Choice GAUSSIANS = new Choice("--fit-gaussians", "'fitGaussians': true");
    private static final Choice WEIGHTS =
            new Choice("--weights w", "'weights': [1, 2, 0.5, 3, 1, 0, '1/3', 7, 1, 2, 4, 1]");
    private static final Choice PROBES = new Choice("--probe probes.csv", "'probes': [[7, 1, 1, 8], [5, 2, 2, 9]]");
    private static final Choice NATURAL = new Choice("--coordinates natural", "'coordinates': 'natural'");
    private static final List<Choice> OF_DATA = List.of(
            WEIGHTS,
            PROBES,
            new Choice("--rows 1-5,7-12", "'rows': '1-5,7-12'"),
            new Choice("--skip-missing", "'skipMissing': true"),
            new Choice("--add 1/3", "'add': '1/3'"),
            new Choice("--scale-columns", "'scaleColumns': true"));
    private static final List<Choice> OF_MATRICES = List.of(
            new Choice("--symmetrize", "'symmetrize': true"),
            new Choice("--clip", "'clip': true"),
            new Choice("--ridge 2", "'ridge': 2"),
            new Choice("--normalize", "'normalize': true"));
    private static final Choice BY_LABEL = new Choice("--by-label", "'byLabel': true");
    private static final Choice PER_POINT = new Choice("--per-point", "'perPoint': true");
    private static final Choice EXPLAIN = new Choice("--explain", "'explain': true");
    private static final Choice PROVE = new Choice("--prove", "'prove': true");
    private static final Choice DIGITS = new Choice("--digits 25", "'digits': 25");
    private static final Choice BALLS = new Choice("--balls --dual", "'balls': true, 'dual': true");
    private static final Choice ONLY = new Choice(
            "--only forward,backward-centroid,forward-fit", "'only': ['forward', 'backward-centroid', 'forward-fit']");
    private static final Set<Choice> OF_RESULTS =
            Set.of(BY_LABEL, PER_POINT, EXPLAIN, PROVE, DIGITS, BALLS, ONLY, NATURAL);

    @TempDir
    Path folder;

    static List<List<Choice>> questions() {
        Random random = new Random(33);
        List<List<Choice>> all = new ArrayList<>();
        for (Choice function : FUNCTIONS) {
            List<Choice> question = new ArrayList<>(List.of(function, random.nextBoolean() ? BALLS : ONLY));
            OF_DATA.stream()
                    .filter(any -> all.isEmpty() || random.nextBoolean())
                    .forEach(question::add);
            question.addAll(List.of(List.of(DIGITS), List.of(BY_LABEL), List.of(EXPLAIN), List.of(PER_POINT, BY_LABEL))
                    .get(all.size()));
            all.add(question);
        }
        all.add(Stream.concat(Stream.of(MATRICES, BALLS, NATURAL, WEIGHTS, PROBES), OF_MATRICES.stream())
                .toList());
        all.add(List.of(FUNCTIONS.getFirst(), ONLY, PROVE, new Choice("--rows 1-3", "'rows': '1-3'")));
        all.add(List.of(GAUSSIANS, WEIGHTS, ONLY));
        return all;
    }

    /** --labels says how a file is read, and --checker writes one. */
    @Test
    void everyOptionIsAsked() {
        Set<String> asked = questions().stream()
                .flatMap(List::stream)
                .flatMap(choice -> Stream.of(choice.words.split(" ")))
                .collect(Collectors.toSet());
        CaseTest.options("solve")
                .filter(option -> !Set.of("--labels", "--checker").contains(option))
                .forEach(option -> assertTrue(asked.contains(option) || CaseTest.NOT_FIELDS.contains(option), option));
    }

    @ParameterizedTest
    @MethodSource("questions")
    void allFrontEndsAgree(List<Choice> choices) throws IOException {
        Random random = new Random(choices.size());
        List<String> points = Stream.generate(() -> Stream.of(20, 1, 1, 20)
                        .map(least -> "" + (least + random.nextInt(9) * (1 + least / 10)))
                        .collect(Collectors.joining(",")))
                .limit(12)
                .toList();
        List<String> labels =
                IntStream.range(0, 12).mapToObj(i -> i < 6 ? "u" : "v").toList();
        String[] weights = WEIGHTS.fields.replaceAll(".*\\[|[\\]' ]", "").split(",");
        Files.writeString(folder.resolve("probes.csv"), "a,b,c,d\n7,1,1,8\n5,2,2,9\n");
        Path csv = Files.writeString(
                folder.resolve("data.csv"),
                IntStream.range(0, 12)
                        .mapToObj(i -> labels.get(i) + "," + points.get(i) + "," + weights[i])
                        .collect(Collectors.joining("\n", "kind,a,b,c,d,w\n", "\n")));
        String columns = choices.contains(WEIGHTS) ? "" : "--drop w ";
        List<Tree> expected = lines(cli("solve " + csv + " --format json " + columns, choices.stream()));

        String line = ("{" + choices.stream().map(Choice::fields).collect(Collectors.joining(", ")) + ", 'labels': ['"
                        + String.join("','", labels) + "'], 'points': [[" + String.join("],[", points) + "]]}")
                .replace('\'', '"');
        assertAgree(expected, groups(Run.piped(line, "batch", "-").json()), true);
        assertAgree(
                expected,
                groups(Tree.parse(python("import json, sys\nsys.path.insert(0, "
                        + ResultJson.string(Checkout.PRODUCT.resolve("python").toString())
                        + ")\nfrom bregman import Workbench\nwith Workbench("
                        + ResultJson.string(Checkout.PRODUCT.resolve("bregman").toString())
                        + ") as bench:\n    print(json.dumps(bench.ask(**json.loads(" + ResultJson.string(line)
                        + "))))\n"))),
                true);

        Path workspace = folder.resolve("w.bregman");
        cli(
                "import " + csv + " --into " + workspace + " " + columns,
                choices.stream().filter(choice -> !OF_RESULTS.contains(choice)));
        Scenario saved = WorkspaceFile.read(workspace).workspace().scenarios().getFirst();
        ScenarioQuestion question = question(choices);
        StringWriter exported = new StringWriter();
        ResultFormat.JSON.export(
                "data", question, question.answers(Study.of(saved)).toList(), 12, exported);
        assertAgree(expected, lines(exported.toString()), true);
        if (!question.perPoint() && !question.explain()) {
            assertCopiesAgree(expected, saved, question);
        }
    }

    private void assertCopiesAgree(List<Tree> expected, Scenario saved, ScenarioQuestion question) throws IOException {
        Script script = new Script(Checkout.PRODUCT.resolve("bregman"));
        String command = script.command(saved, question, Optional.empty()).replaceFirst(" <<", " --format json <<");
        assertAgree(
                expected,
                lines(Run.of(Run.command(folder, "bash", "-c", command)).ok()),
                false);
        // The program is run as it stands, and the answer that it gets is printed first.
        String watched = script.python(saved, question, Checkout.PRODUCT.resolve("python"))
                .replace(
                        "import Workbench\n",
                        "import Workbench\nimport json\nask = Workbench.ask\nWorkbench.ask = lambda *a, **k: [r := ask(*a, **k), print(json.dumps(r))][0]\n");
        assertAgree(
                expected, groups(Tree.parse(python(watched).lines().findFirst().orElseThrow())), false);
    }

    /** What the window's controls would ask. */
    private static ScenarioQuestion question(List<Choice> choices) {
        ResultRequest request = ResultRequest.of(List.of(Operator.values()), choices.contains(DIGITS) ? 25 : 0)
                .withSummaries()
                .withProofs(choices.contains(PROVE));
        if (choices.contains(ONLY)) {
            request = request.only(ResultRequest.named(List.of(ONLY.words.split(" ")[1].split(","))));
        }
        return new ScenarioQuestion(
                request,
                ResultCoordinates.of(choices.contains(NATURAL) ? "natural" : "usual")
                        .orElseThrow(),
                choices.contains(BY_LABEL),
                choices.contains(PER_POINT),
                choices.contains(EXPLAIN));
    }

    private String cli(String start, Stream<Choice> choices) {
        String words = start + choices.map(Choice::words).collect(Collectors.joining(" "));
        return Run.cli((Object[])
                        words.replace("probes.csv", folder.resolve("probes.csv").toString())
                                .split(" "))
                .ok();
    }

    private String python(String program) throws IOException {
        String python = Objects.requireNonNullElse(System.getenv("BREGMAN_PYTHON"), "python3");
        return Run.of(Run.command(folder, python, "-B", Files.writeString(folder.resolve("asks.py"), program)))
                .ok();
    }

    private static List<Tree> lines(String text) {
        return text.lines().map(Tree::parse).toList();
    }

    private static List<Tree> groups(Tree answer) {
        assertFalse(answer.has("ignored"), answer::toString);
        return answer.has("groups") ? answer.items("groups") : List.of(answer);
    }

    /** A copy leaves out the points that are switched off, so its points have other numbers. */
    private static void assertAgree(List<Tree> expected, List<Tree> found, boolean numbered) {
        assertEquals(expected.size(), found.size());
        for (int k = 0; k < found.size(); k++) {
            assertEquals(values(expected.get(k), numbered), values(found.get(k), numbered));
        }
    }

    /** Messages and ids name a column or a function as each front end knows it, and Python spells numbers in its own way. */
    private static Object values(Tree tree, boolean numbered) {
        return switch (tree.value()) {
            case Map<?, ?> fields ->
                tree.names().stream()
                        .filter(name ->
                                !Set.of("id", "function", "notes", "message").contains(name)
                                        && (numbered || !name.equals("pointNumber")))
                        .collect(Collectors.toMap(
                                name -> name,
                                name -> name.equals("digits") ? tree.at(name) : values(tree.at(name), numbered)));
            case List<?> items ->
                tree.items().stream().map(item -> values(item, numbered)).toList();
            default -> Double.isNaN(Coordinates.plain(tree.text())) ? tree.text() : (Object) tree.number();
        };
    }
}
