package org.bregman.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.AtomicFile;
import org.bregman.functions.support.Decimals;
import org.bregman.io.read.DataSource;
import org.bregman.model.FunctionChoice;
import org.bregman.model.History;
import org.bregman.model.Item;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.examples.Examples;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.tables.MatrixRepair;
import org.bregman.model.tables.PointRole;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Preparation;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.model.tables.Row;
import org.bregman.tests.Checkout;
import org.bregman.tests.Expect;
import org.bregman.tests.Mutations;
import org.bregman.tests.Run;
import org.bregman.tests.Tree;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is saved comes back whole, and nothing is overwritten unasked. */
@Tag("product")
class WorkspaceFileTest {
    private static final List<String> TEXTS =
            List.of("", "a", "=1+1", "a_b & 50%", "\"\\\n\t", "∇f 𝕏 日本", "</x>", "\ud800");

    private final Path folder;
    private final Path file;
    private final Workspace sample = new Workspace(List.copyOf(Examples.ALL), List.of());

    WorkspaceFileTest(@TempDir Path folder) {
        this.folder = folder;
        file = folder.resolve("work.bregman");
    }

    private static Workspace random(Random random) {
        Supplier<String> text = () -> TEXTS.get(random.nextInt(TEXTS.size()));
        Supplier<String> cell = () -> random.nextInt(3) > 0
                ? Decimals.exact(Double.longBitsToDouble(random.nextLong()))
                : List.of("1/3", "4/e", "-0", "1.50", "", "oops").get(random.nextInt(6));
        Supplier<FunctionChoice> function = () -> (random.nextBoolean()
                        ? FunctionChoice.of(text.get())
                        : FunctionChoice.ofFormula(text.get(), text.get(), text.get()))
                .withParameter("β", cell.get())
                .withConjugate(random.nextBoolean())
                .withPlugin(Optional.of(new FunctionChoice.Origin(text.get(), text.get()))
                        .filter(origin -> random.nextBoolean()));
        return new Workspace(
                IntStream.range(0, random.nextInt(5))
                        .mapToObj(k -> {
                            int n = 1 + random.nextInt(4);
                            PointTable points = new PointTable(
                                    Stream.generate(text).limit(n).toList(),
                                    Stream.generate(() -> Row.of(
                                                    text.get(),
                                                    Stream.generate(cell)
                                                            .limit(n)
                                                            .toList()))
                                            .limit(1 + random.nextInt(5))
                                            .toList());
                            return new Scenario(
                                    "s" + k,
                                    text.get(),
                                    text.get(),
                                    text.get(),
                                    function.get(),
                                    points,
                                    Map.of("a \"key\"", text.get()));
                        })
                        .map(Item.class::cast)
                        .toList(),
                Stream.generate(function).limit(random.nextInt(3)).toList());
    }

    @Test
    void randomWorkspacesComeBackBitForBit() {
        Random random = new Random(3);
        for (int k = 0; k < 150; k++) {
            Workspace workspace = random(random);
            WorkspaceFile.update(file, old -> workspace);
            assertEquals(workspace, WorkspaceFile.read(file).workspace());
        }
    }

    @Test
    void formatOneOpensWhole() throws IOException {
        Path kept = Checkout.data("format-1.bregman");
        Workspace workspace = WorkspaceFile.read(kept).workspace();
        Scenario corner = workspace.scenarios().get(0);
        assertEquals(
                List.of("Corner", "Section 6", "Two lines,\nwith ∇f in them.", "origin", "3/3", "c", "slice"),
                List.of(
                        corner.name(),
                        corner.group(),
                        corner.notes(),
                        corner.points().label(0),
                        corner.points().rows().get(0).cell(2),
                        corner.points().name(2),
                        corner.view().get("picture")));
        WorkspaceFile.save(file, workspace, WorkspaceFile.ABSENT);
        assertEquals(Files.readString(kept), Files.readString(file));
        Run all = Run.cli("solve", kept, "--format", "json");
        all.refused(1, "org.example.absent 2.1.0");
        assertEquals(3, all.out().lines().count());
        assertArrayEquals(
                new double[] {4},
                Run.cli("solve", kept, "--scenario", "Typed", "--format", "json")
                        .json()
                        .numbers("centers", "forward", "point"),
                1e-14);
        Mutations.areReadOrRefused(Files.readAllBytes(kept), damaged -> WorkspaceFile.read(file, damaged));
    }

