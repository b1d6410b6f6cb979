package org.bregman.ui.editor;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.Wording;
import org.bregman.functions.Domain;
import org.bregman.functions.Location;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.ComplexTables;
import org.bregman.model.tables.PointRole;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Preparation;
import org.bregman.study.ChosenFunction;
import org.bregman.ui.dialogs.DataDialog;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Imports;
import org.bregman.ui.widgets.Banner;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Grid;
import org.bregman.ui.widgets.Painter;
import org.bregman.ui.widgets.Worker;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPartSite;

/** The points as a spreadsheet: one a row. A cell that has no value, or is outside the domain, is marked. */
public final class PointGrid implements Grid.Model {
    /** In a longer table a label comes with its number, by which the results name a point. */
    private static final int NUMBERED = 9;

    private final Session session;
    private final ItemInput input;
    private final Grid grid;
    private final Composite preparation;
    private final Label prepared;
    private final Banner fault;
    private final Worker checker;
    private final Runnable room;
    private PointTable points = PointTable.typed("0");
    private Optional<Domain> domain = Optional.empty();
    /** Points outside a domain that is no box, where no single coordinate is at fault. */
    private Map<Integer, String> outside = Map.of();

    private Optional<FormCells> form = Optional.empty();

    private boolean following;

    private record Check(Map<Integer, String> outside, Optional<FormCells> form, Optional<String> firstFault) {}

    PointGrid(Composite parent, ItemInput input, IWorkbenchPartSite site) {
        this.input = input;
        session = input.session();
        grid = new Grid(parent, "Points", this, true);
        Composite tools = Controls.row(parent, 4, 8, 4);
        tools.moveAbove(grid.table());
        Controls.filling(grid.table());
        preparation = Controls.row(parent, 2, 8, 2);
        prepared = Controls.wide(Controls.label(preparation, ""));
        prepared.setFont(Painter.font(prepared));
        Controls.button(
                        preparation,
                        SWT.PUSH,
                        "Data…",
                        "Choose the coordinates and the labels, and how the values are prepared",
                        button -> new DataDialog(input).open())
                .setFont(Painter.font(prepared));
        fault = new Banner(parent);
        checker = new Worker(parent, "Checking the points");
        new PointEdits(input, grid, () -> points, () -> form).install(tools, site);
        new Imports(session).acceptDrops(grid.table());
        // In a low editor a long table gets the room of the buttons, which its context menu has too.
        room = () -> Controls.show(tools, parent.getSize().y >= ItemEditor.LOW || points.count() <= NUMBERED);
        parent.addListener(SWT.Resize, event -> room.run());
        grid.onSelection(() -> {
            if (!following && isActive()) {
                session.select(grid.selectedRows());
            }
        });
        session.selectionChanged.on(parent, this::followSelection);
        session.flush.on(parent, () -> grid.table().commitAndCloseActiveCellEditor());
    }

    public NatTable control() {
        return grid.table();
    }

    void selectFirst() {
        grid.selectFirst();
    }

    private boolean isActive() {
        return session.activeInput().orElse(null) == input;
    }

    private void followSelection() {
        if (!isActive() || session.selection().equals(grid.selectedRows())) {
            return;
        }
        following = true;
        grid.selection().clear();
        session.selection().forEach(row -> grid.selection().selectRow(0, row, false, true));
        following = false;
    }

    void show(PointTable next) {
        if (next == points) {
            return;
        }
        boolean reshaped = next.count() != points.count() || next.dimension() != points.dimension();
        points = next;
        room.run();
        // A few points that stand as they are need no word.
        Controls.show(preparation, next.count() > next.dimension() + 1 || next.dimension() > 4 || !next.isPlain());
        Controls.setText(prepared, describe());
        int longest = IntStream.concat(IntStream.range(0, Math.min(100, next.count())), IntStream.of(next.count() - 1))
                .map(i -> next.label(i).length() + mark(next, i).length())
                .max()
                .orElse(0);
        grid.setHeaderSizes(Math.clamp(20 + 9L * longest + (next.count() > NUMBERED ? 30 : 0), 48, 190), 25);
        if (reshaped) {
            fitColumns();
        }
        grid.table().redraw();
        check();
    }

