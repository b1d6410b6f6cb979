package org.bregman.ui.widgets;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.GC;

/** Shares a grid's width among its columns, and gives its last row, which is prose, the lines that it needs. */
public final class ColumnFit {
    private ColumnFit() {}

    public static void apply(Grid grid, Grid.Model model) {
        int columns = model.columns();
        int prose = model.rows() - 1;
        if (columns == 0) {
            return;
        }
        GC gc = new GC(grid.table());
        gc.setFont(JFaceResources.getDefaultFont());
        int[] needed = IntStream.range(0, columns)
                .map(c -> Math.max(
                        gc.stringExtent(model.columnName(c)).x + 34,
                        IntStream.range(0, Math.min(prose, 12))
                                .map(r -> width(gc, model.cell(r, c)))
                                .max()
                                .orElse(0)))
                .toArray();
        int room = grid.table().getSize().x - grid.namesWidth() - 18;
        boolean even = Arrays.stream(needed).allMatch(width -> width <= room / columns);
        int spare = Math.max(0, room - Arrays.stream(needed).sum()) / columns;
        gc.setFont(Painter.font(grid.table()));
        int lines = 0;
        for (int c = 0; c < columns; c++) {
            int width = even ? room / columns : needed[c] + spare;
            if (width != grid.body().getColumnWidthByPosition(c)) {
                grid.body().setColumnWidthByPosition(c, width);
            }
            lines = Math.max(lines, lines(gc, model.cell(prose, c), width - 16));
        }
        int height = Math.max(grid.scaled(24), lines * gc.getFontMetrics().getHeight() + 8);
        gc.dispose();
        if (height != grid.body().getRowHeightByPosition(prose)) {
            grid.body().setRowHeightByPosition(prose, height);
        }
        grid.table().redraw();
    }

    /** The entries of a matrix's row get equal shares. */
    private static int width(GC gc, String cell) {
        String[] entries = cell.split("\t");
        return 6
                + entries.length
                        * (12
                                + Stream.of(entries)
                                        .mapToInt(entry -> gc.stringExtent(entry).x)
                                        .max()
                                        .orElse(0));
    }

    private static int lines(GC gc, String text, int width) {
        int lines = 1;
        int used = 0;
        for (String word : text.split(" ")) {
            int length = gc.stringExtent(word + " ").x;
            if (used > 0 && used + length > width + 2) {
                lines++;
                used = 0;
            }
            used += length;
        }
        return lines;
    }
}
