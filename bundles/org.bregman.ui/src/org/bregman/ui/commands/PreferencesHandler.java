package org.bregman.ui.commands;

import org.bregman.ui.dialogs.PreferencesPage;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Windows;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** Opens the preferences. */
public final class PreferencesHandler extends SessionHandler {
    public PreferencesHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        PreferencesUtil.createPreferenceDialogOn(
                        Windows.shell(), PreferencesPage.ID, new String[] {PreferencesPage.ID}, null)
                .open();
    }
}
