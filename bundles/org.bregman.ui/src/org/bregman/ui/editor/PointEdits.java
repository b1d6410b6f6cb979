package org.bregman.ui.editor;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.functions.support.Decimals;
import org.bregman.io.read.PointReader;
import org.bregman.io.read.Reading;
import org.bregman.io.table.ReadOptions;
import org.bregman.io.write.CsvText;
import org.bregman.model.tables.ComplexTables;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointRole;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.ui.dialogs.DataDialog;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.transfer.Imports;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Grid;
import org.bregman.ui.widgets.Painter;
import org.bregman.ui.widgets.Windows;
import org.bregman.ui.widgets.Worker;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPartSite;

/** What the toolbar, the context menu, the keys and the clipboard do to the points. */
final class PointEdits implements Editing.Target {
    private final Session session;
    private final ItemInput input;
    private final Grid grid;
    private final Supplier<PointTable> points;
    private final Supplier<Optional<FormCells>> form;

    PointEdits(ItemInput input, Grid grid, Supplier<PointTable> points, Supplier<Optional<FormCells>> form) {
        this.input = input;
        session = input.session();
        this.grid = grid;
        this.points = points;
        this.form = form;
    }

    void install(Composite tools, IWorkbenchPartSite site) {
        Controls.button(
                tools,
                SWT.PUSH,
                "+ Point",
                Controls.keys("Add a point below the selection (Ctrl+Enter)"),
                button -> addPoint());
        Controls.button(
                tools,
                SWT.PUSH,
                "− Point",
                Controls.keys("Remove the selected points, or the last (Ctrl+Backspace)"),
                button -> removePoints());
        Controls.button(
                tools,
                SWT.PUSH,
                "+ Coordinate",
                Controls.keys("Add a coordinate after the selection (Ctrl+Shift+Enter)"),
                button -> addCoordinate());
        Controls.button(
                tools,
                SWT.PUSH,
                "− Coordinate",
                Controls.keys("Remove the selected coordinates, or the last (Ctrl+Shift+Backspace)"),
                button -> removeCoordinates());
        Arrays.stream(tools.getChildren()).forEach(button -> button.setFont(Painter.font(tools)));
        NatTable table = grid.table();
        Editing.attach(table, this);
        table.addListener(SWT.KeyDown, this::key);
        table.addListener(SWT.MouseDoubleClick, event -> {
            if (grid.rowAt(event.y) >= 0 && table.getColumnPositionByX(event.x) == 0) {
                renamePoint(grid.rowAt(event.y));
            }
            if (grid.columnAt(event.x) >= 0 && table.getRowPositionByY(event.y) == 0) {
                renameCoordinate(grid.columnAt(event.x));
            }
        });
        table.addListener(SWT.MenuDetect, event -> {
            Point at = table.toControl(event.x, event.y);
            int row = grid.rowAt(at.y);
            int column = grid.columnAt(at.x);
            if (row >= 0 && column >= 0 && !grid.selection().isCellPositionSelected(column, row)) {
                grid.selection().selectCell(column, row, false, false);
            }
        });
        ContextMenu.install(site, table, this::fill);
    }

    private void fill(ContextMenu menu) {
        menu.item("Cu&t", this::cut);
        menu.item("&Copy", this::copy);
        menu.item("&Paste", this::paste);
        menu.separator();
        menu.item("&Add Point", this::addPoint);
        menu.item("&Remove Points", this::removePoints);
        menu.item("&Label Point…", () -> renamePoint(block().y));
        menu.item("&Switch Points Off or On", () -> session.switchPoints(input, grid.selectedRows()));
        menu.item("Mark as Pro&bes or Data", () -> session.markProbes(input, grid.selectedRows()));
        menu.item("Wei&gh Points…", this::weigh);
        menu.item("Compare the S&elected Points", session::compareSelected);
        menu.separator();
        menu.item("Add C&oordinate", this::addCoordinate);
        menu.item("Re&move Coordinates", this::removeCoordinates);
        menu.item("&Name Coordinate…", () -> renameCoordinate(block().x));
        menu.item("S&witch Coordinates Off or On", this::switchCoordinates);
        menu.item("&Use Coordinate as Weights", this::takeWeights);
        menu.separator();
        menu.item("Choose the &Data…", () -> new DataDialog(input).open());
    }

