package org.bregman.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.bregman.formula.Coordinates;
import org.bregman.functions.support.Decimals;
import org.jspecify.annotations.Nullable;

/** One labelled point: the text of each cell as it was typed, and its value, which is NaN if it has none. */
public final class Row {
    private static final char GAP = '\u001f';
    private final String label;
    private final boolean off;
    private final double[] values;
    /** All cells in one string, which takes a third of the memory of one string a cell; null for computed numbers. */
    private final @Nullable String text;

    private volatile int @Nullable [] starts;

    private Row(String label, boolean off, double[] values, @Nullable String text) {
        this.off = off;
        this.label = label;
        this.values = values;
        this.text = text;
    }

    /** Takes the array over. */
    public static Row of(String label, double[] values) {
        return new Row(label, false, values, null);
    }

    public static Row of(String label, List<String> cells) {
        return of(label, cells, cells.stream().mapToDouble(Coordinates::orNaN).toArray());
    }

    /** For cells whose values are already known. */
    public static Row of(String label, List<String> cells, double[] values) {
        StringJoiner text = new StringJoiner(String.valueOf(GAP));
        for (String cell : cells) {
            text.add(cell.replace(GAP, '?'));
        }
        return new Row(label, false, values, text.toString());
    }

    public String label() {
        return label;
    }

    public int size() {
        return values.length;
    }

    /** Shared, not copied: do not change it. */
    public double[] values() {
        return values;
    }

    public String cell(int j) {
        String all = text;
        if (all == null) {
            return Decimals.exact(values[j]);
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

    /** A new, changeable list of the cells. */
    public List<String> cells() {
        List<String> cells = new ArrayList<>(values.length);
        if (text != null) {
            Collections.addAll(cells, text.split(String.valueOf(GAP), -1));
        } else {
            for (double value : values) {
                cells.add(Decimals.exact(value));
            }
        }
        return cells;
    }

    public Row withLabel(String newLabel) {
        return new Row(newLabel, off, values, text);
    }

    /** Whether the point is switched off: it stays in its table, but no result takes it into account. */
    public boolean isOff() {
        return off;
    }

    public Row withOff(boolean isOff) {
        return isOff == off ? this : new Row(label, isOff, values, text);
    }

    /** Overwrites cells from a column on. */
    public Row with(int from, List<String> typed) {
        List<String> cells = cells();
        double[] changed = values.clone();
        for (int k = 0; k < typed.size(); k++) {
            cells.set(from + k, typed.get(k));
            changed[from + k] = Coordinates.orNaN(typed.get(k));
        }
        return of(label, cells, changed).withOff(off);
    }

    /** The cells at these columns; −1 gives a new cell with the filler, a plain number or nothing. */
    public Row select(int[] columns, String filler) {
        List<String> cells = cells();
        double fill = Coordinates.plain(filler);
        return of(
                        label,
                        Arrays.stream(columns)
                                .mapToObj(j -> j < 0 || j >= values.length ? filler : cells.get(j))
                                .toList(),
                        Arrays.stream(columns)
                                .mapToDouble(j -> j < 0 || j >= values.length ? fill : values[j])
                                .toArray())
                .withOff(off);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Row row
                        && label.equals(row.label)
                        && off == row.off
                        && Arrays.equals(values, row.values)
                        && (Objects.equals(text, row.text) || cells().equals(row.cells()));
    }

    @Override
    public int hashCode() {
        return 31 * label.hashCode() + Arrays.hashCode(values);
    }
}
