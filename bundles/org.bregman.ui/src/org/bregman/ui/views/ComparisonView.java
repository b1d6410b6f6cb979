package org.bregman.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.SpreadsheetText;
import org.bregman.base.Wording;
import org.bregman.figure.scene.Marker;
import org.bregman.io.write.ComparisonTable;
import org.bregman.io.write.ResultColumn;
import org.bregman.io.write.ResultFormat;
import org.bregman.solver.Center;
import org.bregman.study.Comparison;
import org.bregman.study.ResultCoordinates;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Grid;
import org.bregman.ui.widgets.Painter;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The centers side by side, with the classical circumcenter for reference. */
public final class ComparisonView extends LiveView implements Grid.Model, Editing.Target {
    private static final int NAMES_WIDTH = 156;
    private static final int FEW_COORDINATES = 8;
    private @Nullable Grid grid;
    private @Nullable ComparisonTable table;
    private @Nullable ResultChoice choice;
    private @Nullable RemedyBar remedies;
    private int dimension;

    public ComparisonView(Session session) {
        super(session);
    }

    private Grid grid() {
        return Objects.requireNonNull(grid);
    }

    private ResultChoice choice() {
        return Objects.requireNonNull(choice);
    }

    private ComparisonTable table() {
        return Objects.requireNonNull(table);
    }

    @Override
    protected void create(Composite parent) {
        remedies = new RemedyBar(session, parent);
        choice = new ResultChoice(session, parent, this::refresh);
        grid = new Grid(parent, this, false);
        NatTable control = Controls.filling(grid().table());
        grid().setHeaderSizes(NAMES_WIDTH, 26);
        grid().body().setDefaultRowHeight(22);
        Editing.attach(control, this);
        control.addListener(SWT.Resize, event -> fit());
        grid().onSelection(this::publish);
        ContextMenu.install(getSite(), control, menu -> {
            menu.item("&Copy", this::copy);
            menu.item("Copy &Table", () -> {
                selectAll();
                copy();
            });
            menu.item("Copy as &LaTeX", () -> Exports.copy(session, ResultFormat.LATEX));
            menu.item("Copy as &JSON", () -> Exports.copy(session, ResultFormat.JSON));
        });
        getViewSite().getActionBars().getToolBarManager().add(new ControlContribution("options") {
            @Override
            protected Control createControl(Composite bar) {
                Composite boxes = new Composite(bar, SWT.NONE);
                GridLayoutFactory.fillDefaults()
                        .numColumns(4)
                        .margins(4, 5)
                        .spacing(12, 0)
                        .applyTo(boxes);
                choice().addSwitch(boxes);
                Runnable offer = () -> Arrays.stream(boxes.getChildren())
                        .forEach(box -> box.setEnabled(session.activeProblem().isEmpty()));
                session.solving.changed.on(boxes, offer);
                toggle(
                        boxes,
                        "Dual operators",
                        "Add the columns of Propositions 5.3 and 5.4",
                        "dualColumns",
                        Options::dualColumns);
                toggle(
                        boxes,
                        "High precision",
                        "Refine each center of the coordinates as typed; the number of digits is in Preferences",
                        "highPrecision",
                        Options::highPrecision);
                ResultMenu.addTo(boxes, session);
                bar.getDisplay().asyncExec(() -> {
                    if (!boxes.isDisposed()) {
                        refresh();
                    }
                });
                offer.run();
                return boxes;
            }
        });
        Options.CHANGED.on(parent, this::refresh);
    }

    @Override
    protected Optional<RacePage> createRacePage(Composite parent) {
        return Optional.of(new RunsPage(session, parent, getSite(), this::publish));
    }

    /** The centers of the selected columns. */
    @Override
    protected List<?> selection() {
        return table == null || !isCurrent()
                ? List.of()
                : Arrays.stream(grid().selection().getSelectedColumnPositions())
                        .sorted()
                        .filter(c -> c < columns())
                        .mapToObj(c -> table().columns().get(c).center())
                        .toList();
    }

    private static void toggle(Composite parent, String text, String tip, String key, BooleanSupplier state) {
        Button box = Controls.button(parent, SWT.CHECK, text, tip, button -> Options.set(key, button.getSelection()));
        box.setSelection(state.getAsBoolean());
        Options.CHANGED.on(box, () -> box.setSelection(state.getAsBoolean()));
    }

    @Override
    protected void show(Solving.Solved solved) {
        choice().show(solved);
        Objects.requireNonNull(remedies).show(solved.comparison());
        int shown = Options.digitsShown();
        int digits = Options.highPrecision() ? Options.preciseDigits() : 0;
        choice().groupKind()
                .ifPresentOrElse(
                        kind -> this.<ComparisonTable>compute(
                                drafts ->
                                        ComparisonTable.ofGroups(solved.study().byLabel(), kind, digits, shown),
                                this::show),
                        () -> show(solved.comparison(), choice().shown(), shown));
    }

    private void show(Comparison usual, ResultCoordinates coordinates, int digits) {
        boolean chosen = choice().isChosen();
        boolean summaries = choice().showsSummaries(usual);
        Supplier<ComparisonTable> made = () -> chosen
                ? ComparisonTable.ofAll(coordinates.apply(usual), digits)
                : summaries
                        ? ComparisonTable.ofSummaries(coordinates.apply(usual), digits)
                        : ComparisonTable.ofCenters(coordinates.apply(usual), digits);
        if (coordinates == ResultCoordinates.USUAL) {
            show(made.get());
        } else {
            this.<ComparisonTable>compute(drafts -> made.get(), this::show);
        }
    }

