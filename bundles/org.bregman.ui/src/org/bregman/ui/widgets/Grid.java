package org.bregman.ui.widgets;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.action.KeyEditAction;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.freeze.CompositeFreezeLayer;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeHelper;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeLayer;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.layer.NoScalingDpiConverter;
import org.eclipse.nebula.widgets.nattable.layer.command.ConfigureScalingCommand;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.ITraversalStrategy;
import org.eclipse.nebula.widgets.nattable.selection.MoveCellSelectionCommandHandler;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.ui.action.IKeyAction;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.LetterOrDigitKeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** A NatTable with row and column headers, selection and the theme's colors, over a model that makes cells on demand. */
public final class Grid {
    /** What the grid shows. */
    public interface Model {
        int rows();

        int columns();

        String cell(int row, int column);

        String rowName(int row);

        String columnName(int column);

        default String tip(int row, int column) {
            return cell(row, column);
        }

        default Look look(int row, int column) {
            return Look.NUMBER;
        }

        default Optional<Marker> marker(int column) {
            return Optional.empty();
        }

        default Optional<Marker> rowMarker(int row) {
            return Optional.empty();
        }

        default void set(int row, int column, String text) {}
    }

    /** How a cell is drawn. */
    public enum Look {
        NUMBER,
        /** Numbers with tabs between them, which share the cell evenly. */
        ENTRIES,
        PROSE,
        OFF,
        GOOD,
        NOTICE,
        WARNING,
        FAULT
    }

    /** Sizes are given for a font whose lines are so many pixels high, and grow with a larger one. */
    private static final double USUAL_LINE = 17;

    private static final int ROW = 22;

    private final Model model;
    private final double scale;
    private final DataLayer body;
    private final DataLayer rowHeader;
    private final DataLayer columnHeader;
    private final SelectionLayer selection;
    private final NatTable table;
    private final FreezeLayer frozen;
    private final ViewportLayer viewport;

    private record Provider(
            IntSupplier rows,
            IntSupplier columns,
            BiFunction<Integer, Integer, String> cells,
            @Nullable Model target) implements IDataProvider {
        @Override
        public int getRowCount() {
            return rows.getAsInt();
        }

        @Override
        public int getColumnCount() {
            return columns.getAsInt();
        }

        @Override
        public Object getDataValue(int column, int row) {
            return row >= 0 && column >= 0 && row < getRowCount() && column < getColumnCount()
                    ? cells.apply(row, column)
                    : "";
        }

        @Override
        public void setDataValue(int column, int row, @Nullable Object value) {
            if (target != null) {
                target.set(row, column, Objects.toString(value, ""));
            }
        }
    }

    /** The name is for screen readers. */
    public Grid(Composite parent, String name, Model model, boolean editable) {
        GC gc = new GC(parent);
        gc.setFont(JFaceResources.getDefaultFont());
        scale = Math.max(1, gc.getFontMetrics().getHeight() / USUAL_LINE);
        gc.dispose();
        CollectionFactories.load();
        this.model = model;
        body = new DataLayer(new Provider(model::rows, model::columns, model::cell, model), scaled(96), scaled(ROW));
        body.setConfigLabelAccumulator((labels, column, row) -> {
            if (isCell(row, column)) {
                labels.addLabel(model.look(row, column).name());
            }
        });
        selection = new SelectionLayer(body, false);
        selection.addConfiguration(new DefaultSelectionBindings());
        selection.addConfiguration(new DefaultMoveSelectionConfiguration());
        viewport = new ViewportLayer(selection);
        frozen = new FreezeLayer(selection);
        ILayer cells = editable ? viewport : new CompositeFreezeLayer(frozen, viewport, selection, false);
        columnHeader = new DataLayer(
                new Provider(() -> 1, model::columns, (row, column) -> model.columnName(column), null),
                scaled(96),
                scaled(25));
        rowHeader = new DataLayer(
                new Provider(model::rows, () -> 1, (row, column) -> model.rowName(row), null), scaled(64), scaled(ROW));
        ColumnHeaderLayer columns = new ColumnHeaderLayer(columnHeader, cells, selection, false);
        columns.addConfiguration(new DefaultColumnResizeBindings());
        RowHeaderLayer rows = new RowHeaderLayer(rowHeader, cells, selection, false);
        GridLayer grid = new GridLayer(
                cells,
                columns,
                rows,
                new CornerLayer(
                        new DataLayer(new Provider(() -> 1, () -> 1, (row, column) -> "", null)), rows, columns),
                false);
        table = Palette.own(new NatTable(parent, grid, false));
        if (editable) {
            grid.addConfiguration(new DefaultEditConfiguration());
        }
        table.configure();
        // NatTable would scale by the screen's dots an inch, which says nothing of how large the font is.
        table.doCommand(new ConfigureScalingCommand(new NoScalingDpiConverter()));
        if (editable) {
            selection.registerCommandHandler(new MoveCellSelectionCommandHandler(
                    selection,
                    ITraversalStrategy.TABLE_TRAVERSAL_STRATEGY,
                    ITraversalStrategy.AXIS_TRAVERSAL_STRATEGY));
        }
        Controls.name(table, name);
        Controls.showFocus(table);
        table.addOverlayPainter((painted, layer) -> Controls.paintFocus(table, painted));
        table.addListener(SWT.Traverse, event -> traverse(event, editable));
        // The workbench's Copy and Select All commands stand in for NatTable's own keys.
        table.getUiBindingRegistry().unregisterKeyBinding(new KeyEventMatcher(SWT.MOD1, 'c'));
        if (editable) {
            editAsInASpreadsheet(table.getUiBindingRegistry());
        }
        table.setBackground(Palette.of(Ink.PAPER));
        GridStyle.apply(table, model, editable);
        // Windows shows only a tip that is there before the mouse comes to rest. A click can move the columns under the
        // mouse.
        table.addListener(SWT.MouseMove, event -> {
            String tip = tipAt(event.x, event.y);
            if (!Objects.equals(tip, table.getToolTipText())) {
                table.setToolTipText(tip);
            }
        });
        IntStream.of(SWT.MouseDown, SWT.MouseExit)
                .forEach(type -> table.addListener(type, event -> table.setToolTipText(null)));
    }

