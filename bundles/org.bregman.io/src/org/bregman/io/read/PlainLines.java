package org.bregman.io.read;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Cores;
import org.bregman.io.read.source.PlainCells;
import org.bregman.io.read.source.TextDecoding;
import org.bregman.io.table.CellGrid;
import org.bregman.io.table.ReadOptions;

/**
 * Reads delimited text as a stream. Past its first lines, one that has nothing but {@link PlainCells} goes into the grid
 * from here. All others are handed on, in runs that end outside any quote.
 */
final class PlainLines {
    /** So much text is read with care first, and the cells of so many lines and columns keep their text, which tells what a column is. */
    private static final int CAREFUL = 1 << 16;

    private static final int EARLY = 100;
    private static final int LONGEST_RUN = 1 << 20;

    /** Measured: the buffer of a long text grows to so many characters, which the cores take in so many pieces. */
    private static final int BUFFER = 1 << 21;

    private static final int PIECES = 16;

    /** Takes lines that need more care, and the number of the first. */
    interface Others {
        void split(String text, long firstLine);
    }

    /** The first lines of a piece of the text, as far as they hold nothing but numbers, and where the other lines start. */
    private record Numbers(List<double[]> rows, int rest) {}

    private final CellGrid grid;
    private final char separator;
    private final ReadOptions options;
    private final Others others;
    private final StringBuilder run = new StringBuilder();
    private char[] text = new char[2 * CAREFUL];
    private PlainCells cells;
    private long line;
    private long runStart;
    private long seen;
    private boolean quoted;
    private boolean sawPoint;

    PlainLines(CellGrid grid, char separator, ReadOptions options, Others others) {
        this.grid = grid;
        this.separator = separator;
        this.options = options;
        this.others = others;
        cells = new PlainCells(text, separator);
    }

    void read(Reader reader) throws IOException {
        int end = fill(reader, 0);
        while (end == text.length) {
            int whole = wholeLines(end);
            share(whole);
            char[] next = whole == 0 || text.length < BUFFER ? new char[2 * text.length] : text;
            System.arraycopy(text, whole, next, 0, end - whole);
            text = next;
            cells = new PlainCells(text, separator);
            end = fill(reader, end - whole);
        }
        share(end > 0 && text[end - 1] == '\u001a' ? end - 1 : end);
        flush();
    }

    /** Returns where the text ends, which is before the end of the buffer only if there is no more. */
    private int fill(Reader reader, int from) throws IOException {
        int end = from;
        for (int read = 0; read >= 0 && end < text.length; ) {
            read = reader.read(text, end, text.length - end);
            end += Math.max(0, read);
        }
        return end;
    }

    /** Where the last line starts that may go on. A line feed may yet follow a last return. */
    private int wholeLines(int end) {
        int at = text[end - 1] == '\r' ? end - 1 : end;
        while (at > 0 && text[at - 1] != '\n' && text[at - 1] != '\r') {
            at--;
        }
        return at;
    }

    /** The cores read ahead in pieces of the buffer. What they find counts unless the lines before it leave a quote open. */
    private void share(int end) {
        if (!isPlain() || line < EARLY || options.asTyped()) {
            lines(0, end);
            return;
        }
        int[] starts = new int[PIECES + 1];
        for (int k = 1; k <= PIECES; k++) {
            int aim = Math.max(starts[k - 1], (int) ((long) end * k / PIECES));
            starts[k] = Math.min(end, cells.after(cells.lineEnd(aim, end), end));
        }
        boolean wholeOnly = !sawPoint;
        List<Numbers> pieces = Cores.map(PIECES, end, k -> numbers(starts[k], starts[k + 1], wholeOnly));
        for (int k = 0; k < PIECES; k++) {
            lines(quoted ? starts[k] : add(pieces.get(k)), starts[k + 1]);
        }
    }

    /** The first decimal point is noted with its place, so a line with one may have to be left. */
    private Numbers numbers(int from, int to, boolean wholeOnly) {
        PlainCells own = new PlainCells(text, separator);
        List<double[]> rows = new ArrayList<>();
        int start = from;
        while (start < to) {
            int end = own.split(start, to);
            double[] row = own.values();
            if (end < 0 || !Vectors.isFinite(row) || wholeOnly && firstFraction(row) >= 0) {
                break;
            }
            rows.add(row);
            start = own.after(end, to);
        }
        return new Numbers(rows, start);
    }

    /** Returns where the piece goes on. */
    private int add(Numbers piece) {
        flush();
        for (double[] row : piece.rows) {
            grid.add(++line, row);
        }
        return piece.rest;
    }

    private boolean isPlain() {
        return seen > CAREFUL && !quoted && options.decimalComma().isEmpty();
    }

    private void lines(int from, int to) {
        for (int start = from; start < to; ) {
            int end = cells.lineEnd(start, to);
            line(start, end);
            start = cells.after(end, to);
        }
    }

    private void line(int start, int end) {
        line++;
        seen += end - start + 1;
        if (isPlain() && cells.split(start, end) >= 0) {
            flush();
            add(cells.values());
            return;
        }
        if (run.isEmpty()) {
            runStart = line;
        }
        run.append(text, start, end - start).append('\n');
        for (int at = start; at < end; at++) {
            if (text[at] == '\0') {
                throw TextDecoding.notText(line);
            }
            quoted ^= text[at] == '"' && separator != ' ' && text[start] != '#';
        }
        if (run.length() > LONGEST_RUN && !quoted) {
            flush();
        }
    }

    private void flush() {
        if (!run.isEmpty()) {
            others.split(run.toString(), runStart);
            run.setLength(0);
        }
    }

    /** The first number that is not whole; −1 if there is none. */
    private static int firstFraction(double[] values) {
        for (int j = 0; j < values.length; j++) {
            if (values[j] != Math.rint(values[j]) && !Double.isNaN(values[j])) {
                return j;
            }
        }
        return -1;
    }

    private void add(double[] known) {
        int fraction = sawPoint ? -1 : firstFraction(known);
        if (fraction >= 0) {
            sawPoint = true;
            grid.sawPoint(line, fraction, cells.cell(fraction));
        }
        boolean early = line < EARLY && known.length < EARLY * EARLY;
        if (Vectors.isFinite(known) && !options.asTyped() && !early) {
            grid.add(line, known);
            return;
        }
        List<String> written = new ArrayList<>(known.length);
        for (int j = 0; j < known.length; j++) {
            written.add(options.asTyped() || Double.isNaN(known[j]) || early && j < EARLY ? cells.cell(j) : "");
        }
        grid.add(line, written, known);
    }
}
