package org.bregman.model.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.bregman.formula.Coordinates;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.jspecify.annotations.Nullable;

/** One labelled point: the text of each cell as it was typed, and its value, which is NaN if it has none. */
public final class Row {
    private static final char GAP = '\u001f';
    private final String label;
    private final PointRole role;
    private final double[] values;
    /** All cells in one string, in which a number that spells itself is left empty; null if every cell does. */
    private final @Nullable String text;

    private volatile int @Nullable [] starts;

    private Row(String label, PointRole role, double[] values, @Nullable String text) {
        this.role = role;
        this.label = label;
        this.values = values;
        this.text = text;
    }

    /** Takes the array over. */
    public static Row of(String label, double[] values) {
        return new Row(label, PointRole.PLAIN, values, null);
    }

    public static Row of(String label, List<String> cells) {
        return of(label, cells, cells.stream().mapToDouble(Coordinates::orNaN).toArray());
    }

    /** For cells whose values are already known. An empty cell with a value stands for that number. */
    public static Row of(String label, List<String> cells, double[] values) {
        StringBuilder text = new StringBuilder();
        boolean needed = false;
        for (int j = 0; j < values.length; j++) {
            String cell = cells.get(j);
            boolean own = Double.isNaN(values[j]) || !cell.isEmpty() && !spellsItself(cell, values[j]);
            text.append(own ? cell.replace(GAP, '?') : "").append(GAP);
            needed |= own;
        }
        return new Row(label, PointRole.PLAIN, values, needed ? text.substring(0, text.length() - 1) : null);
    }

    /** A quick test that the text is the one that {@link Decimals#exact} gives: short, plain, and without idle zeros. */
    private static boolean spellsItself(String cell, double value) {
        int start = cell.charAt(0) == '-' ? 1 : 0;
        int point = cell.indexOf('.');
        boolean plain = cell.length() <= 16
                && Math.abs(value) >= 1e-3
                && Math.abs(value) < 1e7
                && point != start
                && (cell.charAt(start) != '0' || point == start + 1)
                && (point < 0 || cell.charAt(cell.length() - 1) > '0');
        for (int i = start; i < cell.length() && plain; i++) {
            plain = i == point || cell.charAt(i) >= '0' && cell.charAt(i) <= '9';
        }
        return plain || cell.equals("0");
    }

    public String label() {
        return label;
    }

    /** Whether it is plain data with a finite number in each cell, and no text of its own. */
    boolean isBare() {
        return text == null && (role == PointRole.PLAIN || role.equals(PointRole.PLAIN)) && Vectors.isFinite(values);
    }

    /** Whether a cell may say more than the shortest text of its value does: it is long, or is an expression. */
    boolean hasOwnDigits() {
        int digits = 0;
        for (int at = 0; text != null && at < text.length(); at++) {
            char c = text.charAt(at);
            digits = c == GAP
                    ? 0
                    : c >= '0' && c <= '9' ? digits + 1 : c == '.' || digits == 0 && c == '-' ? digits : 99;
            if (digits > 15) {
                return true;
            }
        }
        return false;
    }

    /** A quick test, which passes every row that has a complex number in a cell. */
    public boolean mayBeComplex() {
        return text != null && (text.indexOf('i') >= 0 || text.indexOf('j') >= 0 || text.indexOf('I') >= 0);
    }

    public int size() {
        return values.length;
    }

    /** Shared, not copied: do not change it. */
    public double[] values() {
        return values;
    }

    public String cell(int j) {
        String own = stored(j);
        return own.isEmpty() && !Double.isNaN(values[j]) ? Decimals.exact(values[j]) : own;
    }

    private String stored(int j) {
        String all = text;
        if (all == null) {
            return "";
        }
        int[] at = starts;
        if (at == null) {
            at = new int[values.length + 1];
            for (int k = 1; k < values.length; k++) {
                at[k] = all.indexOf(GAP, at[k - 1]) + 1;
            }
            at[values.length] = all.length() + 1;
            starts = values.length > 16 ? at : null;
        }
        return all.substring(at[j], at[j + 1] - 1);
    }

    private List<String> stored() {
        return text == null
                ? new ArrayList<>(Collections.nCopies(values.length, ""))
                : Arrays.asList(text.split(String.valueOf(GAP), -1));
    }

    /** A new, changeable list of the cells. */
    public List<String> cells() {
        List<String> cells = new ArrayList<>(stored());
        for (int j = 0; j < values.length; j++) {
            if (cells.get(j).isEmpty() && !Double.isNaN(values[j])) {
                cells.set(j, Decimals.exact(values[j]));
            }
        }
        return cells;
    }

    public Row withLabel(String newLabel) {
        return new Row(newLabel, role, values, text);
    }

    /** What the row is to its scenario. */
    public PointRole role() {
        return role;
    }

    public boolean isOff() {
        return role.isOff();
    }

    public Row withRole(PointRole other) {
        return other.equals(role) ? this : new Row(label, other, values, text);
    }

    public Row withOff(boolean isOff) {
        return withRole(role.withOff(isOff));
    }

    /** Overwrites cells from a column on. */
    public Row with(int from, List<String> typed) {
        List<String> cells = stored();
        double[] changed = values.clone();
        for (int k = 0; k < typed.size(); k++) {
            cells.set(from + k, typed.get(k));
            changed[from + k] = Coordinates.orNaN(typed.get(k));
        }
        return of(label, cells, changed).withRole(role);
    }

    /** The cells at these columns; −1 gives a new cell with the filler, a plain number or nothing. */
    public Row select(int[] columns, String filler) {
        List<String> cells = stored();
        List<String> chosen = new ArrayList<>(columns.length);
        double[] numbers = new double[columns.length];
        for (int j : columns) {
            boolean fresh = j < 0 || j >= values.length;
            numbers[chosen.size()] = fresh ? Coordinates.plain(filler) : values[j];
            chosen.add(fresh ? filler : cells.get(j));
        }
        return of(label, chosen, numbers).withRole(role);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Row row
                        && label.equals(row.label)
                        && role.equals(row.role)
                        && Arrays.equals(values, row.values)
                        && (Objects.equals(text, row.text) || cells().equals(row.cells()));
    }

    @Override
    public int hashCode() {
        return 31 * label.hashCode() + Arrays.hashCode(values);
    }
}
