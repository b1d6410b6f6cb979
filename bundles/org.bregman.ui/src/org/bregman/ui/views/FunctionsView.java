package org.bregman.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.bregman.figure.pictures.FunctionGraph;
import org.bregman.functions.Conformance;
import org.bregman.model.FunctionChoice;
import org.bregman.study.ChosenFunction;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.dialogs.FormulaDialog;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Editing;
import org.bregman.ui.widgets.ContextMenu;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Documented;
import org.bregman.ui.widgets.Palette;
import org.bregman.ui.widgets.Selections;
import org.bregman.ui.widgets.Worker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Every function with its source, formula, domain and conformance, and the graph of the selected one. */
public final class FunctionsView extends ViewPart implements Documented {
    private static final List<String> COLUMNS = List.of("Function", "Source", "f(x)", "Domain", "Conformance");
    private final Session session;
    private @Nullable Table table;
    private @Nullable ScenePane graph;
    private @Nullable Worker checker;
    private @Nullable Worker painter;
    private List<FunctionChoice> shown = List.of();

    public FunctionsView(Session session) {
        this.session = session;
    }

    private Table table() {
        return Objects.requireNonNull(table);
    }

    @Override
    public void createPartControl(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        table = new Table(sash, SWT.FULL_SELECTION);
        Controls.name(table, "Functions");
        table().setHeaderVisible(true);
        COLUMNS.forEach(name -> new TableColumn(table(), SWT.LEFT).setText(name));
        graph = new ScenePane(sash, this::drawGraph);
        sash.setWeights(75, 25);
        checker = new Worker(parent, "Checking the functions");
        painter = new Worker(parent, "Drawing a function");
        table().addListener(SWT.Selection, event -> drawGraph());
        table().addListener(SWT.DefaultSelection, event -> use());
        Selections selections = Selections.publish(
                getSite(),
                () -> selected().flatMap(ChosenFunction::descriptor).stream().toList());
        table().addListener(SWT.Selection, event -> selections.changed());
        ContextMenu.install(getSite(), table(), menu -> {
            menu.item("&Use in the Front Editor", this::use)
                    .setEnabled(selected().isPresent() && session.activeItem().isPresent());
            menu.item("&New Function…", () -> new FormulaDialog(session, Optional.empty()).open());
            Optional<FunctionChoice> formula =
                    selected().filter(choice -> choice.formula().isPresent());
            menu.item("&Edit Formula…", () -> new FormulaDialog(session, formula).open())
                    .setEnabled(formula.isPresent());
            menu.item(
                            "&Remove Formula",
                            () -> session.edit(
                                    "Remove a formula",
                                    workspace -> workspace.withoutFormula(
                                            formula.orElseThrow().id())))
                    .setEnabled(formula.isPresent());
        });
        Editing.adopt(session, getSite());
        session.changed.on(parent, () -> {
            if (!shown.equals(ChosenFunction.available(session.workspace()))) {
                fill();
            }
        });
        session.functionsChanged.on(parent, this::fill);
        fill();
    }

    private Optional<FunctionChoice> selected() {
        return Optional.of(table().getSelectionIndex())
                .filter(index -> index >= 0)
                .map(shown::get);
    }

    private void use() {
        selected()
                .ifPresent(choice -> session.activeInput()
                        .ifPresent(input -> session.editItem(
                                input, "Change the function", null, item -> item.withFunction(choice))));
    }

    private void fill() {
        shown = ChosenFunction.available(session.workspace());
        table().removeAll();
        for (FunctionChoice choice : shown) {
            new TableItem(table(), SWT.NONE).setText(new String[] {
                ChosenFunction.nameOf(choice),
                ChosenFunction.sourceOf(choice),
                ChosenFunction.formulaOf(choice),
                "",
                "checking…"
            });
        }
        table().select(0);
        check(0);
        drawGraph();
    }

    /** One function at a time, so that one that hangs holds up only the rows after it, and only for some seconds. */
    private void check(int index) {
        Arrays.stream(table().getColumns()).forEach(TableColumn::pack);
        if (index == shown.size()) {
            return;
        }
        FunctionChoice choice = shown.get(index);
        Consumer<Checked> done = found -> {
            TableItem item = table().getItem(index);
            item.setText(3, found.domain);
            item.setText(4, found.verdict);
            item.setImage(4, Palette.icon(table(), found.icon));
            check(index + 1);
        };
        Objects.requireNonNull(checker)
                .run(
                        () -> Checked.of(ChosenFunction.of(choice)),
                        done,
                        why -> done.accept(new Checked("", why, "fails")));
    }

    private void drawGraph() {
        ScenePane pane = Objects.requireNonNull(graph);
        Point size = pane.plotSize();
        selected()
                .ifPresent(choice -> Objects.requireNonNull(painter)
                        .run(
                                () -> FunctionGraph.of(ChosenFunction.of(choice), size.x, size.y),
                                scene -> pane.show(scene, false),
                                why -> pane.clear()));
    }

    @Override
    public void setFocus() {
        table().setFocus();
    }

    /** What the check of one function found, as its row shows it. */
    private record Checked(String domain, String verdict, String icon) {
        static Checked of(ChosenFunction function) {
            String domain = function.domain().toString();
            Conformance found = function.conformance();
            return found.firstFailure()
                    .map(why -> new Checked(domain, why, "fails"))
                    .or(() -> found.firstDoubt().map(why -> new Checked(domain, "unsure: " + why, "unknown")))
                    .orElse(new Checked(domain, "passes", "holds"));
        }
    }

    @Override
    public String manualPage() {
        return "formulas.md";
    }
}
