package org.bregman.ui.dialogs;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.Coordinates;
import org.bregman.model.Scenario;
import org.bregman.model.tables.MatrixRepair;
import org.bregman.model.tables.PointLayout;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Preparation;
import org.bregman.study.ChosenFunction;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Chooses a scenario's coordinates and labels, and how its points are shifted and scaled. No cell changes. */
public final class DataDialog extends FormDialog {
    /** A wider table is not listed; its columns are switched in the grid. */
    private static final int MOST_LISTED = 2000;

    private final ItemInput input;
    private final PointTable points;
    private final PointLayout layout;
    private Supplier<Preparation> chosen = () -> Preparation.NONE;

    public DataDialog(ItemInput input) {
        super("Choose the Data", "Apply");
        this.input = input;
        Scenario scenario = input.scenario().orElseThrow();
        points = scenario.points();
        layout = Worker.await("Making the function", () -> ChosenFunction.layoutOf(scenario.function()));
    }

    @Override
    protected void create(Composite parent) {
        Manual.helps(parent, "data.md");
        Preparation now = points.preparation();
        List<String> names = IntStream.range(0, Math.min(MOST_LISTED, points.dimension()))
                .mapToObj(points::name)
                .toList();
        Controls.label(
                parent, names.size() < points.dimension() ? "Coordinates, of the first 2,000 columns" : "Coordinates");
        Table columns = new Table(parent, SWT.CHECK | SWT.BORDER);
        Controls.name(columns, "Coordinates");
        GridDataFactory.fillDefaults().grab(true, true).hint(380, 170).applyTo(columns);
        for (int j = 0; j < names.size(); j++) {
            TableItem item = new TableItem(columns, SWT.NONE);
            item.setText(names.get(j));
            item.setChecked(!now.unused().contains(j));
        }
        Composite all = Controls.row(parent, 2, 0, 0);
        for (String text : List.of("All", "None")) {
            Controls.button(
                    all,
                    SWT.PUSH,
                    text,
                    "",
                    button -> Arrays.stream(columns.getItems()).forEach(item -> item.setChecked(text.equals("All"))));
        }
        Composite form = Controls.row(parent, 2, 0, 0);
        Controls.label(form, "Labels from");
        Combo label = Controls.wide(Controls.choice(
                form,
                "A column of labels is not a coordinate",
                Stream.concat(Stream.of("The points' own labels"), names.stream())
                        .toList(),
                index -> {}));
        label.select(now.labelColumn() + 1);
        Text add = Controls.field(form, "Add to each", now.add());
        add.setMessage("Nothing, or a pseudo-count such as 1/2");
        Button scale = Controls.button(
                parent,
                SWT.CHECK,
                "Divide each coordinate by its standard deviation",
                "For columns in different units",
                button -> {});
        scale.setSelection(now.scaleColumns());
        Controls.show(scale, !layout.hasMatrix() || now.scaleColumns());
        Supplier<MatrixRepair> repair = layout.hasMatrix() || !now.repair().isNone()
                ? repairFields(parent, now.repair())
                : () -> MatrixRepair.NONE;
        Button normalize = Controls.button(
                parent,
                SWT.CHECK,
                layout.hasMatrix() ? "Then scale each matrix to trace 1" : "Then scale each point to sum 1",
                "",
                button -> {});
        normalize.setSelection(now.normalize());
        chosen = () -> new Preparation(
                IntStream.range(0, points.dimension())
                        .filter(j -> j < names.size()
                                ? !columns.getItem(j).getChecked()
                                : now.unused().contains(j))
                        .boxed()
                        .collect(Collectors.toSet()),
                now.labelColumn() >= names.size() && label.getSelectionIndex() == 0
                        ? now.labelColumn()
                        : label.getSelectionIndex() - 1,
                add.getText().strip(),
                scale.getSelection(),
                repair.get(),
                normalize.getSelection());
    }

    private static Supplier<MatrixRepair> repairFields(Composite parent, MatrixRepair now) {
        Button symmetrize =
                Controls.button(parent, SWT.CHECK, "Replace each matrix by its symmetric part", "", button -> {});
        symmetrize.setSelection(now.symmetrize());
        Button clip = Controls.button(parent, SWT.CHECK, "Raise negative eigenvalues to 0", "", button -> {});
        clip.setSelection(now.clip());
        Text ridge = Controls.field(Controls.row(parent, 2, 0, 0), "Add to the diagonal", now.ridge());
        ridge.setMessage("Nothing, or a ridge such as 1e-6");
        return () -> new MatrixRepair(
                symmetrize.getSelection(), clip.getSelection(), ridge.getText().strip());
    }

    @Override
    protected void accept() {
        Preparation how = chosen.get();
        if (IntStream.range(0, points.dimension()).noneMatch(how::isCoordinate)) {
            throw new InputException("Choose at least one coordinate.");
        }
        Stream.of(how.add(), how.repair().ridge())
                .filter(typed -> !typed.isEmpty())
                .forEach(Coordinates::parse);
        input.session().editPoints(input, "Choose the data", table -> table.withPreparation(how));
    }
}
