package org.bregman.ui.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.functions.work.Checkpoint;
import org.bregman.io.read.DataSource;
import org.bregman.io.read.Reading;
import org.bregman.io.table.FileTable;
import org.bregman.io.table.ReadLog;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.DataChoice;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.study.ChosenFunction;
import org.bregman.study.data.FunctionSuggestion;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Banner;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Painter;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Shows a file's table at once, and lets the user settle on it whatever the reader could not. */
public final class ImportDialog extends FormDialog {
    private final Session session;
    private final String source;
    private final BiFunction<ReadOptions, ReadLog, Reading> reader;
    private final List<FunctionChoice> functions;
    private final Optional<Path> file;
    private Optional<DataSource> origin = Optional.empty();

    private record Widgets(
            Text name,
            Combo function,
            Label reason,
            PartChoice part,
            FilePreview preview,
            Label count,
            Banner fault,
            Text notes,
            ReadingSettings settings,
            Worker worker) {}

    /**
     * One try at reading.
     *
     * @param firstBad the row and the column of the first cell that is no number, if there is one
     */
    private record Attempt(
            ReadLog log,
            Optional<Reading> reading,
            Optional<FunctionSuggestion> suggestion,
            String fault,
            Optional<Point> firstBad) {}

    private @Nullable Widgets widgets;
    private Optional<Reading> reading = Optional.empty();

    /** Empty while the roles are the detected ones. */
    private List<FileTable.Role> roles = List.of();

    private boolean functionChosen;

    /** The file is that which the reader reads, if it reads one. */
    public ImportDialog(
            Session session, String source, Optional<Path> file, BiFunction<ReadOptions, ReadLog, Reading> reader) {
        super("Import Points", "Import");
        this.session = session;
        this.source = source;
        this.reader = reader;
        this.file = file;
        functions = ChosenFunction.available(session.workspace());
    }

    private Widgets ui() {
        return Objects.requireNonNull(widgets);
    }

    @Override
    protected void create(Composite parent) {
        Manual.helps(parent, "files.md");
        Composite top = Controls.row(parent, 3, 0, 0);
        Text name = Controls.field(top, "Name", source);
        PartChoice part = new PartChoice(top, this::readAnew);
        FilePreview preview = new FilePreview(parent, chosen -> {
            roles = chosen;
            read();
        });
        Label count = Controls.wide(Controls.label(parent, ""));
        count.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        Banner fault = new Banner(parent);
        Text notes = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        notes.setFont(Painter.font(notes));
        Controls.name(notes, "How the file was read");
        GridDataFactory.fillDefaults().grab(true, false).hint(600, 60).applyTo(notes);
        ReadingSettings settings = new ReadingSettings(parent, this::readAnew);
        Composite bottom = Controls.row(parent, 3, 0, 0);
        Controls.label(bottom, "Function");
        Combo function = Controls.choice(
                bottom,
                "The new scenario's function",
                functions.stream().map(ChosenFunction::nameOf).toList(),
                index -> functionChosen = true);
        Label reason = Controls.wide(Controls.label(bottom, ""));
        widgets = new Widgets(
                name,
                function,
                reason,
                part,
                preview,
                count,
                fault,
                notes,
                settings,
                new Worker(parent, "Reading the points"));
        parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                read();
            }
        });
    }

    /** The columns may be others now. */
    private void readAnew() {
        roles = List.of();
        read();
    }

    private String columns(FileTable.Role role) {
        return IntStream.range(0, roles.size())
                .filter(j -> roles.get(j) == role)
                .mapToObj(j -> String.valueOf(j + 1))
                .collect(Collectors.joining(","));
    }

    private void read() {
        reading = Optional.empty();
        allow(false);
        if (!roles.isEmpty() && !roles.contains(FileTable.Role.COORDINATE)) {
            ui().worker().cancel();
            Controls.setText(ui().count(), "");
            ui().fault().say("Click the head of a column, and make it a coordinate.");
            return;
        }
        ReadOptions how = ui().settings()
                .options(
                        ui().part().chosen(),
                        roles.isEmpty() ? Optional.empty() : Optional.of(false),
                        DataChoice.ALL
                                .withColumns(columns(FileTable.Role.COORDINATE), "", columns(FileTable.Role.LABEL))
                                .withWeights(columns(FileTable.Role.WEIGHT)));
        Controls.setText(ui().count(), "Reading…");
        origin = file.map(path -> DataSource.of(path, how));
        ui().worker().run(() -> attempt(how), this::show, ui().fault()::say);
    }

    private Attempt attempt(ReadOptions how) {
        ReadLog log = new ReadLog();
        try {
            Reading read = reader.apply(how, log);
            return new Attempt(log, Optional.of(read), Optional.of(read.suggestion()), "", Optional.empty());
        } catch (InputException e) {
            String why = e.getCause() instanceof InputException inner ? inner.getMessage() : e.getMessage();
            return new Attempt(log, Optional.empty(), Optional.empty(), why, firstBad(log.table));
        }
    }

    private static Optional<Point> firstBad(@Nullable FileTable table) {
        for (int i = 0; table != null && i < table.rows().size(); i++) {
            Checkpoint.pass();
            for (int j = 0; j < table.names().size(); j++) {
                if (table.isBad(i, j)) {
                    return Optional.of(new Point(j, i));
                }
            }
        }
        return Optional.empty();
    }

    private void show(Attempt attempt) {
        ReadLog log = attempt.log();
        reading = attempt.reading();
        ui().preview().show(log.table);
        ui().settings().show(log);
        ui().part().show(log);
        ui().notes().setText(Wording.forWindow(String.join(" ", log.notes())));
        Controls.setText(ui().count(), reading.map(ImportDialog::count).orElse(""));
        attempt.suggestion().ifPresent(this::suggest);
        attempt.firstBad().ifPresent(cell -> ui().preview().reveal(cell.y, cell.x));
        if (reading.isPresent()) {
            ui().fault().clear();
        } else {
            ui().fault()
                    .say(Character.toUpperCase(attempt.fault().charAt(0))
                            + attempt.fault().substring(1));
            if (attempt.firstBad().isEmpty() && (log.parts.size() < 2 || log.part.isPresent())) {
                ui().settings().unfold(true);
            }
        }
        allow(reading.isPresent());
    }

    private static String count(Reading read) {
        PointTable points = read.points();
        int off = (int) points.rows().stream().filter(Row::isOff).count();
        return Wording.count(points.usedCount(), "point") + " with "
                + (read.complex()
                        ? Wording.count(points.dimension() / 2, "complex entry", "complex entries")
                        : Wording.count(points.dimension(), "coordinate"))
                + (off == 0 ? "." : ". " + off + (off == 1 ? " more comes" : " more come") + " in switched off.");
    }

    private void suggest(FunctionSuggestion suggestion) {
        Controls.setText(
                ui().reason(),
                ChosenFunction.nameOf(suggestion.function()) + " suits the data: " + suggestion.reason() + ".");
        IntStream.range(0, functions.size())
                .filter(k -> !functionChosen && functions.get(k).isSameFamily(suggestion.function()))
                .forEach(ui().function()::select);
    }

    @Override
    protected void accept() {
        Reading read = reading.orElseThrow(CancellationException::new);
        String name =
                ui().name().getText().isBlank() ? source : ui().name().getText().strip();
        FunctionChoice function = functions.get(ui().function().getSelectionIndex());
        Scenario imported = Worker.await("Importing", () -> read.scenario(name, function));
        session.add("Import", origin.map(from -> from.keptIn(imported)).orElse(imported));
    }
}