    private void show(ComparisonTable next) {
        int before = 100 * rows() + columns();
        int explained = table == null ? -1 : explanationRow();
        table = next;
        grid().table().setVisible(true);
        dimension = next.dimension();
        if (before != 100 * rows() + columns() || explained != explanationRow()) {
            grid().body().resetRowHeightConfiguration(false);
            grid().table().refresh();
        }
        fit();
    }

    @Override
    protected void blank() {
        Objects.requireNonNull(remedies).hide();
        table = null;
        if (choice().groupKind().isEmpty()) {
            choice().hide();
        }
        grid().table().setVisible(false);
        grid().table().refresh();
    }

    /** Shares the width among the columns, and gives the explanations the lines that they need. */
    private void fit() {
        if (table == null) {
            return;
        }
        GC gc = new GC(grid().table());
        gc.setFont(JFaceResources.getDefaultFont());
        int[] needed = IntStream.range(0, columns())
                .map(c -> Math.max(
                        gc.stringExtent(columnName(c)).x + 34,
                        IntStream.range(0, Math.min(rows(), 12))
                                .filter(r -> source(r) >= 0)
                                .map(r -> gc.stringExtent(cell(r, c)).x + 18)
                                .max()
                                .orElse(0)))
                .toArray();
        int room = grid().table().getSize().x - NAMES_WIDTH - 18;
        boolean even = Arrays.stream(needed).allMatch(width -> width <= room / columns());
        int spare = Math.max(0, room - Arrays.stream(needed).sum()) / columns();
        gc.setFont(Painter.font(grid().table()));
        int lines = 0;
        for (int c = 0; c < columns(); c++) {
            int width = even ? room / columns() : needed[c] + spare;
            if (width != grid().body().getColumnWidthByPosition(c)) {
                grid().body().setColumnWidthByPosition(c, width);
            }
            lines = Math.max(lines, lines(gc, table().columns().get(c).explanation(), width - 16));
        }
        int height = Math.max(24, lines * gc.getFontMetrics().getHeight() + 8);
        gc.dispose();
        if (height != grid().body().getRowHeightByPosition(explanationRow())) {
            grid().body().setRowHeightByPosition(explanationRow(), height);
        }
        grid().table().redraw();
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

    /** Many coordinates go last, so that they do not bury the rest. */
    private int explanationRow() {
        return dimension <= FEW_COORDINATES ? rows() - 1 : table().rowCount() - dimension;
    }

    /** The table's row for a row of the grid; −1 for the explanation. */
    private int source(int row) {
        return row == explanationRow()
                ? -1
                : dimension <= FEW_COORDINATES || row == 0
                        ? row
                        : row < explanationRow() ? dimension + row : row - explanationRow();
    }

    @Override
    public int rows() {
        return table == null ? 0 : table().rowCount() + 1;
    }

    @Override
    public int columns() {
        return table == null ? 0 : table().columns().size();
    }

    @Override
    public String rowName(int row) {
        return source(row) < 0 ? "Explanation" : table().rowName(source(row));
    }

    @Override
    public String columnName(int column) {
        return table().columns().get(column).title();
    }

    @Override
    public String cell(int row, int column) {
        return source(row) < 0
                ? Wording.forWindow(table().columns().get(column).explanation())
                : table().cell(source(row), column);
    }

    @Override
    public String tip(int row, int column) {
        ResultColumn center = table().columns().get(column);
        return source(row) <= 0
                ? center.kind().definition() + "\n" + center.explanation()
                : table().cell(source(row), column, 17);
    }

    @Override
    public Optional<Marker> marker(int column) {
        return Optional.of(Marker.of(table().columns().get(column).kind()));
    }

    @Override
    public Grid.Look look(int row, int column) {
        Center center = table().columns().get(column).center();
        if (row > 0) {
            return source(row) < 0 ? Grid.Look.PROSE : Grid.Look.NUMBER;
        }
        return center instanceof Center.Undefined || center instanceof Center.Undecided
                ? Grid.Look.FAULT
                : !center.closeCalls().isEmpty()
                        ? Grid.Look.WARNING
                        : center instanceof Center.Empty ? Grid.Look.NOTICE : Grid.Look.GOOD;
    }

    @Override
    public void selectAll() {
        grid().selection().selectAll();
    }

    /** Copies every digit that is supported; with the names if the whole table, or nothing, is selected. */
    @Override
    public void copy() {
        session.solving.require();
        Rectangle all = new Rectangle(0, 0, columns(), rows());
        Rectangle block = grid().selected().orElse(all);
        ComparisonTable shown = table();
        int[] sources = IntStream.range(block.y, block.y + block.height)
                .map(this::source)
                .toArray();
        boolean named = block.equals(all);
        Exports.copyCells(() -> Stream.concat(
                named
                        ? Stream.of(Stream.concat(
                                        Stream.of(""),
                                        shown.columns().stream()
                                                .map(ResultColumn::title)
                                                .map(SpreadsheetText::guard))
                                .toList())
                        : Stream.of(),
                Arrays.stream(sources)
                        .mapToObj(row -> Stream.concat(
                                        named
                                                ? Stream.of(
                                                        row < 0
                                                                ? "Explanation"
                                                                : SpreadsheetText.guard(shown.rowName(row)))
                                                : Stream.of(),
                                        IntStream.range(block.x, block.x + block.width)
                                                .mapToObj(c -> row < 0
                                                        ? shown.columns().get(c).explanation()
                                                        : shown.cell(row, c, 17)))
                                .toList())));
    }

    @Override
    protected void focus() {
        grid().table().setFocus();
    }
}
