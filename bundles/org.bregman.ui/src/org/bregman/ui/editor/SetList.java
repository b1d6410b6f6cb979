package org.bregman.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.ProblemSet;
import org.bregman.model.problems.RowsSet;
import org.bregman.model.problems.SetChoice;
import org.bregman.model.problems.SetKind;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;

/** A problem's sets in order, with the form of the selected one below. */
final class SetList {

    /** Two fields with their labels, and a switch. */
    private static final int COLUMNS = 5;

    private final ItemInput input;
    private final Session session;
    private final Table table;
    private final Composite form;
    /** What shows each part of the selected set. */
    private final List<Consumer<Numbers>> fields = new ArrayList<>();

    private final List<ToolItem> tools = new ArrayList<>();
    private List<ProblemSet> sets = List.of();

    private @Nullable Button approximate;
    private @Nullable Button eachRow;

    /** The place and the kind of the set that the form was made for. */
    private int index = -1;

    private @Nullable SetKind kind;

    /** The menu that adds a set gets more items. */
    SetList(Composite parent, ItemInput input, Consumer<Menu> more) {
        this.input = input;
        session = input.session();
        Composite box = Controls.row(parent, 2, 0, 0);
        table = new Table(box, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, 42).applyTo(table);
        Controls.name(table, "Sets");

        table.addListener(SWT.Selection, event -> choose(table.getSelectionIndex()));
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
                remove();
            }
        });
        Composite bars = new Composite(box, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(bars);
        ToolBar upper = new ToolBar(bars, SWT.FLAT);
        ToolBar lower = new ToolBar(bars, SWT.FLAT);
        Controls.menuTool(upper, "add", "Add a set", menu -> {
            SetChoice.kinds()
                    .forEach(each -> Controls.item(menu, SWT.PUSH, each.title(), () -> add(each))
                            .setToolTipText(each.meaning()));
            more.accept(menu);
        });
        tools.add(Controls.tool(upper, "remove", "Remove this set", item -> remove()));
        tools.add(Controls.tool(lower, "up", "Project onto this set earlier", item -> move(-1)));
        tools.add(Controls.tool(lower, "down", "Project onto this set later", item -> move(1)));
        form = Controls.row(box, COLUMNS, 0, 0);
        ((GridData) form.getLayoutData()).horizontalSpan = 2;
    }

    private static String summary(ProblemSet set, int first) {
        return first + (set.count() > 1 ? "–" + (first + set.count() - 1) : "") + ".  "
                + set.set().brief() + (set.approximate() ? "   (approximate)" : "");
    }

    private void edit(String label, int thenChosen, Consumer<List<ProblemSet>> change) {
        session.flush.fire();
        session.editProblem(input, label, null, statement -> statement.withSets(change));
        choose(thenChosen);
    }

    private void add(SetKind added) {
        session.flush.fire();
        ProblemSet sample =
                new ProblemSet(added.sampleFor(input.problem().orElseThrow().statement()), false);
        edit("Add a set", sets.size(), all -> all.add(sample));
        form.setFocus();
    }

    private void remove() {
        if (index >= 0) {
            edit("Remove a set", index, all -> all.remove(index));
        }
    }

    private void move(int by) {
        edit("Reorder the sets", index + by, all -> Collections.swap(all, index, index + by));
    }

    private void change(int place, UnaryOperator<ProblemSet> how) {
        session.editProblem(
                input,
                "Edit a set",
                null,
                statement -> place < statement.sets().size()
                        ? statement.withSets(all -> all.set(place, how.apply(all.get(place))))
                        : statement);
    }

    void show(List<ProblemSet> now) {
        if (!now.equals(sets)) {
            List<ProblemSet> before = sets;
            boolean renumbered = false;
            sets = now;
            table.setItemCount(now.size());
            int first = 1;
            for (int row = 0; row < now.size(); row++) {
                if (row >= before.size() || !before.get(row).equals(now.get(row)) || renumbered) {
                    table.getItem(row).setText(summary(now.get(row), first));
                }
                renumbered |= row < before.size()
                        && before.get(row).count() != now.get(row).count();
                first += now.get(row).count();
            }
        }
        display(index);
    }

    private void choose(int wanted) {
        session.flush.fire();
        display(wanted);
    }

    private void display(int wanted) {
        int place = sets.isEmpty() ? -1 : Math.clamp(wanted, 0, sets.size() - 1);
        ProblemSet set = place < 0 ? null : sets.get(place);
        if (place != index || set != null && set.kind() != kind) {
            index = place;
            kind = set == null ? null : set.kind();
            build();
        }
        if (table.getSelectionIndex() != place) {
            table.setSelection(place);
        }
        tools.get(0).setEnabled(place >= 0);
        tools.get(1).setEnabled(place > 0);
        tools.get(2).setEnabled(place >= 0 && place < sets.size() - 1);
        if (set != null) {
            fill(set);
        }
    }

    private void fill(ProblemSet set) {
        List<Numbers> values = set.set().legibleParts();
        for (int k = 0; k < fields.size(); k++) {
            fields.get(k).accept(values.get(k));
        }
        if (eachRow != null) {
            eachRow.setSelection(set.eachRow());
        }
        if (approximate != null) {
            approximate.setSelection(set.approximate());
        }
    }

    private void build() {
        fields.clear();

        approximate = null;
        eachRow = null;
        Arrays.stream(form.getChildren()).forEach(Control::dispose);
        SetKind shown = kind;
        int place = index;
        if (shown != null) {
            for (SetKind.Field field : shown.fields()) {
                addField(shown, field, place);
            }

            if (shown.fields().isEmpty()) {
                ((GridData) Controls.wide(Controls.label(form, shown.meaning())).getLayoutData()).horizontalSpan =
                        COLUMNS;
            }
            if (sets.get(place).set() instanceof RowsSet) {
                eachRow = Controls.button(
                        form,
                        SWT.CHECK,
                        "One set each",
                        "Project onto one row at a time, as in Kaczmarz's method",
                        box -> {
                            boolean wanted = box.getSelection();
                            change(place, set -> new ProblemSet(set.set(), set.approximate(), wanted));
                        });
            }
            if (shown.mayBeApproximate() || sets.get(place).approximate()) {
                approximate = Controls.button(
                        form,
                        SWT.CHECK,
                        "Approximate",
                        "Project onto the half-space of the tangent in place of the set",
                        box -> {
                            boolean wanted = box.getSelection();
                            change(place, set -> new ProblemSet(set.set(), wanted, set.eachRow()));
                        });
            }
        }
        if (approximate != null && form.getChildren().length > COLUMNS) {
            approximate.moveBelow(form.getChildren()[COLUMNS - 2]);
        }
        form.requestLayout();
    }

    /** Vectors and numbers stand two to a line, above a matrix. */
    private void addField(SetKind of, SetKind.Field field, int place) {
        int k = fields.size();
        Label label = Controls.label(form, field.label());
        Consumer<Numbers> changed = value -> change(place, set -> set.kind() == of ? set.withPart(k, value) : set);
        NumbersField text;
        Control control;
        if (field.shape() == Numbers.Shape.MATRIX || field.shape() == Numbers.Shape.VECTOR) {
            MatrixField matrix = new MatrixField(session, form, field.shape(), field.label(), of.meaning(), changed);
            if (sets.get(place).set() instanceof RowsSet) {
                matrix.keepSparse();
            }
            text = matrix.text();
            control = matrix.control();
            fields.add(value -> matrix.show(value, MatrixGrid.Frame.PLAIN));
        } else {
            text = new NumbersField(
                    session,
                    form,
                    field.shape(),
                    field.shape() == Numbers.Shape.FORMULA ? "Formula" : field.label(),
                    of.meaning(),
                    changed);
            control = text.control();
            fields.add(text::show);
        }
        text.useNotation(
                sets.get(place).set().notation().filter(first -> k == 0),
                () -> input.problem()
                        .map(problem -> problem.statement().dimension())
                        .orElse(0));
        ((GridData) control.getLayoutData()).horizontalSpan = field.shape() == Numbers.Shape.MATRIX
                ? COLUMNS - 1
                : of.fields().size() == 1 || of.isBare() ? COLUMNS - 2 : 1;
        if (k > 1 && of.fields().get(k - 1).shape() == Numbers.Shape.MATRIX) {
            label.moveBelow(form.getChildren()[1]);
            control.moveBelow(label);
        }
    }
}
