package org.bregman.ui.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A resizable dialog that stays open when what it was asked to do is refused. */
public abstract class FormDialog extends org.eclipse.jface.dialogs.Dialog {
    private final String title;
    private final String verb;

    /** The verb is on the default button; without one the dialog has only Close. */
    protected FormDialog(String title, String verb) {
        super(Windows.shell());
        this.title = title;
        this.verb = verb;
    }

    protected abstract void create(Composite parent);

    /** Does the dialog's work; throws {@code InputException} to refuse. */
    protected void accept() {}

    protected final void allow(boolean allowed) {
        Button verbButton = getButton(OK);
        if (verbButton == null) {
            return;
        }
        // The focus would pass on to Cancel, and Enter would then throw the dialog away.
        if (!allowed && verbButton.isFocusControl()) {
            getDialogArea().setFocus();
        }
        verbButton.setEnabled(allowed);
    }

    @Override
    protected final boolean isResizable() {
        return true;
    }

    @Override
    protected final void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected final Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        create(area);
        return area;
    }

    @Override
    protected final void createButtonsForButtonBar(Composite parent) {
        if (!verb.isEmpty()) {
            createButton(parent, OK, verb, true);
        }
        createButton(parent, CANCEL, verb.isEmpty() ? "Close" : "Cancel", false);
    }

    @Override
    protected final void okPressed() {
        if (Windows.attempt(this::accept)) {
            super.okPressed();
        }
    }

    /** A box of text that can be read and copied. */
    protected static Text report(Composite parent, int width, int height) {
        Text text = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(text);
        Controls.name(text, "Report");
        return text;
    }
}
