package org.bregman.io.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bregman.formula.ComplexCell;
import org.bregman.formula.Coordinates;
import org.bregman.functions.support.Decimals;
import org.bregman.io.table.ReadLog;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.jspecify.annotations.Nullable;

/** Reads Matrix Market files, dense or sparse. Each row of the matrix is a point. */
public final class MatrixMarket {
    private static final Pattern BANNER = Pattern.compile(
            "(?i)%%?MatrixMarket\\s+matrix\\s+(array|coordinate)\\s+(real|double|(?:unsigned-)?integer|complex|pattern)\\s+(general|symmetric|skew-symmetric|hermitian)");

    /** In the order of how many numbers an entry has. */
    public enum Field {
        PATTERN,
        REAL,
        COMPLEX
    }

    /** Which entries a file leaves out, since their mirror images give them. */
    public enum Symmetry {
        GENERAL,
        SYMMETRIC,
        SKEW_SYMMETRIC,
        HERMITIAN
    }

    /** What a file says before its entries. Their count is 0 unless it is sparse. */
    public record Header(boolean sparse, Field field, Symmetry symmetry, int rows, int columns, int entries) {}

    private final TextLines lines;
    private final Symmetry symmetry;
    private final @Nullable ComplexCell[][] cells;
    private int repeats;

    private MatrixMarket(TextLines lines, Symmetry symmetry, int m, int n) {
        this.lines = lines;
        this.symmetry = symmetry;
        cells = new ComplexCell[m][n];
    }

    public static boolean looksLike(String start) {
        return start.stripLeading().matches("(?is)[^\\n]{0,20}%MatrixMarket.*");
    }

    /** From the start of a file, up to its line of sizes. */
    public static Header header(String start) {
        return header(new TextLines("Matrix Market", start));
    }

    private static Header header(TextLines lines) {
        Matcher banner = BANNER.matcher(lines.next());
        if (!banner.matches()) {
            throw lines.fault("the first line must name a matrix, its format, its kind of number and its symmetry");
        }
        boolean sparse = banner.group(1).equalsIgnoreCase("coordinate");
        Field field = switch (banner.group(2).toLowerCase(Locale.ROOT)) {
            case "pattern" -> Field.PATTERN;
            case "complex" -> Field.COMPLEX;
            default -> Field.REAL;
        };
        Symmetry symmetry =
                Symmetry.valueOf(banner.group(3).toUpperCase(Locale.ROOT).replace('-', '_'));
        while (lines.peek().startsWith("%")) {
            lines.next();
        }
        List<String> sizes = lines.words(sparse ? 3 : 2);
        int m = lines.count(sizes.get(0));
        int n = lines.count(sizes.get(1));
        if (symmetry != Symmetry.GENERAL && m != n) {
            throw lines.fault("a symmetric matrix must be square");
        }
        return new Header(sparse, field, symmetry, m, n, sparse ? lines.whole(sizes.get(2), 0, Integer.MAX_VALUE) : 0);
    }

    static PointTable read(String text, ReadLog notes) {
        TextLines lines = new TextLines("Matrix Market", text);
        Header header = header(lines);
        int m = header.rows;
        int n = header.columns;
        Symmetry symmetry = header.symmetry;
        PointTable.requireSize((long) m * n);
        MatrixMarket matrix = new MatrixMarket(lines, symmetry, m, n);
        int parts = header.field.ordinal();
        for (int left = header.entries; left > 0; left--) {
            List<String> entry = lines.words(2 + parts);
            matrix.put(
                    lines.whole(entry.get(0), 1, m) - 1,
                    lines.whole(entry.get(1), 1, n) - 1,
                    entry.subList(2, 2 + parts));
        }
        for (int j = 0; j < n && !header.sparse; j++) {
            for (int i = symmetry == Symmetry.GENERAL ? 0 : symmetry == Symmetry.SKEW_SYMMETRIC ? j + 1 : j;
                    i < m;
                    i++) {
                matrix.put(i, j, lines.words(parts));
            }
        }
        lines.requireEnd();
        notes.addOnLayout("Read a Matrix Market matrix of " + m + " × " + n + ".");
        if (matrix.repeats > 0) {
            notes.add("Summed " + matrix.repeats + (matrix.repeats == 1 ? " repeated entry." : " repeated entries."));
        }
        return PointTable.of(Arrays.stream(matrix.cells)
                .map(row -> Row.of(
                        "",
                        Arrays.stream(row)
                                .map(cell -> cell == null ? "0" : cell.text())
                                .toList()))
                .toList());
    }

    /** The words are the real and the imaginary part, as far as the file has them. */
    private void put(int i, int j, List<String> words) {
        words.forEach(lines::value);
        ComplexCell cell = new ComplexCell(words.isEmpty() ? "1" : words.get(0), words.size() < 2 ? "0" : words.get(1));
        repeats += cells[i][j] == null ? 0 : 1;
        add(i, j, cell);
        if (i != j && symmetry != Symmetry.GENERAL) {
            add(
                    j,
                    i,
                    switch (symmetry) {
                        case SKEW_SYMMETRIC ->
                            new ComplexCell(ComplexCell.negated(cell.real()), ComplexCell.negated(cell.imaginary()));
                        case HERMITIAN -> cell.conjugate();
                        default -> cell;
                    });
        }
    }

    private void add(int i, int j, ComplexCell cell) {
        ComplexCell old = cells[i][j];
        cells[i][j] = old == null
                ? cell
                : new ComplexCell(sum(old.real(), cell.real()), sum(old.imaginary(), cell.imaginary()));
    }

    private static String sum(String first, String second) {
        return Decimals.text(Coordinates.exact(first, 20).add(Coordinates.exact(second, 20)), 20);
    }
}
