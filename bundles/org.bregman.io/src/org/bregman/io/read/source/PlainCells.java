package org.bregman.io.read.source;

import java.util.Arrays;
import org.bregman.model.tables.PointTable;

/** Splits one line that has nothing but numbers and plain words, without a string for each number. One thread uses it line after line. */
public final class PlainCells {
    private final char[] text;
    private final char separator;
    private final NumberScanner numbers = new NumberScanner();
    private double[] values = new double[16];
    private int[] bounds = new int[32];
    private int count;

    public PlainCells(char[] text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** Where the line that has this character ends; the end of the text if that comes first. */
    public int lineEnd(int from, int end) {
        int at = from;
        while (at < end && !endsLine(at)) {
            at++;
        }
        return at;
    }

    private boolean endsLine(int at) {
        return text[at] == '\n' || text[at] == '\r';
    }

    /** Where the next line starts. A return and a line feed are one end. */
    public int after(int lineEnd, int end) {
        return lineEnd + 1 < end && text[lineEnd] == '\r' && text[lineEnd + 1] == '\n' ? lineEnd + 2 : lineEnd + 1;
    }

    /** Finds the cells of the line that starts here, and returns where it ends; −1 if it is empty or not plain. */
    public int split(int start, int end) {
        count = 0;
        int at = blanks(start, end);
        while (at < end && !endsLine(at)) {
            if (count == values.length) {
                PointTable.requireSize(count / 2);
                values = Arrays.copyOf(values, 2 * count);
                bounds = Arrays.copyOf(bounds, 4 * count);
            }
            at = cell(at, end, count++);
            if (at < 0) {
                return -1;
            }
            at = blanks(at, end);
            if (separator != ' ' && at < end && !endsLine(at)) {
                if (text[at] != separator) {
                    return -1;
                }
                at = blanks(at + 1, end);
            }
        }
        return count > 0 ? at : -1;
    }

    /** Those of the last line, as a new array with NaN for each word. */
    public double[] values() {
        return Arrays.copyOf(values, count);
    }

    /** One cell of the last line as it was written. */
    public String cell(int index) {
        return new String(text, bounds[2 * index], bounds[2 * index + 1] - bounds[2 * index]);
    }

    private int blanks(int from, int end) {
        int at = from;
        while (at < end && (text[at] == ' ' || text[at] == '\t' && separator == ' ')) {
            at++;
        }
        return at;
    }

    private boolean endsCell(int at, int end) {
        return at == end || text[at] == separator || text[at] == ' ' || text[at] == '\t' || endsLine(at);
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
}
