package org.bregman.ui.widgets;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bregman.base.Defects;
import org.bregman.base.InputException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** Runs work off the UI thread, as jobs of one name. A newer piece of work cancels the older, whose result is then never delivered. */
public final class Worker {
    /** The family of all these jobs. */
    public static final String FAMILY = "org.bregman.ui";
    /** Work that ends this quickly shows no progress dialog. */
    private static final int QUICK_MILLISECONDS = 120;

    private final Display display = Display.getCurrent();
    private final String name;
    private @Nullable Task<?> running;
    private boolean cancelledElsewhere;
    private Object ticket = new Object();

    /** A worker that lives as long as the window. */
    public Worker(String name) {
        this.name = name;
    }

    /** A worker that stops when the widget goes. */
    public Worker(Widget owner, String name) {
        this(name);
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    public boolean isBusy() {
        return running != null;
    }

    /** Shows in a host's Progress view what the job is doing. The share of it that is done is 0 if it is not known. */
    public void report(String doing, double share) {
        if (running != null) {
            running.report(doing, share);
        }
    }

    /** Whether the last work failed because its job was cancelled from outside, as in a host's Progress view. */
    public boolean wasCancelled() {
        return cancelledElsewhere;
    }

    public void cancel() {
        if (running != null) {
            running.cancel();
        }
        running = null;
        ticket = new Object();
    }

    public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        runWithDrafts(drafts -> work.get(), done, failed);
    }

    /** The work may hand over drafts on its way; they are delivered like the result, while the worker is still busy. */
    public <T> void runWithDrafts(Function<Consumer<T>, T> work, Consumer<T> done, Consumer<String> failed) {
        cancel();
        Object own = ticket;
        Task<T> task = new Task<>(name, () -> work.apply(draft -> deliver(own, false, () -> done.accept(draft))));
        task.result()
                .whenComplete((result, failure) -> deliver(own, true, () -> {
                    cancelledElsewhere = failure instanceof CancellationException;
                    if (failure == null) {
                        done.accept(result);
                    } else {
                        failed.accept(explain(failure));
                    }
                }));
        running = task;
        task.schedule();
    }

    private void deliver(Object own, boolean last, Runnable delivery) {
        synchronized (Device.class) {
            if (display.isDisposed()) {
                return;
            }
            display.asyncExec(() -> {
                if (own == ticket) {
                    if (last) {
                        running = null;
                    }
                    delivery.run();
                }
            });
        }
    }

    private static String explain(Throwable failure) {
        if (failure instanceof InputException) {
            return failure.getMessage();
        }
        if (failure instanceof CancellationException) {
            return "Cancelled.";
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory for this.";
        }
        ILog.of(Worker.class).error("Background work failed", failure);
        return Defects.message(failure);
    }

    /** Waits for work, behind a progress dialog if it is slow. Throws {@link CancellationException} on Cancel. */
    public static <T> T await(String title, Supplier<T> work) {
        Task<T> task = new Task<>(title, work);
        task.schedule();
        try {
            if (!task.endsWithin(QUICK_MILLISECONDS)) {
                new ProgressMonitorDialog(Windows.shell()).run(true, true, monitor -> {
                    monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                    // The work is waited for even after Cancel, so that what it did or did not do is known.
                    while (!task.endsWithin(30)) {
                        if (monitor.isCanceled()) {
                            task.cancel();
                        }
                    }
                });
            }
            return task.result().get();
        } catch (ExecutionException | java.lang.reflect.InvocationTargetException e) {
            throw e.getCause() instanceof CancellationException cancelled
                    ? cancelled
                    : new InputException(explain(e.getCause()), e.getCause());
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }
}
