package org.bregman.io.read;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.jspecify.annotations.Nullable;

/** The lines of a text format that counts its own numbers, read one after another with their places for the errors. */
final class TextLines {
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private final String format;
    private final Iterator<String> lines;
    private @Nullable String ahead;
    private long number;

    TextLines(String format, String text) {
        this.format = format;
        lines = text.lines().iterator();
    }

    /** The next line that is not blank, which stays the next; empty at the end. */
    String peek() {
        while (ahead == null && lines.hasNext()) {
            Checkpoint.pass();
            String line = lines.next().strip();
            number++;
            ahead = line.isEmpty() ? null : line;
        }
        return ahead == null ? "" : ahead;
    }

    boolean hasNext() {
        return !peek().isEmpty();
    }

    String next() {
        String line = peek();
        if (line.isEmpty()) {
            throw fault("it has fewer entries than its header says");
        }
        ahead = null;
        return line;
    }

    long number() {
        return number;
    }

    List<String> words() {
        return List.of(BLANKS.split(next()));
    }

    List<String> words(int count) {
        List<String> words = words();
        if (words.size() != count) {
            throw fault("this line has " + words.size() + " entries where " + count + " are needed");
        }
        return words;
    }

    /** A count or an index, from the least to the most. */
    int whole(String word, long least, long most) {
        if (!word.matches("\\d{1,18}") || Long.parseLong(word) < least || Long.parseLong(word) > most) {
            PointTable.requireSize(
                    word.matches("\\d{1,18}") && most == PointTable.MOST_COORDINATES ? Long.parseLong(word) : 0);
            throw fault(InputException.quote(word) + " is not a whole number from " + least + " to " + most);
        }
        return Integer.parseInt(word);
    }

    int count(String word) {
        return whole(word, 1, PointTable.MOST_COORDINATES);
    }

    double value(String word) {
        double value = Coordinates.plain(word);
        if (Double.isNaN(value)) {
            throw fault(InputException.quote(word) + " is not a finite number");
        }
        return value;
    }

    Row row(String label, List<String> words) {
        return Row.of(label, words, words.stream().mapToDouble(this::value).toArray());
    }

    void requireEnd() {
        if (hasNext()) {
            throw fault("it has more entries than its header says");
        }
    }

    InputException fault(String why) {
        return new InputException("line " + number + " of this " + format + " file: " + why + ".");
    }
}
