package org.bregman.ui.dialogs;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.io.table.ReadLog;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.MarginTable;
import org.bregman.model.Problem;
import org.bregman.model.tables.CrossTable;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.Row;
import org.bregman.model.tables.TablePart;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Banner;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Grid;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** Shows a file's table with its names and its wanted sums marked, and lets the user settle what each edge is. */
public final class RakeDialog extends FormDialog implements Grid.Model {
    private static final CrossTable NO_TABLE =
            new CrossTable(List.of(Row.of("", new double[0])), Map.of(), false, List.of());

    private final Session session;
    private final BiFunction<ReadOptions, ReadLog, CrossTable> reader;
    private final String name;
    private final Map<TablePart, Boolean> answers = new EnumMap<>(TablePart.class);
    private final Map<TablePart, Combo> choices = new EnumMap<>(TablePart.class);

    private record Widgets(
            Grid grid, Label summary, Banner fault, PartChoice part, ReadingSettings settings, Worker worker) {}

    /** The table as it is now understood, with its problem or with why there is none. */
    private record Attempt(CrossTable table, Optional<Problem> problem, String summary, String fault) {}

    private @Nullable Widgets widgets;
    private Attempt shown = new Attempt(NO_TABLE, Optional.empty(), "", "");
    private boolean zeros;

    public RakeDialog(Session session, String name, BiFunction<ReadOptions, ReadLog, CrossTable> reader) {
        super("Rake a Table", "Rake");
        this.session = session;
        this.name = name;
        this.reader = reader;
    }

    private Widgets ui() {
        return Objects.requireNonNull(widgets);
    }

