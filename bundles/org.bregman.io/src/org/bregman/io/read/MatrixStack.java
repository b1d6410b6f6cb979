package org.bregman.io.read;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bregman.base.InputException;
import org.bregman.formula.MatrixText;
import org.bregman.functions.work.Checkpoint;
import org.bregman.io.table.ReadLog;
import org.bregman.model.files.Json;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;

/** Reads square matrices in three levels of brackets, as JSON has them and as NumPy prints them. Each is a point. */
final class MatrixStack {
    private static final Pattern START = Pattern.compile("\\s*+(?:(?:np\\.)?array\\()?\\[\\s*+\\[\\s*+\\[\\s*+[-\\d]");

    /** The level of the brackets around a row of a matrix. */
    private static final int ROW_LEVEL = 3;

    private MatrixStack() {}

    static boolean looksLike(String start) {
        return START.matcher(start).lookingAt();
    }

    static PointTable read(String text, ReadLog notes) throws IOException {
        boolean json = text.stripLeading().startsWith("[") && text.indexOf(',') >= 0;
        PointTable stack = json ? Json.read(() -> Json.FACTORY.createParser(text), 1, JsonPoints::rows) : printed(text);
        notes.sawStack(stack.count(), Math.round(Math.sqrt(stack.dimension())));
        return stack;
    }

    /** With blanks for the brackets of its rows, each matrix is one list, and every place in the text stays true. */
    private static PointTable printed(String text) {
        char[] flat = text.toCharArray();
        Set<Integer> widths = new HashSet<>();
        int level = 0;
        int opened = 0;
        for (int at = 0; at < flat.length; at++) {
            if (flat[at] == '[' && ++level == ROW_LEVEL) {
                flat[at] = ' ';
                opened = at;
            } else if (flat[at] == ']' && level-- == ROW_LEVEL) {
                flat[at] = ' ';
                widths.add(width(text.substring(opened + 1, at)));
            }
        }
        List<List<String>> points = MatrixText.parse(new String(flat));
        if (!widths.stream()
                .allMatch(width -> (long) width * width == points.getFirst().size())) {
            throw new InputException("each matrix of a stack must be square, and all of one size.");
        }
        return PointTable.of(points.stream().map(cells -> Row.of("", cells)).toList());
    }

    /** NumPy may pad the real part of a complex number, so those are counted by their j. */
    private static int width(String row) {
        Checkpoint.pass();
        return row.indexOf('j') >= 0
                ? (int) row.chars().filter(c -> c == 'j').count()
                : row.strip().split("[\\s,]+").length;
    }
}
