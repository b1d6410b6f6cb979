package org.bregman.ui.commands;

import org.bregman.ui.dialogs.PluginsDialog;
import org.bregman.ui.session.Session;

/** Lists, installs and removes plug-ins. */
public final class PluginsHandler extends SessionHandler {
    public PluginsHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        new PluginsDialog(session).open();
    }
}
