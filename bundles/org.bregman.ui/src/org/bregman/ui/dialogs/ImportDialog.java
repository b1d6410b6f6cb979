package org.bregman.ui.dialogs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bregman.functions.support.Decimals;
import org.bregman.io.read.Reading;
import org.bregman.io.table.ReadOptions;
import org.bregman.model.DataChoice;
import org.bregman.model.FunctionChoice;
import org.bregman.model.PointTable;
import org.bregman.model.PreparedPoints;
import org.bregman.model.Row;
import org.bregman.study.ChosenFunction;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Grid;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Reads points with a preview, and lets the user settle whatever the reader could not. */
public final class ImportDialog extends FormDialog implements Grid.Model {
    private static final List<String> ANSWERS = List.of("Detect", "Yes", "No");
    private final Session session;
    private final String source;
    private final Function<ReadOptions, Reading> reader;
    private final List<FunctionChoice> functions;
    private final Map<String, Combo> options = new HashMap<>();

    private record Widgets(
            Text name,
            Combo function,
            Text encoding,
            Text sheet,
            Supplier<DataChoice> choice,
            Grid preview,
            Text notes,
            Worker worker) {}

    private @Nullable Widgets widgets;

    /** What was read, and the points that it gives. */
    private record Preview(Reading reading, PointTable points) {}

    private Optional<Preview> reading = Optional.empty();

    public ImportDialog(Session session, String source, Function<ReadOptions, Reading> reader) {
        super("Import Points", "Import");
        this.session = session;
        functions = ChosenFunction.available(session.workspace());
        this.source = source;
        this.reader = reader;
    }

    private Widgets ui() {
        return Objects.requireNonNull(widgets);
    }

    @Override
    protected void create(Composite parent) {
        Composite form = Controls.row(parent, 4, 0, 0);
        Text name = Controls.field(form, "Name", source);
        Controls.label(form, "Function");
        Combo function = Controls.wide(Controls.choice(
                form,
                "The new scenario's function",
                functions.stream().map(ChosenFunction::nameOf).toList(),
                index -> {}));
        function.select(Math.max(
                0,
                functions.stream()
                        .map(FunctionChoice::id)
                        .toList()
                        .indexOf(session.active().map(s -> s.function().id()).orElse("negative-entropy"))));
        option(form, "Points are", List.of("Rows", "Columns"));
        option(form, "Separator", List.of("Detect", "Comma", "Semicolon", "Tab", "Spaces"));
        option(form, "Header row", ANSWERS);
        option(form, "Decimal mark", List.of("Detect", "Comma", "Point"));
        option(form, "Labels first", ANSWERS);
        Text encoding = Controls.field(form, "Encoding", "");
        Text sheet = Controls.field(form, "Sheet or variable", "");
        encoding.setMessage("Detect");
        sheet.setMessage("The one with a table");
        Supplier<DataChoice> choice = choiceFields(form);
        Grid preview = new Grid(parent, this, false);
        preview.setHeaderSizes(100, 25);
        GridDataFactory.fillDefaults().grab(true, true).hint(700, 150).applyTo(preview.table());
        widgets = new Widgets(
                name,
                function,
                encoding,
                sheet,
                choice,
                preview,
                report(parent, 600, 50),
                new Worker(parent, "Reading the points"));
        Stream.of(encoding, sheet).forEach(text -> text.addListener(SWT.Modify, event -> read()));
        parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                read();
            }
        });
    }

    private Supplier<DataChoice> choiceFields(Composite form) {
        Text use = choiceField(form, "Coordinates", "All, or such as 2-5 or a,e,i");
        Text label = choiceField(form, "Label column", "Detect, or a name or number");
        Text drop = choiceField(form, "Leave out", "No column");
        Text rows = choiceField(form, "Points", "All, or such as 1-50");
        Text add = choiceField(form, "Add to each", "Nothing, or a pseudo-count");
        Button normalize = Controls.button(
                form, SWT.CHECK, "Scale each point to sum 1", "The cells keep their values", button -> read());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(normalize);
        return () -> new DataChoice(
                use.getText(),
                drop.getText(),
                label.getText(),
                rows.getText(),
                add.getText(),
                normalize.getSelection());
    }

    private Text choiceField(Composite form, String name, String hint) {
        Text field = Controls.field(form, name, "");
        field.setMessage(hint);
        field.addListener(SWT.Modify, event -> read());
        return field;
    }

    private void option(Composite form, String name, List<String> items) {
        Controls.label(form, name);
        options.put(name, Controls.wide(Controls.choice(form, name, items, index -> read())));
    }

    private Optional<Integer> chosen(String name) {
        return Optional.of(options.get(name).getSelectionIndex()).filter(index -> index > 0);
    }

    private void read() {
        Function<Text, Optional<String>> typed =
                text -> Optional.of(text.getText().strip()).filter(value -> !value.isEmpty());
        ReadOptions how = new ReadOptions(
                chosen("Points are").isPresent(),
                chosen("Separator").map(index -> ",;\t ".charAt(index - 1)),
                chosen("Decimal mark").map(index -> index == 1),
                chosen("Header row").map(index -> index == 1),
                chosen("Labels first").map(index -> index == 1),
                typed.apply(ui().encoding()),
                typed.apply(ui().sheet()),
                ui().choice().get(),
                true);
        show(Optional.empty(), "Reading…");
        ui().worker()
                .run(
                        () -> {
                            Reading read = reader.apply(how);
                            return new Preview(
                                    read, PreparedPoints.of(read.points()).table());
                        },
                        read -> show(
                                Optional.of(read),
                                read.points().count() + " points in dimension "
                                        + read.points().dimension() + ". "
                                        + String.join(" ", read.reading().notes())),
                        why -> show(Optional.empty(), why.replaceAll("\\(--[^)]*\\)", "above")));
    }

    private void show(Optional<Preview> read, String text) {
        reading = read;
        ui().notes().setText(text);
        ui().preview().table().refresh();
        allow(read.isPresent());
    }

    @Override
    protected void accept() {
        session.add(
                "Import",
                reading.orElseThrow(CancellationException::new)
                        .reading()
                        .scenario(
                                ui().name().getText().isBlank()
                                        ? source
                                        : ui().name().getText().strip(),
                                functions.get(ui().function().getSelectionIndex())));
    }

    private PointTable points() {
        return reading.orElseThrow().points();
    }

    @Override
    public int rows() {
        return reading.isEmpty() ? 0 : points().count();
    }

    @Override
    public int columns() {
        return reading.isEmpty() ? 0 : points().dimension();
    }

    @Override
    public String cell(int row, int column) {
        Row point = points().rows().get(row);
        return reading.orElseThrow().reading().points().preparation().changesValues()
                ? Decimals.digits(point.values()[column], 6)
                : point.cell(column);
    }

    @Override
    public String rowName(int row) {
        return points().label(row);
    }

    @Override
    public String columnName(int column) {
        return points().name(column);
    }
}
