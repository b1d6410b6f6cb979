package org.bregman.base;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The folder of bundles that the program was started from. It is only ever read. */
public final class Installation {
    private static final String FOLDER = "bregman.installation";

    private Installation() {}

    /** Tells the window where the installation is, since it may have to run from a copy of the bundles. */
    public static void announce() {
        System.setProperty(FOLDER, plugins().getParent().toString());
    }

    private static Path folder() {
        String announced = System.getProperty(FOLDER);
        return announced == null ? plugins().getParent() : Path.of(announced);
    }

    public static Path plugins() {
        URL place = Installation.class.getProtectionDomain().getCodeSource().getLocation();
        // Java's own loader encodes a name such as "My Apps" in its URL, and Equinox does not.
        File plain = new File(place.getPath());
        return (plain.exists() ? plain.toPath() : Path.of(URI.create(place.toString()))).getParent();
    }

    /** The jars whose bundle has a name that is wanted. */
    public static List<Path> bundles(Predicate<String> wanted) throws IOException {
        try (Stream<Path> files = Files.list(plugins())) {
            return files.filter(file -> file.toString().endsWith(".jar")
                            && wanted.test(file.getFileName().toString().replaceFirst("_\\d+\\.\\d.*", "")))
                    .sorted()
                    .toList();
        }
    }

    public static Path bundle(String name) throws IOException {
        return bundles(name::equals).stream()
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The installation is incomplete: " + name + " is not in " + plugins() + "."));
    }

    /** The command {@code bregman} of this installation. Within another application, it is whichever is on the path. */
    public static Path launcher() {
        return Optional.ofNullable(System.getProperty("jpackage.app-path"))
                .map(Path::of)
                .or(Installation::withOwnJava)
                .or(() -> Optional.of(folder().resolve(File.separatorChar == '/' ? "bregman" : "bregman.cmd"))
                        .filter(Files::isRegularFile))
                .orElse(Path.of("bregman"));
    }

    /** In a Linux package the program is in lib/app and its Java in lib/runtime, and only bin/bregman knows that. */
    private static Optional<Path> withOwnJava() {
        Path runtime = folder().resolveSibling("runtime");
        return Optional.of(runtime.resolve("../../bin/bregman").normalize())
                .filter(script -> Files.isDirectory(runtime) && Files.isRegularFile(script));
    }

    /** The folder of the Python module. */
    public static Path python() {
        return folder().resolve("python");
    }
}
