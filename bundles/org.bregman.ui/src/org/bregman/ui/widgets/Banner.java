package org.bregman.ui.widgets;

import org.bregman.figure.Ink;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** A line above a view's content that says why it is empty or out of date, with progress and a way to cancel. */
public final class Banner extends Composite {
    private final Label text = Palette.own(Controls.wide(Controls.label(this, "")));
    private final ProgressBar progress = new ProgressBar(this, SWT.INDETERMINATE);
    private Runnable action = () -> {};
    private final Button button = Controls.button(this, SWT.PUSH, "", "", pressed -> action.run());

    public Banner(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 5).applyTo(this);
        Controls.wide(Palette.own(this));
        setBackground(Palette.tint(Ink.AMBER, 0.2));
        text.setBackground(getBackground());
        text.setForeground(Palette.of(Ink.TEXT));
        clear();
    }

    public void clear() {
        Controls.show(this, false);
        Controls.show(progress, false);
    }

    public void say(String message) {
        offer(message, "", () -> {});
    }

    public void offer(String message, String label, Runnable offered) {
        action = offered;
        Controls.setText(text, message);
        button.setText(label);
        Controls.show(button, !label.isEmpty());
        Controls.show(progress, false);
        Controls.show(this, true);
        button.requestLayout();
    }

    public void busy(String message, Runnable cancel) {
        offer(message, "Cancel", cancel);
        Controls.show(progress, true);
    }
}