    @Test
    void formatTwoOpensWholeAndIsWrittenOnlyWhereItIsNeeded() throws IOException {
        Path kept = Checkout.data("format-2.bregman");
        Workspace workspace = WorkspaceFile.read(kept).workspace();
        WorkspaceFile.update(file, old -> workspace);
        assertEquals(Files.readString(kept), Files.readString(file));
        // The rows are those of a binary symmetric channel.
        Tree ball = Run.cli("solve", kept, "--balls", "--format", "json").json().at("balls", "forward");
        assertEquals(0.531004406410719, ball.number("capacity", "bits"), 1e-15);
        assertEquals(3, ball.items("support").get(1).number("pointNumber"));
        Scenario counts = workspace.scenarios().get(0);
        assertEquals("9", PreparedPoints.of(counts.points()).table().label(1));
        WorkspaceFile.update(
                file,
                old -> old.with(
                        counts.withPoints(counts.points().withOff(i -> false).withPreparation(Preparation.NONE))));
        Expect.mentions(Files.readString(file), "\"version\": 1");
        Mutations.areReadOrRefused(Files.readAllBytes(kept), damaged -> WorkspaceFile.read(file, damaged));
    }

    @Test
    void formatThreeOpensWhole() throws IOException {
        Path kept = Checkout.data("format-3.bregman");
        Workspace workspace = WorkspaceFile.read(kept).workspace();
        WorkspaceFile.update(file, old -> workspace);
        assertEquals(Files.readString(kept), Files.readString(file));
        assertEquals(
                new MatrixRepair(true, true, "1/2"),
                workspace.scenarios().getFirst().points().preparation().repair());
        Mutations.areReadOrRefused(Files.readAllBytes(kept), damaged -> WorkspaceFile.read(file, damaged));
    }

    @Test
    void formatFourOpensWholeAndIsWrittenOnlyWhereItIsNeeded() throws IOException {
        Path kept = Checkout.data("format-4.bregman");
        Workspace workspace = WorkspaceFile.read(kept).workspace();
        WorkspaceFile.update(file, old -> workspace);
        assertEquals(Files.readString(kept), Files.readString(file));
        // The points 1, 3 and 5 have the deviation 2, and the weighted mean 2.
        Tree answer = Run.cli("solve", kept, "--only", "forward-centroid", "--format", "json")
                .json();
        assertEquals(1, answer.numbers("centroids", "forward", "point")[0], 1e-15);
        assertEquals(2, answer.numbers("probes", "forward-centroid")[0], 1e-14);
        Scenario weighted = workspace.scenarios().getFirst();
        PointTable plain = weighted.points().withRoles(List.of(0, 1, 2, 3), role -> PointRole.PLAIN);
        WorkspaceFile.update(file, old -> old.with(weighted.withPoints(plain.withPreparation(Preparation.NONE))));
        Expect.mentions(Files.readString(file), "\"version\": 1");
        Mutations.areReadOrRefused(Files.readAllBytes(kept), damaged -> WorkspaceFile.read(file, damaged));
    }

    @Test
    void aSaveRemovesWhatAKilledOneLeft() throws IOException {
        FileTime earlier = FileTime.fromMillis(System.currentTimeMillis() - 60_000);
        Path dead = Files.setLastModifiedTime(Files.createFile(folder.resolve(".bregman-999999999-ab.tmp")), earlier);
        Path alive = Files.setLastModifiedTime(
                Files.createFile(
                        folder.resolve(".bregman-" + ProcessHandle.current().pid() + "-ab.tmp")),
                earlier);
        WorkspaceFile.save(file, sample, WorkspaceFile.ABSENT);
        assertEquals(List.of(false, true), List.of(Files.exists(dead), Files.exists(alive)));
    }

