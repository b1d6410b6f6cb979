package org.bregman.cli.terminal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that says what takes so long. It appears after two seconds, and gives way to all other output. */
public final class Progress implements AutoCloseable {
    private static final long QUIET_MILLIS = 2000;

    private final PrintWriter err;
    private final long start = System.nanoTime();
    private final @Nullable Thread ticker;
    private volatile Supplier<String> what = () -> "";
    private int shown;
    private boolean stopped;

    public Progress(PrintWriter err, boolean onTerminal) {
        this.err = err;
        ticker = onTerminal
                ? Thread.ofPlatform().daemon().name("Bregman progress").start(this::tick)
                : null;
    }

    /** Nothing is shown while the text is empty. */
    public void show(Supplier<String> text) {
        what = text;
    }

    private void tick() {
        try {
            Thread.sleep(QUIET_MILLIS);
            while (draw()) {
                Thread.sleep(250);
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean draw() {
        String text = what.get();
        if (!stopped && !text.isEmpty()) {
            String line = "bregman: " + text + ", " + (System.nanoTime() - start) / 1_000_000_000 + " s";
            err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
            err.flush();
            shown = line.length();
        }
        return !stopped;
    }

    private synchronized void erase() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
            shown = 0;
        }
    }

    public synchronized void println(String message) {
        erase();
        err.println(message);
    }

    /** The same stream, before whose bytes the line is erased. If it shares the terminal, its bytes are the progress from then on. */
    public OutputStream yielding(OutputStream out, boolean sharesTerminal) {
        return new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (sharesTerminal) {
                    Progress.this.close();
                }
                out.write(bytes, offset, length);
            }
        };
    }

    @Override
    public synchronized void close() {
        stopped = true;
        erase();
        if (ticker != null) {
            ticker.interrupt();
        }
    }
}
