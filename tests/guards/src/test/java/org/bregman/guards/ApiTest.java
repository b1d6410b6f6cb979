package org.bregman.guards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exported packages against those of every release in releng/api. */
class ApiTest {
    private static final Set<String> EXPORTED = Set.of(
            "org.bregman.functions",
            "org.bregman.solver",
            "org.bregman.iterations",
            "org.bregman.proof",
            "org.bregman.registry",
            "org.bregman.ui.api");

    @Test
    void noClientOfAReleaseBreaks() throws Exception {
        try (Stream<Path> folders = Files.list(Product.ROOT.resolve("releng/api"))) {
            List<Path> releases = folders.filter(Files::isDirectory).toList();
            assertFalse(releases.isEmpty());
            for (Path release : releases) {
                List<Path> old = Product.jars(release, ".*");
                assertFalse(old.isEmpty());
                assertEquals(
                        List.of(),
                        Breaks.between(old, Product.jars("org.bregman.*"), Product.jars("(?!org.bregman).*"), EXPORTED),
                        release.getFileName().toString());
            }
        }
    }

    @Test
    void justThePromisedPackagesAreExportedToEveryone() throws IOException {
        Set<String> open = new HashSet<>();
        for (Path jar : Product.jars("org.bregman.*")) {
            try (JarFile file = new JarFile(jar.toFile())) {
                String header = Objects.requireNonNullElse(
                        file.getManifest().getMainAttributes().getValue("Export-Package"), "");
                Stream.of(header.replaceAll("\"[^\"]*\"", "").split(","))
                        .filter(clause -> !clause.isBlank() && !clause.contains("x-"))
                        .forEach(clause -> open.add(clause.split(";")[0].strip()));
            }
        }
        assertEquals(EXPORTED, open);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "enum A {X}|enum A {X, Y}|enum constants",
                "sealed interface A {record X() implements A {}}|sealed interface A {record X() implements A {} record Y() implements A {}}|sealed subtypes",
                "record A(int x) {}|record A(int x, int y) {public A(int x) {this(x, 0);}}|record components",
                "interface A {}|interface A {void run();}|abstract methods",
                "abstract class A {}|abstract class A {protected abstract void run();}|abstract methods",
                "class A {public void run() {}}|class A {}|METHOD_REMOVED",
                "class A {public void run() {}}|class A {public void run() throws Exception {}}|CHECKED_EXCEPTION",
                "class A {public void run(java.util.List<String> x) {}}|class A {public void run(java.util.List<Long> x) {}}|incompatible",
                "class A {}|final class A {}|NOT_EXTENDABLE"
            })
    void eachKindOfBreakIsSeen(String before, String after, String expected, @TempDir Path folder) throws Exception {
        List<Path> old = jar(folder.resolve("old"), before);
        assertEquals(List.of(), Breaks.between(old, old, List.of(), Set.of("p")));
        String found = Breaks.between(old, jar(folder.resolve("new"), after), List.of(), Set.of("p"))
                .toString();
        assertTrue(found.contains(expected), found);
    }

    private static List<Path> jar(Path folder, String type) throws IOException {
        Path source = Files.writeString(Files.createDirectories(folder).resolve("A.java"), "package p; public " + type);
        Path jar = folder.resolve("a.jar");
        run("javac", "--release", "21", "-d", folder.toString(), source.toString());
        run("jar", "cf", jar.toString(), "-C", folder.toString(), "p");
        return List.of(jar);
    }

    private static void run(String tool, String... args) {
        assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args));
    }

    /** Tycho wants the version in each manifest and feature; .mvn/maven.config is the one that they must follow. */
    @Test
    void allPartsHaveTheOneVersion() throws IOException {
        String version = System.getProperty("bregman.version");
        for (Path jar : Product.jars("org.bregman.*")) {
            assertTrue(jar.toString().endsWith("_" + version + ".jar"), jar::toString);
        }
        for (String file : List.of(
                "features/org.bregman.platform/feature.xml",
                "features/org.bregman.standalone/feature.xml",
                "features/org.bregman.workbench/feature.xml",
                "releng/product/bregman.product",
                "CHANGELOG.md",
                "CITATION.cff",
                "docs/embedding.md")) {
            assertTrue(Files.readString(Product.ROOT.resolve(file)).contains(version), file);
        }
    }
}
