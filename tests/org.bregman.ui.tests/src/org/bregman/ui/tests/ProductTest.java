package org.bregman.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.tables.PointTable;
import org.bregman.solver.Operator;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Run;
import org.bregman.ui.session.PartIds;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built products, driven from outside. */
class ProductTest {
    /** The inside of the plot, clear of its tools and its legend. */
    private static final Rectangle PLOT = new Rectangle(740, 135, 520, 260);

    private final Path folder;
    private final Path file;

    ProductTest(@TempDir Path folder) {
        this.folder = folder;
        file = folder.resolve("work.bregman");
        WorkspaceFile.save(
                file,
                Workspace.EMPTY.with(
                        Scenario.of("Triangle", FunctionChoice.of("energy"), PointTable.typed("1 2", "4 1.5", "3 3"))
                                .withView(Map.of("hidden", "labels"))),
                WorkspaceFile.ABSENT);
    }

    private static void drag(Desktop desktop) throws IOException {
        // The points are drawn first, and the picture is fitted again when the centers arrive.
        desktop.spot(Ink.BLUE, PLOT);
        Point point = desktop.spot(Ink.TEXT, PLOT);
        desktop.xdotool("mousemove", point.x + 1, point.y + 1, "mousedown", 1);
        for (int step = 0; step < 6; step++) {
            desktop.xdotool("mousemove_relative", "--", -8, 0, "sleep", 0.05);
        }
        desktop.xdotool("mouseup", 1);
        Patience.until("the point's arrival", () -> desktop.spot(Ink.TEXT, PLOT).x < point.x - 44);
    }

    private double[] savedPoint() {
        return WorkspaceFile.read(file).workspace().scenarios().get(0).points().values()[0];
    }

    @Test
    void aMouseDragMovesTheCentersAndIsOneUndoStep() throws IOException {
        try (Desktop desktop = new Desktop(folder)) {
            desktop.start(Run.launcher(folder, file));
            desktop.focus("^work.bregman - Bregman Workbench");
            Point center = desktop.spot(Ink.BLUE, PLOT);
            drag(desktop);
            assertTrue(desktop.spot(Ink.BLUE, PLOT).x < center.x - 10);
            desktop.focus("^\\*work.bregman");
            desktop.xdotool("key", "ctrl+s");
            desktop.focus("^work.bregman");
            assertTrue(savedPoint()[0] < 0.9);
            desktop.xdotool("key", "ctrl+z");
            desktop.focus("^\\*work.bregman");
            desktop.xdotool("key", "ctrl+q");
            desktop.focus("Unsaved Edits");
            desktop.xdotool("key", "Return");
            assertEquals(0, desktop.exitCode());
            assertArrayEquals(new double[] {1, 2}, savedPoint());
            assertFalse(Files.exists(folder.resolve("home/window/.metadata/.log")));

            desktop.start(Run.launcher(folder));
            desktop.focus("^work.bregman - Bregman Workbench");
            desktop.spot(Ink.BLUE, PLOT);
        }
    }

