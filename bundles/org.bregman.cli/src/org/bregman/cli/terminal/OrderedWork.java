package org.bregman.cli.terminal;

import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Future;
import org.bregman.functions.work.Cores;
import org.bregman.registry.internal.PluginExit;

/** Runs small pieces of work on all cores, and writes their text in the order in which they were given. */
public final class OrderedWork implements AutoCloseable {
    /** So many pieces may wait to be written. That keeps the cores busy and the memory small. */
    private static final int AHEAD = 2 * Math.min(8, Cores.COUNT);

    /** A piece of work, which writes its result. */
    public interface Piece {
        void write(Writer out) throws IOException;
    }

    private final Writer out;
    private final Deque<Future<CharArrayWriter>> pending = new ArrayDeque<>();

    public OrderedWork(Writer out) {
        this.out = out;
    }

    public void add(Piece piece) throws IOException {
        pending.add(Cores.submit(() -> {
            CharArrayWriter text = new CharArrayWriter(1 << 16);
            piece.write(text);
            return text;
        }));
        writeAllBut(AHEAD);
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
            Cores.await(pending.remove()).writeTo(out);
        }
    }

    @Override
    public void close() {
        pending.forEach(piece -> piece.cancel(true));
    }
}
