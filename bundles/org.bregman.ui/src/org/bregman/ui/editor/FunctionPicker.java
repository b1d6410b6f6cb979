package org.bregman.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bregman.functions.Domain;
import org.bregman.model.FunctionChoice;
import org.bregman.study.ChosenFunction;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Banner;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Worker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The choice of function, with its formula, its domain and a field for each parameter. */
final class FunctionPicker {
    private final Session session;
    private final ItemInput input;
    private final Consumer<Optional<Domain>> domainFound;
    private final Combo combo;
    private final Button conjugate;
    private final Label formula;
    private final Composite parameters;
    private final Banner banner;
    private final Worker worker;
    private final Map<String, Text> fields = new LinkedHashMap<>();
    private List<FunctionChoice> choices = List.of();
    private @Nullable FunctionChoice shown;

    FunctionPicker(Composite parent, ItemInput input, Consumer<Optional<Domain>> domainFound) {
        this.input = input;
        session = input.session();
        this.domainFound = domainFound;
        Composite box = Controls.row(parent, 1, 8, 4);
        Composite top = Controls.row(box, 3, 0, 0);
        Controls.label(top, "Function");
        combo = Controls.wide(Controls.choice(
                top,
                "The Legendre function f",
                List.of(),
                index -> change(old -> choices.get(index).isSameFamily(old) ? old : choices.get(index))));
        conjugate = Controls.button(
                top,
                SWT.CHECK,
                "Conjugate",
                "Use f* in place of f",
                button -> change(old -> old.withConjugate(button.getSelection())));
        formula = Controls.wide(Controls.label(box, ""));
        parameters = Controls.row(box, 2, 0, 0);
        banner = new Banner(parent);
        worker = new Worker(box, "Making the function");
        session.functionsChanged.on(box, () -> {
            shown = null;
            input.item().ifPresent(item -> show(item.function()));
        });
        session.flush.on(box, this::commit);
    }

    private void change(UnaryOperator<FunctionChoice> how) {
        session.editItem(input, "Change the function", null, item -> item.withFunction(how.apply(item.function())));
    }

    private void commit() {
        Map<String, String> typed = new HashMap<>();
        fields.forEach((name, field) -> {
            if (!field.getText().equals(field.getData())) {
                typed.put(name, field.getText().strip());
            }
        });
        typed.forEach((name, value) -> change(old -> old.withParameter(name, value)));
    }

    void show(FunctionChoice choice) {
        List<FunctionChoice> all = new ArrayList<>(ChosenFunction.available(session.workspace()));
        if (all.stream().noneMatch(choice::isSameFamily)) {
            all.add(choice.withConjugate(false));
        }
        choices = all;
        Controls.setItems(
                combo,
                all.stream().map(ChosenFunction::nameOf).toList(),
                IntStream.range(0, all.size())
                        .filter(k -> all.get(k).isSameFamily(choice))
                        .findFirst()
                        .orElse(0));
        if (choice.equals(shown)) {
            return;
        }
        shown = choice;
        conjugate.setSelection(choice.conjugate());
        showParameters(choice);
        String text = (choice.conjugate() ? "f* = " : "f(x) = ") + ChosenFunction.formulaOf(choice);
        domainFound.accept(Optional.empty());
        worker.run(
                () -> ChosenFunction.of(choice).domain(),
                domain -> {
                    Controls.setText(
                            formula, (ChosenFunction.formulaOf(choice).isEmpty() ? "On " : text + "   on   ") + domain);
                    banner.clear();
                    domainFound.accept(Optional.of(domain));
                },
                why -> {
                    Controls.setText(formula, ChosenFunction.formulaOf(choice).isEmpty() ? "" : text);
                    banner.say(why);
                });
    }

    private void showParameters(FunctionChoice choice) {
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, String> tips = new HashMap<>();
        ChosenFunction.descriptor(choice)
                .ifPresent(descriptor -> descriptor.parameters().forEach(parameter -> {
                    values.put(parameter.name(), parameter.defaultValue());
                    tips.put(
                            parameter.name(),
                            parameter.description()
                                    + (parameter.matrix()
                                            ? " Type it as [2 1; 1 2]."
                                            : " Range: " + parameter.range()));
                }));
        values.putAll(choice.parameters());
        if (!values.keySet().equals(fields.keySet())) {
            fields.clear();
            Arrays.stream(parameters.getChildren()).forEach(Control::dispose);
            values.keySet().forEach(name -> {
                fields.put(name, Controls.field(parameters, name + " =", ""));
            });
            fields.values().forEach(field -> Controls.onCommit(field, this::commit));
            parameters.requestLayout();
        }
        fields.forEach((name, field) -> {
            field.setText(values.get(name));
            field.setData(values.get(name));
            field.setToolTipText(tips.get(name));
        });
        Controls.show(parameters, !values.isEmpty());
    }
}