    /** A number that is cut short would hide its exponent. */
    private void fitColumns() {
        int shown = Math.min(20, columns());
        int widest = IntStream.range(0, Math.min(20, rows()))
                .flatMap(i -> IntStream.range(0, shown).map(j -> cell(i, j).length()))
                .max()
                .orElse(0);
        int named = IntStream.range(0, shown)
                .map(j -> Math.min(18, columnName(j).length()))
                .max()
                .orElse(0);
        grid.setColumnWidth(Math.clamp(Math.max(16 + 9L * widest, 12 + 8L * named), columns() > 4 ? 60 : 96, 250));
        grid.table().refresh();
    }

    private boolean isComplex() {
        return form.filter(cells -> cells.isComplex(points)).isPresent();
    }

    private void setForm(Optional<FormCells> found) {
        boolean wasComplex = isComplex();
        form = found;
        Controls.setText(prepared, describe());
        if (wasComplex != isComplex()) {
            fitColumns();
        }
    }

    private String describe() {
        PointTable table = points;
        boolean matrices = form.filter(cells -> cells.layout().hasMatrix()).isPresent();
        Preparation how = table.preparation();
        return some(table.usedCount(), table.count() - table.probeCount(), "point")
                + (table.hasWeights() ? " with weights, " : ", ")
                + (table.probeCount() == 0 ? "" : Wording.count(table.probeCount(), "probe") + ", ")
                + (isComplex()
                        ? Wording.count(columns(), "complex entry", "complex entries")
                        : some(table.usedDimension(), table.dimension(), "coordinate"))
                + (how.labelColumn() < 0 ? "" : ", labels from " + table.name(how.labelColumn()))
                + (how.add().isEmpty() ? "" : ", plus " + how.add())
                + (how.scaleColumns() ? ", in standard deviations" : "")
                + (how.repair().symmetrize() ? ", symmetrised" : "")
                + (how.repair().clip() ? ", negative eigenvalues raised to 0" : "")
                + (how.repair().ridge().isEmpty()
                        ? ""
                        : ", plus " + how.repair().ridge() + " on the diagonal")
                + (how.normalize() ? matrices ? ", scaled to trace 1" : ", scaled to sum 1" : "");
    }

    private static boolean isUsed(PointTable table, int row, int column) {
        return table.rows().get(row).role().isUsed() && table.preparation().isCoordinate(column);
    }

    void setDomain(Optional<Domain> found) {
        domain = found;
        check();
    }

    private void check() {
        PointTable table = points;
        Optional<Domain> known = domain;
        Optional<FunctionChoice> function = input.scenario().map(Scenario::function);
        checker.run(
                () -> {
                    Optional<FormCells> cells = known.isEmpty()
                            ? Optional.empty()
                            : function.flatMap(choice -> FormCells.of(ChosenFunction.of(choice), table));
                    Map<Integer, String> rows = cells.isPresent()
                            ? cells.get().faults()
                            : known.isEmpty() || known.get().isBox() || function.isEmpty() || !table.isPlain()
                                    ? Map.of()
                                    : ChosenFunction.of(function.get())
                                            .run(() -> IntStream.range(0, table.count())
                                                    .filter(i -> {
                                                        Checkpoint.pass();
                                                        double[] x = table.rows()
                                                                .get(i)
                                                                .values();
                                                        return Arrays.stream(x)
                                                                        .allMatch(t -> known.get()
                                                                                        .interval()
                                                                                        .locate(t)
                                                                                != Location.OUTSIDE)
                                                                && known.get().locate(x) == Location.OUTSIDE;
                                                    })
                                                    .boxed()
                                                    .collect(Collectors.toMap(
                                                            i -> i,
                                                            i -> "The point is outside the domain " + known.get()
                                                                    + ".")));
                    for (int i = 0; i < table.count(); i++) {
                        Checkpoint.pass();
                        for (int j = 0; j < table.dimension(); j++) {
                            Optional<String> why = faultAt(table, known, rows, i, j);
                            if (why.isPresent()) {
                                return new Check(
                                        rows,
                                        cells,
                                        Optional.of(table.label(i) + (rows.containsKey(i) ? "" : ", " + table.name(j))
                                                + ": " + why.get()));
                            }
                        }
                    }
                    return new Check(rows, cells, Optional.empty());
                },
                check -> {
                    outside = check.outside();
                    setForm(check.form());
                    if (form.isPresent() && !outside.isEmpty()) {
                        Controls.show(preparation, true);
                    }
                    check.firstFault()
                            .or(() ->
                                    form.flatMap(cells -> cells.notes().stream().findFirst()))
                            .ifPresentOrElse(fault::say, fault::clear);
                    grid.table().redraw();
                },
                why -> {
                    setForm(Optional.empty());
                    outside = Map.of();
                    fault.clear();
                    grid.table().redraw();
                });
    }

