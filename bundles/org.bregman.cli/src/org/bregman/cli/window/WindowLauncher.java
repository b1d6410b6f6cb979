package org.bregman.cli.window;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.base.Home;
import org.bregman.base.Installation;

/** Starts the Eclipse product in this process. All that it writes goes to the user's folder. */
final class WindowLauncher {
    private WindowLauncher() {}

    static boolean hasDisplay() {
        return !System.getProperty("os.name").equals("Linux")
                || Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .anyMatch(value -> value != null && !value.isEmpty());
    }

    static int open(Optional<Path> file) throws IOException, ReflectiveOperationException {
        file.ifPresent(
                path -> System.setProperty("bregman.open", path.toAbsolutePath().toString()));
        Installation.announce();
        try (Configuration own = Configuration.claim(Installation.plugins().getParent());
                PlainPaths plain = new PlainPaths()) {
            Path configuration = plain.scratch(own.folder());
            Path install = PlainPaths.installation(Installation.plugins().getParent(), configuration);
            System.setProperty("osgi.sharedConfiguration.area", "file:" + install.resolve("configuration") + "/");
            System.setProperty("osgi.configuration.cascaded", "true");
            System.setProperty("swt.library.path", configuration.toString());

            return launch(
                    install,
                    "-install",
                    install.toString(),
                    "-configuration",
                    configuration.toString(),
                    "-data",
                    plain.kept(Home.folder().resolve("window")).toString(),
                    "-nosplash");
        }
    }

    private static int launch(Path install, String... args) throws IOException, ReflectiveOperationException {
        Path jar = install.resolve("plugins")
                .resolve(Installation.bundle("org.eclipse.equinox.launcher").getFileName());
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Class<?> launcher = loader.loadClass("org.eclipse.equinox.launcher.Main");
            return (Integer) launcher.getMethod("run", String[].class)
                    .invoke(launcher.getConstructor().newInstance(), (Object) args);
        }
    }
}
