package org.bregman.ui.widgets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.data.convert.DefaultDisplayConverter;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeConfigAttributes;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.BackgroundPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.ICellPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.VerticalAlignmentEnum;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;

/** How a {@link Grid} paints its cells and its headers. */
final class GridStyle {
    private static final int PADDING = 6;

    private GridStyle() {}

    static void apply(NatTable table, Grid.Model model, boolean editable) {
        IConfigRegistry registry = table.getConfigRegistry();
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER, new EntriesPainter(), DisplayMode.NORMAL, Grid.Look.ENTRIES.name());
        registry.registerConfigAttribute(FreezeConfigAttributes.SEPARATOR_COLOR, Palette.tint(Ink.MUTED, 0.5));
        registry.registerConfigAttribute(CellConfigAttributes.DISPLAY_CONVERTER, new DefaultDisplayConverter());
        registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, Palette.of(Ink.GRID));
        registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, padded(new TextPainter(false, false)));
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER,
                padded(new TextPainter(true, false)),
                DisplayMode.NORMAL,
                Grid.Look.PROSE.name());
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
        Map.of(
                        Grid.Look.GOOD,
                        Ink.GREEN,
                        Grid.Look.NOTICE,
                        Ink.MUTED,
                        Grid.Look.WARNING,
                        Ink.AMBER,
                        Grid.Look.FAULT,
                        Ink.VERMILION)
                .forEach((look, ink) -> {
                    registry.registerConfigAttribute(
                            CellConfigAttributes.CELL_STYLE,
                            style(Palette.tint(ink, look == Grid.Look.FAULT ? 0.3 : 0.17), null, null),
                            DisplayMode.NORMAL,
                            look.name());
                    registry.registerConfigAttribute(
                            CellConfigAttributes.CELL_STYLE,
                            style(Palette.tint(ink, 0.45), null, null),
                            DisplayMode.SELECT,
                            look.name());
                });
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_STYLE, off(), DisplayMode.NORMAL, Grid.Look.OFF.name());
        Style prose = style(null, Ink.MUTED, null);
        prose.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.TOP);
        prose.setAttributeValue(CellStyleAttributes.FONT, Painter.font(table));
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_STYLE, prose, DisplayMode.NORMAL, Grid.Look.PROSE.name());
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

    /** The entries of one row of a matrix, each at the right of an equal share of the cell. */
    private static final class EntriesPainter extends BackgroundPainter {
        @Override
        public void paintCell(ILayerCell cell, GC gc, Rectangle bounds, IConfigRegistry registry) {
            super.paintCell(cell, gc, bounds, registry);
            String[] entries = String.valueOf(cell.getDataValue()).split("\t");
            gc.setFont(JFaceResources.getDefaultFont());
            gc.setForeground(Palette.of(Ink.TEXT));
            for (int k = 0; k < entries.length; k++) {
                Point size = gc.stringExtent(entries[k]);
                gc.drawString(
                        entries[k],
                        bounds.x + (k + 1) * (bounds.width - PADDING) / entries.length - size.x,
                        bounds.y + (bounds.height - size.y) / 2,
                        true);
            }
        }
    }
}
