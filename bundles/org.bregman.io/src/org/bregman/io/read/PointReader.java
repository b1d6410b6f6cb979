package org.bregman.io.read;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.bregman.base.InputException;
import org.bregman.formula.MatrixText;
import org.bregman.model.PointTable;
import org.bregman.model.Row;
import org.bregman.model.WorkspaceFile;

/** The one way in for points, from a file, a drop or the clipboard. The format is told from the content. */
public final class PointReader {
    private PointReader() {}

    public static Reading read(Path file, ReadOptions options) {
        return read(file.toString(), WorkspaceFile.bytes(file), options);
    }

    /** The name only starts the messages. */
    public static Reading read(String name, byte[] bytes, ReadOptions options) {
        List<String> notes = new ArrayList<>();
        return named(name, notes, options, () -> {
            if (startsWith(bytes, "\u0093NUMPY")) {
                return chosen(NpyReader.read(bytes, notes), options);
            }
            if (startsWith(bytes, "PK\u0003\u0004")) {
                return XlsxReader.read(bytes, options, notes);
            }
            if (startsWith(bytes, "\u00d0\u00cf\u0011\u00e0")) {
                throw new InputException("this is an old or encrypted Excel file. Save it as .xlsx or CSV.");
            }
            return fromText(TextDecoding.decode(bytes, options.encoding(), notes), options, notes);
        });
    }

    public static Reading read(String name, String text, ReadOptions options) {
        List<String> notes = new ArrayList<>();
        return named(name, notes, options, () -> fromText(text, options, notes));
    }

    private static Reading named(String name, List<String> notes, ReadOptions options, Supplier<PointTable> reader) {
        try {
            PointTable table = reader.get();
            return new Reading(
                    options.choice()
                            .prepare(options.columns() ? options.choice().chooseColumns(table.transposed()) : table),
                    List.copyOf(notes));
        } catch (InputException e) {
            throw new InputException(name + ": " + e.getMessage(), e);
        }
    }

    /** For the formats that have only numbers. A table of cells leaves its other columns out while it is read. */
    private static PointTable chosen(PointTable table, ReadOptions options) {
        return options.columns() ? table : options.choice().chooseColumns(table);
    }

    private static boolean startsWith(byte[] bytes, String magic) {
        return new String(bytes, 0, Math.min(bytes.length, magic.length()), StandardCharsets.ISO_8859_1).equals(magic);
    }

    private static PointTable fromText(String raw, ReadOptions options, List<String> notes) {
        String text = raw.indexOf('\r') < 0 ? raw : raw.replace("\r\n", "\n").replace('\r', '\n');
        refuseIfHuge(text);
        if (JsonPoints.looksLike(text)) {
            return chosen(JsonPoints.read(text, notes), options);
        }
        if (!MatrixText.looksLike(text) || options.separator().isPresent()) {
            return DelimitedText.read(text, options, notes);
        }
        try {
            return chosen(matrix(text, options, notes), options);
        } catch (InputException notAMatrix) {
            // A title or a label may start with a bracket, as "[mm]" and R's "[1,]" do.
            if (!text.matches("(?s)\\s*[\\[(](\\p{L}[^\\n,;]*|,1)[\\])].*")) {
                throw notAMatrix;
            }
            return DelimitedText.read(text, options, notes);
        }
    }

    private static PointTable matrix(String text, ReadOptions options, List<String> notes) {
        List<Row> rows = new ArrayList<>();
        MatrixText.parse(text, cells -> {
            rows.add(Row.of("", cells));
            PointTable.requireSize((long) rows.size() * cells.size());
        });
        if (text.indexOf('#') >= 0 || text.indexOf('%') >= 0) {
            notes.add("Skipped the comments after # or %.");
        }
        if (rows.size() == 1 && rows.get(0).size() > 1 && !options.columns()) {
            notes.add("Took the one list of numbers as one point.");
        }
        return PointTable.of(rows);
    }

    /** Counts numbers roughly, to refuse before parsing; labels and decimal commas could double the count. */
    private static void refuseIfHuge(String text) {
        if (text.length() < 2 * PointTable.MOST_COORDINATES) {
            return;
        }
        String start = text.substring(0, 1 << 16);
        boolean commaSeparates = start.chars().noneMatch(c -> c == ';' || c == '\t' || c == ' ' || c == '"');
        long count = 0;
        long lines = 0;
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            lines += c == '\n' ? 1 : 0;
            if ((c <= ' ' || c == ';' || c == ',' && commaSeparates) && Character.isDigit(text.charAt(i - 1))) {
                count++;
            }
        }
        PointTable.requireSize(Math.max(count - lines, count / 2) - 1_000_000);
        PointTable.requireSize(lines / 2);
    }
}
