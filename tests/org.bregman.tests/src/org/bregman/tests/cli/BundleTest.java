package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.xpath.XPathFactory;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

/** Plug-ins as OSGi bundles on the command line of the built product. */
@Tag("product")
class BundleTest {
    private static final String CASE = "{\"id\": %d, \"function\": \"scaled\", \"points\": [[1],[%s]]}";

    private final Path folder;

    BundleTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        Files.writeString(folder.resolve("p.txt"), "1\n2\n");
    }

    private Run run(Object... args) throws IOException {
        return Run.product(folder, args);
    }

    private Run runWith(String options, Object... args) throws IOException {
        ProcessBuilder builder = Run.launcher(folder, args);
        builder.environment().put("BREGMAN_JAVA_OPTIONS", options);
        return Run.of(builder);
    }

    /** As if installed: the folder is all the state that there is. */
    private void place(Path... jars) throws IOException {
        for (Path jar : jars) {
            Files.copy(
                    jar, Files.createDirectories(folder.resolve("home/plugins")).resolve(jar.getFileName()));
        }
    }

    /** A copy of a jar with a text in one entry replaced; without the entry for null. */
    private Path changed(Path jar, String entry, String from, @Nullable String to) throws IOException {
        Path copy = Files.copy(jar, Files.createTempDirectory(folder, "changed").resolve(jar.getFileName()));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            String text = Files.readString(zip.getPath(entry)).replace("\r\n ", "");
            assertNotEquals(text, text.replaceAll(from, Objects.toString(to, "")));
            if (to == null) {
                Files.delete(zip.getPath(entry));
            } else {
                Files.writeString(zip.getPath(entry), text.replaceAll(from, to));
            }
        }
        return copy;
    }

    @Test
    void aBundleFromPdeRunsWithAllThatItDeclares() throws IOException {
        Path scaled = Checkout.pdeBundle("scaled");
        try (ZipFile jar = new ZipFile(scaled.toFile())) {
            assertTrue(jar.stream().noneMatch(entry -> entry.getName().matches(".*\\.(draft|java)")));
        }
        run("plugin", "install", scaled)
                .refused(1, "missing dependency, org.example.units in a version from 1.0.0 to below 2.0.0");
        run("plugin", "install", Checkout.pdeBundle("units")).ok();
        Expect.mentions(
                run("plugin", "install", scaled).ok(),
                "Installed Scaled functions (org.example.scaled 1.0.0.20",
                "Example vendor",
                "scaled: conforms");
        Expect.mentions(runWith("-Duser.language=de", "functions").ok(), "Gestreckter Kosinus");
        List<CompletableFuture<Run>> both = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> assertDoesNotThrow(
                                () -> run("solve", "p.txt", "--function", "scaled", "--format", "json")),
                        work -> new Thread(work).start()))
                .limit(2)
                .toList();
        for (CompletableFuture<Run> each : both) {
            assertEquals(Checkout.scaledCenter(), each.join().json().numbers("centers", "forward", "point")[0], 1e-13);
            assertEquals("The activator speaks.\n", each.join().err());
        }
        run("plugin", "remove", "org.example.units").refused(1, "needed by Scaled functions");
        run("plugin", "install", changed(Checkout.pdeBundle("units"), JarFile.MANIFEST_NAME, "1\\.0\\.0", "2.0.0"))
                .refused(1, "Scaled functions (org.example.scaled) needs the installed version");
        run("plugin", "remove", "org.example.scaled").ok();
        run("plugin", "remove", "org.example.units").ok();
    }

    @Test
    void aBundleWhoseSetUpDoesNotRunIsRefused() throws IOException {
        place(Checkout.pdeBundle("units"));
        Path scaled = Checkout.pdeBundle("scaled");
        String component = "OSGI-INF/calibration.xml";
        run("plugin", "install", changed(scaled, component, "units\\.Unit", "units.Absent"))
                .refused(1, "needs the service org.example.units.Absent");
        run("plugin", "install", changed(scaled, component, "scaled\\.Calibration", "scaled.Absent"))
                .refused(1, "the component org.example.scaled.calibration failed");
        run("plugin", "install", changed(scaled, component, "scr", null)).refused(1, "bin.includes");
        run("plugin", "install", changed(scaled, JarFile.MANIFEST_NAME, "scaled\\.Activator", "scaled.Absent"))
                .refused(1, "the activator of org.example.scaled failed");
        assertFalse(Files.exists(folder.resolve("home/plugins/org.example.scaled.jar")));
    }

    @Test
    void theFrameworkStartsOnlyForAPlugin() throws IOException {
        place(Checkout.pdeBundle("units"), Checkout.pdeBundle("scaled"));
        for (String function : List.of("burg", "scaled")) {
            runWith("-Xlog:class+load:file=classes.txt", "solve", "p.txt", "--function", function)
                    .ok();
            assertEquals(
                    function.equals("scaled"),
                    Files.readString(folder.resolve("classes.txt")).contains(" org.osgi."),
                    function);
        }
    }

    @Test
    void aCallOfExitIsAFailureThatKeepsTheEarlierResults() throws IOException {
        place(Checkout.pdeBundle("units"), Checkout.pdeBundle("scaled"));
        Files.write(
                folder.resolve("cases"),
                IntStream.range(0, 5000)
                        .mapToObj(k -> CASE.formatted(k, k >= 400 ? "2.71828" : "2"))
                        .toList());
        Run batch = run("batch", "cases");
        batch.refused(1, "The plug-in org.example.scaled ended the program");
        List<Tree> results = batch.out().lines().map(Tree::parse).toList();
        for (int k = 0; k < 400; k++) {
            assertEquals(k, results.get(k).number("id"));
            assertEquals(Checkout.scaledCenter(), results.get(k).numbers("centers", "forward", "point")[0], 1e-13);
        }
        Expect.mentions(results.get(400).toString(), "org.example.scaled ended the program");
        assertTrue(results.size() < 5000);
    }

    /** Release 1.0.0 read none of these headers, or let them pass. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'(?m)^(Import-Package|Bundle-ManifestVersion):.*\\R'|''",
                "'(?m)^Import-Package:.*'|'Require-Bundle: org.bregman.functions;bundle-version=\"[1.0,1.1)\"'",
                "'(?m)^Import-Package: '|'Require-Capability: osgi.extender;filter:=\"(osgi.extender=absent)\"\r\nImport-Package: javax.xml.parsers;version=9,org.example.divergences,'"
            },
            quoteCharacter = '\'')
    void aLaxManifestThatOnceWorkedStillDoes(String from, String to) throws IOException {
        place(changed(Checkout.examplePlugin(), JarFile.MANIFEST_NAME, from, to));
        Files.writeString(folder.resolve("q.txt"), "1 2\n3 4\n");
        assertArrayEquals(
                new double[] {2, 3},
                run("solve", "q.txt", "--function", "mahalanobis", "--format", "json")
                        .json()
                        .numbers("centers", "forward", "point"),
                1e-13);
    }

    @Test
    void aNewProjectIsOneOfPde() throws Exception {
        Run.cli("plugin", "new", folder.resolve("mine")).ok();
        for (String[] file : new String[][] {
            {".project", "//nature[.='org.eclipse.pde.PluginNature']"},
            {".classpath", "//*[@path='org.eclipse.pde.core.requiredPlugins']"}
        }) {
            assertEquals(
                    "1",
                    XPathFactory.newInstance()
                            .newXPath()
                            .evaluate(
                                    "count(" + file[1] + ")",
                                    new InputSource(folder.resolve("mine")
                                            .resolve(file[0])
                                            .toUri()
                                            .toString())));
        }
        Files.writeString(
                folder.resolve("mine/build.properties"),
                "bin.includes = META-INF/,.,plugin.xml,icons/",
                StandardOpenOption.APPEND);
        run("plugin", "build", "mine").refused(1, "bin.includes names icons/");
    }
}
