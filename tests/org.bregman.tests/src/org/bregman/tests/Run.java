package org.bregman.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.bregman.cli.Main;

/** What a command wrote, and how it ended. */
public record Run(int code, String out, String err) {
    /** Runs the command line in this process. */
    public static Run cli(Object... args) {
        return piped("", args);
    }

    public static Run piped(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.run(
                Stream.of(args).map(String::valueOf).toArray(String[]::new),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                err);
        return new Run(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** All results of points that are separated by semicolons. */
    public static Tree solved(String points, Object... options) {
        return piped(
                        points.replace(';', '\n'),
                        Stream.concat(Stream.of("solve", "-", "--balls", "--format", "json"), Stream.of(options))
                                .toArray())
                .json();
    }

    /** Runs the built product with no display, in a folder that also holds its user's state. */
    public static Run product(Path folder, Object... args) throws IOException {
        ProcessBuilder builder = launcher(folder, args);
        builder.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY"));
        return of(builder);
    }

    public static ProcessBuilder launcher(Path folder, Object... args) {
        return command(
                folder,
                Stream.concat(Stream.of(Checkout.PRODUCT.resolve("bregman")), Stream.of(args))
                        .toArray());
    }

    public static ProcessBuilder command(Path folder, Object... words) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(words).map(String::valueOf).toList()).directory(folder.toFile());
        builder.environment().put("BREGMAN_HOME", folder.resolve("home").toString());
        return builder;
    }

    public static Path java() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    public static Run of(ProcessBuilder builder) throws IOException {
        Path err = Files.createTempFile("bregman-test", ".err");
        try {
            Process process = builder.redirectError(err.toFile()).start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Run(process.onExit().join().exitValue(), out, Files.readString(err));
        } finally {
            Files.delete(err);
        }
    }

    /** The output of a command that must have succeeded. */
    public String ok() {
        assertEquals(0, code, () -> err + out);
        return out;
    }

    public void refused(int expectedCode, String... parts) {
        assertEquals(expectedCode, code, () -> err + out);
        assertFalse(err.contains("\tat ") || err.contains("internal error"), err);
        Expect.mentions(err, parts);
    }

    public Tree json() {
        return Tree.parse(ok());
    }
}
