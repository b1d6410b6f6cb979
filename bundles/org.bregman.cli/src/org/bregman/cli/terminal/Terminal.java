package org.bregman.cli.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;

/** The three standard streams. Results go out, and everything else to err. */
public record Terminal(InputStream in, Writer out, PrintWriter err, Progress progress) {
    /** The exit codes besides 0. */
    public static final int BAD_INPUT = 1;

    public static final int WRONG_USAGE = 2;

    public void say(String message) {
        progress.println("bregman: " + message);
    }

    public void print(String line) throws IOException {
        out.write(line + "\n");
    }
}
