package org.bregman.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bregman.formula.Coordinates;
import org.bregman.model.problems.Numbers;
import org.bregman.model.tables.Row;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Grid;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A matrix of a problem as a spreadsheet. The sums that its rows and columns are to have stand beside it, and are edited there too. */
final class MatrixGrid implements Grid.Model, Editing.Target {
    private static final int MOST_ROWS_SHOWN = 6;

    /** In a window that is lower than this, a matrix leaves room for the rest of the problem. */
    private static final int LOW_WINDOW = 900;

    private static final int FEW_ROWS = 2;

    /** One margin: the wanted sums, and what takes a change of them. */
    record Margin(Numbers sums, Consumer<Numbers> changed) {}

    /** What stands around the cells. */
    record Frame(
            IntFunction<String> rowName,
            IntFunction<String> columnName,
            Optional<Margin> rowSums,
            Optional<Margin> columnSums) {
        static final Frame PLAIN = new Frame(i -> "" + (i + 1), j -> "" + (j + 1), Optional.empty(), Optional.empty());
    }

    private final Grid grid;
    private final Consumer<Numbers> changed;
    private Numbers cells = Numbers.NONE;
    private Frame frame = Frame.PLAIN;

    MatrixGrid(Session session, Composite parent, String name, Consumer<Numbers> changed) {
        this.changed = changed;
        grid = new Grid(parent, name + " grid", this, true);
        Controls.wide(grid.table());
        Editing.attach(grid.table(), this);
        session.flush.on(grid.table(), () -> grid.table().commitAndCloseActiveCellEditor());
    }

    Control control() {
        return grid.table();
    }

    void show(Numbers matrix, Frame around) {
        int before = 100_000 * rows() + columns();
        cells = matrix;
        frame = around;
        if (before != 100_000 * rows() + columns()) {
            int longest = IntStream.range(0, Math.min(rows(), 20))
                    .flatMap(i -> IntStream.range(0, Math.min(columns(), 20))
                            .map(j -> Math.max(
                                    cell(i, j).length(),
                                    Math.min(12, columnName(j).length()))))
                    .max()
                    .orElse(0);
            grid.setColumnWidth(Math.clamp(16 + 8L * longest, 52, 180));
            grid.setHeaderSizes(
                    Math.clamp(
                            18
                                    + 8L
                                            * IntStream.range(0, Math.min(rows(), 100))
                                                    .map(i -> rowName(i).length())
                                                    .max()
                                                    .orElse(0),
                            32,
                            140),
                    22);
            ((GridData) grid.table().getLayoutData()).heightHint = grid.heightOf(Math.min(
                            grid.table().getShell().getSize().y < LOW_WINDOW ? FEW_ROWS : MOST_ROWS_SHOWN, rows()))
                    + 2;
            grid.table().refresh();
            grid.table().requestLayout();
        }
        grid.table().redraw();
    }

    private int height() {
        return cells.rows().size();
    }

    private int width() {
        return cells.rows().isEmpty() ? 0 : cells.rows().getFirst().size();
    }

    /** The margin that a cell belongs to. */
    private Optional<Margin> margin(int row, int column) {
        return row < height() == column < width()
                ? Optional.empty()
                : row < height() ? frame.rowSums : frame.columnSums;
    }

    @Override
    public int rows() {
        return height() + (frame.columnSums.isPresent() ? 1 : 0);
    }

    @Override
    public int columns() {
        return width() + (frame.rowSums.isPresent() ? 1 : 0);
    }

    @Override
    public String cell(int row, int column) {
        return row < height() && column < width()
                ? cells.rows().get(row).cell(column)
                : margin(row, column)
                        .map(margin -> margin.sums.rows().getFirst().cell(row < height() ? row : column))
                        .orElse("");
    }

    @Override
    public String rowName(int row) {
        return row < height() ? frame.rowName.apply(row) : "Sum";
    }

    @Override
    public String columnName(int column) {
        return column < width() ? frame.columnName.apply(column) : "Sum";
    }

    @Override
    public String tip(int row, int column) {
        return margin(row, column).isPresent()
                ? "The sum that this " + (row < height() ? "row" : "column") + " is to have"
                : cell(row, column);
    }

    @Override
    public Grid.Look look(int row, int column) {
        return row >= height() && column >= width()
                ? Grid.Look.OFF
                : Double.isNaN(Coordinates.orNaN(cell(row, column)))
                        ? Grid.Look.FAULT
                        : margin(row, column).isPresent() ? Grid.Look.NOTICE : Grid.Look.NUMBER;
    }

    @Override
    public void set(int row, int column, String text) {
        if (row < height() && column < width()) {
            changed.accept(cells.withCell(row, column, text.strip()));
        }
        margin(row, column)
                .ifPresent(margin ->
                        margin.changed.accept(margin.sums.withCell(0, row < height() ? row : column, text.strip())));
    }

    @Override
    public void selectAll() {
        grid.selection().selectAll();
    }

    @Override
    public void copy() {
        Rectangle block = grid.selected().orElse(new Rectangle(0, 0, width(), height()));
        List<List<String>> copied = IntStream.range(block.y, block.y + block.height)
                .mapToObj(i -> IntStream.range(block.x, block.x + block.width)
                        .mapToObj(j -> cell(i, j))
                        .toList())
                .toList();
        Exports.copyCells(copied::stream);
    }

    /** A block that fits goes to the selected cell, and any other replaces the matrix. */
    @Override
    public boolean paste() {
        Numbers block = Numbers.typed(Controls.pasted());
        Rectangle at = grid.selected().orElse(new Rectangle(0, 0, 1, 1));
        if (block.rows().stream().allMatch(row -> at.x + row.size() <= width())
                && at.y + block.rows().size() <= height()) {
            List<Row> rows = new ArrayList<>(cells.rows());
            IntStream.range(0, block.rows().size())
                    .forEach(i -> rows.set(
                            at.y + i,
                            rows.get(at.y + i).with(at.x, block.rows().get(i).cells())));
            changed.accept(new Numbers(rows));
        } else {
            changed.accept(block);
        }
        return true;
    }
}
