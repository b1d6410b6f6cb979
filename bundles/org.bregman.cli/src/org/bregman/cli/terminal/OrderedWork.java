package org.bregman.cli.terminal;

import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.bregman.base.Workers;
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
        ExecutorService workers = pool != null ? pool : Workers.pool("Bregman batch", CORES);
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
        while (pending.size() > left) {
            if (PluginExit.culprit().isPresent()) {
                out.flush();
            }
            out.write(Workers.await(pending.remove()));
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
