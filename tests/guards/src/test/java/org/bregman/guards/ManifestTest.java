package org.bregman.guards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manifests must say for the bundles to resolve soundly in somebody else's application. */
class ManifestTest {
    private static final Map<Path, JavaClasses> READ = new HashMap<>();

    static List<Path> jars() throws IOException {
        return Product.jars("org.bregman.*");
    }

    private static JavaClasses classes(Path path, JarFile jar) {
        return READ.computeIfAbsent(path, key -> new ClassFileImporter().importJar(jar));
    }

    private static List<String> clauses(JarFile jar, String header) throws IOException {
        String value = jar.getManifest().getMainAttributes().getValue(header);
        return value == null ? List.of() : List.of(value.replace(" ", "").split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)"));
    }

    @ParameterizedTest
    @MethodSource("jars")
    void requiredBundlesHaveARangeAndOursAreUsed(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            List<String> used = classes(path, jar).stream()
                    .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                    .map(dependency -> dependency.getTargetClass().getName())
                    .distinct()
                    .toList();
            for (String clause : clauses(jar, "Require-Bundle")) {
                assertTrue(clause.matches(".*;bundle-version=\"\\[[\\d.]+,[\\d.]+\\)\".*"), clause);
                String name = clause.split(";")[0];
                // The library must resolve without the application's plumbing.
                assertTrue(
                        !path.toString().matches(".*org\\.bregman\\.(functions|solver|iterations)_.*")
                                || used.stream().anyMatch(type -> type.startsWith(name + ".")),
                        clause);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("jars")
    void anExportNamesThePackagesThatItsSignaturesUse(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            JavaClasses classes = classes(path, jar);
            for (String clause : clauses(jar, "Export-Package")) {
                String name = clause.split(";")[0];
                Set<String> named = Set.of(clause.replaceFirst("^(?:.*uses:=\"([^\"]*)\")?.*", "$1")
                        .split(","));
                Set<String> missing = classes.stream()
                        .filter(type -> type.getPackageName().equals(name)
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> Stream.concat(
                                Stream.concat(type.getRawSuperclass().stream(), type.getRawInterfaces().stream()),
                                type.getMembers().stream()
                                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                                || member.getModifiers().contains(JavaModifier.PROTECTED))
                                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())))
                        .map(type -> type.getBaseComponentType().getPackageName())
                        .filter(used -> !used.startsWith("java.") && !used.equals(name) && !named.contains(used))
                        .collect(Collectors.toSet());
                assertEquals(Set.of(), missing, name);
            }
        }
    }

    /** The quick tests must run with the libraries that the product ships. */
    @Test
    void theUnitsHaveTheLibrariesOfTheTargetPlatform() throws IOException {
        String target = Files.readString(Product.ROOT.resolve("target-platform/target-platform.target"));
        List<String> libraries = Files.readAllLines(Product.ROOT.resolve("tests/units/pom.xml")).stream()
                .map(String::strip)
                .filter(line -> line.startsWith("<dependency>"))
                .toList();
        assertFalse(libraries.isEmpty());
        libraries.forEach(library -> assertTrue(target.contains(library), library));
    }
}
