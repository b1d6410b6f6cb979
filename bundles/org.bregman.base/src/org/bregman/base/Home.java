package org.bregman.base;

import java.nio.file.Path;

/** The folder for everything that belongs to the user rather than to the installation. */
public final class Home {
    private Home() {}

    public static Path folder() {
        String chosen = System.getProperty("bregman.home", System.getenv("BREGMAN_HOME"));
        return chosen == null || chosen.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".bregman")
                : Path.of(chosen).toAbsolutePath();
    }
}