    /** From a folder whose name has a space, which Equinox does not encode. The workspace has a name, so that saving asks for none. */
    @Test
    void theKeysAloneMakeAScenarioAndCopyACommandThatRuns() throws IOException {
        Path installed = Files.createDirectories(folder.resolve("My Apps")).resolve("bregman");
        Run.of(Run.command(folder, "cp", "-a", Checkout.PRODUCT, installed)).ok();
        try (Desktop desktop = new Desktop(folder)) {
            desktop.start(Run.command(folder, installed.resolve("bregman"), file));
            desktop.focus("^work.bregman - Bregman Workbench");
            desktop.spot(Ink.BLUE, PLOT);
            desktop.xdotool("key", "ctrl+shift+n");
            desktop.focus("^\\*work.bregman");
            desktop.xdotool(
                    "sleep", 1, "key", "--delay", 250, "1", "Tab", "1", "Tab", "5", "Tab", "1", "Tab", "1", "Tab", "3",
                    "Return");
            // Back through the cells, the four buttons and the box, to the function.
            desktop.xdotool(
                    "key", "--delay", 150, "--repeat", 11, "shift+Tab", "key", "Up", "sleep", 1, "key", "ctrl+s");
            desktop.focus("^work.bregman");
            Scenario typed = WorkspaceFile.read(file).workspace().scenarios().getLast();
            assertArrayEquals(
                    new double[][] {{1, 1}, {5, 1}, {1, 3}}, typed.points().values());
            assertEquals("energy", typed.function().id());
            desktop.xdotool("key", "--delay", 400, "ctrl+3", "Right", "Tab", "Tab", "Tab", "Tab", "ctrl+a", "ctrl+c");
            Patience.until("the explanation", () -> desktop.clipboard().contains("the same distance D(c, q)"));
            desktop.xdotool("key", "--delay", 400, "alt+e", "m");
            Patience.until("the command", () -> desktop.clipboard().contains("My Apps"));
            Expect.mentions(
                    Run.of(Run.command(folder, "bash", "-c", desktop.clipboard()))
                            .ok(),
                    "3 points in dimension 2 under Energy");
        }
    }

    /** The dialog's own button is off while the file is read, and must not leave the focus on Cancel. */
    @Test
    void enterImportsTheTableThatTheDialogShows() throws IOException {
        Path table = Files.writeString(folder.resolve("pair.csv"), "1,7\n5,2\n");
        try (Desktop desktop = new Desktop(folder)) {
            desktop.start(Run.command(folder, Checkout.PRODUCT.resolve("bregman"), file));
            desktop.focus("^work.bregman - Bregman Workbench");
            desktop.spot(Ink.BLUE, PLOT);
            desktop.xdotool("key", "ctrl+i", "sleep", 3, "type", table);
            desktop.xdotool("sleep", 1, "key", "Return");
            desktop.focus("^Import Points$");
            desktop.xdotool("sleep", 2, "key", "Return");
            desktop.focus("^\\*work.bregman");
            desktop.xdotool("key", "ctrl+s");
            desktop.focus("^work.bregman");
            Scenario imported = WorkspaceFile.read(file).workspace().scenarios().getLast();
            assertArrayEquals(new double[][] {{1, 7}, {5, 2}}, imported.points().values());
        }
    }

    /** macOS reports 72 dots an inch, and a dense screen 192. */
    @Test
    void noGridClipsItsDigitsAtAnyResolution() throws IOException {
        String path = Checkout.ROOT.resolve("tests/org.bregman.ui.tests/target/classes") + File.pathSeparator
                + Checkout.PRODUCT.resolve("plugins") + "/*";
        List<Integer> lines = new ArrayList<>();
        for (String scale : List.of("0.75", "1", "2")) {
            ProcessBuilder probe = Run.command(
                    folder, Run.java(), "-Dswt.library.path=" + folder, "-cp", path, GridProbe.class.getName());
            probe.environment().putAll(Map.of("GDK_DPI_SCALE", scale, "DISPLAY", System.getenv("DISPLAY")));
            List<Integer> printed =
                    Run.of(probe).ok().lines().map(Integer::valueOf).toList();
            assertTrue(printed.size() == 5 && printed.stream().allMatch(spare -> spare >= 0), scale + ": " + printed);
            lines.add(printed.getLast());
        }
        assertTrue(
                lines.get(0) < lines.get(1) && lines.get(1) < lines.get(2), "The font must follow the scale: " + lines);
    }

    @Test
    void aKilledWindowsEditsAreOffered() throws IOException {
        try (Desktop desktop = new Desktop(folder)) {
            desktop.start(Run.launcher(folder, file));
            desktop.focus("^work.bregman");
            drag(desktop);
            Patience.until(
                    "the recovery copy",
                    () -> Stream.ofNullable(
                                    folder.resolve("home/recovery").toFile().listFiles())
                            .flatMap(Stream::of)
                            .anyMatch(left -> new File(left, "edits.bregman").exists()));
            desktop.kill();
            assertEquals(1, savedPoint()[0]);

            desktop.start(Run.launcher(folder));
            desktop.focus("Recover Unsaved Edits");
            desktop.xdotool("key", "Return");
            desktop.focus("^\\*work.bregman");
            desktop.xdotool("key", "ctrl+s");
            desktop.focus("^work.bregman");
            assertTrue(savedPoint()[0] < 1);
        }
    }

