package org.bregman.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bregman.functions.StandardFunctions;
import org.bregman.iterations.Method;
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
    private final ItemInput input;
    private final Composite box;
    private final Map<String, Button> buttons = new LinkedHashMap<>();

    MethodBoxes(Composite parent, ItemInput input) {
        this.input = input;
        box = Controls.row(parent, 3, 0, 0);
    }

    private static boolean isOffered(Method method, boolean energy, int sets) {
        boolean named = method.id().startsWith("crm:");
        return named
                ? !energy && Operator.FOUR.contains(method.operator().orElseThrow())
                : method.objection(energy ? StandardFunctions.ENERGY : StandardFunctions.BURG, sets)
                        .isEmpty();
    }

    private static String tip(String id) {
        return switch (id) {
            case "cyclic" -> "Project onto each set in turn";
            case "crm" -> "Step to the dual backward center of x and its reflections";
            case "douglas-rachford" -> "(x + R₂R₁x)/2";
            case "product-crm" -> "crm in the product space";
            case "product-cyclic" -> "Step to the mean of the projections";
            case "centralized-crm" -> "crm from a point between the two sets";
            default -> "crm with this center";
        };
    }

    void show(Problem problem) {
        List<String> ticked = problem.statement().methods();
        boolean energy = problem.function().key().equals("energy")
                && problem.function().formula().isEmpty();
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
                            tip(id),
                            button -> tick(id, button.getSelection()))));
            ((GridLayout) box.getLayout()).numColumns = ids.stream().anyMatch(id -> id.endsWith("pseudo")) ? 2 : 3;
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
