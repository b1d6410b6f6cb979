package org.bregman.ui.editor;

import java.util.Locale;
import java.util.function.Consumer;
import org.bregman.model.Numbers;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A text field for a number, a vector or a matrix. What is typed counts when the user presses Enter or leaves it. */
final class NumbersField {
    /** More numbers than this would make a text field slow, and are only counted. */
    private static final int MOST_SHOWN = 5000;

    private static final int MOST_LINES = 4;

    private final Text text;
    private final Numbers.Shape shape;
    private final Consumer<Numbers> typed;
    private @Nullable Numbers shown;
    private String committed = "";
    private boolean enterAddsRow = true;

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
            Numbers value = Numbers.typed(committed, shape);
            shown = value;
            typed.accept(value);
        }
    }

    /** Text that already means these numbers is left as the user laid it out. */
    void show(Numbers value) {
        if (value.equals(shown)) {
            return;
        }
        shown = value;
        boolean few = value.count() <= MOST_SHOWN;
        text.setEditable(few);
        text.setText(
                few
                        ? value.text(shape == Numbers.Shape.MATRIX ? "\n" : "; ")
                        : String.format(Locale.ROOT, "%,d numbers, too many to edit here", value.count()));
        committed = text.getText();
    }
}
