package org.bregman.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