    private static Optional<String> faultAt(
            PointTable table, Optional<Domain> domain, Map<Integer, String> outside, int i, int j) {
        double value = table.rows().get(i).values()[j];
        if (!isUsed(table, i, j)) {
            return Optional.empty();
        }
        // Shifted or scaled cells are not the coordinates; the solver's verdict names one of those that is outside.
        if (Double.isNaN(value) || domain.isEmpty() || table.preparation().changesValues()) {
            return table.fault(i, j).or(() -> Optional.ofNullable(outside.get(i)));
        }
        if (domain.get().interval().locate(value) == Location.OUTSIDE) {
            return Optional.of(Decimals.pretty(value) + " is outside the domain "
                    + domain.get().interval() + ".");
        }
        return Optional.ofNullable(outside.get(i));
    }

    private boolean isOnBoundary(int row, int column) {
        return points.preparation().add().isEmpty()
                && domain.filter(known ->
                                known.interval().locate(points.rows().get(row).values()[column]) == Location.BOUNDARY)
                        .isPresent();
    }

    @Override
    public int rows() {
        return points.count();
    }

    @Override
    public int columns() {
        return points.dimension() / (isComplex() ? 2 : 1);
    }

    @Override
    public String cell(int row, int column) {
        return isComplex()
                ? ComplexTables.cell(points.rows().get(row), column)
                : points.rows().get(row).cell(column);
    }

    @Override
    public String rowName(int row) {
        String label = points.rows().get(row).label();
        String number = points.count() > NUMBERED && !label.isEmpty() ? row + 1 + "  " : "";
        return number + points.label(row) + mark(points, row);
    }

    /** What follows the name of a probe, or of a point that has a weight. */
    private static String mark(PointTable table, int row) {
        PointRole role = table.rows().get(row).role();
        return role.isProbe() ? " (probe)" : role.weight().isEmpty() ? "" : " × " + role.weight();
    }

    @Override
    public String columnName(int column) {
        return form.map(cells -> cells.name(points, column)).orElseGet(() -> points.name(column));
    }

    @Override
    public Grid.Look look(int row, int column) {
        return !isUsed(points, row, column)
                ? Grid.Look.OFF
                : faultAt(points, domain, outside, row, column).isPresent()
                        ? Grid.Look.FAULT
                        : isOnBoundary(row, column) ? Grid.Look.WARNING : Grid.Look.NUMBER;
    }

    @Override
    public String tip(int row, int column) {
        return !isUsed(points, row, column)
                ? "Switched off, or of weight 0: no result uses this cell."
                : faultAt(points, domain, outside, row, column)
                        .orElseGet(() -> isOnBoundary(row, column)
                                ? "On the boundary of the domain, where only the forward centers are defined."
                                : isComplex()
                                        ? cell(row, column)
                                        : Decimals.exact(points.rows().get(row).values()[column]));
    }

    @Override
    public void set(int row, int column, String text) {
        if (row < rows() && column < columns()) {
            session.editPoints(
                    input,
                    "Edit a cell",
                    table -> form.map(cells -> cells.withCell(table, row, column, text.strip()))
                            .orElseGet(() -> table.withCell(row, column, text.strip())));
        }
    }

    /** "3 points", or "2 of 3 points". */
    private static String some(int used, int all, String noun) {
        return (used == all ? "" : used + " of ") + Wording.count(all, noun);
    }
}
