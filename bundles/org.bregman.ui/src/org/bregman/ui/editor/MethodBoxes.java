package org.bregman.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.figure.scene.Ink;
import org.bregman.iterations.Method;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Problem;
import org.bregman.solver.Operator;
import org.bregman.study.runs.ProblemParts;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Painter;
import org.bregman.ui.widgets.Palette;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A check box for each method that suits a problem and differs from the others there, and for each that is ticked. */
final class MethodBoxes {

    private final ItemInput input;
    private final Composite box;
    private final OwnMethod own;
    private final Map<String, Button> buttons = new LinkedHashMap<>();

    MethodBoxes(Composite parent, ItemInput input) {
        this.input = input;
        Composite both = Controls.row(parent, 1, 0, 0);
        box = Controls.wide(Controls.column(both));
        own = new OwnMethod(both, input);
    }

    /** Under the energy all centers are one, so the variants of crm do not differ. */
    private static boolean isOffered(Method method, boolean energy, int sets) {
        return method.isCrm() && method != Method.CRM
                ? !energy
                        && sets > 0
                        && Operator.FOUR.contains(method.operator().orElseThrow())
                : method.objection(sets, energy).isEmpty();
    }

    void show(Problem problem) {
        List<String> ticked = problem.statement().methods();
        boolean energy = problem.function().isSameFamily(FunctionChoice.ENERGY);
        List<String> ids = Stream.concat(
                        Method.all().stream()
                                .filter(method -> ticked.contains(method.id())
                                        || isOffered(
                                                method,
                                                energy,
                                                problem.statement().setCount()))
                                .map(Method::id),
                        ticked.stream())
                .distinct()
                .toList();
        if (!ids.equals(List.copyOf(buttons.keySet()))) {
            Stream.of(box.getChildren()).forEach(Control::dispose);
            buttons.clear();
            ids.forEach(this::add);
            box.requestLayout();
        }
        buttons.forEach((id, button) -> button.setSelection(ticked.contains(id)));
        own.check();
    }

    /** The method's name, with a line on what it does. */
    private void add(String id) {
        String title = id;
        String meaning;
        try {
            Method method = ProblemParts.method(id);
            title = method.title();
            meaning = method.description();
        } catch (InputException e) {
            meaning = "This is no method. Untick it to run the others.";
        }
        buttons.put(
                id,
                Controls.button(
                        box,
                        SWT.CHECK,
                        LegacyActionTools.escapeMnemonics(title),
                        "",
                        button -> tick(id, button.getSelection())));
        GridDataFactory.swtDefaults().indent(0, 4).applyTo(buttons.get(id));
        Label line = Palette.own(Controls.wide(Controls.label(box, meaning)));
        line.setFont(Painter.font(line));
        line.setForeground(Palette.of(Ink.MUTED));
        ((GridData) line.getLayoutData()).horizontalIndent = 24;
    }

    private void tick(String id, boolean wanted) {
        input.session()
                .editProblem(
                        input,
                        "Choose the methods",
                        null,
                        statement -> statement.withMethods(Stream.concat(statement.methods().stream(), Stream.of(id))
                                .filter(each -> wanted || !each.equals(id))
                                .toList()));
    }
}
