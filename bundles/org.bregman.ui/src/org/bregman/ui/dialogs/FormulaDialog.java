package org.bregman.ui.dialogs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.Bracketed;
import org.bregman.base.InputException;
import org.bregman.figure.pictures.FunctionGraph;
import org.bregman.figure.scene.Ink;
import org.bregman.figure.scene.Scene;
import org.bregman.formula.Formulas;
import org.bregman.formula.program.SyntaxException;
import org.bregman.model.FunctionChoice;
import org.bregman.model.examples.FormulaExamples;
import org.bregman.study.ChosenFunction;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Palette;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Defines a function by a formula. It is checked and drawn as it is typed. */
public final class FormulaDialog extends FormDialog {
    private record Widgets(
            Text name,
            Label side,
            StyledText formula,
            StyledText domain,
            Text parameters,
            Text verdict,
            ScenePane graph,
            Button use,
            Worker worker) {}

    /** What the check of the typed text has found: a picture and a verdict, or a fault. */
    private record Checked(Optional<Scene> graph, String verdict, Optional<SyntaxException> fault) {}

    private final Session session;
    private final Optional<FunctionChoice> original;
    private @Nullable Widgets widgets;

    public FormulaDialog(Session session, Optional<FunctionChoice> original) {
        super(original.isEmpty() ? "New Function" : "Edit Function", original.isEmpty() ? "Add" : "Apply");
        this.session = session;
        this.original = original;
    }

    private Widgets ui() {
        return Objects.requireNonNull(widgets);
    }

    @Override
    protected void create(Composite parent) {
        Controls.label(
                parent,
                "Type a term in x, which is summed over the coordinates.\nOr type all of f, in x1, x2, … or with sum(…). F1 lists what you can use.");
        Manual.helps(parent, "formulas.md");
        Composite form = Controls.row(parent, 2, 0, 0);
        if (original.isEmpty()) {
            Controls.label(form, "Start from");
            Controls.choice(
                    form,
                    "An example to start from",
                    FormulaExamples.ALL.stream().map(FunctionChoice::id).toList(),
                    index -> fill(FormulaExamples.ALL.get(index)));
        }
        Text name = Controls.field(form, "Name", "");
        Label side = Controls.label(form, "φ(x) =");
        StyledText formula = markable(form, "Formula");
        Controls.label(form, "Domain");
        StyledText domain = markable(form, "Domain");
        domain.setToolTipText(
                "R, one interval for all coordinates such as [0,inf), or inequalities such as x>=0, sum(x)<=1");
        Text parameters = Controls.field(form, "Parameters", "");
        parameters.setMessage("None, or such as a = 2, b = 1/3");
        ScenePane graph = new ScenePane(parent, this::check);
        GridDataFactory.fillDefaults().grab(true, true).hint(660, 220).applyTo(graph);
        Text verdict = report(parent, 640, 44);
        ((GridData) verdict.getLayoutData()).grabExcessVerticalSpace = false;
        Button use = Controls.button(parent, SWT.CHECK, "Use it for the current scenario", "", button -> {});
        use.setSelection(session.active().isPresent());
        widgets = new Widgets(
                name,
                side,
                formula,
                domain,
                parameters,
                verdict,
                graph,
                use,
                new Worker(parent, "Checking the formula"));
        fill(original.orElse(FormulaExamples.ALL.getFirst()));
        name.setText(original.map(FunctionChoice::id).orElse("My function"));
        Stream.of(formula, domain, parameters).forEach(text -> text.addListener(SWT.Modify, event -> check()));
        formula.setFocus();
        formula.selectAll();
    }

