package org.bregman.ui.commands.scenario;

import org.bregman.ui.dialogs.DataDialog;
import org.bregman.ui.session.Session;

/** Chooses coordinates, labels and scaling. */
public final class ChooseDataHandler extends ScenarioHandler {
    public ChooseDataHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        new DataDialog(session.activeInput().orElseThrow()).open();
    }
}
