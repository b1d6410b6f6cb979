package org.bregman.ui.widgets;

import org.bregman.base.Wording;
import org.bregman.figure.scene.Ink;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.jspecify.annotations.Nullable;

/** A line above a view's content that says why it is empty or out of date, with progress and a way to cancel. */
public final class Banner extends Composite {
    private final Label text = Palette.own(Controls.wide(Controls.label(this, "")));
    private final ProgressBar progress = new ProgressBar(this, SWT.INDETERMINATE);
    private @Nullable Control covered;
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

    /** Lies over the top of a sibling from now on. A plot that had to make room would be drawn anew, without end. */
    public void floatOver(Control sibling) {
        covered = sibling;
        moveAbove(null);
        sibling.addListener(SWT.Resize, event -> place());
        sibling.addListener(SWT.Move, event -> place());
    }

    private void place() {
        if (covered != null) {
            Rectangle bounds = covered.getBounds();
            setBounds(bounds.x, bounds.y, bounds.width, computeSize(bounds.width, SWT.DEFAULT, true).y);
            layout(true);
        }
    }

    private void show(boolean shown) {
        if (covered == null) {
            Controls.show(this, shown);
        } else {
            setVisible(shown);
            if (shown) {
                place();
            }
        }
    }

    public void clear() {
        show(false);
        Controls.show(progress, false);
    }

    public void say(String message) {
        offer(message, "", () -> {});
    }

    public void offer(String message, String label, Runnable offered) {
        set(message, label, offered, false);
    }

    private void set(String message, String label, Runnable offered, boolean working) {
        action = offered;
        Controls.setText(text, Wording.forWindow(message));
        button.setText(label);
        Controls.show(button, !label.isEmpty());
        Controls.show(progress, working);
        show(true);
        button.requestLayout();
    }

    public void busy(String message, Runnable cancel) {
        set(message, "Cancel", cancel, true);
    }
}
