package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.registry.internal.Installer;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Mutations;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plug-ins on the built product: each command is a new process, so what is installed has survived a restart. */
@Tag("product")
class PluginTest {
    private final Path folder;

    PluginTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        Files.writeString(folder.resolve("p.txt"), "1 2 3\n2 1 1\n3 3 2\n");
    }

    private Run run(Object... args) throws IOException {
        ProcessBuilder builder = Run.launcher(folder, args);
        builder.environment().put("BREGMAN_JAVA_OPTIONS", "-Dbregman.patience=3");
        return Run.of(builder);
    }

    private Tree centers(String file, String... options) throws IOException {
        return run(Stream.concat(Stream.of("solve", file, "--format", "json"), Stream.of(options))
                        .toArray())
                .json()
                .at("centers");
    }

    private static void isAt(Tree center, double... expected) {
        assertTrue(
                Vectors.distance(expected, center.numbers("point")) <= center.number("errorEstimate")
                        && center.number("errorEstimate") < 1e-11,
                center::toString);
    }

    /** The expected values solve the defining equations at 50 digits, by mpmath's findroot. */
    @Test
    void theExamplesCentersMatchIndependentValues() throws IOException {
        Expect.mentions(
                run("plugin", "install", Checkout.examplePlugin()).ok(),
                "beta-divergence: conforms",
                "mahalanobis: conforms",
                "simplex-entropy: conforms");
        Tree beta = centers("p.txt", "--function", "beta-divergence", "--param", "beta=1.5");
        isAt(beta.at("backward"), 1.9377227498398184, 1.880681684430518, 1.9429589345906995);
        isAt(beta.at("backward-pseudo"), 1.5707168833445506, 2.2879016243570616, 1.5048816508237703);
        isAt(beta.at("forward"), 1.9709583445162255, 1.941916689032451, 1.9709583445162255);
        isAt(beta.at("forward-pseudo"), 2.5572646760901989, 1.4358988417712278, 2.5572646760901989);
        Tree quadratic = centers("p.txt", "--function", "mahalanobis", "--param", "A=[4 1 0; 1 3 1; 0 1 2]");
        isAt(quadratic.at("backward"), 2.1315789473684211, 2.0614035087719298, 1.9298245614035088);
        isAt(quadratic.at("backward-pseudo"), 2.3940568475452196, 1.6020671834625323, 2.4547803617571059);
        isAt(quadratic.at("forward"), 2.1315789473684211, 2.0614035087719298, 1.9298245614035088);
        isAt(quadratic.at("forward-pseudo"), 1.5, 19.0 / 6, 2.0 / 3);
        Files.writeString(folder.resolve("s.txt"), ".1 .2 .3\n.3 .1 .2\n.2 .4 .1\n");
        Tree simplex = centers("s.txt", "--function", "simplex-entropy");
        isAt(simplex.at("backward"), 0.2159790582428528, 0.2325176369178797, 0.18770617125498994);
        assertArrayEquals(
                new double[] {-0.4226477705918455, -0.095653939735367486, -0.98164741664326241},
                simplex.numbers("backward-pseudo", "candidate"),
                1e-13);
        isAt(simplex.at("forward"), 0.21179487191352671, 0.24197399113304853, 0.18537970778934951);
        isAt(simplex.at("forward-pseudo"), 0.26169575414498966, 0.24893270160961885, 0.27511318237695371);
        assertEquals(
                "undefined", centers("p.txt", "--function", "simplex-entropy").text("forward", "status"));
        run("solve", "p.txt", "--function", "beta-divergence", "--param", "beta=9")
                .refused(2, "range");
        run("solve", "p.txt", "--function", "mahalanobis", "--param", "A=[1 2; 2 1]")
                .refused(2, "positive definite");
        run("solve", "p.txt", "--function", "mahalanobis").refused(1, "dimension 2");
    }

    private void change(String file, String from, String to) throws IOException {
        Path path = folder.resolve("mine").resolve(file);
        Expect.mentions(Files.readString(path), from);
        Files.writeString(path, Files.readString(path).replace(from, to));
    }

    private String built(String slope) throws IOException {
        run("plugin", "new", "mine").ok();
        change("src/plugin_mine/Summand.java", "return Math.sinh(t);", slope);
        return run("plugin", "build", "mine").ok().strip();
    }

    @Test
    void aNewProjectIsBuiltInstalledUpdatedAndRemoved() throws IOException {
        String jar = built("return Math.sinh(t);");
        run("plugin", "check", jar).ok();
        run("plugin", "install", jar).ok();
        isAt(
                centers("p.txt", "--function", "mine").at("forward"),
                centers("p.txt", "--formula", "cosh(x)").numbers("forward", "point"));
        change("META-INF/MANIFEST.MF", "Bundle-Version: 1.0.0", "Bundle-Version: 1.1.0");
        run("plugin", "build", "mine", "--output", "newer.jar").ok();
        Expect.mentions(run("plugin", "install", "newer.jar").ok(), "in place of 1.0.0");
        run("plugin", "install", jar).refused(1, "older");
        assertEquals(2, run("plugin", "list").ok().lines().count());
        run("plugin", "remove", "mine").ok();
        run("solve", "p.txt", "--function", "mine").refused(2, "no function");
    }

    @Test
    void aWrongGradientIsShownByAPoint() throws IOException {
        String jar = built("return 1.01 * Math.sinh(t);");
        Run check = run("plugin", "check", jar);
        assertEquals(1, check.code());
        Expect.mentions(check.out(), "FAILED  gradient against finite differences", "at x = ");
        run("plugin", "install", jar).refused(1, "conformance");
    }

    @Test
    void aFunctionThatFailsSpoilsOnlyItsOwnResult() throws IOException {
        run(
                        "plugin",
                        "install",
                        built(
                                "if (t == 3.14159) { throw new IllegalStateException(\"boom\"); } while (t == 2.71828) { Thread.onSpinWait(); } return t == 1.41421 ? Double.NaN : Math.sinh(t);"))
                .ok();
        Files.write(
                folder.resolve("cases"),
                Stream.of(3.14159, 1.41421, 2.71828, 1.5)
                        .map(t -> "{\"function\": \"mine\", \"points\": [[1],[" + t + "]]}")
                        .toList());
        List<Tree> results = run("batch", "cases")
                .ok()
                .lines()
                .map(line -> Tree.parse(line).at("centers", "backward"))
                .toList();
        assertEquals(
                List.of("undecided", "undecided", "undecided", "unique"),
                results.stream().map(center -> center.text("status")).toList());
        Expect.mentions(results.get(0).text("message"), "boom");
        Expect.mentions(results.get(1).text("message"), "The gradient at point 2 has no value");
        Expect.mentions(results.get(2).text("message"), "did not return");
    }

    @Test
    void anExitWithNoTraceOfItsCallerIsStillAFailure() throws IOException {
        run(
                        "plugin",
                        "install",
                        built(
                                "if (t == 3.14159) { Thread.startVirtualThread(() -> System.exit(0)); java.util.concurrent.locks.LockSupport.park(); } return Math.sinh(t);"))
                .ok();
        Files.writeString(folder.resolve("e.txt"), "1\n3.14159\n");
        run("solve", "e.txt", "--function", "mine").refused(1, "The plug-in mine ended the program");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Bundle-Name: x|a|not a bundle",
                "Bundle-SymbolicName: x||no function",
                "Bundle-SymbolicName: x~Require-Bundle: org.absent|a|missing dependency, org.absent",
                "Bundle-SymbolicName: x~Import-Package: org.bregman.functions;version=2|a|missing dependency",
                "Bundle-SymbolicName: x~Bundle-RequiredExecutionEnvironment: JavaSE-99|a|Java 99",
                "Bundle-SymbolicName: x|burg|id burg is taken",
                "Bundle-SymbolicName: x|a|Absent is not in"
            })
    void aBadJarIsRefusedWithItsReason(String headers, @Nullable String id, String why) throws IOException {
        Path jar = folder.resolve("bad.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
            zip.write((headers.replace('~', '\n') + "\n").getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry(id == null ? "other.xml" : "plugin.xml"));
            zip.write(("<plugin><extension point='org.bregman.registry.legendreFunctions'><function id='" + id
                            + "' name='A' class='Absent'/></extension></plugin>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        Run.cli("plugin", "install", jar).refused(1, why);
    }

    @Test
    void damagedJarsAreReadOrRefused() throws IOException {
        Run.cli("plugin", "install", folder.resolve("p.txt")).refused(1, "not a jar");
        Mutations.areReadOrRefused(
                Files.readAllBytes(Checkout.examplePlugin()),
                damaged -> Installer.read(assertDoesNotThrow(() -> Files.write(folder.resolve("d.jar"), damaged))));
    }

    /** The first line is the example of docs/plug-ins.md; its points are symmetric, so the center is (0, 1/2). */
    @Test
    void aCurvedDomainAndAConjugateDecideEveryCenter() throws IOException {
        Expect.mentions(run("plugin", "install", Checkout.examplePlugin()).ok(), "hemisphere: conforms");
        Random random = new Random(1);
        Files.write(
                folder.resolve("cases"),
                Stream.concat(
                                Stream.of("[[0.5,0.5],[-0.5,0.5]]"),
                                Stream.generate(() ->
                                                Arrays.deepToString(Stream.generate(() -> random.doubles(4, -0.49, 0.49)
                                                                .toArray())
                                                        .limit(4)
                                                        .toArray()))
                                        .limit(100))
                        .map(points -> "{\"function\":\"hemisphere\",\"points\":" + points + "}")
                        .toList());
        String results = run("batch", "cases").ok();
        isAt(Tree.parse(results).at("centers", "forward"), 0, 0.5);
        assertTrue(results.contains("outside-domain") && !results.contains("undecided"), results);
    }

    @Test
    void aPluginKeepsTheIdOfAShippedFamilyAndWorkspacesSayWhichTheyMean() throws IOException {
        Files.writeString(folder.resolve("g.txt"), "0 1\n2 1\n");
        run("import", "g.txt", "--into", "shipped.bregman", "--function", "gaussian")
                .ok();
        run("plugin", "new", "gaussian").ok();
        run("plugin", "build", "gaussian").ok();
        run("plugin", "install", "gaussian/target/gaussian.jar").ok();
        run("import", "g.txt", "--into", "own.bregman", "--function", "gaussian")
                .ok();
        // The template is Σ cosh xᵢ, whose centers keep the shared coordinate.
        assertEquals(1, centers("own.bregman").numbers("forward", "point")[1]);
        isAt(centers("shipped.bregman").at("forward"), 1, 2);
        isAt(centers("g.txt", "--function", "org.bregman.families.gaussian").at("forward"), 1, 2);
        run("plugin", "remove", "gaussian").ok();
        run("solve", "own.bregman").refused(1, "is not installed");
    }
}
