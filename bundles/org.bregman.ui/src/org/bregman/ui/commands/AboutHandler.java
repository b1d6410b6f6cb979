package org.bregman.ui.commands;

import org.bregman.ui.dialogs.TextDialog;
import org.bregman.ui.session.Session;

/** Shows the version, the citation and the licence. */
public final class AboutHandler extends SessionHandler {
    public AboutHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        new TextDialog("About Bregman Workbench", "about.txt", 340).open();
    }
}
