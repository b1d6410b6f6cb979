package org.bregman.ui.commands;

import org.bregman.ui.dialogs.PreferencesDialog;
import org.bregman.ui.session.Session;

/** Opens the preferences. */
public final class PreferencesHandler extends SessionHandler {
    public PreferencesHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        new PreferencesDialog().open();
    }
}
