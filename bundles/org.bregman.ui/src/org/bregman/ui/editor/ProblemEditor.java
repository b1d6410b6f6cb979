package org.bregman.ui.editor;

import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bregman.functions.Domain;
import org.bregman.model.Item;
import org.bregman.model.MarginTable;
import org.bregman.model.Problem;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.RunSettings;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.SumsSet;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.jspecify.annotations.Nullable;

/** Edits one feasibility problem: the start, the sets, the methods and the stop rule. */
public final class ProblemEditor extends ItemEditor {
    private record Form(
            Label startLabel,
            MatrixField start,
            SetList sets,
            Label mapsLabel,
            MapsField maps,
            MethodList methods,
            StopFields stop) {}

    private @Nullable Form form;
    private boolean bounded;
    private boolean wantsMaps;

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
        Label startLabel = Controls.heading(body, "Start");
        MatrixField start = new MatrixField(
                session,
                body,
                Numbers.Shape.MATRIX,
                "Start",
                "The coordinates, with commas or spaces between them. Shift+Enter starts the next row of a matrix.",
                value -> edit("Change the start", old -> old.withStart(value)));
        start.extendMenu(this::offerSwitches);
        Controls.heading(body, "Sets");
        SetList sets = new SetList(body, input(), menu -> {
            Controls.separator(menu);
            Controls.item(menu, SWT.PUSH, "Map", () -> {
                wantsMaps = true;
                input().item().ifPresent(this::show);
                form().maps.control().setFocus();
            });
        });
        Label mapsLabel = Controls.heading(body, "Maps");
        MapsField maps = new MapsField(session, body, value -> edit("Change the maps", old -> old.withMaps(value)));
        Controls.heading(body, "Methods");
        MethodList methods = new MethodList(body, input());
        Controls.heading(body, "Stop");
        form = new Form(startLabel, start, sets, mapsLabel, maps, methods, new StopFields(body, input()));
    }

    private void offerSwitches(Menu menu) {
        RunSettings now = input().problem().orElseThrow().statement().settings();
        Controls.separator(menu);
        Controls.item(
                        menu,
                        SWT.CHECK,
                        "These Are the Start's Gradient",
                        () -> edit(
                                "Start from a gradient",
                                old -> old.withSettings(now.withStartAsGradient(!now.startIsGradient()))))
                .setSelection(now.startIsGradient());
        if (bounded || now.keepZeros()) {
            MenuItem keep = Controls.item(
                    menu,
                    SWT.CHECK,
                    "Keep Zeros",
                    () -> edit("Keep zeros", old -> old.withKeepZeros(!now.keepZeros())));
            keep.setSelection(now.keepZeros());
            keep.setToolTipText("Coordinates of the start that are on the boundary stay there");
        }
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
        Controls.setText(
                form().startLabel,
                (statement.settings().startIsGradient() ? "∇f(start)" : "Start")
                        + (statement.keepZeros() ? ",\nzeros kept" : ""));
        Stream.of(form().mapsLabel, form().maps.control())
                .forEach(control ->
                        Controls.show(control, wantsMaps || !statement.maps().isEmpty()));
        form().sets.show(statement.sets());
        form().methods.show(problem);
        form().stop.show(statement);
    }

    @Override
    protected void setDomain(Optional<Domain> domain) {
        domain.ifPresent(known ->
                bounded = known.interval().lowerClosed() || known.interval().upperClosed());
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
