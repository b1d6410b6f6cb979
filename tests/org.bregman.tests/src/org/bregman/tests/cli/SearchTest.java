package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.FunctionChoice;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.solver.Operator;
import org.bregman.study.search.SearchQuestion;
import org.bregman.study.search.SearchResult;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Questions that are put to all small sets. */
class SearchTest {
    private static Run search(String options, String where) {
        return Run.cli(Stream.concat(Stream.of(("search " + options).split(" ")), Stream.of("--where", where))
                .toArray());
    }

    private static Tree triangles(String function, String where) {
        return search("--function " + function + " --points 3 --dimension 2 --values 1..5 --format json", where)
                .json();
    }

    static List<String> grids() throws IOException {
        return Files.readAllLines(Checkout.data("grids.jsonl"));
    }

    /** Each line is a case of a batch as it stands. */
    @ParameterizedTest
    @MethodSource("grids")
    void theCountsOfAGridAreExact(String line) {
        Tree right = Tree.parse(line);
        Tree found = Run.piped(line, "batch", "-").json();
        assertEquals(right.text("sets"), found.text("sets"));
        assertEquals(
                right.at("patterns").value(),
                found.items("patterns").stream()
                        .collect(Collectors.toMap(
                                pattern -> Operator.FOUR.stream()
                                        .map(operator -> pattern.text(operator.id()))
                                        .collect(Collectors.joining(" ")),
                                pattern -> pattern.at("count"))));
    }

    /** The counts are from mpmath at 80 digits, which takes a difference below 1e-50 for a tie. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "backward and not forward|130",
                "forward and not inside(forward)|1311",
                "not (not backward or inside(backward))|1380",
                "radius(forward) > radius(backward)|711",
                "radius(forward)/radius(backward) - 1 < 0 and radius(backward) > 0|706",
                "radius(forward) = radius(backward)|414",
                "0 < apart(forward, forward-pseudo) <= 9|0",
                "backward-pseudo and not applies(3.14)|1987",
                "applies(4.6)|1965"
            })
    void tiesAreToldExactly(String where, int matches) {
        Tree found = triangles("burg", where);
        assertEquals(List.of("" + matches, "0"), List.of(found.text("matches"), found.text("untold")));
        found.items("examples").forEach(example -> assertEquals("true", example.text("proved")));
    }

    /** Under the energy a center is inside a triangle, or on its side, unless an angle is obtuse. */
    @Test
    void insideMeansNoObtuseAngle() {
        int count = 0;
        for (int code = 0; code < 25 * 25 * 25; code++) {
            double[][] q = IntStream.of(code % 25, code / 25 % 25, code / 625)
                    .mapToObj(p -> new double[] {p % 5, p / 5})
                    .toArray(double[][]::new);
            boolean ordered = code % 25 < code / 25 % 25 && code / 25 % 25 < code / 625;
            if (ordered
                    && IntStream.range(0, 3)
                            .allMatch(k -> Vectors.dot(
                                            Vectors.minus(q[(k + 1) % 3], q[k]), Vectors.minus(q[(k + 2) % 3], q[k]))
                                    >= 0)) {
                count++;
            }
        }
        assertEquals("" + count, triangles("energy", "inside(forward-pseudo)").text("matches"));
    }

    @Test
    void examplesAreSimplestFirstAndNotRepeatedInAnotherOrder(@TempDir Path folder) {
        Path file = folder.resolve("found.bregman");
        Tree found = search(
                        "--function burg --points 3 --dimension 2 --values 5,4,1/1,1..3 --format json --first 1000 --into "
                                + file,
                        "backward and not forward")
                .json();
        List<List<String>> sets = found.items("examples").stream()
                .map(example ->
                        example.items("points").stream().map(Tree::toString).toList())
                .toList();
        assertEquals(List.of("[1/1, 1/1]", "[1/1, 2]", "[2, 4]"), sets.getFirst());
        assertTrue(sets.size() >= 65 && sets.size() < 130);
        for (List<String> set : sets) {
            Set<String> mirrored = set.stream()
                    .map(point -> point.replaceAll("\\[(.*), (.*)]", "[$2, $1]"))
                    .collect(Collectors.toSet());
            assertTrue(sets.stream().noneMatch(other -> other != set && mirrored.equals(Set.copyOf(other))));
        }
        assertEquals(
                sets.size(), WorkspaceFile.read(file).workspace().scenarios().size());
    }

    @Test
    void noExampleIsNoTheorem() {
        Run run = search(
                "--function negative-entropy --points 3 --dimension 2 --values 1..5", "backward and not forward");
        Expect.mentions(run.ok(), "No example among these 2,300 sets.\n");
        Expect.mentions(run.err(), "Trying all 2,300 sets.");
    }

