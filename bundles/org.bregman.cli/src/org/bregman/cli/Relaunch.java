package org.bregman.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Gives {@code BREGMAN_JAVA_OPTIONS} to Java where no start script can. The native launchers of Windows and macOS have their options built
 * in, so with that variable set the program starts itself once more.
 */
final class Relaunch {
    private static final String DONE = "bregman.relaunched";

    private Relaunch() {}

    /** The exit code of the second process; empty if none is needed. */
    static OptionalInt ifNeeded(Class<?> main, String[] args) {
        String options =
                System.getenv().getOrDefault("BREGMAN_JAVA_OPTIONS", "").strip();
        if (options.isEmpty() || System.getProperty("jpackage.app-path") == null || Boolean.getBoolean(DONE)) {
            return OptionalInt.empty();
        }
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-D" + DONE + "=true"));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(System.getProperty("os.name").startsWith("Mac") ? List.of("-XstartOnFirstThread") : List.of());
        command.addAll(List.of(options.split("\\s+")));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(args));
        try {
            Process process = new ProcessBuilder(command).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            return OptionalInt.of(process.onExit().join().exitValue());
        } catch (IOException e) {
            System.err.println("bregman: BREGMAN_JAVA_OPTIONS is ignored, since Java could not be started again: "
                    + e.getMessage());
            return OptionalInt.empty();
        }
    }
}
