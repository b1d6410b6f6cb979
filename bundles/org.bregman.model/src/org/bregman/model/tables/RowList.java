package org.bregman.model.tables;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The unchangeable rows of a table. Nearly all rows of a large one are bare numbers, so the others are listed once, and a search
 * for a weight, a probe or a faulty cell need not visit a million rows each time.
 */
final class RowList extends AbstractList<Row> implements RandomAccess {
    private final Row[] rows;
    private volatile int @Nullable [] special;

    private RowList(Row[] rows) {
        this.rows = rows;
    }

    static RowList of(List<Row> rows) {
        return rows instanceof RowList own ? own : new RowList(rows.toArray(new Row[0]));
    }

    @Override
    public Row get(int index) {
        return rows[index];
    }

    @Override
    public int size() {
        return rows.length;
    }

    /** The places of the rows that are not {@link Row#isBare}, in order. */
    int[] special() {
        int[] known = special;
        if (known == null) {
            known = findSpecial();
            special = known;
        }
        return known;
    }

    /** Few rows are found, and {@code Indices.where} would make room for all. */
    private int[] findSpecial() {
        IntStream.Builder found = IntStream.builder();
        for (int i = 0; i < rows.length; i++) {
            if (!rows[i].isBare()) {
                found.add(i);
            }
        }
        return found.build().toArray();
    }
}
