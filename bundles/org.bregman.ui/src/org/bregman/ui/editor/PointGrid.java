package org.bregman.ui.editor;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.functions.Domain;
import org.bregman.functions.Location;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Decimals;
import org.bregman.model.FunctionChoice;
import org.bregman.model.PointTable;
import org.bregman.model.Scenario;
import org.bregman.study.ChosenFunction;
import org.bregman.ui.session.ScenarioInput;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Imports;
import org.bregman.ui.widgets.Banner;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Grid;
import org.bregman.ui.widgets.Worker;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.swt.widgets.Composite;

/** The points as a spreadsheet: one a row. A cell that has no value, or is outside the domain, is marked. */
public final class PointGrid implements Grid.Model {
    private final Session session;
    private final ScenarioInput input;
    private final Grid grid;
    private final Banner fault;
    private final Worker checker;
    private PointTable points = PointTable.typed("0");
    private Optional<Domain> domain = Optional.empty();
    /** Points outside a domain that is no box, where no single coordinate is at fault. */
    private Set<Integer> outside = Set.of();

    private boolean following;

    private record Check(Set<Integer> outside, Optional<String> firstFault) {}

    PointGrid(Composite parent, ScenarioInput input) {
        this.input = input;
        session = input.session();
        grid = new Grid(parent, this, true);
        Composite tools = Controls.row(parent, 4, 8, 4);
        tools.moveAbove(grid.table());
        Controls.filling(grid.table());
        fault = new Banner(parent);
        checker = new Worker(parent);
        new PointEdits(input, grid, () -> points).install(tools);
        new Imports(session).acceptDrops(grid.table());
        grid.selection().addLayerListener(event -> {
            if (event instanceof ISelectionEvent && !following && isActive()) {
                session.select(grid.selectedRows());
            }
        });
        session.selectionChanged.on(parent, this::followSelection);
        session.flush.on(parent, () -> grid.table().commitAndCloseActiveCellEditor());
    }

    public NatTable control() {
        return grid.table();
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
        int longest = IntStream.concat(IntStream.range(0, Math.min(100, next.count())), IntStream.of(next.count() - 1))
                .map(i -> next.label(i).length())
                .max()
                .orElse(0);
        grid.setHeaderSizes(Math.clamp(20 + 9L * longest, 48, 160), 25);
        if (reshaped) {
            // A number that is cut short would hide its exponent.
            int widest = next.rows().stream()
                    .limit(20)
                    .flatMapToInt(row -> IntStream.range(0, Math.min(20, row.size()))
                            .map(j -> row.cell(j).length()))
                    .max()
                    .orElse(0);
            grid.body().setDefaultColumnWidth(Math.clamp(16 + 9L * widest, 96, 250));
            grid.table().refresh();
        }
        grid.table().redraw();
        check();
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
                    Set<Integer> rows = known.isEmpty() || known.get().isBox() || function.isEmpty()
                            ? Set.of()
                            : ChosenFunction.of(function.get())
                                    .run(() -> IntStream.range(0, table.count())
                                            .filter(i -> {
                                                Checkpoint.pass();
                                                double[] x = table.rows().get(i).values();
                                                return Arrays.stream(x)
                                                                .allMatch(t -> known.get()
                                                                                .interval()
                                                                                .locate(t)
                                                                        != Location.OUTSIDE)
                                                        && known.get().locate(x) == Location.OUTSIDE;
                                            })
                                            .boxed()
                                            .collect(Collectors.toSet()));
                    for (int i = 0; i < table.count(); i++) {
                        Checkpoint.pass();
                        for (int j = 0; j < table.dimension(); j++) {
                            Optional<String> why = faultAt(table, known, rows, i, j);
                            if (why.isPresent()) {
                                return new Check(
                                        rows, Optional.of(table.label(i) + ", " + table.name(j) + ": " + why.get()));
                            }
                        }
                    }
                    return new Check(rows, Optional.empty());
                },
                check -> {
                    outside = check.outside();
                    check.firstFault().ifPresentOrElse(fault::say, fault::clear);
                    grid.table().redraw();
                },
                why -> fault.clear());
    }

    private static Optional<String> faultAt(
            PointTable table, Optional<Domain> domain, Set<Integer> outside, int i, int j) {
        double value = table.rows().get(i).values()[j];
        if (Double.isNaN(value) || domain.isEmpty()) {
            return table.fault(i, j);
        }
        if (domain.get().interval().locate(value) == Location.OUTSIDE) {
            return Optional.of(Decimals.pretty(value) + " is outside the domain "
                    + domain.get().interval() + ".");
        }
        return outside.contains(i)
                ? Optional.of("The point is outside the domain " + domain.get() + ".")
                : Optional.empty();
    }

    private boolean isOnBoundary(int row, int column) {
        return domain.filter(
                        known -> known.interval().locate(points.rows().get(row).values()[column]) == Location.BOUNDARY)
                .isPresent();
    }

    @Override
    public int rows() {
        return points.count();
    }

    @Override
    public int columns() {
        return points.dimension();
    }

    @Override
    public String cell(int row, int column) {
        return points.rows().get(row).cell(column);
    }

    @Override
    public String rowName(int row) {
        return points.label(row);
    }

    @Override
    public String columnName(int column) {
        return points.name(column);
    }

    @Override
    public Grid.Look look(int row, int column) {
        return faultAt(points, domain, outside, row, column).isPresent()
                ? Grid.Look.FAULT
                : isOnBoundary(row, column) ? Grid.Look.WARNING : Grid.Look.NUMBER;
    }

    @Override
    public String tip(int row, int column) {
        return faultAt(points, domain, outside, row, column)
                .orElseGet(() -> isOnBoundary(row, column)
                        ? "On the boundary of the domain, where only the forward centers are defined."
                        : Decimals.exact(points.rows().get(row).values()[column]));
    }

    @Override
    public void set(int row, int column, String text) {
        if (row < rows() && column < columns()) {
            session.editPoints(input, "Edit a cell", table -> table.withCell(row, column, text.strip()));
        }
    }
}
