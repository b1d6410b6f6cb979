package org.bregman.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.figure.scene.Ink;
import org.bregman.study.Comparison;
import org.bregman.study.Remedy;
import org.bregman.study.Result;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.Painter;
import org.bregman.ui.widgets.Palette;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Says why results are undefined, with a button for each edit that would mend that. It is there only then. */
final class RemedyBar {
    private final Session session;
    private final Composite bar;
    private final Label cause;
    private final Composite buttons;
    private List<String> offered = List.of();

    RemedyBar(Session session, Composite parent) {
        this.session = session;
        bar = Palette.own(Controls.row(parent, 2, 8, 3));
        cause = Palette.own(Controls.wide(Controls.label(bar, "")));
        cause.setFont(Painter.font(cause));
        cause.setForeground(Palette.of(Ink.TEXT));
        buttons = Palette.own(new Composite(bar, SWT.NONE));
        buttons.setLayout(new RowLayout());
        Stream.of(bar, cause, buttons).forEach(control -> control.setBackground(Palette.tint(Ink.AMBER, 0.14)));
        hide();
    }

    void hide() {
        Controls.show(bar, false);
    }

    void show(Comparison comparison) {
        Optional<Result> mendable = comparison.mendable();
        Controls.show(bar, mendable.isPresent());
        List<Remedy> remedies = mendable.map(Result::remedies).orElse(List.of());
        mendable.ifPresent(result -> Controls.setText(cause, result.cause()));
        if (!offered.equals(remedies.stream().map(Remedy::options).toList())) {
            offered = remedies.stream().map(Remedy::options).toList();
            Arrays.stream(buttons.getChildren()).forEach(Control::dispose);
            for (Remedy remedy : remedies) {
                Controls.button(
                                buttons,
                                SWT.PUSH,
                                LegacyActionTools.escapeMnemonics(remedy.button()),
                                "No cell changes, and Undo takes it back",
                                button -> session.activeInput()
                                        .ifPresent(input -> session.edit(input, remedy.button(), null, remedy.edit())))
                        .setFont(Painter.font(buttons));
            }
            buttons.requestLayout();
        }
    }
}
