package org.bregman.ui.dialogs;

import java.util.ArrayList;
import java.util.List;
import org.bregman.solver.Digits;
import org.bregman.ui.session.Options;
import org.bregman.ui.widgets.Controls;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The digits and the theme. They are kept in the user's folder, so the stand-alone application and every host share them. */
public final class PreferencesPage extends PreferencePage implements IWorkbenchPreferencePage {
    public static final String ID = "org.bregman.ui.preferences";
    private static final List<String> THEMES = List.of("light", "dark");

    private final List<Runnable> saves = new ArrayList<>();
    private final List<Runnable> resets = new ArrayList<>();

    @Override
    public void init(IWorkbench workbench) {}

    @Override
    protected Control createContents(Composite parent) {
        Composite form = Controls.row(parent, 2, 0, 0);
        digits(form, "Digits shown, at most", "digitsShown", 17, Options.digitsShown(), Options.USUAL_DIGITS)
                .setToolTipText("Digits that the error estimate does not support are never shown");
        digits(
                form,
                "Digits in high precision",
                "preciseDigits",
                Digits.MOST,
                Options.preciseDigits(),
                Options.USUAL_PRECISE_DIGITS);
        if (System.getProperty("bregman.theme") != null) {
            Controls.label(form, "Theme, from the next start");
            Combo theme = Controls.choice(
                    form,
                    "The window's colors; exported figures are always on white",
                    List.of("Light", "Dark"),
                    index -> {});
            theme.select(THEMES.indexOf(Options.theme()));
            saves.add(() -> Options.set("theme", THEMES.get(Math.max(0, theme.getSelectionIndex()))));
            resets.add(() -> theme.select(0));
        }
        return form;
    }

    private Spinner digits(Composite form, String label, String key, int most, int now, int usual) {
        Controls.label(form, label);
        Spinner spinner = Controls.spinner(form, 1, most, now);
        saves.add(() -> Options.set(key, spinner.getSelection()));
        resets.add(() -> spinner.setSelection(usual));
        return spinner;
    }

    @Override
    protected void performDefaults() {
        resets.forEach(Runnable::run);
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        saves.forEach(Runnable::run);
        return true;
    }
}