    @Override
    protected void create(Composite parent) {
        Manual.helps(parent, "iterations.md#raking-a-table");
        Composite top = Controls.row(parent, 2, 0, 0);
        Controls.label(top, "Names are grey, and wanted sums green. Click an edge to change what it is.");
        PartChoice sheet = new PartChoice(top, this::read);
        Grid grid = new Grid(parent, "The file's table", this, false);
        grid.setHeaderSizes(48, 26);
        Controls.name(grid.table(), "The file's table");
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 220).applyTo(grid.table());
        grid.table()
                .addListener(
                        SWT.MouseUp,
                        event -> edgeAt(grid.rowAt(event.y), grid.columnAt(event.x))
                                .ifPresent(part -> answer(part, !shown.table.has(part))));
        Composite form = Controls.row(parent, 4, 0, 0);
        choice(form, TablePart.HEADER, "First row", "Names");
        choice(form, TablePart.COLUMN_SUMS, "Last row", "Wanted sums");
        choice(form, TablePart.LABELS, "First column", "Names");
        choice(form, TablePart.ROW_SUMS, "Last column", "Wanted sums");
        Controls.button(parent, SWT.CHECK, "Count missing cells as 0", "", button -> {
            zeros = button.getSelection();
            update();
        });
        widgets = new Widgets(
                grid,
                Controls.wide(Controls.label(parent, "")),
                new Banner(parent),
                sheet,
                new ReadingSettings(parent, this::read),
                new Worker(parent, "Reading the table"));
        ui().settings().hidePointChoices();
        GridDataFactory.fillDefaults().hint(720, 70).applyTo(ui().summary());
        parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                read();
            }
        });
    }

    private void choice(Composite form, TablePart part, String edge, String content) {
        Controls.label(form, edge);
        choices.put(
                part,
                Controls.wide(
                        Controls.choice(form, edge, List.of("Data", content), index -> answer(part, index == 1))));
    }

    /** A corner belongs to two edges, and so to neither. A header of the grid has the index −1. */
    private Optional<TablePart> edgeAt(int row, int column) {
        List<TablePart> edges = new ArrayList<>();
        if (row >= 0 && row < Math.max(1, shown.table.top())) {
            edges.add(TablePart.HEADER);
        }
        if (column == 0) {
            edges.add(TablePart.LABELS);
        }
        if (row == rows() - 1) {
            edges.add(TablePart.COLUMN_SUMS);
        }
        if (column == columns() - 1) {
            edges.add(TablePart.ROW_SUMS);
        }
        return edges.size() == 1 ? Optional.of(edges.getFirst()) : Optional.empty();
    }

    private void answer(TablePart part, boolean present) {
        answers.put(part, present);
        update();
    }

    /** The table may be another now, so the answers about its edges go. */
    private void read() {
        allow(false);
        answers.clear();
        ReadOptions how = ui().settings().options(ui().part().chosen(), Optional.empty(), DataChoice.ALL);
        ReadLog log = new ReadLog();
        boolean missingIsZero = zeros;
        Consumer<Attempt> shows = attempt -> {
            ui().part().show(log);
            ui().settings().show(log);
            show(attempt);
            ui().grid().table().refresh();
        };
        ui().worker()
                .run(
                        () -> attempt(reader.apply(how, log).told(Map.of(), missingIsZero)),
                        shows::accept,
                        why -> shows.accept(new Attempt(NO_TABLE, Optional.empty(), "", why)));
    }

    private void update() {
        if (shown.table == NO_TABLE) {
            return;
        }
        allow(false);
        CrossTable table = shown.table;
        Map<TablePart, Boolean> told = Map.copyOf(answers);
        boolean missingIsZero = zeros;
        ui().worker().run(() -> attempt(table.told(told, missingIsZero)), this::show, ui().fault()::say);
    }

    private Attempt attempt(CrossTable table) {
        try {
            MarginTable margins = MarginTable.of(table);
            Problem problem = margins.problem(name);
            String summary = margins.rowNames().size() + " rows and "
                    + margins.columnNames().size() + " columns of data. " + String.join(" ", margins.notes());
            boolean complete = table.has(TablePart.ROW_SUMS) && table.has(TablePart.COLUMN_SUMS);
            String rest = complete
                    ? ""
                    : " Where the file has no sums, the present ones will stand beside the table, for you to type over.";
            return new Attempt(
                    table,
                    Optional.of(problem),
                    summary + rest,
                    complete ? margins.conflict().orElse("") : "");
        } catch (InputException e) {
            return new Attempt(table, Optional.empty(), "", e.getMessage());
        }
    }

    private void show(Attempt attempt) {
        shown = attempt;
        choices.forEach((part, choice) -> {
            choice.deselectAll();
            if (attempt.table.parts().containsKey(part)) {
                choice.select(attempt.table.has(part) ? 1 : 0);
            }
        });
        Controls.setText(ui().summary(), Wording.forWindow(attempt.summary));
        if (attempt.fault.isEmpty()) {
            ui().fault().clear();
        } else {
            ui().fault().say(attempt.fault);
        }
        ui().grid().table().redraw();
        allow(attempt.problem.isPresent());
    }

    @Override
    protected void accept() {
        session.add("Import a table", shown.problem.orElseThrow(CancellationException::new));
    }

    @Override
    public int rows() {
        return shown.table == NO_TABLE ? 0 : shown.table.rows().size();
    }

    @Override
    public int columns() {
        return shown.table.width();
    }

    @Override
    public String cell(int row, int column) {
        return shown.table.cell(row, column);
    }

    @Override
    public String rowName(int row) {
        return String.valueOf(row + 1);
    }

    @Override
    public String columnName(int column) {
        return String.valueOf(column + 1);
    }

    @Override
    public Grid.Look look(int row, int column) {
        CrossTable table = shown.table;
        if (edgeAt(row, column).filter(part -> !table.parts().containsKey(part)).isPresent()) {
            return Grid.Look.WARNING;
        }
        return switch (table.role(row, column)) {
            case NAME -> Grid.Look.NOTICE;
            case CORNER -> Grid.Look.OFF;
            case SUM -> table.fault(row, column).isPresent() ? Grid.Look.FAULT : Grid.Look.GOOD;
            case DATA -> table.fault(row, column).isPresent() ? Grid.Look.FAULT : Grid.Look.NUMBER;
        };
    }
}
