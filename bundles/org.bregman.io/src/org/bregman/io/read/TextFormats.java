package org.bregman.io.read;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.formula.ComplexCell;
import org.bregman.formula.MatrixText;
import org.bregman.io.read.source.TextDecoding;
import org.bregman.io.table.ReadLog;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/** Tells the format of a text from its start, and reads it. Only a delimited table is read as a stream. */
final class TextFormats {
    private static final int START = 1 << 18;
    private static final Pattern FENCE = Pattern.compile("(?m)^\\s*(```|~~~)+\\w*\\h*$");

    /** Opens the text at its start. */
    interface Source {
        Reader open() throws IOException;
    }

    private final Source source;
    private final ReadOptions options;
    private final ReadLog notes;
    private final String start;

    TextFormats(Source source, ReadOptions options, ReadLog notes) throws IOException {
        this.source = source;
        this.options = options;
        this.notes = notes;
        start = read(START);
    }

    private String read(int most) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[1 << 13];
        try (Reader reader = source.open()) {
            for (int n = reader.read(buffer); n >= 0 && text.length() < most; n = reader.read(buffer)) {
                text.append(buffer, 0, n);
            }
        }
        return TextDecoding.tidy(text.toString());
    }

    private String all() throws IOException {
        return start.length() < START / 2 ? start : read(Integer.MAX_VALUE);
    }

    /** The length is about that of the text. */
    PointTable table(long length) throws IOException {
        String opening = start.substring(0, Math.min(start.length(), 1 << 12));
        if (FENCE.matcher(opening).lookingAt() && length < START) {
            String inside =
                    FENCE.matcher(all()).replaceAll(fence -> fence.group().replaceAll(".", ""));
            notes.add("Skipped the Markdown fence.");
            return new TextFormats(() -> new StringReader(inside), options, notes).table(length);
        }
        if (JsonTables.looksLike(opening)) {
            requireFewNumbers(length, 2);
            return JsonTables.read(all(), options, notes);
        }
        if (MatrixStack.looksLike(opening)) {
            requireFewNumbers(length, 1);
            return PointReader.chosen(MatrixStack.read(all(), notes), options, notes);
        }
        Optional<PointTable> announced = announced(opening);
        if (announced.isPresent()) {
            return PointReader.chosen(announced.get(), options, notes);
        }
        boolean complex = opening.indexOf(')') > 0
                && ComplexCell.of(opening.substring(0, opening.indexOf(')') + 1).strip())
                        .isPresent();
        if (MatrixText.looksLike(start) && options.separator().isEmpty() && !complex) {
            try {
                requireFewNumbers(length, 1);
                return PointReader.chosen(matrix(all()), options, notes);
            } catch (InputException notAMatrix) {
                // A title or a label may start with a bracket, as "[mm]" does.
                if (!start.matches("(?s)\\s*[\\[(](\\p{L}[^\\n,;]*|,1)[\\])].*")) {
                    throw notAMatrix;
                }
            }
        }
        requireFewLines(length);
        try (Reader text = source.open()) {
            return DelimitedText.read(start, text, options, notes);
        }
    }

    private Optional<PointTable> announced(String opening) throws IOException {
        if (MatrixMarket.looksLike(opening)) {
            return Optional.of(MatrixMarket.read(all(), notes));
        }
        if (OctaveText.looksLike(opening)) {
            return Optional.of(OctaveText.read(all(), options.part(), notes));
        }
        if (RMatrix.looksLike(opening)) {
            return Optional.of(RMatrix.read(all(), notes));
        }
        if (PrintedMatrix.looksLike(opening)) {
            return Optional.of(PrintedMatrix.read(all(), notes));
        }
        if (options.separator().isEmpty() && NamedPoints.looksLike(opening)) {
            return Optional.of(NamedPoints.read(all(), notes));
        }
        Optional<BiFunction<String, ReadLog, PointTable>> list = PointLists.reader(opening);
        return list.isPresent() ? Optional.of(list.get().apply(all(), notes)) : Optional.empty();
    }

    private PointTable matrix(String text) {
        List<Row> rows = new ArrayList<>();
        MatrixText.parse(text, cells -> {
            rows.add(Row.of("", cells));
            PointTable.requireSize((long) rows.size() * cells.size());
        });
        if (text.indexOf('#') >= 0 || text.indexOf('%') >= 0) {
            notes.add("Skipped the comments after # or %.");
        }
        if (rows.size() == 1 && rows.get(0).size() > 1 && !options.columns()) {
            notes.addOnLayout("Took the one list of numbers as one point.");
        }
        return PointTable.of(rows);
    }

    /** Counts the numbers of a long text before any is kept, allowing so many for each coordinate. */
    private void requireFewNumbers(long length, int each) throws IOException {
        if (length > 2L * PointTable.MOST_COORDINATES) {
            PointTable.requireSize(count(",; \t\n\r]}") / each);
        }
    }

    /** The start of a long table shows how many coordinates a line has, and the rest need only be counted. */
    private void requireFewLines(long length) throws IOException {
        if (length <= 2L * PointTable.MOST_COORDINATES) {
            return;
        }
        if ((double) length / start.length() * mostCells(start) <= 0.5 * PointTable.MOST_COORDINATES) {
            return;
        }
        String lines = start.substring(0, start.lastIndexOf('\n') + 1);
        PointTable sample;
        try {
            sample = DelimitedText.read(lines, new StringReader(lines), options, new ReadLog());
        } catch (InputException tooLittle) {
            sample = null;
        }
        if (sample == null || sample.count() < 3) {
            // Lines this long are few, so their labels hardly count; a decimal comma would count twice.
            PointTable.requireSize(count(start.chars().anyMatch(c -> c == ';' || c == '\t') ? "; \t\n\r" : ", \n\r")
                    - START * 4L);
        } else if ((double) length / lines.length() * sample.count() * sample.dimension()
                > 0.5 * PointTable.MOST_COORDINATES) {
            PointTable.requireSize((count("\n\r") - (lines.lines().count() - sample.count())) * sample.dimension());
        }
    }

    /** At least as many as the text has cells, whichever separator it has. A blank beside another separator starts none. */
    private static int mostCells(String text) {
        int count = 1;
        boolean inCell = false;
        for (char c : text.toCharArray()) {
            boolean separates = c == ',' || c == '\n' || c == ';' || c == '\t' || c == '|';
            count += separates || c == ' ' && inCell ? 1 : 0;
            inCell = !separates && c != ' ';
        }
        return count;
    }

    /** How many stretches between these characters have a digit and are no comment. */
    private long count(String separators) throws IOException {
        boolean[] separates = new boolean[128];
        separators.chars().forEach(c -> separates[c] = true);
        long count = 0;
        boolean settled = false;
        char[] buffer = new char[1 << 16];
        try (Reader reader = source.open()) {
            for (int n = reader.read(buffer); n >= 0; n = reader.read(buffer)) {
                for (int k = 0; k < n; k++) {
                    char c = buffer[k];
                    if (c < separates.length && separates[c]) {
                        settled = false;
                    } else if (!settled) {
                        boolean digit = c >= '0' && c <= '9';
                        count += digit ? 1 : 0;
                        settled = digit || c == '#' || c == '%';
                    }
                }
            }
        }
        return count;
    }
}
