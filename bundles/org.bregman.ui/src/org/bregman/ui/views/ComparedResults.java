package org.bregman.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.SpreadsheetText;
import org.bregman.base.Wording;
import org.bregman.figure.scene.Marker;
import org.bregman.io.write.ComparisonTable;
import org.bregman.io.write.ResultColumn;
import org.bregman.study.Comparison;
import org.bregman.ui.session.Options;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.SideBySide;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.transfer.Exports;
import org.bregman.ui.widgets.Banner;
import org.bregman.ui.widgets.ColumnFit;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Grid;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;

/** The results of several scenarios, with those of one kind next to each other. */
public final class ComparedResults extends Composite implements Grid.Model, Editing.Target {
    private static final List<String> FIRST = List.of("Scenario", "Function", "Status");
    private static final int MOST_LETTERS = 24;

    private final SideBySide shown;
    private final Banner banner = new Banner(this);
    private final Grid grid;
    private List<Comparison> results = List.of();
    private List<ComparisonTable> tables = List.of();
    private int coordinates;
    private List<String> measures = List.of();

    ComparedResults(Session session, Composite parent, IWorkbenchPartSite site) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        shown = session.sideBySide;
        grid = new Grid(this, "Results side by side", this, false);
        grid.setHeaderSizes(134, 26);
        Editing.attach(Controls.filling(grid.table()), this);
        grid.table().addListener(SWT.Resize, event -> ColumnFit.apply(grid, this));
        ContextMenu.install(site, grid.table(), menu -> menu.item("&Copy the Table", this::copy));
        shown.changed.on(this, this::refresh);
        Options.CHANGED.on(this, this::refresh);
        refresh();
    }

    private void refresh() {
        results = shown.results();
        tables = results.stream()
                .map(each -> ComparisonTable.ofAll(each, Options.digitsShown()))
                .toList();
        coordinates = tables.stream().mapToInt(ComparisonTable::dimension).max().orElse(0);
        measures = tables.stream()
                .flatMap(table ->
                        IntStream.range(1 + table.dimension(), table.rowCount()).mapToObj(table::rowName))
                .distinct()
                .toList();
        if (shown.isBusy()) {
            banner.busy("Solving…", shown::cancel);
        } else if (shown.remark().isEmpty()) {
            banner.clear();
        } else {
            banner.say(shown.remark());
        }
        grid.body().resetRowHeightConfiguration(false);
        grid.table().refresh();
        ColumnFit.apply(grid, this);
    }

    private ComparisonTable table(int column) {
        return tables.get(column % tables.size());
    }

    private ResultColumn result(int column) {
        return table(column).columns().get(column / tables.size());
    }

    @Override
    public int rows() {
        return tables.isEmpty() ? 0 : FIRST.size() + coordinates + measures.size() + 1;
    }

    @Override
    public int columns() {
        return tables.isEmpty()
                ? 0
                : tables.size() * tables.getFirst().columns().size();
    }

    @Override
    public String columnName(int column) {
        return result(column).title();
    }

    @Override
    public Optional<Marker> marker(int column) {
        return Optional.of(Marker.of(result(column).kind()));
    }

    /** A coordinate has the names that the scenarios give it. */
    @Override
    public String rowName(int row) {
        int j = row - FIRST.size();
        if (j < 0) {
            return FIRST.get(row);
        }
        if (j < coordinates) {
            return tables.stream()
                    .filter(table -> j < table.dimension())
                    .map(table -> table.rowName(j + 1))
                    .distinct()
                    .collect(Collectors.joining(", "));
        }
        return row == rows() - 1 ? "Explanation" : measures.get(j - coordinates);
    }

    private String cell(int row, int column, int digits) {
        Comparison own = results.get(column % tables.size());
        ComparisonTable table = table(column);
        if (row < 2) {
            return row == 0 ? own.scenario().name() : own.function().title();
        }
        if (row == rows() - 1) {
            return result(column).briefExplanation();
        }
        IntStream sources = row < FIRST.size() + coordinates
                ? IntStream.of(row - 2).filter(source -> source <= table.dimension())
                : IntStream.range(1 + table.dimension(), table.rowCount())
                        .filter(source -> table.rowName(source).equals(rowName(row)));
        return sources.mapToObj(source -> table.cell(source, column / tables.size(), digits))
                .findFirst()
                .orElse("");
    }

    @Override
    public String cell(int row, int column) {
        String text = cell(row, column, Options.digitsShown());
        return row < 2 ? Wording.cutInTheMiddle(text, MOST_LETTERS) : text;
    }

    @Override
    public String tip(int row, int column) {
        return cell(row, column, Options.ALL_DIGITS);
    }

    @Override
    public Grid.Look look(int row, int column) {
        return row == 2
                ? ComparisonView.look(result(column).center())
                : row == rows() - 1 ? Grid.Look.PROSE : Grid.Look.NUMBER;
    }

    /** The whole table, with every digit that is supported. */
    @Override
    public void copy() {
        List<List<String>> cells = IntStream.range(-1, rows())
                .mapToObj(row -> IntStream.range(-1, columns())
                        .mapToObj(column -> {
                            String text = column < 0
                                    ? row < 0 ? "" : rowName(row)
                                    : row < 0 ? columnName(column) : tip(row, column);
                            return column < 0 || row < 2 ? SpreadsheetText.guard(text) : text;
                        })
                        .toList())
                .toList();
        Exports.copyCells(cells::stream);
    }
}
