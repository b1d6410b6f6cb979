package org.bregman.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;

/** The three standard streams. Results go out, and everything else to err. */
record Terminal(InputStream in, Writer out, PrintWriter err, Progress progress) {
    void say(String message) {
        progress.println("bregman: " + message);
    }

    void print(String line) throws IOException {
        out.write(line + "\n");
    }
}
