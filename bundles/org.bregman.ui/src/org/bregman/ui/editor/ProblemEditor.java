package org.bregman.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bregman.functions.Domain;
import org.bregman.model.Item;
import org.bregman.model.MarginTable;
import org.bregman.model.Problem;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.StopPart;
import org.bregman.model.problems.SumsSet;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** Edits one feasibility problem: the start, the sets, the methods and the stop rule. */
public final class ProblemEditor extends ItemEditor {
    private record Form(
            MatrixField start,
            Button keepZeros,
            SetList sets,
            MapsField maps,
            MethodBoxes methods,
            Map<StopPart, NumbersField> stop,
            Map<StopPart, Label> labels) {}

    private @Nullable Form form;
    private boolean bounded;

    public ProblemEditor(Session session) {
        super(session);
    }

    private Form form() {
        return Objects.requireNonNull(form);
    }

    private void edit(String label, UnaryOperator<Statement> change) {
        session.editProblem(input(), label, null, change);
    }

    @Override
    protected void create(Composite parent) {
        Composite body = Controls.scrolled(parent, 2);
        Controls.heading(body, "Start");
        Composite first = Controls.row(body, 1, 0, 0);
        MatrixField start = new MatrixField(
                session,
                first,
                "Start",
                "The coordinates, with commas or spaces between them. Shift+Enter starts the next row of a matrix.",
                value -> edit("Change the start", old -> old.withStart(value)));
        Button keepZeros = Controls.button(
                first,
                SWT.CHECK,
                "Keep zeros",
                "Coordinates of the start that are on the boundary stay there",
                box -> edit("Keep zeros", old -> old.withKeepZeros(box.getSelection())));
        Controls.heading(body, "Sets");
        SetList sets = new SetList(body, input());
        Controls.heading(body, "Maps");
        MapsField maps = new MapsField(session, body, value -> edit("Change the maps", old -> old.withMaps(value)));
        Controls.heading(body, "Methods");
        MethodBoxes methods = new MethodBoxes(body, input());
        Controls.heading(body, "Stop");
        form = new Form(start, keepZeros, sets, maps, methods, new HashMap<>(), new HashMap<>());
        Composite rule = Controls.row(body, 6, 0, 0);
        Stream.of(
                        StopPart.GAP,
                        StopPart.STEP,
                        StopPart.ITERATIONS,
                        StopPart.TARGET,
                        StopPart.WITHIN,
                        StopPart.PRODUCT_GAP)
                .forEach(part -> addStopField(rule, part));
        form().stop.get(StopPart.ITERATIONS).control().setMessage("10000");
    }

    private void addStopField(Composite parent, StopPart part) {
        form().labels.put(part, Controls.label(parent, part.label));
        NumbersField field = new NumbersField(
                session,
                parent,
                part.shape(),
                part.id,
                part.meaning,
                value -> edit("Change the stop rule", old -> old.withStop(part, value)));
        ((GridData) field.control().getLayoutData()).widthHint = 40;
        form().stop.put(part, field);
    }

    @Override
    protected void show(Item item) {
        if (!(item instanceof Problem problem)) {
            return;
        }
        Statement statement = problem.statement();
        showStart(problem);
        form().maps.show(statement.maps());
        form().start
                .text()
                .setEnterAddsRow(statement.start().rows().size() > 1
                        || statement.matrixRows().isPresent());
        form().keepZeros.setSelection(statement.keepZeros());
        Controls.show(form().keepZeros, bounded || statement.keepZeros());
        form().sets.show(statement.sets());
        form().methods.show(problem);
        form().stop.forEach((name, field) -> field.show(statement.stop().getOrDefault(name, Numbers.NONE)));
        form().stop
                .get(StopPart.GAP)
                .control()
                .setMessage(
                        Set.of(StopPart.ITERATIONS).containsAll(statement.stop().keySet()) ? "auto" : "");
        Stream.of(
                        form().labels.get(StopPart.PRODUCT_GAP),
                        form().stop.get(StopPart.PRODUCT_GAP).control())
                .forEach(control -> Controls.show(control, statement.stop().containsKey(StopPart.PRODUCT_GAP)));
    }

    @Override
    protected void setDomain(Optional<Domain> domain) {
        domain.ifPresent(known -> {
            bounded = known.interval().lowerClosed() || known.interval().upperClosed();
            input().item().ifPresent(this::show);
        });
    }

    @Override
    public void setFocus() {
        form().start.setFocus();
    }

    /** A start that the sets take for a matrix is shown as one, with the sums that they ask for. */
    private void showStart(Problem problem) {
        Statement statement = problem.statement();
        int rows = statement.matrixRows().orElse(0);
        Numbers start = statement.start().rows().size() == 1 && rows > 1
                ? statement.start().inRows(rows)
                : statement.start();
        int height = Math.max(1, start.rows().size());
        form().start
                .show(
                        start,
                        new MatrixGrid.Frame(
                                i -> MarginTable.name(problem, MarginTable.ROW_NAMES, i),
                                j -> MarginTable.name(problem, MarginTable.COLUMN_NAMES, j),
                                margin(statement, true, height),
                                margin(statement, false, start.count() / height)));
    }

    private Optional<MatrixGrid.Margin> margin(Statement statement, boolean ofRows, int count) {
        for (int k = 0; k < statement.sets().size(); k++) {
            int place = k;
            if (statement.sets().get(k).set() instanceof SumsSet set
                    && set.ofRows() == ofRows
                    && count > 0
                    && set.sums().count() == count) {
                return Optional.of(new MatrixGrid.Margin(
                        set.sums().inRows(1),
                        sums -> edit(
                                "Change a sum",
                                old -> old.withSets(
                                        all -> all.set(place, all.get(place).withPart(0, sums))))));
            }
        }
        return Optional.empty();
    }

    @Override
    public String manualPage() {
        return "iterations.md#in-the-window";
    }
}
