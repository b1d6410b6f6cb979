package org.bregman.io.read;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bregman.io.read.source.TextDecoding;
import org.bregman.io.table.CellGrid;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.PointTable;

/**
 * Reads delimited text as a stream. Past its first lines, one that has nothing but numbers and plain words goes into the grid
 * from here, without a string for each number. All others are handed on, in runs that end outside any quote.
 */
final class PlainLines {
    /** So much text is read with care first, and so many of the first cells keep their text, which tells what a column is. */
    private static final int CAREFUL = 1 << 16;

    private static final int LONGEST_RUN = 1 << 20;

    /** Takes lines that need more care, and the number of the first. */
    interface Others {
        void split(String text, long firstLine);
    }

    private final CellGrid grid;
    private final char separator;
    private final ReadOptions options;
    private final Others others;
    private final NumberScanner numbers = new NumberScanner();
    private final StringBuilder run = new StringBuilder();
    private final List<String> cells = new ArrayList<>();
    private char[] text = new char[1 << 17];
    private double[] values = new double[16];
    private int[] bounds = new int[32];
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
    }

    void read(Reader reader) throws IOException {
        int start = 0;
        int end = 0;
        int at = 0;
        boolean afterReturn = false;
        while (true) {
            at = lineEnd(at, end);
            if (at < end) {
                if (!(afterReturn && at == start && text[at] == '\n')) {
                    line(start, at);
                }
                afterReturn = text[at] == '\r';
                start = ++at;
                continue;
            }
            char[] next = start == 0 && end == text.length ? new char[2 * text.length] : text;
            if (next != text || start > 0) {
                System.arraycopy(text, start, next, 0, end - start);
            }
            text = next;
            end -= start;
            at = end;
            start = 0;
            int read = reader.read(text, end, text.length - end);
            if (read < 0) {
                break;
            }
            end += read;
        }
        end -= end > 0 && text[end - 1] == '\u001a' ? 1 : 0;
        if (end > 0) {
            line(0, end);
        }
        flush();
    }

    private int lineEnd(int from, int end) {
        char[] chars = text;
        int at = from;
        while (at < end && (chars[at] > '\r' || chars[at] != '\n' && chars[at] != '\r')) {
            at++;
        }
        return at;
    }

    private void line(int start, int end) {
        line++;
        seen += end - start + 1;
        int count = seen > CAREFUL && !quoted && options.decimalComma().isEmpty() ? split(start, end) : 0;
        if (count > 0) {
            flush();
            add(count);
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

    /** Finds the cells and their values, and returns how many there are; 0 if the line is not plain. */
    private int split(int start, int end) {
        int count = 0;
        int at = blanks(start, end);
        while (at < end) {
            if (count == values.length) {
                PointTable.requireSize(count / 2);
                values = Arrays.copyOf(values, 2 * count);
                bounds = Arrays.copyOf(bounds, 4 * count);
            }
            at = cell(at, end, count++);
            if (at < 0) {
                return 0;
            }
            at = blanks(at, end);
            if (separator != ' ' && at < end) {
                if (text[at] != separator) {
                    return 0;
                }
                at = blanks(at + 1, end);
            }
        }
        return count;
    }

    private int blanks(int from, int end) {
        int at = from;
        while (at < end && (text[at] == ' ' || text[at] == '\t' && separator == ' ')) {
            at++;
        }
        return at;
    }

    private boolean endsCell(int at, int end) {
        return at == end || text[at] == separator || text[at] == ' ' || text[at] == '\t';
    }

    /** Reads one cell, and returns where it ends; −1 if it is not plain. */
    private int cell(int start, int end, int index) {
        int at = numbers.scan(text, start, end);
        if (at == start || !endsCell(at, end)) {
            return word(start, end, index);
        }
        bounds[2 * index] = start;
        bounds[2 * index + 1] = at;
        values[index] = numbers.value();
        return at;
    }

    /** A label without separators, quotes or anything that could start a comment; it may be in quotes. */
    private int word(int start, int end, int index) {
        boolean inQuotes = text[start] == '"';
        int at = start + (inQuotes ? 1 : 0);
        bounds[2 * index] = at;
        while (at < end
                && (Character.isLetterOrDigit(text[at])
                        || "_-+.:".indexOf(text[at]) >= 0
                        || text[at] == ' ' && separator != ' ')) {
            at++;
        }
        bounds[2 * index + 1] = at;
        values[index] = Double.NaN;
        boolean plain = at > bounds[2 * index]
                && text[at - 1] != ' '
                && text[bounds[2 * index]] != ' '
                && (!inQuotes || at < end && text[at++] == '"');
        return plain && endsCell(at, end) ? at : -1;
    }

    private String cell(int index) {
        return new String(text, bounds[2 * index], bounds[2 * index + 1] - bounds[2 * index]);
    }

    private void add(int count) {
        double[] known = Arrays.copyOf(values, count);
        boolean early = line < 100 && count < 10_000;
        boolean allKnown = true;
        for (int j = 0; j < count; j++) {
            allKnown &= !Double.isNaN(known[j]);
            if (!sawPoint && known[j] != Math.rint(known[j]) && !Double.isNaN(known[j])) {
                sawPoint = true;
                grid.sawPoint(line, j, cell(j));
            }
        }
        if (allKnown && !options.asTyped() && !early) {
            grid.add(line, known);
            return;
        }
        cells.clear();
        for (int j = 0; j < count; j++) {
            cells.add(options.asTyped() || Double.isNaN(known[j]) || early && j < 100 ? cell(j) : "");
        }
        grid.add(line, cells, known);
    }
}
