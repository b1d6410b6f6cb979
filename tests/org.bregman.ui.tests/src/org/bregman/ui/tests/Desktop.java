package org.bregman.ui.tests;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.bregman.figure.scene.Ink;
import org.bregman.tests.Run;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;

/** A program on a display of its own, with a real mouse and real keys. */
final class Desktop implements AutoCloseable {
    private final Path folder;
    private final Process server;
    private final String display;
    private @Nullable Process program;

    Desktop(Path folder) throws IOException {
        this.folder = folder;
        server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp", "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + server.inputReader().readLine();
    }

    private ProcessBuilder here(ProcessBuilder builder) {
        builder.environment().put("DISPLAY", display);
        return builder;
    }

    void start(ProcessBuilder builder) throws IOException {
        program = here(builder)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile())
                .start();
    }

    void xdotool(Object... words) throws IOException {
        Run.of(here(Run.command(
                        folder,
                        Stream.concat(Stream.of("xdotool"), Stream.of(words)).toArray())))
                .ok();
    }

    /** Waits for a window whose title matches, and gives it the keyboard. */
    void focus(String title) {
        Patience.until(
                "the window " + title,
                () -> Run.of(here(Run.command(
                                        folder, "xdotool", "search", "--onlyvisible", "--name", title, "windowfocus")))
                                .code()
                        == 0);
    }

    /** Waits for a spot of one solid color within a part of the screen, and returns the leftmost. */
    Point spot(Ink ink, Rectangle part) {
        List<Point> found = new ArrayList<>();
        Patience.until("a spot of " + ink, () -> {
            Run.of(here(Run.command(folder, "import", "-window", "root", "PNG24:screen.png")))
                    .ok();
            BufferedImage screen = ImageIO.read(folder.resolve("screen.png").toFile());
            for (int x = part.x; x < part.x + part.width && found.isEmpty(); x++) {
                for (int y = part.y; y < part.y + part.height; y++) {
                    if (IntStream.of(screen.getRGB(x - 2, y - 2, 4, 4, null, 0, 4))
                            .allMatch(rgb -> (rgb & 0xffffff) == ink.rgb(false))) {
                        found.add(new Point(x, y));
                    }
                }
            }
            return !found.isEmpty();
        });
        return found.get(0);
    }

    void kill() {
        if (program != null) {
            program.destroyForcibly().onExit().join();
        }
    }

    int exitCode() {
        Process running = Objects.requireNonNull(program);
        Patience.until("the end of the program", () -> !running.isAlive());
        return running.exitValue();
    }

    @Override
    public void close() {
        kill();
        server.destroy();
    }

    String clipboard() throws IOException {
        return Run.of(here(Run.command(folder, "timeout", 5, "xclip", "-selection", "clipboard", "-out")))
                .out();
    }
}
