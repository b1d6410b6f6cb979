package org.bregman.ui.dialogs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.figure.pictures.FunctionGraph;
import org.bregman.model.FunctionChoice;
import org.bregman.study.ChosenFunction;
import org.bregman.ui.chart.ScenePane;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Defines a function by a formula. It is checked and drawn as it is typed. */
public final class FormulaDialog extends FormDialog {
    private record Widgets(
            Text name,
            Text formula,
            Text domain,
            Text parameters,
            Text verdict,
            ScenePane graph,
            Button use,
            Worker worker) {}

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
        FunctionChoice start = original.orElse(
                FunctionChoice.ofFormula("My function", "-x^p", "[0,inf)").withParameter("p", "1/3"));
        Controls.label(
                parent, "f(x) = Σ φ(xᵢ). Use + - * / ^, log, exp, sqrt, abs, and circular and hyperbolic functions.");
        Composite form = Controls.row(parent, 2, 0, 0);
        Text name = Controls.field(form, "Name", start.id());
        Text formula =
                Controls.field(form, "φ(x) =", start.formula().orElseThrow().text());
        Text domain =
                Controls.field(form, "Domain", start.formula().orElseThrow().domain());
        Text parameters = Controls.field(
                form,
                "Parameters",
                start.parameters().entrySet().stream()
                        .map(entry -> entry.getKey() + " = " + entry.getValue())
                        .collect(Collectors.joining(", ")));
        parameters.setMessage("None, or such as a = 2, b = 1/3");
        ScenePane graph = new ScenePane(parent, this::check);
        GridDataFactory.fillDefaults().grab(true, true).hint(540, 200).applyTo(graph);
        Text verdict = report(parent, 520, 44);
        Button use = Controls.button(parent, SWT.CHECK, "Use it for the current scenario", "", button -> {});
        use.setSelection(session.active().isPresent());
        widgets = new Widgets(
                name, formula, domain, parameters, verdict, graph, use, new Worker(parent, "Checking the formula"));
        Stream.of(formula, domain, parameters).forEach(text -> text.addListener(SWT.Modify, event -> check()));
        formula.setFocus();
        formula.selectAll();
    }

    /** A parameter that the formula does not mention is dropped, so that the sample's does not get in the way. */
    private FunctionChoice typed() {
        String formula = ui().formula().getText().strip();
        FunctionChoice choice = FunctionChoice.ofFormula(
                ui().name().getText().strip(), formula, ui().domain().getText().strip());
        for (String part : ui().parameters().getText().split("[,;]")) {
            String[] sides = part.split("=", -1);
            if (!part.isBlank() && sides.length != 2) {
                throw new InputException("Write each parameter as name = value, with commas between them.");
            }
            if (!part.isBlank() && List.of(formula.split("[^\\p{L}\\d_]+")).contains(sides[0].strip())) {
                choice = choice.withParameter(sides[0].strip(), sides[1].strip());
            }
        }
        return choice;
    }

    private void check() {
        Consumer<String> refuse = why -> {
            ui().verdict().setText(why);
            ui().graph().clear();
            allow(false);
        };
        Point size = ui().graph().plotSize();
        try {
            FunctionChoice choice = typed();
            ui().worker()
                    .run(
                            () -> Map.entry(
                                    FunctionGraph.of(ChosenFunction.of(choice), size.x, size.y),
                                    ChosenFunction.of(choice)
                                            .doubt()
                                            .orElse("It passes the check for a Legendre function.")),
                            checked -> {
                                ui().verdict().setText(checked.getValue());
                                ui().graph().show(checked.getKey(), false);
                                allow(true);
                            },
                            refuse);
        } catch (InputException e) {
            ui().worker().cancel();
            refuse.accept(e.getMessage());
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
