package org.bregman.ui.views;

import java.util.List;
import java.util.Map;
import org.bregman.figure.drawing.Settings;
import org.bregman.model.Scenario;
import org.bregman.study.ResultKind;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Controls;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;

/** The button that chooses which of a scenario's results are computed. */
final class ResultMenu {
    private ResultMenu() {}

    static void addTo(Composite parent, Session session) {
        Controls.menuLink(parent, "Results…", "Compute only some of the results", menu -> fill(menu, session));
    }

    private static void fill(Menu menu, Session session) {
        List<ResultKind> chosen =
                new Settings(session.active().map(Scenario::view).orElse(Map.of())).only();
        Controls.item(menu, SWT.CHECK, "The usual results", () -> session.setView(Settings.choosing(List.of())))
                .setSelection(chosen.isEmpty());
        Controls.separator(menu);
        for (ResultKind kind : ResultKind.all()) {
            if (!(kind instanceof ResultKind.Classical)) {
                List<ResultKind> toggled = ResultKind.all().stream()
                        .filter(each -> chosen.contains(each) != each.equals(kind))
                        .toList();
                Controls.item(menu, SWT.CHECK, kind.title(), () -> session.setView(Settings.choosing(toggled)))
                        .setSelection(chosen.contains(kind));
            }
        }
    }
}
