package org.bregman.guards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The jars of the built product. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("bregman.root")).normalize();

    private Product() {}

    static List<Path> jars(Path folder, String namePattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(namePattern + "_.*\\.jar"))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> jars(String namePattern) throws IOException {
        return jars(ROOT.resolve(".build/product/plugins"), namePattern);
    }
}
