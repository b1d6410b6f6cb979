package org.bregman.ui.commands;

import org.bregman.ui.dialogs.Manual;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Documented;
import org.bregman.ui.widgets.Windows;

/** Opens the manual at the page for the part that has the focus. */
public final class HelpHandler extends SessionHandler {

    public HelpHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        Manual.open(Windows.page().getActivePart() instanceof Documented part ? part.manualPage() : "window.md");
    }
}
