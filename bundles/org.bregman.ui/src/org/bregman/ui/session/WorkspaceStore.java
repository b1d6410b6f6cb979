package org.bregman.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.bregman.base.InputException;
import org.bregman.io.read.DataSource;
import org.bregman.model.Item;
import org.bregman.model.Scenario;
import org.bregman.model.Workspace;
import org.bregman.model.examples.Examples;
import org.bregman.model.files.Recovery;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.registry.internal.PluginExit;
import org.bregman.registry.internal.Registry;
import org.bregman.ui.widgets.FileChoice;
import org.bregman.ui.widgets.Signal;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** The workspace's life on disk: new, open, save, the prompts that guard unsaved edits, and what a start brings back. */
public final class WorkspaceStore {
    private static final String UNTITLED = "Untitled";
    /** The file of a scenario's points has changed. */
    public final Signal sourcesChanged = new Signal();

    private Set<DataSource> changedSources = Set.of();
    private final Session session;
    private final Autosave autosave;
    private Optional<Path> file = Optional.empty();
    private String fingerprint = WorkspaceFile.ABSENT;
    private @Nullable Workspace saved = Workspace.EMPTY;
    private final List<Runnable> waiting = new ArrayList<>();
    private boolean ready;
    private boolean saving;

    WorkspaceStore(Session session) {
        this.session = session;
        autosave = new Autosave(session);
    }

    void start(Consumer<Path> importer) {
        // An editor that comes back must not call the plug-in before the user has been told.
        Options.endedBy().ifPresent(Registry.shared()::suspend);
        session.changed.always(
                () -> autosave.track(new Recovery.Edits(session.workspace(), file, fingerprint), isDirty()));
        PlatformUI.getWorkbench().addWorkbenchListener(new IWorkbenchListener() {
            private boolean forced;

            @Override
            public boolean preShutdown(IWorkbench workbench, boolean isForced) {
                forced = isForced;
                return forced || mayDiscard();
            }

            @Override
            public void postShutdown(IWorkbench workbench) {
                autosave.stop(forced && isDirty());
            }
        });
        Display.getCurrent().timerExec(0, () -> restoreWhenStarted(importer));
    }

    public Optional<Path> file() {
        return file;
    }

    /** The file dialogs, which start in the workspace's folder. */
    public FileChoice files() {
        return new FileChoice(file.map(Path::getParent).orElse(Path.of("").toAbsolutePath()));
    }

    public String name() {
        return file.map(path -> path.getFileName().toString()).orElse(UNTITLED);
    }

    public boolean isDirty() {
        return session.workspace() != saved;
    }

    public boolean isDirty(Item item) {
        return isDirty() && (saved == null || saved.find(item.id()).orElse(null) != item);
    }

    public boolean hasChangedSource(Scenario scenario) {
        return DataSource.of(scenario).filter(changedSources::contains).isPresent();
    }

    void noteChangedSources(Set<DataSource> changed) {
        changedSources = changed;
        sourcesChanged.fire();
    }

    /** False until the last workspace has been brought back. */
    public boolean isReady() {
        return ready;
    }

    public void whenReady(Runnable work) {
        if (ready) {
            work.run();
        } else {
            waiting.add(work);
        }
    }

    private void restoreWhenStarted(Consumer<Path> importer) {
        if (PlatformUI.getWorkbench().isStarting()) {
            Display.getCurrent().timerExec(20, () -> restoreWhenStarted(importer));
            return;
        }
        Optional<Path> given =
                Optional.ofNullable(System.getProperty("bregman.open")).map(Path::of);
        Optional<Path> givenWorkspace = given.filter(WorkspaceFile::isWorkspace);
        Options.takeEndedBy().ifPresent(this::explainEnd);
        boolean recovered = recover();
        if (!recovered) {
            givenWorkspace
                    .or(() -> Options.lastWorkspace().filter(Files::exists))
                    .ifPresent(path -> Windows.attempt(() -> load(path)));
        }
        ready = true;
        autosave.start();
        session.changed.fire();
        if (recovered && givenWorkspace.isPresent() && !givenWorkspace.equals(file)) {
            Windows.attempt(() -> open(givenWorkspace.get()));
        }
        if (waiting.isEmpty()) {
            showScenario(recovered || givenWorkspace.isPresent());
        }
        waiting.forEach(Runnable::run);
        waiting.clear();

        if (givenWorkspace.isEmpty()) {
            given.ifPresent(path -> Windows.attempt(() -> importer.accept(path)));
        }
    }

    private void explainEnd(String plugin) {
        MessageDialog.openWarning(
                Windows.shell(),
                "Ended by a Plug-in",
                PluginExit.message(plugin)
                        + " It is not run now, so that you can get at your work. Functions > Manage Plug-ins can remove it.");
    }