    /** Nothing is proved under a formula in several variables, so an exact tie stays open. */
    @Test
    void whatCannotBeToldIsCountedApart() {
        for (String where : List.of("apart(forward, forward-pseudo) > 0", "not apart(forward, forward-pseudo) > 0")) {
            Tree found = search("--formula x1^2+x1*x2+x2^2 --points 3 --dimension 2 --values 0,1 --format json", where)
                    .json();
            assertEquals(
                    List.of("4", "0", "4"), List.of(found.text("sets"), found.text("matches"), found.text("untold")));
        }
    }

    /** Of these six pairs double precision would take one for a single point. */
    @Test
    void valuesThatDoublesCannotTellApartAreProved() {
        Tree found = search(
                        "--function energy --points 2 --dimension 1 --values 1,1.00000000000000000001,2,3 --format json",
                        "radius(forward) > 0")
                .json();
        assertEquals(List.of("6", "6"), List.of(found.text("sets"), found.text("matches")));
    }

    /** The grid has 130 such sets of 2,300. The interval of 7 in 1,000 is SciPy's. */
    @Test
    void aSampleHasItsConfidenceInterval() {
        Tree found = search(
                        "--function burg --points 3 --dimension 2 --values 1..5 --sample 3000 --seed 5 --format json",
                        "backward and not forward")
                .json();
        assertTrue(found.numbers("interval")[0] < 130 / 2300.0 && 130 / 2300.0 < found.numbers("interval")[1]);
        SearchResult some = new SearchResult(
                new SearchQuestion(FunctionChoice.ENERGY, 1, 1, "1", 1000, 1, "", 0),
                "",
                1000,
                1000,
                7,
                0,
                List.of(),
                List.of());
        assertArrayEquals(new double[] {0.002818858759620525, 0.014369194978918632}, some.interval(7, 0), 1e-12);
        assertArrayEquals(new double[] {0, 1 - Math.pow(0.025, 0.001)}, some.interval(0, 0), 1e-12);
    }

    @Test
    @Tag("product")
    void aSeedGivesOneAnswerOnAnyNumberOfCores(@TempDir Path folder) throws IOException {
        Set<String> answers = new HashSet<>();
        for (int cores : new int[] {1, 5}) {
            ProcessBuilder search = Run.launcher(folder, (Object[])
                    "search --points 3 --dimension 3 --values [0.5,3] --sample 20000 --seed 7 --where inside(backward)"
                            .split(" "));
            search.environment().put("BREGMAN_JAVA_OPTIONS", "-XX:ActiveProcessorCount=" + cores);
            answers.add(Run.of(search).ok());
        }
        assertEquals(1, answers.size());
    }

    @Test
    @Tag("product")
    void aSearchThatIsEndedGivesWhatItHas(@TempDir Path folder) throws IOException, InterruptedException {
        Process search = Run.launcher(folder, (Object[])
                        "search --function burg --points 3 --dimension 3 --values [1,2] --sample 1000000000 --format json"
                                .split(" "))
                .start();
        Expect.mentions(search.errorReader().readLine(), "1,000,000,000 sets");
        Thread.sleep(1500);
        search.toHandle().destroy();
        Tree found = Tree.parse(search.inputReader().readLine());
        assertEquals("false", found.text("complete"));
        assertTrue(found.number("sets") > 0);
        assertEquals(
                found.number("sets"),
                found.items("patterns").stream()
                        .mapToDouble(pattern -> pattern.number("count"))
                        .sum());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--values 1..5|forward and|is missing at column 12",
                "--values 1..5|(forward|No \")\" closes",
                "--values 1..5|radius(forward)|needs a comparison",
                "--values 1..5|radius(forwrd) > 1|at column 8",
                "--values 1..5|apart(forward) > 1|two centers",
                "--values 1..5|radius(forward) > x|\"x\" is not known at column 19",
                "--values 1..5|applies(3.15)|3.14",
                "--values 1..99|forward|Take a sample",
                "--values [1,2]|forward|--sample",
                "--values 1|forward|too few",
                "--values 1,a|forward|\"a\" is not a number",
                "--values 1..5 --function categorical|forward|function of vectors",
                "--values 1..5 --seed 2|forward|--sample"
            })
    void aFaultHasItsCauseAndItsPlace(String options, String where, String message) {
        search("--points 3 --dimension 2 " + options, where).refused(2, message);
    }

    @Test
    void theMapShowsWhichOfTheFourExist(@TempDir Path folder) throws IOException {
        Path figure = folder.resolve("map.svg");
        Run.piped(
                        "1,1\n1,2\n2,4\n",
                        "plot",
                        "-",
                        "--function",
                        "burg",
                        "--picture",
                        "map",
                        "--center",
                        "all",
                        "-o",
                        figure)
                .ok();
        Expect.mentions(
                Files.readString(figure),
                "All four",
                "Only backward and backward pseudo",
                "Only forward and forward pseudo");
    }
}
