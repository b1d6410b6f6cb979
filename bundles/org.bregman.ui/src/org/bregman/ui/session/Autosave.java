package org.bregman.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.io.read.DataSource;
import org.bregman.model.Workspace;
import org.bregman.model.files.Recovery;
import org.bregman.model.files.WorkspaceFile;
import org.bregman.registry.internal.PluginExit;
import org.bregman.registry.internal.Registry;
import org.bregman.ui.widgets.Windows;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Once a second, off the UI thread: copies unsaved edits for recovery, and notices changed files and plug-ins. */
final class Autosave {
    private record Snapshot(Recovery.Edits edits, boolean dirty) {}

    private final Session session;
    private final Display display = Display.getCurrent();
    private final Job timer = Job.createSystem("Bregman recovery copy", this::tick);
    private volatile @Nullable Snapshot latest;
    private @Nullable Workspace written;
    private @Nullable Recovery recovery;
    private Registry.@Nullable Contents functions;
    private String stamp = "";
    private Set<DataSource> changedSources = Set.of();
    private volatile boolean stopped;

    Autosave(Session session) {
        this.session = session;
    }

    void track(Recovery.Edits edits, boolean dirty) {
        latest = new Snapshot(edits, dirty);
    }

    void start() {
        PluginExit.rescueWith(this::rescue);
        timer.schedule();
    }

    private void tick(IProgressMonitor monitor) {
        try {
            copy();
            watchFile();
            watchSources();
            watchPlugins();
        } finally {
            if (!stopped) {
                timer.schedule(1000);
            }
        }
    }

    /** A plug-in is ending the program. What is half typed is taken too, if the window still answers. */
    private void rescue(String plugin) {
        CompletableFuture<Boolean> flushed = new CompletableFuture<>();
        post(() -> {
            session.flush.fire();
            flushed.complete(true);
        });
        flushed.completeOnTimeout(false, 2, TimeUnit.SECONDS).join();
        stop(true);
        try {
            Options.noteEndedBy(plugin);
        } catch (IOException e) {
            ILog.of(Autosave.class).warn("The plug-in that ended the program could not be noted", e);
        }
    }

    private synchronized Recovery recovery() throws IOException {
        if (recovery == null) {
            recovery = Recovery.start();
        }
        return recovery;
    }

    /** Reads a crashed window's edits, and has them safe in this window's folder before the old one goes. */
    Recovery.Edits takeOver(Recovery left) {
        try {
            Recovery.Edits edits = left.read();
            recovery().write(edits);
            return edits;
        } catch (IOException e) {
            throw InputException.of("recover", "the edits", e);
        }
    }

    private synchronized void copy() {
        Snapshot snapshot = latest;
        if (snapshot == null || stopped) {
            return;
        }
        try {
            if (snapshot.dirty() && snapshot.edits().workspace() != written) {
                recovery().write(snapshot.edits());
            }
            if (!snapshot.dirty() && recovery != null) {
                recovery.clear();
            }
            written = snapshot.dirty() ? snapshot.edits().workspace() : null;
        } catch (IOException e) {
            post(() -> Windows.say(
                    InputException.of("write", "the recovery copy", e).getMessage()));
        }
    }

    private void watchFile() {
        Snapshot snapshot = latest;
        Path path = snapshot == null ? null : snapshot.edits().file().orElse(null);
        String now = path == null
                ? ""
                : path + ":" + path.toFile().lastModified() + ":"
                        + path.toFile().length();
        if (snapshot == null || path == null || now.equals(stamp)) {
            return;
        }
        stamp = now;
        try {
            if (Files.exists(path)
                    && !WorkspaceFile.fingerprintOf(path)
                            .equals(snapshot.edits().fingerprint())) {
                WorkspaceFile theirs = WorkspaceFile.read(path);
                post(() -> session.store.changedOnDisk(theirs, snapshot.edits().fingerprint()));
            }
        } catch (InputException e) {
            post(() -> Windows.say("The file has been changed by another program. " + e.getMessage()));
        }
    }

    private void watchSources() {
        Snapshot snapshot = latest;
        Set<DataSource> now = Stream.ofNullable(snapshot)
                .flatMap(known -> known.edits().workspace().scenarios().stream())
                .flatMap(scenario -> DataSource.of(scenario).stream())
                .filter(DataSource::hasChanged)
                .collect(Collectors.toSet());
        if (!now.equals(changedSources)) {
            changedSources = now;
            post(() -> session.store.noteChangedSources(now));
        }
    }

    private void watchPlugins() {
        Registry.Contents now;
        try {
            now = Registry.shared().refresh();
        } catch (InputException e) {
            post(() -> Windows.say(e.getMessage()));
            return;
        }
        if (functions != null && now != functions) {
            post(session.functionsChanged::fire);
        }
        functions = now;
    }

    private void post(Runnable work) {
        synchronized (Device.class) {
            if (!display.isDisposed()) {
                display.asyncExec(work);
            }
        }
    }

    /** Ends; the edits are left for the next start only if the user had no say. */
    synchronized void stop(boolean keepEdits) {
        if (keepEdits) {
            copy();
        }
        stopped = true;
        timer.cancel();
        try {
            if (recovery != null && !keepEdits) {
                recovery.close();
            }
        } catch (IOException e) {
            ILog.of(Autosave.class).warn("The recovery folder could not be removed", e);
        }
    }
}
