package org.bregman.ui.transfer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.Folders;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.io.problems.ArrayFiles;
import org.bregman.io.problems.ProblemFile;
import org.bregman.io.read.CaseField;
import org.bregman.io.read.CrossTableReader;
import org.bregman.io.read.DataSource;
import org.bregman.io.read.PointReader;
import org.bregman.io.read.Reading;
import org.bregman.io.read.source.Input;
import org.bregman.io.table.ReadLog;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.Item;
import org.bregman.model.Scenario;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.model.problems.Numbers;
import org.bregman.ui.dialogs.ImportDialog;
import org.bregman.ui.dialogs.RakeDialog;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.jspecify.annotations.Nullable;

/** Files and text on their way into the workspace: opened, named at the start, dropped or pasted. */
public record Imports(Session session) {
    /** The endings that the file dialogs offer. The format itself is told from the content. */
    public static final List<String> POINT_FILES = List.of(
            "csv", "tsv", "txt", "dat", "data", "xlsx", "npy", "npz", "mat", "mtx", "json", "jsonl", "gz", "tsp",
            "xyz");

    /** Asks for a file of any kind, and opens it. */
    public void choose() {
        session.store
                .files()
                .toOpen(
                        "Open",
                        "Workspaces and tables",
                        Stream.concat(Stream.of("bregman"), POINT_FILES.stream())
                                .toArray(String[]::new))
                .ifPresent(this::open);
    }

    /** Asks for a file of numbers, and reads it. */
    public Optional<Numbers> chooseNumbers() {
        return session.store
                .files()
                .toOpen("Import Numbers", "Tables", POINT_FILES.toArray(String[]::new))
                .flatMap(file -> numbers(file, Optional.empty()));
    }

    /** Of a file with several variables or sheets, the user chooses one. */
    private static Optional<Numbers> numbers(Path file, Optional<String> part) {
        ReadLog log = new ReadLog();
        BooleanSupplier open = () -> part.isEmpty() && log.parts.size() > 1;
        try {
            Numbers read = Worker.await("Reading " + file.getFileName(), () -> ArrayFiles.read(file, part, log));
            if (!open.getAsBoolean()) {
                Windows.say(Wording.forWindow(String.join(" ", log.losses())));
                return Optional.of(read);
            }
        } catch (InputException e) {
            if (!open.getAsBoolean()) {
                throw e;
            }
        }
        ElementListSelectionDialog choice = new ElementListSelectionDialog(
                Windows.shell(),
                LabelProvider.createTextProvider(
                        each -> ((ReadLog.Part) each).name() + "  " + ((ReadLog.Part) each).size()));
        choice.setTitle("Import Numbers");
        choice.setMessage("Which of these in " + file.getFileName() + "?");
        choice.setHelpAvailable(false);
        choice.setElements(log.parts.toArray());
        return choice.open() == Window.OK
                ? numbers(file, Optional.of(((ReadLog.Part) choice.getFirstResult()).name()))
                : Optional.empty();
    }

    /** Reads a scenario's file again, as one edit. */
    public void reload(ItemInput input) {
        Scenario old = input.scenario().orElseThrow();
        DataSource source = DataSource.of(old).orElseThrow();
        DataSource.Reloaded now = Worker.await("Reading " + source.file().getFileName(), () -> source.reload(old));
        session.edit(input, "Reload", null, same -> now.scenario());
        Windows.say("Reloaded " + Wording.count(now.scenario().points().count(), "point") + ". "
                + Wording.forWindow(String.join(" ", now.notes().reversed())));
    }

    /** Offers to rake a file's table to its margins. */
    public void rake(Path file) {
        new RakeDialog(session, Folders.stem(file), (options, log) -> {
                    try (Input input = Input.of(file)) {
                        return CrossTableReader.read(file.toString(), input, options, log);
                    } catch (IOException e) {
                        throw InputException.of("read", file, e);
                    }
                })
                .open();
    }

    /** Opens a workspace, adds a problem, or offers to import a point file. */
    public void open(Path file) {
        if (WorkspaceFile.isWorkspace(file)) {
            session.store.open(file);
        } else if (!addedProblem(file)) {
            new ImportDialog(
                            session,
                            Folders.stem(file),
                            Optional.of(file),
                            (options, log) -> PointReader.read(file, options, log))
                    .open();
        }
    }

    /** Imports a file that was named on the command line, with the dialog only if it cannot be read as it is. */
    public void importAtOnce(Path file) {
        if (addedProblem(file)) {
            return;
        }
        Scenario scenario;
        try {
            scenario = Worker.await("Reading " + file.getFileName(), () -> {
                DataSource source = DataSource.of(file, ReadOptions.DETECT);
                Reading read = PointReader.read(file, ReadOptions.DETECT);
                return source.keptIn(
                        read.scenario(Folders.stem(file), read.suggestion().function()));
            });
        } catch (InputException unclear) {
            open(file);
            return;
        }
        session.add("Import", scenario);
    }

    /** The fields of the file that a workspace does not keep are named in the problem's notes. */
    private boolean addedProblem(Path file) {
        List<Item> problems = Worker.await(
                "Reading " + file.getFileName(),
                () -> ProblemFile.readIfAny(file).stream().map(Imports::noted).toList());
        if (!problems.isEmpty()) {
            session.add("Import", problems);
        }
        return !problems.isEmpty();
    }

    private static Item noted(ProblemFile file) {
        return file.problem()
                .withNotes(Stream.concat(file.unkept().stream().map(CaseField::ignoring), file.notes().stream())
                        .collect(Collectors.joining(" ")));
    }

    /** Takes file names or text, once the drop or paste that brought them has ended. */
    public void dropped(@Nullable Object data) {
        Display.getCurrent()
                .asyncExec(() -> Windows.attempt(() -> {
                    if (data instanceof String[] files) {
                        Arrays.stream(files).map(Path::of).forEach(this::open);
                    }
                    if (data instanceof String text) {
                        new ImportDialog(
                                        session,
                                        "Pasted points",
                                        Optional.empty(),
                                        (options, log) -> PointReader.read("The text", text, options, log))
                                .open();
                    }
                }));
    }

    /** Lets files and text be dropped on a control. */
    public void acceptDrops(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance(), TextTransfer.getInstance());
        target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void drop(DropTargetEvent event) {
                dropped(event.data);
            }
        });
    }
}
