package org.bregman.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.iterations.Method;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Problem;
import org.bregman.solver.Operator;
import org.bregman.study.runs.ProblemParts;
import org.bregman.ui.session.ItemInput;
import org.bregman.ui.widgets.Controls;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;

/** A problem's methods, each with a box that takes it away, and a menu of the built-in ones that suit the problem. */
final class MethodList {
    private static final int MOST_LETTERS = 44;

    private final ItemInput input;
    private final Composite boxes;
    private final OwnMethod own;
    private List<String> shown = List.of();

    MethodList(Composite parent, ItemInput input) {
        this.input = input;
        Composite both = Controls.row(parent, 2, 0, 0);
        boxes = new Composite(both, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(true).spacing(2).applyTo(boxes);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(boxes);
        Controls.menuTool(new ToolBar(both, SWT.FLAT), "add", "Choose the methods", this::offer);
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

    private void offer(Menu menu) {
        Problem problem = input.problem().orElseThrow();
        boolean energy = problem.function().isSameFamily(FunctionChoice.ENERGY);
        for (Method method : Method.all()) {
            boolean chosen = shown.contains(method.id());
            if (chosen || isOffered(method, energy, problem.statement().setCount())) {
                MenuItem item =
                        Controls.item(menu, SWT.CHECK, method.title(), () -> choose(input, method.id(), !chosen));
                item.setSelection(chosen);
                item.setToolTipText(method.description());
            }
        }
        if (menu.getItemCount() == 0) {
            Controls.item(menu, SWT.PUSH, "The built-in methods need a set", () -> {})
                    .setEnabled(false);
        }
    }

    void show(Problem problem) {
        if (!problem.statement().methods().equals(shown)) {
            shown = problem.statement().methods();
            boolean hadFocus = Stream.of(boxes.getChildren()).anyMatch(Control::isFocusControl);
            Stream.of(boxes.getChildren()).forEach(Control::dispose);
            shown.forEach(this::add);
            boxes.requestLayout();
            if (hadFocus) {
                boxes.getParent().setFocus();
            }
        }
        own.check();
    }

    private void add(String id) {
        String title = id;
        String meaning;
        try {
            Method method = ProblemParts.method(id);
            title = method.title();
            meaning = method.isTyped() ? id : method.description();
        } catch (InputException e) {
            meaning = "This is no method. Untick it to run the others.";
        }
        Controls.button(
                        boxes,
                        SWT.CHECK,
                        LegacyActionTools.escapeMnemonics(Wording.cut(title, MOST_LETTERS)),
                        meaning,
                        box -> choose(input, id, false))
                .setSelection(true);
    }

    static void choose(ItemInput input, String id, boolean wanted) {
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