    private void weigh() {
        Set<Integer> rows = grid.selectedRows().isEmpty() ? Set.of(block().y) : grid.selectedRows();
        String present = points.get().rows().get(block().y).role().weight();
        Controls.ask("Weigh Points", "The weight in centroids and fits, or nothing for 1:", present, true)
                .ifPresent(typed -> edit("Weigh points", table -> {
                    PointRole.PLAIN.withWeight(typed.strip()).weightFault().ifPresent(why -> {
                        throw new InputException("The points keep their weights: " + why);
                    });
                    return table.withRoles(rows, role -> role.withWeight(typed.strip()));
                }));
    }

    private void takeWeights() {
        DataChoice choice = DataChoice.ALL.withWeights(String.valueOf(block().x + 1));
        edit("Use a coordinate as weights", choice::chooseColumns);
    }

    private void switchCoordinates() {
        List<Integer> columns = Arrays.stream(grid.selection().getSelectedColumnPositions())
                .boxed()
                .toList();
        edit("Switch coordinates", table -> {
            Set<Integer> unused = new HashSet<>(table.preparation().unused());
            if (!unused.addAll(columns)) {
                columns.forEach(unused::remove);
            }
            return table.withPreparation(table.preparation().withUnused(unused));
        });
    }

    private void key(Event event) {
        int modifiers = event.stateMask & SWT.MODIFIER_MASK;
        // A MacBook has no Insert, and its Delete is Backspace.
        boolean command = (modifiers & ~SWT.SHIFT) == SWT.MOD1;
        boolean erases = event.keyCode == SWT.DEL || event.keyCode == SWT.BS;
        boolean shifted = (modifiers & SWT.SHIFT) != 0;
        if (event.keyCode == SWT.INSERT && (modifiers & ~SWT.SHIFT) == 0 || event.keyCode == SWT.CR && command) {
            if (shifted) {
                addCoordinate();
            } else {
                addPoint();
            }
        } else if (erases && command) {
            if (shifted) {
                removeCoordinates();
            } else {
                removePoints();
            }
        } else if (erases && modifiers == 0) {
            delete();
        }
    }

    /** The selected cells, or else the last. */
    private Rectangle block() {
        return grid.selected().orElse(new Rectangle(columns() - 1, points.get().count() - 1, 1, 1));
    }

    private boolean isComplex() {
        return form.get().filter(cells -> cells.isComplex(points.get())).isPresent();
    }

    private int columns() {
        return points.get().dimension() / (isComplex() ? 2 : 1);
    }

    private void edit(String label, UnaryOperator<PointTable> change) {
        grid.table().commitAndCloseActiveCellEditor();
        session.editPoints(input, label, change);
    }

    private PointTable withBlock(PointTable table, int top, int left, PointTable block) {
        return form.get()
                .map(cells -> cells.withBlock(table, top, left, block))
                .orElseGet(() -> table.withBlock(top, left, block));
    }

    private void select(int row, int column) {
        grid.selection()
                .selectCell(
                        Math.min(column, columns() - 1),
                        Math.min(row, points.get().count() - 1),
                        false,
                        false);
        grid.table().setFocus();
    }

    /** A repeated point changes no center, so a new point starts as a copy. */
    private void addPoint() {
        int below = block().y + block().height;
        edit(
                "Add a point",
                table -> table.withPointAt(
                        below, table.rows().get(below - 1).withLabel("").withOff(false)));
        select(below, 0);
    }

    private void removePoints() {
        Set<Integer> rows = grid.selectedRows().isEmpty() ? Set.of(block().y) : grid.selectedRows();
        edit("Remove points", table -> table.withoutPoints(rows));
        select(Collections.min(rows), 0);
    }

    private void addCoordinate() {
        int after = block().x + block().width;
        edit(
                "Add a coordinate",
                table -> table.withCoordinateAt(
                        after,
                        Double.isNaN(table.rows().get(0).values()[0])
                                ? "1"
                                : Decimals.exact(table.rows().get(0).values()[0])));
        select(0, after);
    }

