package org.bregman.cli.terminal;

import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.bregman.base.Rethrow;
import org.bregman.registry.internal.PluginExit;
import org.jspecify.annotations.Nullable;

/** Runs small pieces of work on all cores, and writes their text in the order in which they were given. */
public final class OrderedWork implements AutoCloseable {
    private static final int CORES = Math.min(8, Runtime.getRuntime().availableProcessors());

    /** A piece of work, which writes its result. */
    public interface Piece {
        void write(Writer out) throws IOException;
    }

    private final Writer out;
    private final Deque<Future<String>> pending = new ArrayDeque<>();
    private @Nullable ExecutorService pool;

    public OrderedWork(Writer out) {
        this.out = out;
    }

    public void add(Piece piece) throws IOException {
        ExecutorService workers = pool != null
                ? pool
                : Executors.newFixedThreadPool(
                        CORES,
                        Thread.ofPlatform().daemon().name("Bregman batch").factory());
        pool = workers;
        pending.add(workers.submit(() -> {
            CharArrayWriter text = new CharArrayWriter(1 << 16);
            piece.write(text);
            return text.toString();
        }));
        writeAllBut(2 * CORES);
    }

    /** Runs a piece on this thread, after all the others. */
    public void finishWith(Piece piece) throws IOException {
        writeAllBut(0);
        piece.write(out);
    }

    private void writeAllBut(int left) throws IOException {
        try {
            while (pending.size() > left) {
                if (PluginExit.culprit().isPresent()) {
                    out.flush();
                }
                out.write(pending.remove().get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw Rethrow.causeOf(e);
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
