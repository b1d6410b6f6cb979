package org.bregman.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.bregman.registry.FunctionDescriptor;
import org.bregman.registry.FunctionRegistry;
import org.bregman.solver.Operator;
import org.bregman.solver.Solver;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.tests.solver.RandomSets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** The solver for those who embed it. */
class LibraryTest {
    @Test
    void theManualsExampleRunsOnAPlainClassPath(@TempDir Path folder) throws IOException {
        String source = Files.readString(Checkout.ROOT.resolve("docs/embedding.md"))
                .split("```java\n")[1]
                .split("```")[0];
        String jars = Checkout.bundle("org.bregman.functions")
                + File.pathSeparator
                + Checkout.bundle("org.bregman.solver")
                + File.pathSeparator
                + Checkout.bundle("org.apache.commons.math3");
        Expect.mentions(
                Run.of(Run.command(
                                folder,
                                Run.java(),
                                "-cp",
                                jars,
                                Files.writeString(folder.resolve("Centers.java"), source)))
                        .ok(),
                "[1.0, 1.47151776468576");
    }

    @Test
    void theRegistryAndTheSolverAreServices() throws BundleException {
        org.osgi.framework.Bundle bundle = FrameworkUtil.getBundle(LibraryTest.class);
        bundle.start();
        BundleContext context = bundle.getBundleContext();
        FunctionRegistry registry = context.getService(context.getServiceReference(FunctionRegistry.class));
        Solver solver = context.getService(context.getServiceReference(Solver.class));
        assertEquals(
                RandomSets.FUNCTIONS.keySet(),
                registry.functions().stream().map(FunctionDescriptor::id).collect(Collectors.toSet()));
        assertEquals(
                1.5,
                Expect.unique(solver.analyze(registry.create("energy", Map.of()), new double[][] {{1}, {2}})
                                .center(Operator.FORWARD))
                        .point()[0]);
    }
}
