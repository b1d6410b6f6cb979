package org.bregman.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bregman.base.Home;
import org.jspecify.annotations.Nullable;

/** Where the tests find the repository's files and the product that was built from them. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("bregman.root"));
    public static final Path PRODUCT = ROOT.resolve(".build/product");

    private static @Nullable Path examplePlugin;

    private Checkout() {}

    public static Path data(String name) {
        return ROOT.resolve("tests/org.bregman.tests/data").resolve(name);
    }

    /** The product's jar of a bundle. */
    public static Path bundle(String name) throws IOException {
        try (Stream<Path> jars = Files.list(PRODUCT.resolve("plugins"))) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith(name + "_"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The example plug-in, built as its author would build it. */
    public static synchronized Path examplePlugin() throws IOException {
        if (examplePlugin == null) {
            Path folder = Files.createTempDirectory(Files.createDirectories(Home.folder()), "example");
            Run.product(folder, "plugin", "build", ROOT.resolve("examples/divergences"), "--output", "example.jar")
                    .ok();
            examplePlugin = folder.resolve("example.jar");
        }
        return examplePlugin;
    }

    /** The jar of a project in data/pde. The library "units" is installed where they are built. */
    public static synchronized Path pdeBundle(String name) throws IOException {
        Path folder = Files.createDirectories(Home.folder().resolve("pde"));
        for (String each :
                Files.exists(folder.resolve("scaled.jar")) ? List.<String>of() : List.of("units", "scaled")) {
            Run.product(folder, "plugin", "build", data("pde").resolve(each), "--output", each + ".jar")
                    .ok();
            Run.product(folder, "plugin", "install", "units.jar").ok();
        }
        return folder.resolve(name + ".jar");
    }

    /** The forward center of 1 and 2 under the plug-in "scaled": where the slope of cosh(2.31 x) is that of its chord. */
    public static double scaledCenter() {
        double sinh = (Math.cosh(4.62) - Math.cosh(2.31)) / 2.31;
        return Math.log(sinh + Math.hypot(1, sinh)) / 2.31;
    }
}
