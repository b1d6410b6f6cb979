package org.bregman.ui.widgets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.data.convert.DefaultDisplayConverter;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.action.KeyEditAction;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.BackgroundPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.ICellPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.VerticalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.LetterOrDigitKeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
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
        PROSE,
        OFF,
        GOOD,
        NOTICE,
        WARNING,
        FAULT
    }

    private static final int PADDING = 6;
    private final Model model;
    private final DataLayer body;
    private final DataLayer rowHeader;
    private final DataLayer columnHeader;
    private final SelectionLayer selection;
    private final NatTable table;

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

    public Grid(Composite parent, Model model, boolean editable) {
        CollectionFactories.load();
        this.model = model;
        body = new DataLayer(new Provider(model::rows, model::columns, model::cell, model), 96, 24);
        body.setConfigLabelAccumulator((labels, column, row) -> {
            if (isCell(row, column)) {
                labels.addLabel(model.look(row, column).name());
            }
        });
        selection = new SelectionLayer(body, false);
        selection.addConfiguration(new DefaultSelectionBindings());
        selection.addConfiguration(new DefaultMoveSelectionConfiguration());
        ViewportLayer viewport = new ViewportLayer(selection);
        columnHeader = new DataLayer(
                new Provider(() -> 1, model::columns, (row, column) -> model.columnName(column), null), 96, 25);
        rowHeader =
                new DataLayer(new Provider(model::rows, () -> 1, (row, column) -> model.rowName(row), null), 64, 24);
        ColumnHeaderLayer columns = new ColumnHeaderLayer(columnHeader, viewport, selection, false);
        columns.addConfiguration(new DefaultColumnResizeBindings());
        RowHeaderLayer rows = new RowHeaderLayer(rowHeader, viewport, selection, false);
        GridLayer grid = new GridLayer(
                viewport,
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
        // The workbench's Copy and Select All commands stand in for NatTable's own keys.
        table.getUiBindingRegistry().unregisterKeyBinding(new KeyEventMatcher(SWT.MOD1, 'c'));
        if (editable) {
            editAsInASpreadsheet(table.getUiBindingRegistry());
        }
        table.setBackground(Palette.of(Ink.PAPER));
        style(table.getConfigRegistry(), editable);
        table.addListener(SWT.MouseHover, event -> table.setToolTipText(tipAt(event.x, event.y)));
        table.addListener(SWT.MouseMove, event -> table.setToolTipText(null));
    }

    /** A click only selects, so that the clipboard works on cells; typing, F2 or a double click edits. */
    private static void editAsInASpreadsheet(UiBindingRegistry bindings) {
        bindings.registerKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.F2), new KeyEditAction());
        bindings.registerKeyBinding(new LetterOrDigitKeyEventMatcher(), new KeyEditAction());
        bindings.registerKeyBinding(new LetterOrDigitKeyEventMatcher(SWT.MOD2), new KeyEditAction());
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

    private void style(IConfigRegistry registry, boolean editable) {
        registry.registerConfigAttribute(CellConfigAttributes.DISPLAY_CONVERTER, new DefaultDisplayConverter());
        registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, Palette.of(Ink.GRID));
        registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, padded(new TextPainter(false, false)));
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER,
                padded(new TextPainter(true, false)),
                DisplayMode.NORMAL,
                Look.PROSE.name());
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER,
                new HeaderPainter(cell -> cell.getColumnIndex() < model.columns()
                        ? model.marker(cell.getColumnIndex())
                        : Optional.empty()),
                DisplayMode.NORMAL,
                GridRegion.COLUMN_HEADER);
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER,
                new HeaderPainter(cell ->
                        cell.getRowIndex() < model.rows() ? model.rowMarker(cell.getRowIndex()) : Optional.empty()),
                DisplayMode.NORMAL,
                GridRegion.ROW_HEADER);
        Style plain = style(
                Palette.of(Ink.PAPER),
                Ink.TEXT,
                editable ? HorizontalAlignmentEnum.RIGHT : HorizontalAlignmentEnum.LEFT);
        plain.setAttributeValue(CellStyleAttributes.FONT, JFaceResources.getDefaultFont());
        plain.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.MIDDLE);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, plain);
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_STYLE, style(Palette.tint(Ink.BLUE, 0.18), null, null), DisplayMode.SELECT);
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_STYLE,
                style(Palette.tint(Ink.BLUE, 0.32), null, null),
                DisplayMode.SELECT,
                SelectionStyleLabels.SELECTION_ANCHOR_STYLE);
        for (String region : List.of(GridRegion.COLUMN_HEADER, GridRegion.ROW_HEADER, GridRegion.CORNER)) {
            registry.registerConfigAttribute(
                    CellConfigAttributes.CELL_STYLE,
                    style(
                            Palette.tint(Ink.MUTED, 0.1),
                            Ink.TEXT,
                            region.equals(GridRegion.ROW_HEADER) ? HorizontalAlignmentEnum.LEFT : null),
                    DisplayMode.NORMAL,
                    region);
        }
        Map.of(Look.GOOD, Ink.GREEN, Look.NOTICE, Ink.MUTED, Look.WARNING, Ink.AMBER, Look.FAULT, Ink.VERMILION)
                .forEach((look, ink) -> {
                    registry.registerConfigAttribute(
                            CellConfigAttributes.CELL_STYLE,
                            style(Palette.tint(ink, look == Look.FAULT ? 0.3 : 0.17), null, null),
                            DisplayMode.NORMAL,
                            look.name());
                    registry.registerConfigAttribute(
                            CellConfigAttributes.CELL_STYLE,
                            style(Palette.tint(ink, 0.45), null, null),
                            DisplayMode.SELECT,
                            look.name());
                });
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, off(), DisplayMode.NORMAL, Look.OFF.name());
        Style prose = style(null, Ink.MUTED, null);
        prose.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.TOP);
        prose.setAttributeValue(CellStyleAttributes.FONT, Painter.font(table));
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, prose, DisplayMode.NORMAL, Look.PROSE.name());
        registry.registerConfigAttribute(
                EditConfigAttributes.CELL_EDITABLE_RULE,
                editable ? IEditableRule.ALWAYS_EDITABLE : IEditableRule.NEVER_EDITABLE);
        registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, new TextCellEditor(true, true));
        registry.registerConfigAttribute(EditConfigAttributes.SUPPORT_MULTI_EDIT, false);
        registry.registerConfigAttribute(EditConfigAttributes.OPEN_ADJACENT_EDITOR, false);
        registry.registerConfigAttribute(EditConfigAttributes.ACTIVATE_EDITOR_ON_TRAVERSAL, false);
    }

    private static Style off() {
        Style off = style(Palette.tint(Ink.MUTED, 0.07), null, null);
        off.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Palette.tint(Ink.MUTED, 0.6));
        return off;
    }

    private static ICellPainter padded(ICellPainter painter) {
        return new BackgroundPainter(new PaddingDecorator(painter, 2, PADDING, 2, PADDING, false));
    }

    private static Style style(
            @Nullable Color background, @Nullable Ink ink, @Nullable HorizontalAlignmentEnum alignment) {
        Style style = new Style();
        style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, background);
        style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, ink == null ? null : Palette.of(ink));
        style.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, alignment);
        return style;
    }

    /** A name, after its marker if it has one. */
    private static final class HeaderPainter extends BackgroundPainter {
        private final Function<ILayerCell, Optional<Marker>> markers;
        private final ICellPainter text =
                new PaddingDecorator(new TextPainter(false, false), 2, PADDING, 2, PADDING, false);

        HeaderPainter(Function<ILayerCell, Optional<Marker>> markers) {
            this.markers = markers;
        }

        @Override
        public void paintCell(ILayerCell cell, GC gc, Rectangle bounds, IConfigRegistry registry) {
            super.paintCell(cell, gc, bounds, registry);
            Optional<Marker> marker = markers.apply(cell);
            int indent = marker.isPresent() ? 18 : 0;
            marker.ifPresent(shape ->
                    Painter.paint(gc, List.of(shape.at(bounds.x + 13, bounds.y + bounds.height / 2.0, -1, false))));
            text.paintCell(
                    cell,
                    gc,
                    new Rectangle(bounds.x + indent, bounds.y, bounds.width - indent, bounds.height),
                    registry);
        }
    }

    public void onSelection(Runnable listener) {
        selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent) {
                listener.run();
            }
        });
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

    public void setHeaderSizes(int rowHeaderWidth, int columnHeaderHeight) {
        rowHeader.setDefaultColumnWidth(rowHeaderWidth);
        columnHeader.setDefaultRowHeight(columnHeaderHeight);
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
