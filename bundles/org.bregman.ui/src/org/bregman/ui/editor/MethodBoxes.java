package org.bregman.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bregman.iterations.Method;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Problem;
import org.bregman.solver.Operator;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.widgets.Controls;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A check box for each method that suits a problem and differs from the others there, and for each that is ticked. */
final class MethodBoxes {
    /** Three names of this length fit side by side. */
    private static final int NARROW = 16;

    private final ItemInput input;
    private final Composite box;
    private final Map<String, Button> buttons = new LinkedHashMap<>();

    MethodBoxes(Composite parent, ItemInput input) {
        this.input = input;
        box = Controls.row(parent, 3, 0, 0);
    }

    /** Under the energy all centers are one, so the variants of crm do not differ. */
    private static boolean isOffered(Method method, boolean energy, int sets) {
        return method.isCrm() && method != Method.CRM
                ? !energy && Operator.FOUR.contains(method.operator().orElseThrow())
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
                                                problem.statement().sets().size()))
                                .map(Method::id),
                        ticked.stream())
                .distinct()
                .toList();
        if (!ids.equals(List.copyOf(buttons.keySet()))) {
            buttons.values().forEach(Control::dispose);
            buttons.clear();
            ids.forEach(id -> buttons.put(
                    id,
                    Controls.button(
                            box,
                            SWT.CHECK,
                            LegacyActionTools.escapeMnemonics(id),
                            Method.of(id).map(Method::description).orElse("This release has no such method"),
                            button -> tick(id, button.getSelection()))));
            ((GridLayout) box.getLayout()).numColumns = ids.stream().anyMatch(id -> id.length() > NARROW) ? 2 : 3;
            box.requestLayout();
        }
        buttons.forEach((id, button) -> button.setSelection(ticked.contains(id)));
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
