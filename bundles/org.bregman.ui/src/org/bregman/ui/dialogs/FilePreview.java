package org.bregman.ui.dialogs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.io.table.FileTable;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Grid;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** A file's table as it stands. The head of each column shows its role, and a click on it chooses another. */
final class FilePreview implements Grid.Model {
    private static final FileTable EMPTY = new FileTable(List.of(), List.of(), List.of());

    private final Grid grid;
    private final Consumer<List<FileTable.Role>> chosen;
    private FileTable table = EMPTY;

    FilePreview(Composite parent, Consumer<List<FileTable.Role>> chosen) {
        this.chosen = chosen;
        grid = new Grid(parent, "The file's table", this, false);
        grid.setHeaderSizes(56, 44);
        Controls.name(grid.table(), "The file's table");
        GridDataFactory.fillDefaults().grab(true, true).hint(960, 260).applyTo(grid.table());
        grid.table().addListener(SWT.MouseUp, event -> {
            if (grid.table().getRowPositionByY(event.y) == 0 && grid.columnAt(event.x) >= 0) {
                offerRoles(grid.columnAt(event.x), event.x, event.y);
            }
        });
        grid.table().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.SPACE) {
                grid.selected().ifPresent(block -> offerRoles(block.x, 60, 44));
            }
        });
    }

    private static String title(FileTable.Role role) {
        return switch (role) {
            case COORDINATE -> "Coordinate";
            case LABEL -> "Label";
            case WEIGHT -> "Weight";
            case LEFT_OUT -> "Left out";
        };
    }

    private void offerRoles(int column, int x, int y) {
        Controls.popUp(grid.table(), x, y, menu -> {
            for (FileTable.Role role : FileTable.Role.values()) {
                Controls.item(menu, SWT.CHECK, title(role), () -> assign(column, role))
                        .setSelection(table.roles().get(column) == role);
            }
        });
    }

    /** Only one column gives the labels, and only one the weights. */
    private void assign(int column, FileTable.Role role) {
        List<FileTable.Role> roles = new ArrayList<>(table.roles());
        roles.replaceAll(old -> old != FileTable.Role.COORDINATE && role == old ? FileTable.Role.LEFT_OUT : old);
        roles.set(column, role);
        show(new FileTable(table.names(), table.rows(), roles));
        chosen.accept(roles);
    }

    void show(@Nullable FileTable next) {
        FileTable before = table;
        table = next == null ? EMPTY : next;
        if (before.names().equals(table.names())
                && before.rows().size() == table.rows().size()) {
            grid.table().redraw();
            return;
        }
        grid.table().refresh();
        GC gc = new GC(grid.table());
        for (int j = 0; j < Math.min(200, columns()); j++) {
            int column = j;
            int widest = Stream.concat(
                            Stream.of(columnName(j)),
                            IntStream.range(0, Math.min(30, rows())).mapToObj(i -> cell(i, column)))
                    .mapToInt(text -> gc.textExtent(text).x)
                    .max()
                    .orElseThrow();
            grid.body().setColumnWidthByPosition(j, Math.clamp(widest + 18L, grid.scaled(104), grid.scaled(220)));
        }
        gc.dispose();
    }

    void reveal(int row, int column) {
        grid.selection().selectCell(column, row, false, false);
    }

    @Override
    public int rows() {
        return table.rows().size();
    }

    @Override
    public int columns() {
        return table.names().size();
    }

    @Override
    public String cell(int row, int column) {
        return table.cell(row, column);
    }

    @Override
    public String rowName(int row) {
        return String.valueOf(row + 1);
    }

    @Override
    public String columnName(int column) {
        String name = table.names().get(column);
        return (name.isEmpty() ? "Column " + (column + 1) : name.replaceAll("\\s+", " ")) + "\n"
                + title(table.roles().get(column)) + " ▾";
    }

    @Override
    public Grid.Look look(int row, int column) {
        if (table.isBad(row, column) || table.isMissing(row, column)) {
            return table.isBad(row, column) ? Grid.Look.FAULT : Grid.Look.WARNING;
        }
        return table.roles().get(column) == FileTable.Role.LEFT_OUT || columns() < 1000 && table.isIncomplete(row)
                ? Grid.Look.OFF
                : table.roles().get(column) == FileTable.Role.COORDINATE ? Grid.Look.NUMBER : Grid.Look.NOTICE;
    }

    @Override
    public String tip(int row, int column) {
        return table.isBad(row, column)
                ? "This is not a number."
                : table.isMissing(row, column)
                        ? "The value is missing, so the point comes in switched off."
                        : cell(row, column);
    }
}