    private void removeCoordinates() {
        Set<Integer> columns = grid.selected().isEmpty()
                ? Set.of(block().x)
                : Arrays.stream(grid.selection().getSelectedColumnPositions())
                        .boxed()
                        .collect(Collectors.toSet());
        edit("Remove coordinates", table -> table.withoutCoordinates(columns));
        select(0, Collections.min(columns));
    }

    private void renamePoint(int i) {
        Controls.ask("Label Point", "The point's label:", points.get().label(i), true)
                .ifPresent(label -> edit(
                        "Label a point",
                        table -> table.withRow(i, table.rows().get(i).withLabel(label))));
    }

    private void renameCoordinate(int j) {
        Controls.ask("Name Coordinate", "The coordinate's name:", points.get().name(j), true)
                .ifPresent(name -> edit("Name a coordinate", table -> table.withName(j, name)));
    }

    /** Whole points or whole coordinates go; other cells are emptied. */
    private void delete() {
        if (grid.selected().isEmpty()) {
            return;
        }
        Rectangle block = block();
        PointTable table = points.get();
        if (block.width == columns() && block.height < table.count()) {
            removePoints();
        } else if (block.height == table.count() && block.width < columns() && !isComplex()) {
            removeCoordinates();
        } else {
            List<Rectangle> parts = grid.selection().getSelectionModel().getSelections().stream()
                    .map(part -> new Rectangle(
                            part.x,
                            part.y,
                            Math.min(part.width, columns() - part.x),
                            Math.min(part.height, table.count() - part.y)))
                    .toList();
            edit("Empty cells", old -> {
                PointTable next = old;
                for (Rectangle part : parts) {
                    next = withBlock(
                            next,
                            part.y,
                            part.x,
                            PointTable.of(
                                    Collections.nCopies(part.height, Row.of("", Collections.nCopies(part.width, "")))));
                }
                return next;
            });
        }
    }

    @Override
    public void selectAll() {
        grid.selection().selectAll();
    }

    @Override
    public void cut() {
        copy();
        delete();
    }

    @Override
    public void copy() {
        PointTable table = points.get();
        boolean complex = isComplex();
        Set<Integer> rows = grid.selectedRows();
        int[] columns = grid.selection().getSelectedColumnPositions();
        Exports.copyCells(() -> rows.stream()
                .sorted()
                .map(table.rows()::get)
                .map(row -> complex
                        ? IntStream.range(0, row.size() / 2)
                                .mapToObj(j -> ComplexTables.cell(row, j))
                                .toList()
                        : CsvText.portable(row))
                .map(cells ->
                        Arrays.stream(columns).sorted().mapToObj(cells::get).toList()));
    }

    /** Pastes at the selection; with everything or nothing selected, replaces all points. So does a table that is pasted at the first cell. */
    @Override
    public boolean paste() {
        String text = Controls.pasted();
        PointTable table = points.get();
        Optional<Rectangle> at =
                grid.selected().filter(block -> block.width < columns() || block.height < table.count());
        Reading reading;
        try {
            reading = Worker.await(
                    "Reading the clipboard", () -> PointReader.read("The clipboard", text, ReadOptions.DETECT));
        } catch (InputException unclear) {
            new Imports(session).dropped(text);
            return true;
        }
        boolean complex = isComplex();
        if (reading.complex() && !complex) {
            new Imports(session).dropped(text);
            return true;
        }
        PointTable cells = reading.complex() ? ComplexTables.joined(reading.points()) : reading.points();
        // A table with a header, or one that covers all, is not meant to lie over what was there.
        boolean whole = cells.count() >= table.count() && cells.dimension() >= columns()
                || cells.names().stream().anyMatch(name -> !name.isEmpty());
        edit(
                "Paste",
                old -> at.filter(block -> block.x + block.y > 0 || !whole)
                        .map(block -> withBlock(old, block.y, block.x, cells))
                        .orElseGet(() -> complex && PointLayout.MATRIX.size(cells.dimension()) > 0
                                ? ComplexTables.split(cells)
                                : cells));
        Windows.say("Pasted " + reading.points().count() + " × "
                + reading.points().dimension() + " cells. " + Wording.forWindow(String.join(" ", reading.notes())));
        return true;
    }
}