    private boolean recover() {
        try {
            Recovery left = Recovery.abandoned().orElse(null);
            if (left == null) {
                return false;
            }
            int answer = MessageDialog.open(
                    MessageDialog.QUESTION,
                    Windows.shell(),
                    "Recover Unsaved Edits",
                    "Bregman Workbench did not close properly, and has kept your unsaved edits of "
                            + DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm")
                                    .withZone(ZoneId.systemDefault())
                                    .format(left.time())
                            + ". Recover them?",
                    SWT.NONE,
                    "&Recover",
                    "&Discard",
                    "&Later");
            boolean recovered = answer == 0
                    && Windows.attempt(() -> {
                        Recovery.Edits edits = Worker.await("Recovering", () -> autosave.takeOver(left));
                        adopt(edits.workspace(), edits.file(), edits.fingerprint());
                        saved = null;
                    });
            if (recovered || answer == 1) {
                left.close();
            } else {
                left.release();
            }
            return recovered;
        } catch (IOException e) {
            Windows.say(InputException.of("read", "the recovery folder", e).getMessage());
            return false;
        }
    }

    private void showScenario(boolean preferOwn) {
        boolean own = session.activeItem()
                .flatMap(item -> session.workspace().find(item.id()))
                .isPresent();
        if (session.activeItem().isEmpty() || preferOwn && !own) {
            session.open(session.workspace().items().stream()
                    .findFirst()
                    .orElse(Examples.first())
                    .id());
        }
    }

    private void load(Path path) {
        WorkspaceFile read =
                Worker.await("Opening " + path.getFileName(), () -> WorkspaceFile.read(path.toAbsolutePath()));
        adopt(read.workspace(), Optional.of(read.path()), read.fingerprint());
    }

    private void adopt(Workspace workspace, Optional<Path> path, String print) {
        session.reset(workspace);
        markSaved(workspace, path, print);
    }

    private void markSaved(Workspace workspace, Optional<Path> path, String print) {
        saved = workspace;
        file = path;
        fingerprint = print;
        Options.remember(path);
    }

    public void create() {
        if (mayDiscard()) {
            adopt(Workspace.EMPTY, Optional.empty(), WorkspaceFile.ABSENT);
            session.changed.fire();
            showScenario(false);
        }
    }

    public void open(Path path) {
        if (mayDiscard()) {
            load(path);
            session.changed.fire();
            showScenario(true);
        }
    }

    private boolean mayDiscard() {
        session.flush.fire();
        if (!isDirty()) {
            return true;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                Windows.shell(),
                "Unsaved Edits",
                "Save the changes to " + name() + "?",
                SWT.NONE,
                "&Save",
                "&Don't Save",
                "Cancel");
        return answer == 1 || answer == 0 && save();
    }

    public boolean save() {
        session.flush.fire();
        return file.isPresent() ? write(file.get(), fingerprint) : saveAs();
    }

    public boolean saveAs() {
        session.flush.fire();
        return files().toSave(
                        "Save Workspace As",
                        file.isPresent() ? name() : "workspace" + WorkspaceFile.EXTENSION,
                        "Workspaces",
                        "bregman")
                .map(this::saveAs)
                .orElse(false);
    }

    /** Saves over whatever is there; the user has agreed to that in the file dialog. */
    public boolean saveAs(Path path) {
        return write(path.toAbsolutePath(), null);
    }

    private boolean write(Path path, @Nullable String expected) {
        Workspace workspace = session.workspace();
        saving = true;
        try {
            markSaved(
                    workspace,
                    Optional.of(path),
                    Worker.await(
                                    "Saving " + path.getFileName(),
                                    () -> WorkspaceFile.save(
                                            path,
                                            workspace,
                                            expected != null ? expected : WorkspaceFile.fingerprintOf(path)))
                            .fingerprint());
            session.changed.fire();
            Windows.say("Saved " + path + ".");
            return true;
        } catch (CancellationException e) {
            Windows.say("Saving was cancelled; the file is as it was.");
        } catch (InputException e) {
            if (e.getCause() instanceof WorkspaceFile.ChangedException) {
                return resolveConflict(path);
            }
            MessageDialog.openError(
                    Windows.shell(),
                    "Not Saved",
                    e.getMessage()
                            + "\n\nThe file is as it was, and your edits are still here. File > Save As can put them elsewhere.");
        } finally {
            saving = false;
        }
        return false;
    }

    private boolean resolveConflict(Path path) {
        int answer = MessageDialog.open(
                MessageDialog.WARNING,
                Windows.shell(),
                "Changed by Another Program",
                path + " has been changed since you opened it. If you overwrite it, the other version is kept as "
                        + path.getFileName() + ".bak.",
                SWT.NONE,
                "Save &As…",
                "&Overwrite",
                "Cancel");
        return answer == 0 ? saveAs() : answer == 1 && saveAs(path);
    }

    /** Someone else has changed the file. Their version is taken only if there is no edit here to lose. */
    void changedOnDisk(WorkspaceFile theirs, String basedOn) {
        if (saving
                || !file.equals(Optional.of(theirs.path()))
                || !basedOn.equals(fingerprint)
                || theirs.fingerprint().equals(fingerprint)) {
            return;
        }
        if (isDirty()) {
            Windows.say(name() + " has been changed by another program.");
            return;
        }
        session.edit("Reload " + name(), old -> theirs.workspace());
        markSaved(session.workspace(), file, theirs.fingerprint());
        session.changed.fire();
        Windows.say(name() + " was changed by another program, and has been reloaded.");
    }
}
