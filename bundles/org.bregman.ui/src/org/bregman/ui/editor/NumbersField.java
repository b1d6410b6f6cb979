package org.bregman.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.bregman.base.Wording;
import org.bregman.model.problems.LinearText;
import org.bregman.model.problems.Numbers;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Windows;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A text field for a number, a vector or a matrix. What is typed counts when the user presses Enter or leaves it. */
final class NumbersField {
    /** More numbers than this would make a text field slow, and are only counted. */
    private static final int MOST_SHOWN = 5000;

    private static final int MOST_LINES = 3;

    private final Text text;
    private final Numbers.Shape shape;
    private final Consumer<Numbers> typed;
    private @Nullable Numbers shown;
    private String committed = "";
    private boolean enterAddsRow = true;
    private Optional<LinearText> notation = Optional.empty();
    private IntSupplier dimension = () -> 0;

    NumbersField(
            Session session, Composite parent, Numbers.Shape shape, String name, String tip, Consumer<Numbers> typed) {
        this.shape = shape;
        this.typed = typed;
        text = Controls.wide(new Text(parent, SWT.BORDER | (shape == Numbers.Shape.MATRIX ? SWT.MULTI : SWT.SINGLE)));
        text.setToolTipText(tip);
        Controls.name(text, name);
        Controls.onCommit(text, this::commit);
        if (shape == Numbers.Shape.MATRIX) {
            text.addListener(
                    SWT.KeyDown,
                    event -> event.doit &=
                            enterAddsRow || event.character != SWT.CR || (event.stateMask & SWT.SHIFT) != 0);
            text.addListener(SWT.KeyUp, event -> {
                if (event.character == SWT.CR) {
                    commit();
                }
            });
            text.addListener(SWT.Modify, event -> fit());
            Controls.letTabLeave(text);
        }
        session.flush.on(text, this::commit);
    }

    Text control() {
        return text;
    }

    /** For a matrix field that now holds a vector. Shift+Enter always adds a row. */
    void setEnterAddsRow(boolean value) {
        enterAddsRow = value;
    }

    /** Lets the numbers be read and typed as equations, in as many coordinates as the problem then has. */
    void useNotation(Optional<LinearText> linear, IntSupplier coordinates) {
        notation = linear;
        dimension = coordinates;
    }

    /** Whether these numbers are shown as equations. */
    boolean isWrittenOut(Numbers value) {
        return written(value).isPresent();
    }

    /** Rows of the wrong length stay numbers, since as equations they would look right. */
    private Optional<String> written(Numbers value) {
        return notation.filter(linear -> value.sparse().isEmpty()
                        && value.rows().stream().allMatch(row -> row.size() == dimension.getAsInt() + 1))
                .flatMap(linear -> linear.write(value))
                .map(lines -> String.join("\n", lines));
    }

    private void fit() {
        GridData data = (GridData) text.getLayoutData();
        int height = Math.min(MOST_LINES, text.getLineCount()) * text.getLineHeight() + 2;
        if (height != data.heightHint) {
            data.heightHint = height;
            text.requestLayout();
        }
    }

    private void commit() {
        if (!text.isDisposed() && !text.getText().equals(committed)) {
            committed = text.getText();
            Windows.attempt(() -> {
                Numbers value = notation.filter(linear -> LinearText.isUsedIn(committed))
                        .map(linear -> linear.read(committed, dimension.getAsInt()))
                        .orElseGet(() -> Numbers.typed(committed, shape));
                shown = value;
                typed.accept(value);
            });
        }
    }

    /** Text that already means these numbers is left as the user laid it out. */
    void show(Numbers value) {
        if (value.equals(shown)) {
            return;
        }
        shown = value;
        boolean few = value.count() <= MOST_SHOWN && value.sparse().isEmpty();
        text.setEditable(few);
        text.setText(
                few
                        ? written(value).orElseGet(() -> value.text(shape == Numbers.Shape.MATRIX ? "\n" : "; "))
                        : value.sparseSummary()
                                .orElse(Wording.grouped(value.count()) + " numbers, too many to edit here"));
        committed = text.getText();
    }
}
