package org.bregman.io.read;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.model.PointTable;

/** Reads Matrix Market files of real numbers, dense or sparse. Each row of the matrix is a point. */
final class MatrixMarket {
    private static final Pattern BANNER = Pattern.compile(
            "(?i)%%?MatrixMarket\\s+matrix\\s+(array|coordinate)\\s+(real|double|integer|pattern)\\s+(general|symmetric|skew-symmetric)");

    private MatrixMarket() {}

    static boolean looksLike(String start) {
        return start.stripLeading().matches("(?is)[^\\n]{0,20}%MatrixMarket.*");
    }

    static PointTable read(String text, List<String> notes) {
        TextLines lines = new TextLines("Matrix Market", text);
        Matcher banner = BANNER.matcher(lines.next());
        if (!banner.matches()) {
            throw lines.fault("only matrices of real numbers are read");
        }
        boolean sparse = banner.group(1).equalsIgnoreCase("coordinate");
        boolean pattern = banner.group(2).equalsIgnoreCase("pattern");
        int mirror = banner.group(3).equalsIgnoreCase("general")
                ? 0
                : banner.group(3).equalsIgnoreCase("symmetric") ? 1 : -1;
        while (lines.peek().startsWith("%")) {
            lines.next();
        }
        List<String> sizes = lines.words(sparse ? 3 : 2);
        int m = lines.count(sizes.get(0));
        int n = lines.count(sizes.get(1));
        if (mirror != 0 && m != n) {
            throw lines.fault("a symmetric matrix must be square");
        }
        PointTable.requireSize((long) m * n);
        String[][] cells = new String[m][n];
        Entry put = (i, j, word) -> {
            lines.value(word);
            if (cells[i][j] != null) {
                throw lines.fault("the entry (" + (i + 1) + ", " + (j + 1) + ") is given twice");
            }
            if (mirror != 0) {
                cells[j][i] = mirror > 0 ? word : new BigDecimal(word).negate().toString();
            }
            cells[i][j] = word;
        };
        for (int left = sparse ? lines.whole(sizes.get(2), 0, (long) m * n) : 0; left > 0; left--) {
            List<String> entry = lines.words(pattern ? 2 : 3);
            put.at(
                    lines.whole(entry.get(0), 1, m) - 1,
                    lines.whole(entry.get(1), 1, n) - 1,
                    pattern ? "1" : entry.get(2));
        }
        for (int j = 0; j < n && !sparse; j++) {
            for (int i = mirror == 0 ? 0 : mirror > 0 ? j : j + 1; i < m; i++) {
                put.at(i, j, lines.words(1).get(0));
            }
        }
        lines.requireEnd();
        notes.add("Read a Matrix Market matrix of " + m + " × " + n + ".");
        return PointTable.of(Arrays.stream(cells)
                .map(row -> lines.row(
                        "",
                        Arrays.stream(row)
                                .map(cell -> cell == null ? "0" : cell)
                                .toList()))
                .toList());
    }

    private interface Entry {
        void at(int row, int column, String word);
    }
}