    /** A line of text in which a fault can be marked. */
    private static StyledText markable(Composite form, String name) {
        StyledText text = new StyledText(form, SWT.SINGLE | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(text);
        text.setMargins(8, 6, 8, 6);
        text.setKeyBinding(SWT.MOD1 | 'A', ST.SELECT_ALL);
        text.addListener(SWT.KeyUp, event -> {
            if (event.keyCode == SWT.TAB) {
                text.selectAll();
            }
        });
        text.addListener(SWT.FocusOut, event -> event.display.asyncExec(() -> deselectIfLeft(text)));
        Controls.name(text, name);
        return text;
    }

    /** A selection goes when another field takes the focus, and stays when another window does. */
    private static void deselectIfLeft(StyledText text) {
        Control focus = text.isDisposed() ? null : text.getDisplay().getFocusControl();
        if (focus != null && focus != text && focus.getShell() == text.getShell()) {
            text.setSelection(text.getCaretOffset());
        }
    }

    private void fill(FunctionChoice choice) {
        ui().name().setText(choice.id());
        ui().formula().setText(choice.formula().orElseThrow().text());
        ui().domain().setText(choice.formula().orElseThrow().domain());
        ui().parameters()
                .setText(choice.parameters().entrySet().stream()
                        .map(entry -> entry.getKey() + " = " + entry.getValue())
                        .collect(Collectors.joining(", ")));
    }

    /** A parameter that the formula does not mention is dropped, so that the sample's does not get in the way. */
    private FunctionChoice typed() {
        String formula = ui().formula().getText().strip();
        FunctionChoice choice = FunctionChoice.ofFormula(
                ui().name().getText().strip(), formula, ui().domain().getText().strip());
        for (String part : Bracketed.split(ui().parameters().getText(), ",;")) {
            String[] sides = part.split("=", -1);
            if (!part.isBlank() && sides.length != 2) {
                throw new InputException("Write each parameter as name = value, with commas between them.");
            }
            if (!part.isBlank()
                    && List.of((formula + " " + ui().domain().getText()).split("[^\\p{L}\\d_]+"))
                            .contains(sides[0].strip())) {
                choice = choice.withParameter(sides[0].strip(), sides[1].strip());
            }
        }
        return choice;
    }

    private void check() {
        Point size = ui().graph().plotSize();
        Consumer<String> refuse = why -> show(new Checked(Optional.empty(), why, Optional.empty()));
        try {
            FunctionChoice choice = typed();
            Controls.setText(
                    ui().side(),
                    Formulas.namesCoordinates(
                                    ui().formula().getText(),
                                    choice.parameters().keySet())
                            ? "f(x) ="
                            : "φ(x) =");
            ui().worker()
                    .run(
                            () -> {
                                try {
                                    ChosenFunction function = ChosenFunction.of(choice);
                                    return new Checked(
                                            Optional.of(FunctionGraph.of(function, size.x, size.y)),
                                            function.doubt().orElse("It passes the check for a Legendre function."),
                                            Optional.empty());
                                } catch (SyntaxException fault) {
                                    return new Checked(Optional.empty(), fault.getMessage(), Optional.of(fault));
                                }
                            },
                            this::show,
                            refuse);
        } catch (InputException e) {
            ui().worker().cancel();
            refuse.accept(e.getMessage());
        }
    }

    private void show(Checked checked) {
        ui().verdict().setText(checked.verdict);
        checked.graph.ifPresentOrElse(scene -> ui().graph().show(scene, false), ui().graph()::clear);
        allow(checked.graph.isPresent());
        for (StyledText field : List.of(ui().formula(), ui().domain())) {
            field.setStyleRange(null);
            checked.fault
                    .filter(fault -> fault.text().equals(field.getText().strip())
                            && !fault.text().isEmpty())
                    .ifPresent(fault -> {
                        int at = field.getText().indexOf(fault.text())
                                + Math.min(fault.column(), fault.text().length())
                                - 1;
                        int word = field.getText()
                                .substring(at)
                                .split("[^\\p{L}\\d_]", 2)[0]
                                .length();
                        StyleRange mark = new StyleRange(at, Math.max(1, word), null, Palette.tint(Ink.VERMILION, 0.3));
                        mark.underline = true;
                        mark.underlineStyle = SWT.UNDERLINE_ERROR;
                        mark.underlineColor = Palette.of(Ink.VERMILION);
                        field.setStyleRange(mark);
                    });
        }
    }

    @Override
    protected void accept() {
        FunctionChoice choice = typed();
        boolean renamed = !original.map(FunctionChoice::id).equals(Optional.of(choice.id()));
        if (choice.id().isEmpty()
                || renamed
                        && ChosenFunction.available(session.workspace()).stream()
                                .anyMatch(other -> other.id().equals(choice.id())
                                        || ChosenFunction.nameOf(other).equals(choice.id()))) {
            throw new InputException("Give the function a name that no other has.");
        }
        Worker.await("Checking the formula", () -> ChosenFunction.of(choice));
        session.edit(
                "Define a function",
                workspace -> original.map(old -> workspace.withoutFormula(old.id()))
                        .orElse(workspace)
                        .withFormula(choice));
        if (ui().use().getSelection()) {
            session.activeInput()
                    .ifPresent(input ->
                            session.editItem(input, "Change the function", null, item -> item.withFunction(choice)));
        }
    }
}
