package org.bregman.ui.commands;

import org.bregman.ui.dialogs.TextDialog;
import org.bregman.ui.session.Session;

/** Shows the help. */
public final class HelpHandler extends SessionHandler {
    public HelpHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        new TextDialog("Bregman Workbench Help", "help.txt", 520).open();
    }
}