    /** This comes before each key. Tab goes through the cells that can be typed in, and then leaves. An arrow starts at the first cell. */
    private void traverse(Event event, boolean editable) {
        boolean forward = event.detail == SWT.TRAVERSE_TAB_NEXT;
        PositionCoordinate at = selection.getSelectionAnchor();
        boolean none = at.rowPosition < 0;
        if (forward || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            boolean atEnd = forward
                    ? at.rowPosition == model.rows() - 1 && at.columnPosition == model.columns() - 1
                    : none || at.rowPosition == 0 && at.columnPosition == 0;
            event.doit = !editable || atEnd || (event.stateMask & SWT.CTRL) != 0;
            if (!event.doit && none) {
                event.display.asyncExec(this::selectFirst);
            }
        } else if (event.detail == SWT.TRAVERSE_ARROW_NEXT || event.detail == SWT.TRAVERSE_ARROW_PREVIOUS) {
            event.doit = false;
            if (none) {
                event.display.asyncExec(this::selectFirst);
            }
        }
    }

    public void selectFirst() {
        if (!table.isDisposed() && isCell(0, 0)) {
            table.doCommand(new SelectCellCommand(selection, 0, 0, false, false));
        }
    }

    /** A length that was chosen for the usual font, in pixels under the present one. */
    public int scaled(int length) {
        return (int) Math.round(scale * length);
    }

    /** The height of the header and so many rows. */
    public int heightOf(int rows) {
        return columnHeader.getHeight() + rows * body.getDefaultRowHeight();
    }

    /** For the usual font. */
    public void setColumnWidth(int width) {
        body.setDefaultColumnWidth(scaled(width));
    }

    public int namesWidth() {
        return rowHeader.getWidth();
    }

    /** In pixels. */
    public void setNamesWidth(int width) {
        rowHeader.setDefaultColumnWidth(width);
    }

    /** A click only selects, so that the clipboard works on cells; typing, F2 or a double click edits. */
    private void editAsInASpreadsheet(UiBindingRegistry bindings) {
        bindings.registerKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.F2), new KeyEditAction());
        IKeyAction typeOver = (grid, event) -> {
            if (selected().isEmpty()) {
                selectFirst();
            }
            new KeyEditAction().run(grid, event);
        };
        bindings.registerKeyBinding(new LetterOrDigitKeyEventMatcher(), typeOver);
        bindings.registerKeyBinding(new LetterOrDigitKeyEventMatcher(SWT.MOD2), typeOver);
        bindings.registerDoubleClickBinding(new CellEditorMouseEventMatcher(GridRegion.BODY), new MouseEditAction());
    }

    private boolean isCell(int row, int column) {
        return row >= 0 && column >= 0 && row < model.rows() && column < model.columns();
    }

    private @Nullable String tipAt(int x, int y) {
        int row = rowAt(y);
        int column = columnAt(x);
        return isCell(row, column) ? LegacyActionTools.escapeMnemonics(model.tip(row, column)) : null;
    }

    /** The row at a pixel; −1 in the header or below the last. */
    public int rowAt(int y) {
        int position = table.getRowPositionByY(y);
        return position < 1 ? -1 : table.getRowIndexByPosition(position);
    }

    public int columnAt(int x) {
        int position = table.getColumnPositionByX(x);
        return position < 1 ? -1 : table.getColumnIndexByPosition(position);
    }

    public void onSelection(Runnable listener) {
        selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent) {
                listener.run();
            }
        });
    }

    /** Keeps the first rows of a grid that cannot be edited in view, while the others scroll. */
    public void pinRows(int count) {
        if (frozen.getRowCount() != count) {
            FreezeHelper.unfreeze(frozen, viewport);
            if (count > 0) {
                FreezeHelper.freeze(
                        frozen,
                        viewport,
                        new PositionCoordinate(frozen, -1, 0),
                        new PositionCoordinate(frozen, -1, count - 1));
            }
        }
    }

    public void reveal(int column) {
        viewport.moveColumnPositionIntoViewport(column);
    }

    /** Whether the pixel is in the row of the columns' names. */
    public boolean isHeader(int y) {
        return table.getRowPositionByY(y) == 0;
    }

    public NatTable table() {
        return table;
    }

    public DataLayer body() {
        return body;
    }

    public SelectionLayer selection() {
        return selection;
    }

    /** For the usual font. */
    public void setHeaderSizes(int rowHeaderWidth, int columnHeaderHeight) {
        rowHeader.setDefaultColumnWidth(scaled(rowHeaderWidth));
        columnHeader.setDefaultRowHeight(scaled(columnHeaderHeight));
    }

    /** The smallest block of cells that holds the selection; empty if nothing is selected. */
    public Optional<Rectangle> selected() {
        return selection.getSelectionModel().getSelections().stream()
                .map(part -> new Rectangle(
                        part.x,
                        part.y,
                        Math.min(part.width, model.columns() - part.x),
                        Math.min(part.height, model.rows() - part.y)))
                .filter(part -> !part.isEmpty())
                .reduce(Rectangle::union);
    }

    public Set<Integer> selectedRows() {
        return selection.getSelectedRowPositions().stream()
                .flatMap(range -> IntStream.range(range.start, Math.min(range.end, model.rows()))
                        .boxed())
                .collect(Collectors.toSet());
    }
}
