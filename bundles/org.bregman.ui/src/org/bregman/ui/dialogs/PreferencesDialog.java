package org.bregman.ui.dialogs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.bregman.solver.Digits;
import org.bregman.ui.session.Options;
import org.bregman.ui.widgets.Controls;
import org.bregman.ui.widgets.FormDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;

/** The digits and the theme. */
public final class PreferencesDialog extends FormDialog {
    private static final List<String> THEMES = List.of("light", "dark");
    private final Map<String, Supplier<Object>> values = new LinkedHashMap<>();

    public PreferencesDialog() {
        super("Preferences", "Apply");
    }

    @Override
    protected void create(Composite parent) {
        Composite form = Controls.row(parent, 2, 0, 0);
        Controls.label(form, "Digits shown, at most");
        Spinner shown = Controls.spinner(form, 1, 17, Options.digitsShown());
        shown.setToolTipText("Digits that the error estimate does not support are never shown");
        values.put("digitsShown", shown::getSelection);
        Controls.label(form, "Digits in high precision");
        values.put("preciseDigits", Controls.spinner(form, 1, Digits.MOST, Options.preciseDigits())::getSelection);
        if (System.getProperty("bregman.theme") != null) {
            Controls.label(form, "Theme, from the next start");
            Combo theme = Controls.wide(Controls.choice(
                    form,
                    "The window's colors; exported figures are always on white",
                    List.of("Light", "Dark"),
                    index -> {}));
            theme.select(THEMES.indexOf(Options.theme()));
            values.put("theme", () -> THEMES.get(Math.max(0, theme.getSelectionIndex())));
        }
    }

    @Override
    protected void accept() {
        values.forEach((key, value) -> Options.set(key, value.get()));
    }
}
