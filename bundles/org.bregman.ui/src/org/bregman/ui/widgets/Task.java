package org.bregman.ui.widgets;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Work as an Eclipse Job. The mathematics knows no progress monitor, so cancelling the job interrupts its thread. */
final class Task<T> extends Job {
    private static final int TICKS = 1000;

    private final Supplier<T> work;
    private final CompletableFuture<T> result = new CompletableFuture<>();
    private @Nullable Thread running;
    private boolean cancelled;
    private volatile SubMonitor progress = SubMonitor.convert(null);
    private long reported;

    Task(String name, Supplier<T> work) {
        super(name);
        this.work = work;
        setPriority(INTERACTIVE);
        addJobChangeListener(
                IJobChangeListener.onDone(event -> result.completeExceptionally(new CancellationException())));
    }

    /** Completes when the work has really ended, or will never begin. */
    CompletableFuture<T> result() {
        return result;
    }

    /** Tells the platform what is being done, and the share of the work that is behind. */
    void report(String doing, double share) {
        int ticks = (int) (TICKS * share - reported);
        progress.subTask(doing);
        if (ticks > 0) {
            progress.worked(ticks);
            reported += ticks;
        }
    }

    boolean endsWithin(int milliseconds) {
        return result.handle((value, failure) -> true)
                .completeOnTimeout(false, milliseconds, TimeUnit.MILLISECONDS)
                .join();
    }

    @Override
    public boolean belongsTo(Object family) {
        return Worker.FAMILY.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        progress = SubMonitor.convert(monitor, getName(), TICKS);
        try {
            own(Thread.currentThread());
            result.complete(work.get());
        } catch (RuntimeException | Error e) {
            result.completeExceptionally(e);
        } finally {
            own(null);
        }
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    /** The thread belongs to the platform, which must not get it back interrupted. */
    private void own(@Nullable Thread thread) {
        synchronized (result) {
            running = thread;
            if (thread == null) {
                Thread.interrupted();
            } else if (cancelled) {
                thread.interrupt();
            }
        }
    }

    @Override
    protected void canceling() {
        synchronized (result) {
            cancelled = true;
            if (running != null) {
                running.interrupt();
            }
        }
    }
}
