package org.bregman.ui.dialogs;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bregman.base.InputException;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.study.ChosenFunction;
import org.bregman.study.data.MahalanobisChoice;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.bregman.ui.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Makes the Mahalanobis distance of the scenario's own points, or of a typed matrix, and uses it. */
public final class MahalanobisDialog extends FormDialog {
    private final Session session;
    private final Scenario scenario;
    private Supplier<Optional<String>> typedMatrix = Optional::empty;

    public MahalanobisDialog(Session session, Scenario scenario) {
        super("Mahalanobis Distance", "Use It");
        this.session = session;
        this.scenario = scenario;
    }

    @Override
    protected void create(Composite parent) {
        Manual.helps(parent, "formulas.md#the-mahalanobis-distance");
        Controls.label(
                parent,
                "D(x, y) = ½ (x − y)ᵀ A (x − y), half the squared Mahalanobis distance.\nThe function is saved in the workspace, and keeps its matrix when the points change.");
        Controls.button(
                        parent,
                        SWT.RADIO,
                        "A is the inverse covariance of these points",
                        "Of the points and the coordinates that are switched on",
                        button -> {})
                .setSelection(true);
        Button typed = Controls.button(
                parent,
                SWT.RADIO,
                "A is this matrix, one row on each line",
                "It must be positive definite",
                button -> {});
        Text matrix = new Text(parent, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(420, 90).applyTo(matrix);
        Controls.name(matrix, "Matrix");
        Controls.letTabLeave(matrix);
        matrix.setEnabled(false);
        typed.addListener(SWT.Selection, event -> matrix.setEnabled(typed.getSelection()));
        typedMatrix = () -> Optional.of(matrix.getText()).filter(text -> typed.getSelection());
    }

    @Override
    protected void accept() {
        List<String> taken = ChosenFunction.available(session.workspace()).stream()
                .map(ChosenFunction::nameOf)
                .toList();
        String name = IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> "Mahalanobis of " + scenario.name() + (k > 1 ? " " + k : ""))
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        Optional<String> matrix = typedMatrix.get();
        FunctionChoice choice = Worker.await("Making the function", () -> {
            FunctionChoice made = matrix.map(text -> MahalanobisChoice.ofMatrix(name, text))
                    .orElseGet(() -> MahalanobisChoice.ofCovariance(name, scenario.points()));
            if (!ChosenFunction.of(made).function().allows(scenario.points().usedDimension())) {
                throw new InputException("The matrix must have "
                        + scenario.points().usedDimension() + " rows, one for each coordinate.");
            }
            return made;
        });
        session.edit("Define a function", workspace -> workspace.withFormula(choice));
        session.activeInput()
                .ifPresent(input ->
                        session.editItem(input, "Change the function", null, item -> item.withFunction(choice)));
    }
}
