package org.bregman.cli;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.base.Home;
import org.bregman.base.InputException;

/** Starts the Eclipse product in this process. All that it writes goes to the user's folder. */
final class WindowLauncher {
    private WindowLauncher() {}

    static boolean hasDisplay() {
        return !System.getProperty("os.name").equals("Linux")
                || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .anyMatch(value -> value != null && !value.isEmpty());
    }

    /** The folder with the product's bundles. */
    static Path plugins() {
        try {
            return Path.of(Main.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .getParent();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static Path bundle(String name) throws IOException {
        try (Stream<Path> jars = Files.list(plugins())) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith(name + "_"))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "The installation is incomplete: " + name + " is not in " + plugins() + "."));
        }
    }

    static int open(Optional<Path> file) throws IOException, ReflectiveOperationException {
        Path install = plugins().getParent();
        // Each build has a cache of its own, since Equinox would not notice bundles that changed in place.
        Path caches = Home.folder()
                .resolve("cache")
                .resolve(Integer.toHexString(install.toString().hashCode()));
        Path configuration = caches.resolve(Long.toHexString(
                Files.getLastModifiedTime(bundle("org.bregman.ui")).toMillis() ^ Files.size(bundle("org.bregman.ui"))));
        try {
            if (!Files.exists(configuration) && Files.exists(caches)) {
                delete(caches);
            }
            Files.createDirectories(configuration);
        } catch (IOException e) {
            throw InputException.of("write", Home.folder(), e);
        }
        file.ifPresent(
                path -> System.setProperty("bregman.open", path.toAbsolutePath().toString()));
        System.setProperty("osgi.sharedConfiguration.area", "file:" + install.resolve("configuration") + "/");
        System.setProperty("osgi.configuration.cascaded", "true");
        System.setProperty("swt.library.path", configuration.toString());
        String[] args = {
            "-install",
            install.toString(),
            "-configuration",
            configuration.toString(),
            "-data",
            Home.folder().resolve("window").toString(),
            "-nosplash"
        };
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {bundle("org.eclipse.equinox.launcher").toUri().toURL()},
                ClassLoader.getPlatformClassLoader())) {
            Class<?> launcher = loader.loadClass("org.eclipse.equinox.launcher.Main");
            return (Integer) launcher.getMethod("run", String[].class)
                    .invoke(launcher.getConstructor().newInstance(), (Object) args);
        }
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }
}
