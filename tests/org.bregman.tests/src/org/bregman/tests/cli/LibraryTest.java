package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.Home;
import org.bregman.functions.SeparableFunction;
import org.bregman.registry.FunctionDescriptor;
import org.bregman.registry.FunctionRegistry;
import org.bregman.registry.NonconformingException;
import org.bregman.registry.internal.Installer;
import org.bregman.registry.internal.Registry;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.bregman.tests.solver.RandomSets;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** The solver for those who embed it. */
@Tag("product")
class LibraryTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1|[1.0, 1.47151776468576",
                "2|FAILED  gradient against finite differences",
                "3|4/e",
                "4|converged 0.742666042"
            })
    void theManualsExamplesRunOnAPlainClassPath(int number, String output, @TempDir Path folder) throws IOException {
        String source = Files.readString(Checkout.ROOT.resolve("docs/embedding.md"))
                .split("```java\n")[number]
                .split("```")[0];
        String jars = Checkout.bundle("org.bregman.functions")
                + File.pathSeparator
                + Checkout.bundle("org.bregman.solver")
                + File.pathSeparator
                + Checkout.bundle("org.bregman.iterations")
                + File.pathSeparator
                + Checkout.bundle("org.apache.commons.math3");
        for (String name : number == 3 ? List.of("base", "formula", "proof") : List.<String>of()) {
            jars += File.pathSeparator + Checkout.bundle("org.bregman." + name);
        }
        Expect.mentions(
                Run.of(Run.command(
                                folder,
                                Run.java(),
                                "-cp",
                                jars,
                                Files.writeString(folder.resolve("Centers.java"), source)))
                        .ok(),
                output);
    }

    @Test
    void aHostsOwnExitIsNotBlamedOnAPlugin(@TempDir Path folder) throws IOException {
        Run.product(folder, "plugin", "install", Checkout.examplePlugin()).ok();
        Path source = Files.writeString(folder.resolve("Host.java"), """
                public class Host {
                    public static void main(String[] args) throws Exception {
                        System.out.println(org.bregman.registry.FunctionRegistry.standard()
                                .create("hemisphere", java.util.Map.of()).value(new double[] {0.6}));
                        Thread.startVirtualThread(() -> System.exit(0)).join();
                    }
                }
                """);
        Expect.mentions(
                Run.of(Run.command(folder, Run.java(), "-cp", Checkout.PRODUCT.resolve("plugins") + "/*", source))
                        .ok(),
                "-0.8");
    }

    @Test
    void theRegistryAndTheSolverAreServices() throws BundleException {
        org.osgi.framework.Bundle bundle = FrameworkUtil.getBundle(LibraryTest.class);
        bundle.start();
        BundleContext context = bundle.getBundleContext();
        FunctionRegistry registry = context.getService(context.getServiceReference(FunctionRegistry.class));
        Solver solver = context.getService(context.getServiceReference(Solver.class));
        assertEquals(
                Stream.concat(
                                RandomSets.FUNCTIONS.keySet().stream(),
                                Stream.of(
                                        "categorical",
                                        "gaussian",
                                        "log-det",
                                        "von-neumann",
                                        "log-det-complex",
                                        "von-neumann-complex"))
                        .collect(Collectors.toSet()),
                registry.functions().stream().map(FunctionDescriptor::id).collect(Collectors.toSet()));
        assertEquals(
                1.5,
                Expect.unique(solver.analyze(registry.create("energy", Map.of()), new double[][] {{1}, {2}})
                                .center(Operator.FORWARD))
                        .point()[0]);
    }

    /** Installs the template plug-in with another derivative, in this process, for the time of a test. */
    private static void withPlugin(Path folder, String slope, Runnable test) throws IOException {
        Run.product(folder, "plugin", "new", "watched").ok();
        Path source = folder.resolve("watched/src/plugin_watched/Summand.java");
        Files.writeString(source, Files.readString(source).replace("return Math.sinh(t);", slope));
        Path jar = Files.createDirectories(Home.folder().resolve("plugins")).resolve("watched.jar");
        Run.product(folder, "plugin", "build", "watched", "--output", jar).ok();
        try {
            Registry.shared().refresh();
            test.run();
        } finally {
            Installer.remove("watched");
        }
    }

    @Test
    void theRegistryRefusesAFunctionThatFailsTheCheck(@TempDir Path folder) throws IOException {
        withPlugin(folder, "return 2 * Math.sinh(t);", () -> {
            Expect.mentions(
                    assertThrows(
                                    NonconformingException.class,
                                    () -> FunctionRegistry.standard().create("watched", Map.of()))
                            .getMessage(),
                    "gradient gives the slope");
            Tree center = Run.piped("1\n2\n", "solve", "-", "--function", "watched", "--format", "json")
                    .json()
                    .at("centers", "forward");
            assertEquals("undecided", center.text("status"));
            Expect.mentions(center.text("message"), "fails its conformance check");
        });
    }

    @Test
    void aFunctionFromTheRegistryIsWatched(@TempDir Path folder) throws IOException {
        withPlugin(
                folder,
                "while (t == 2.71828 && !Thread.currentThread().isInterrupted()) { Thread.onSpinWait(); } return Math.sinh(t);",
                () -> {
                    SeparableFunction f =
                            (SeparableFunction) FunctionRegistry.standard().create("watched", Map.of());
                    assertEquals(Math.sinh(1), f.derivative(1));
                    Expect.mentions(
                            Solver.standard()
                                    .analyze(f, new double[][] {{1}, {2.71828}})
                                    .center(Operator.BACKWARD)
                                    .message(),
                            "did not return");
                    assertThrows(IllegalStateException.class, () -> f.derivative(2.71828));
                });
    }
}
