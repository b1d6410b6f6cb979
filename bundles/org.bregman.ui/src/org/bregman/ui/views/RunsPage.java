package org.bregman.ui.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.figure.drawing.Settings;
import org.bregman.figure.races.DistanceChart;
import org.bregman.figure.races.GapChart;
import org.bregman.figure.scene.Drawing;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Marker;
import org.bregman.figure.scene.Scene;
import org.bregman.io.write.AnswerCells;
import org.bregman.io.write.CsvText;
import org.bregman.io.write.RaceColumn;
import org.bregman.io.write.RaceTable;
import org.bregman.io.write.ResultFormat;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.model.Problem;
import org.bregman.study.runs.Race;
import org.bregman.study.runs.RaceDetail;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.dialogs.FigureDialog;
import org.bregman.ui.dialogs.FigureSource;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.transfer.Scripts;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Grid;
import org.bregman.ui.widgets.Painter;
import org.bregman.ui.widgets.Palette;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPartSite;
import org.jspecify.annotations.Nullable;

/** The methods side by side, with the chart of their gaps. */
public final class RunsPage extends RacePage implements Grid.Model, Editing.Target {
    private static final int NAMES_WIDTH = 178;
    private static final int MOST_COORDINATES = 6;
    private static final int MOST_LETTERS = 44;

    /** What the chart can show. */
    private enum Charted {
        ITERATIONS("Gap against iterations"),
        PROJECTIONS("Gap against projections"),
        FROM("Distance D(x, z) to the limit"),
        TO("Distance D(z, x) from the limit");

        private final String title;

        Charted(String title) {
            this.title = title;
        }

        String setting() {
            return this == ITERATIONS ? "" : Settings.id(this);
        }

        boolean isDistance() {
            return this == FROM || this == TO;
        }
    }

    private final Grid grid;
    private final Text remarks;
    private final Combo against;
    private final ScenePane chart;
    private @Nullable RaceTable table;
    private List<Run> runs = List.of();

    RunsPage(Session session, Composite parent, IWorkbenchPartSite site, Runnable selected) {
        super(session, parent);
        SashForm halves = Controls.filling(new SashForm(this, SWT.HORIZONTAL));
        Composite left = Controls.column(halves);
        grid = new Grid(left, "Runs", this, false);
        grid.setHeaderSizes(NAMES_WIDTH, 26);
        Editing.attach(Controls.wide(grid.table()), this);
        grid.onSelection(selected);
        ContextMenu.install(site, grid.table(), menu -> {
            menu.item("Copy &Table", this::copy);
            menu.item("Copy as &LaTeX", () -> Exports.copy(session, ResultFormat.LATEX));
            menu.item("Copy as &JSON", () -> Exports.copy(session, ResultFormat.JSON));
            menu.separator();
            menu.item("Copy the &Answer", () -> Exports.copyCells(answer()::stream));
            menu.item(
                    "&Export the Answer…",
                    () -> session.store
                            .files()
                            .toSave(
                                    "Export the Answer",
                                    table().race().problem().name() + " answer.csv",
                                    "CSV",
                                    "csv")
                            .ifPresent(this::exportAnswer));
            menu.separator();
            menu.item("Copy as Co&mmand", () -> Scripts.copyCommand(session));
            menu.item("Copy as &Python", () -> Scripts.copyPython(session));
        });
        left.addListener(SWT.Resize, event -> fit());
        Composite below = Palette.own(Controls.filling(Controls.row(left, 1, 6, 6)));
        remarks = Palette.own(Controls.filling(new Text(below, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL)));
        Stream.of(below, remarks).forEach(control -> control.setBackground(Palette.of(Ink.PAPER)));
        remarks.setForeground(Palette.of(Ink.MUTED));
        remarks.setFont(Painter.font(remarks));
        Controls.name(remarks, "Remarks");
        Composite right = Controls.column(halves);
        Composite row = Controls.row(right, 2, 6, 2);
        against = Controls.choice(
                row,
                "What is charted",
                Stream.of(Charted.values()).map(each -> each.title).toList(),
                index -> {
                    session.setView(Map.of("against", Charted.values()[index].setting()));
                    refresh();
                });
        against.setFont(Painter.font(against));
        Controls.wide(against);
        Controls.tool(new ToolBar(row, SWT.FLAT), "export", "Export this chart", item -> export());
        chart = Controls.filling(new ScenePane(right, this::draw));
        halves.setWeights(74, 26);
        banner.floatOver(halves);
        Options.CHANGED.on(this, this::refresh);
    }

    @Override
    protected void show(Problem problem, Optional<Race> race) {
        runs = race.map(Race::runs).orElse(List.of());
        against.select(Stream.of(Charted.values())
                .filter(each -> each.setting().equals(problem.view().get("against")))
                .mapToInt(Enum::ordinal)
                .findFirst()
                .orElse(0));
        table = race.map(now -> new RaceTable(
                        now,
                        Math.min(4, Options.digitsShown()),
                        new RaceDetail(false, charted().isDistance())))
                .orElse(null);
        String text = table == null ? "" : String.join("\n", table.remarks(Method::title));
        if (!text.equals(remarks.getText().replace("\r", ""))) {
            remarks.setText(text);
        }
        grid.table().setVisible(table != null);
        against.getParent().setVisible(!runs.isEmpty());
        grid.table().refresh();
        fit();
        draw();
    }

