package org.bregman.guards;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which package may use which, as docs/architecture.md and each package's own comment say. */
class ArchitectureTest {
    private static JavaClasses classes;

    @BeforeAll
    static void read() throws IOException {
        List<JarFile> jars = new ArrayList<>();
        for (Path jar : Product.jars("org.bregman.*")) {
            jars.add(new JarFile(jar.toFile()));
        }
        classes = new ClassFileImporter().importJars(jars);
    }

    private static String[] packages(String prefix, String names) {
        return Stream.of(names.split(" ")).map(name -> prefix + name + "..").toArray(String[]::new);
    }

    /** Within a bundle, each package may use only those that are named before it. */
    @ParameterizedTest
    @CsvSource({
        "'', functions families solver iterations base formula proof model registry study io figure cli ui app",
        "functions., work reals numerics support foreign internal.derived internal.builtin internal.conformance",
        "solver.internal., paper work linear noise convex equations decimal projection centers precise theory balls",
        "iterations.internal., geometry sets runs language methods",
        "proof.internal., exact forms verdict text",
        "model., tables problems files examples",
        "io.read., source binary",
        "cli., terminal options plugins commands window",
        "figure., text scene drawing pictures races export",
        "ui., api widgets chart session dialogs transfer editor views plot commands"
    })
    void nothingUsesWhatStandsAboveIt(String bundle, String layers) {
        String[] order = packages("org.bregman." + bundle, layers);
        for (int k = 0; k + 1 < order.length; k++) {
            noClasses()
                    .that()
                    .resideInAPackage(order[k])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(order, k + 1, order.length))
                    .check(classes);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "figure, io",
        "formula, iterations solver",
        "iterations proof, solver.internal",
        "families, functions.internal",
        "solver formula model registry study io figure cli ui, families",
        "io.read io.table, io.write solver",
        "io.table, io.read",
        "io.write, io.read io.table",
        "study io figure, registry.internal"
    })
    void neighboursStayApart(String users, String used) {
        noClasses()
                .that()
                .resideInAnyPackage(packages("org.bregman.", users))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("org.bregman.", used))
                .check(classes);
    }

    /** An exported package may name its own internals, which implement it. */
    @Test
    void thereAreNoCircles() {
        slices().matching("org.bregman.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        JavaClass.Predicates.resideInAnyPackage(
                                "org.bregman.functions",
                                "org.bregman.solver",
                                "org.bregman.iterations",
                                "org.bregman.proof",
                                "org.bregman.registry"),
                        DescribedPredicate.alwaysTrue())
                .check(classes);
    }

    @Test
    void noTwoClassesShareAName() {
        Map<String, Long> counts = classes.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info"))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        assertEquals(
                List.of(),
                counts.keySet().stream().filter(name -> counts.get(name) > 1).toList());
    }

    @Test
    void noPackageHasMoreThan25Files() throws IOException {
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("bundles"))) {
            Map<Path, Long> counts = files.filter(file -> file.toString().endsWith(".java"))
                    .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
            assertEquals(
                    List.of(),
                    counts.keySet().stream()
                            .filter(folder -> counts.get(folder) > 25)
                            .toList());
        }
    }

    /** The error model answers for the rest. */
    @Test
    void atMostTenFilesOfTheSolverAskWhatKindOfFunctionTheyHave() throws IOException {
        Pattern asking = Pattern.compile(
                "instanceof (SeparableFunction|OnSimplex|BackwardStable|Vectorised|\\w+Model)|\\.traits\\(\\)");
        List<Path> askers = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("bundles/org.bregman.solver/src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.getParent().endsWith("noise")
                        && asking.matcher(Files.readString(file)).find()) {
                    askers.add(file.getFileName());
                }
            }
        }
        assertTrue(!askers.isEmpty() && askers.size() <= 10, askers::toString);
    }

    @Test
    void onlyTheNumericsFactorise() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.bregman.functions.numerics")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.apache\\.commons\\.math3\\.linear\\..*Decomposition.*")
                .check(classes);
    }

    /** A method that the base leaves to its default would throw, for every function. */
    @Test
    void everyQuestionOfTheApiIsAnswered() {
        Function<String, Set<String>> methods = name -> classes.get(name).getMethods().stream()
                .map(method -> method.getName() + method.getRawParameterTypes())
                .collect(Collectors.toSet());
        Set<String> missing = new HashSet<>(methods.apply("org.bregman.solver.Analysis"));
        missing.removeAll(methods.apply("org.bregman.solver.internal.AnsweringAnalysis"));
        assertEquals(Set.of(), missing);
    }

    @Test
    void theLibraryTouchesNoFileAndNoFramework() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("org.bregman.", "functions solver iterations"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "org.osgi..", "org.eclipse..")
                .check(classes);
    }

    @Test
    void onlyOnePackageKnowsTheChartLibrary() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.bregman.ui.chart")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.swtchart..")
                .check(classes);
    }

    @Test
    void theSessionIsHandedIn() {
        noClasses()
                .that()
                .resideInAPackage("org.bregman.ui.*..")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("SessionService")
                .check(classes);
    }
}