    @Test
    void aPluginThatCallsExitLeavesTheEditsToBeRecovered() throws IOException {
        for (String name : List.of("units", "scaled")) {
            Files.copy(
                    Checkout.pdeBundle(name),
                    Files.createDirectories(folder.resolve("home/plugins")).resolve(name + ".jar"));
        }
        WorkspaceFile.update(
                file,
                old -> Workspace.EMPTY.with(
                        Scenario.of("Pair", FunctionChoice.of("scaled"), PointTable.typed("1", "2"))));
        try (Desktop desktop = new Desktop(folder)) {
            desktop.start(Run.launcher(folder, file));
            desktop.focus("^work.bregman");
            desktop.spot(Ink.BLUE, PLOT.union(new Rectangle(740, 135, 520, 300)));
            desktop.xdotool(
                    "mousemove", 330, 212, "click", 1, "sleep", 0.5, "key", "2", "sleep", 0.5, "type", ".71828");
            desktop.xdotool("key", "Return");
            assertEquals(1, desktop.exitCode());
            Expect.mentions(
                    Files.readString(folder.resolve("output.txt")), "The plug-in org.example.scaled ended the program");
            desktop.start(Run.launcher(folder));
            for (String title : List.of("Ended by a Plug-in", "Recover Unsaved Edits")) {
                desktop.focus(title);
                desktop.xdotool("key", "Return");
            }
            desktop.focus("^\\*work.bregman");
            desktop.xdotool("sleep", 2, "key", "ctrl+s");
            desktop.focus("^work.bregman");
            assertEquals(2.71828, savedPoint()[0]);
        }
    }

    @Test
    void theUpdateSitePutsTheWorkbenchIntoAnotherApplication() throws IOException {
        Path host = Checkout.ROOT.resolve("tests/host-product/target/embedded");
        List<String> bundles = List.of(host.resolve("plugins").toFile().list());
        assertTrue(bundles.stream().noneMatch(name -> name.startsWith("org.bregman.app")));
        Path launcher = host.resolve("plugins")
                .resolve(Checkout.bundle("org.eclipse.equinox.launcher").getFileName());
        try (Desktop desktop = new Desktop(folder)) {
            desktop.start(Run.command(
                    folder,
                    Run.java(),
                    "-Dhost.perspective=" + PartIds.PERSPECTIVE,
                    "-jar",
                    launcher,
                    "-data",
                    folder.resolve("data")));
            desktop.focus("^Host");
            for (Operator operator : Operator.FOUR) {
                desktop.spot(Marker.of(operator).ink(), new Rectangle(740, 100, 520, 400));
                desktop.spot(Marker.of(operator).ink(), new Rectangle(240, 500, 1000, 100));
            }
            Patience.until(
                    "the results",
                    () -> Files.readString(folder.resolve("output.txt"))
                            .contains("From the host: [1.0, 1.47151776468576"));
            Point header = desktop.spot(Marker.of(Operator.BACKWARD).ink(), new Rectangle(240, 500, 1000, 100));
            desktop.xdotool(
                    "mousemove",
                    header.x + 20,
                    header.y + 48,
                    "click",
                    1,
                    "sleep",
                    0.5,
                    "click",
                    3,
                    "sleep",
                    1.5,
                    "key",
                    "k");
            Patience.until(
                    "the host's command",
                    () -> Files.readString(folder.resolve("output.txt")).contains("Selected: [1.0, 1.44269504088896"));
            assertFalse(Files.exists(folder.resolve("data/.metadata/.log")));
        }
    }
}