    private Charted charted() {
        return Charted.values()[against.getSelectionIndex()];
    }

    private Drawing drawing() {
        return charted().isDistance()
                ? new DistanceChart(runs, charted() == Charted.FROM)
                : new GapChart(runs, charted() == Charted.PROJECTIONS);
    }

    /** The point of the selected run, or else of the first that converged. */
    private List<List<String>> answer() {
        Race race = session.solving.requireRace();
        return AnswerCells.of(
                race.problem(),
                selection().stream()
                        .findFirst()
                        .or(() -> race.runs().stream()
                                .filter(run -> run.outcome() == Run.Outcome.CONVERGED)
                                .findFirst())
                        .orElseThrow(() ->
                                new InputException("No method has converged. Select a run to get its last iterate.")),
                CsvText::number);
    }

    public void exportAnswer(Path file) {
        List<List<String>> cells = answer();
        Exports.write(file, out -> CsvText.write(out, ',', cells.stream()));
    }

    private void draw() {
        if (runs.isEmpty()) {
            chart.clear();
        } else {
            Scene scene = drawing().draw(chart.plotSize().x, chart.plotSize().y);
            // The table beside the chart already has each method's marker.
            scene.legend.removeIf(key -> key.marker() != null);
            chart.show(scene, false);
        }
    }

    @Override
    public void export() {
        Problem problem = session.solving.requireRace().problem();
        new FigureDialog(
                        session,
                        FigureSource.of(
                                problem.name() + " gap",
                                drawing(),
                                session.activeItem().orElse(problem).view()))
                .open();
    }

    /** Each column is as wide as its text, and the point has the rest. */
    private void fit() {
        GC gc = new GC(grid.table());
        gc.setFont(JFaceResources.getDefaultFont());
        int names = IntStream.range(0, rows())
                .map(row -> gc.stringExtent(rowName(row)).x + 34)
                .max()
                .orElse(NAMES_WIDTH);
        int room = grid.table().getParent().getSize().x - names - 2;
        for (int c = 0; c < columns(); c++) {
            int column = c;
            int needed = Math.max(
                            gc.stringExtent(columnName(c)).x,
                            IntStream.range(0, rows())
                                    .map(row -> gc.stringExtent(cell(row, column)).x)
                                    .max()
                                    .orElse(0))
                    + 16;
            grid.body().setColumnWidthByPosition(c, c < columns() - 1 ? needed : Math.max(room, 110));
            room -= c < columns() - 1 ? needed : 0;
        }
        gc.dispose();
        grid.setNamesWidth(names);
        GridData data = (GridData) grid.table().getLayoutData();
        int height = 1 + grid.heightOf(Math.clamp(rows(), 2, 7)) + (room < 110 ? 16 : 0);
        if (height != data.heightHint) {
            data.heightHint = height;
            grid.table().requestLayout();
        }
        grid.table().redraw();
    }

    @Override
    protected List<Run> selection() {
        return grid.selectedRows().stream().sorted().map(runs::get).toList();
    }

    private RaceTable table() {
        return Objects.requireNonNull(table);
    }

    @Override
    public int rows() {
        return table == null ? 0 : runs.size();
    }

    @Override
    public int columns() {
        return table == null ? 0 : table().columns().size() + 1;
    }

    @Override
    public String rowName(int row) {
        return Wording.cut(runs.get(row).method().title(), MOST_LETTERS);
    }

    @Override
    public Optional<Marker> rowMarker(int row) {
        return Optional.of(Marker.of(runs.get(row), runs));
    }

    @Override
    public String columnName(int column) {
        return column < columns() - 1 ? table().columns().get(column).title : "Point";
    }

    @Override
    public String cell(int row, int column) {
        return column < columns() - 1 ? table().cell(row, column) : table().point(row, MOST_COORDINATES);
    }

    @Override
    public String tip(int row, int column) {
        if (column == columns() - 1) {
            return new RaceTable(table().race(), Options.ALL_DIGITS).point(row, 4 * MOST_COORDINATES);
        }
        RaceColumn kind = table().columns().get(column);
        if (kind == RaceColumn.STATUS) {
            return runs.get(row).message().isEmpty()
                    ? "The stop rule was met."
                    : runs.get(row).message();
        }
        return kind.meaning.isEmpty() ? cell(row, column) : kind.meaning;
    }

    @Override
    public Grid.Look look(int row, int column) {
        return column > 0
                ? Grid.Look.NUMBER
                : switch (runs.get(row).outcome()) {
                    case CONVERGED -> Grid.Look.GOOD;
                    case STOPPED -> Grid.Look.NOTICE;
                    case FAILED -> Grid.Look.WARNING;
                };
    }

    @Override
    public void selectAll() {
        grid.selection().selectAll();
    }

    /** Copies the whole table, with every digit, as CSV. */
    @Override
    public void copy() {
        Exports.copy(session, ResultFormat.CSV);
    }

    @Override
    public boolean setFocus() {
        return grid.table().setFocus();
    }
}
