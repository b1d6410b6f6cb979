package org.bregman.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.figure.scene.Marker;
import org.bregman.io.write.ComparisonTable;
import org.bregman.io.write.ProofText;
import org.bregman.io.write.ResultColumn;
import org.bregman.io.write.ResultFormat;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.solver.Center;
import org.bregman.study.Comparison;
import org.bregman.study.ResultCoordinates;
import org.bregman.study.ResultGuide;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.transfer.Scripts;
import org.bregman.ui.widgets.ColumnFit;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Grid;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The centers side by side, with the classical circumcenter for reference. */
public final class ComparisonView extends LiveView implements Grid.Model, Editing.Target {
    private static final int NAMES_WIDTH = 134;

    private @Nullable Grid grid;
    private @Nullable ComparisonRows lines;
    private @Nullable ResultPanel panel;
    private @Nullable ResultChoice choice;
    private @Nullable RemedyBar remedies;
    /** Whether the grid's selection is being made to follow the session's. */
    private boolean following;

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
        return lines().table();
    }

    private ComparisonRows lines() {
        return Objects.requireNonNull(lines);
    }

    @Override
    protected void create(Composite parent) {
        remedies = new RemedyBar(session, parent);
        choice = new ResultChoice(session, parent, this::refresh);
        SashForm halves = Controls.filling(new SashForm(parent, SWT.HORIZONTAL));
        grid = new Grid(Controls.column(halves), "Results", this, false);
        panel = new ResultPanel(session, halves);
        halves.setWeights(66, 34);
        halves.setMaximizedControl(grid().table().getParent());
        session.resultChanged.on(parent, this::explain);
        NatTable control = Controls.filling(grid().table());
        grid().setHeaderSizes(NAMES_WIDTH, 26);
        Editing.attach(control, this);
        control.addListener(SWT.Resize, event -> fit());
        grid().onSelection(() -> {
            int[] selected = grid().selection().getSelectedColumnPositions();
            if (!following && selected.length == 1 && selected[0] < columns()) {
                session.selectResult(
                        Optional.of(table().columns().get(selected[0]).kind()));
                explain();
            }
            publish();
        });
        ContextMenu.install(getSite(), control, menu -> {
            menu.item("&Copy", this::copy);
            menu.item("Copy &Table", () -> {
                selectAll();
                copy();
            });
            menu.item("Copy as &LaTeX", () -> Exports.copy(session, ResultFormat.LATEX));
            menu.item("Copy as &JSON", () -> Exports.copy(session, ResultFormat.JSON));
            menu.separator();
            menu.item("Copy the Proo&fs as LaTeX", () -> Exports.copyProofs(session, Optional.empty()));
            menu.item("Save a C&hecker of the Proofs…", () -> Exports.checker(session));
            menu.separator();
            menu.item("Copy as Co&mmand", () -> Scripts.copyCommand(session));
            menu.item("Copy as &Python", () -> Scripts.copyPython(session));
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
                        .forEach(
                                box -> box.setEnabled(session.activeProblem().isEmpty() && !session.sideBySide.isOn()));
                session.sideBySide.changed.on(boxes, offer);
                session.solving.changed.on(boxes, offer);
                toggle(
                        boxes,
                        "Dual operators",
                        "Add the two centers that duality relates to the forward ones (Propositions 5.3 and 5.4)",
                        "dualColumns",
                        Options::dualColumns);
                toggle(
                        boxes,
                        "High precision",
                        "Compute more digits of each center, from the numbers exactly as you typed them. Preferences sets how many.",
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
        session.solving.proved.on(parent, this::refresh);
    }

    @Override
    protected Optional<Composite> createSideBySide(Composite parent) {
        return Optional.of(new ComparedResults(session, parent, getSite()));
    }

    @Override
    protected Optional<RacePage> createRacePage(Composite parent) {
        return Optional.of(new RunsPage(session, parent, getSite(), this::publish));
    }

    /** The centers of the selected columns. */
    @Override
    protected List<?> selection() {
        return lines == null || !isCurrent()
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

    @Override
    protected boolean showSoFar(Solving.Solved partly) {
        if (choice().groupKind().isPresent() || choice().shown() != ResultCoordinates.USUAL) {
            return false;
        }
        Objects.requireNonNull(remedies).show(partly.comparison());
        if (partly.comparison().results().isEmpty()) {
            blank();
        } else {
            show(partly.comparison(), ResultCoordinates.USUAL, Options.digitsShown());
        }
        return true;
    }

    /** Shows the panel if the selected result is in the table, and selects its column if another view chose it. */
    private void explain() {
        int[] selected = grid().selection().getSelectedColumnPositions();
        OptionalInt column = IntStream.concat(Arrays.stream(selected), IntStream.range(0, columns()))
                .filter(c -> c < columns()
                        && session.result()
                                .equals(Optional.of(table().columns().get(c).kind())))
                .findFirst();
        ResultPanel beside = Objects.requireNonNull(panel);
        column.ifPresent(c ->
                beside.show(table(), c, session.active().map(Scenario::function).orElse(FunctionChoice.ENERGY)));
        ((SashForm) beside.getParent())
                .setMaximizedControl(column.isPresent() ? null : grid().table().getParent());
        following = true;
        if (column.isPresent() && Arrays.stream(selected).noneMatch(c -> c == column.getAsInt())) {
            grid().selection().selectCell(column.getAsInt(), 0, false, false);
        } else if (column.isEmpty() && selected.length == 1) {
            grid().selection().clear();
        }
        following = false;
        column.ifPresent(grid()::reveal);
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
        lines = new ComparisonRows(next);
        grid().table().setVisible(true);
        if (before != 100 * rows() + columns()) {
            grid().pinRows(0);
            grid().body().resetRowHeightConfiguration(false);
            grid().table().refresh();
        }
        grid().pinRows(lines().pinned());
        fit();
        explain();
    }

    @Override
    protected void blank() {
        Objects.requireNonNull(remedies).hide();
        grid().pinRows(0);
        lines = null;
        if (choice().groupKind().isEmpty()) {
            choice().hide();
        }
        grid().table().setVisible(false);
        grid().table().refresh();
        explain();
    }

    private void fit() {
        if (lines != null) {
            ColumnFit.apply(grid(), this);
        }
    }

    private int explanationRow() {
        return rows() - 1;
    }

    @Override
    public int rows() {
        return lines == null ? 0 : lines().count();
    }

    @Override
    public int columns() {
        return lines == null ? 0 : table().columns().size();
    }

    @Override
    public String rowName(int row) {
        return lines().line(row).name();
    }

    @Override
    public String columnName(int column) {
        return table().columns().get(column).title();
    }

    @Override
    public String cell(int row, int column) {
        return lines().cell(row, column);
    }

    @Override
    public String tip(int row, int column) {
        ResultColumn center = table().columns().get(column);
        return row == 0 || row == explanationRow()
                ? (ResultGuide.gist(center.kind()) + ". " + ProofText.verdict(center.result())).strip()
                        + " Click for more."
                : Arrays.stream(lines().line(row).sources())
                        .limit(16)
                        .mapToObj(source -> table().cell(source, column, 17))
                        .collect(Collectors.joining("   "));
    }

    @Override
    public Optional<Marker> marker(int column) {
        return Optional.of(Marker.of(table().columns().get(column).kind()));
    }

    @Override
    public Grid.Look look(int row, int column) {
        Center center = table().columns().get(column).center();
        if (row > 0) {
            return row == explanationRow()
                    ? Grid.Look.PROSE
                    : lines().line(row).sources().length > 1 ? Grid.Look.ENTRIES : Grid.Look.NUMBER;
        }
        return look(center);
    }

    static Grid.Look look(Center center) {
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
        Rectangle block = grid().selected().orElse(new Rectangle(0, 0, columns(), rows()));
        ComparisonRows shown = lines();
        Exports.copyCells(() -> shown.cells(block));
    }

    @Override
    protected void focus() {
        grid().table().setFocus();
    }

    @Override
    protected String scenarioPage() {
        return "window.md#the-comparison";
    }
}