    /** The command's choices are those of the reload, and what cannot be carried over is named. */
    @Test
    void anImportRemembersItsFile() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "a;b;w\n1,5;9;2\n2,5;9;3\n4;9;1\n");
        Run.cli("import", table, "--into", file, "--drop", "b", "--weights", "w", "--rows", "1-2", "--add", "1")
                .ok();
        Scenario read = WorkspaceFile.read(file).workspace().scenarios().getFirst();
        DataSource source = DataSource.of(read).orElseThrow();
        assertFalse(source.hasChanged());
        assertEquals(read.points(), source.reload(read).scenario().points());
        Files.writeString(table, "a;b;w\n1,5;9;2\n2,5;9;7\n4,25;9;1\n");
        assertTrue(source.hasChanged());
        DataSource.Reloaded now = source.reload(read);
        assertEquals(
                List.of("7", "1"),
                List.of(
                        now.scenario().points().rows().get(1).role().weight(),
                        now.scenario().points().preparation().add()));
        Expect.mentions(now.notes().getLast(), "1 point that you had switched off");
        assertEquals(Optional.empty(), DataSource.of(read.withView(Map.of("source.file", "//host/share/t.csv"))));
    }

    @Test
    void thePreviousVersionIsKept() {
        WorkspaceFile.save(
                file,
                Workspace.EMPTY,
                WorkspaceFile.save(file, sample, WorkspaceFile.ABSENT).fingerprint());
        assertEquals(
                sample, WorkspaceFile.read(folder.resolve("work.bregman.bak")).workspace());
    }

    @Test
    void anImportIsNotOverwritten() {
        WorkspaceFile opened = WorkspaceFile.save(file, sample, WorkspaceFile.ABSENT);
        Run.piped("1 2\n3 4\n", "import", "-", "--into", file, "--name", "New", "--function", "burg")
                .ok();
        assertThrows(
                WorkspaceFile.ChangedException.class, () -> WorkspaceFile.save(file, sample, opened.fingerprint()));
        assertEquals(
                "burg",
                WorkspaceFile.read(file)
                        .workspace()
                        .named("New")
                        .orElseThrow()
                        .function()
                        .id());
        Run.piped("5 6\n", "import", "-", "--into", file, "--name", "New").refused(1, "already has");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\": 1|\"version\": 5|newer",
                "\"notes\"|\"add\"|not part of format 1",
                "\"notes\"|\"remarks\"|line 19",
                "\"2\", \"1\"]|\"2\"]|line 34",
                "\"Corner\",|\"Corner\"|line 18"
            })
    void aDamagedOrNewerFileIsRefusedAndLeftAlone(String from, String to, String message) throws IOException {
        String text = Files.readString(Checkout.data("format-1.bregman")).replace(from, to);
        Run.piped("1 2\n", "import", "-", "--into", Files.writeString(file, text))
                .refused(1, "work.bregman", message);
        assertEquals(text, Files.readString(file));
    }

    @Test
    void aWriteThatFailsHalfwayLeavesTheOldFile() throws IOException {
        Files.writeString(file, "old");
        assertThrows(
                IOException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of("work.bregman"), List.of(folder.toFile().list()));
    }

    @Test
    void aKilledSaveLeavesTheOldFileOrTheNew() throws IOException, InterruptedException {
        Set<Workspace> whole = Set.of(EndlessSaves.version(0), EndlessSaves.version(1));
        WorkspaceFile.save(file, EndlessSaves.version(0), WorkspaceFile.ABSENT);
        String classes = String.join(
                File.pathSeparator,
                Checkout.PRODUCT.resolve("bregman.jar").toString(),
                Checkout.ROOT.resolve("tests/org.bregman.tests/target/classes").toString(),
                System.getProperty("java.class.path"));
        Set<Workspace> seen = new HashSet<>();
        Random random = new Random(50);
        for (int moment = 0; moment < 50; moment++) {
            Process saver = Run.command(
                            folder,
                            Run.java(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            classes,
                            EndlessSaves.class.getName(),
                            file)
                    .redirectErrorStream(true)
                    .start();
            try (BufferedReader lines = saver.inputReader()) {
                assertEquals("saved", lines.readLine());
                Thread.sleep(random.nextInt(60));
                assertTrue(saver.isAlive());
            } finally {
                saver.destroyForcibly().waitFor();
            }
            seen.add(WorkspaceFile.read(file).workspace());
            seen.add(WorkspaceFile.read(folder.resolve("work.bregman.bak")).workspace());
        }
        assertEquals(whole, seen);
    }

    @Test
    void aGestureIsOneUndoStep() {
        History history = new History(Workspace.EMPTY);
        history.record("Drag", sample, "one drag");
        history.record("Drag", sample.without(Set.of(Examples.first().id())), "one drag");
        Workspace last = history.current();
        history.undo();
        assertEquals(Workspace.EMPTY, history.current());
        history.redo();
        assertEquals(last, history.current());
    }
}
