package org.bregman.ui.commands.scenario;

import org.bregman.ui.dialogs.MahalanobisDialog;
import org.bregman.ui.session.Session;

/** Gives the scenario the Mahalanobis distance. */
public final class MahalanobisHandler extends ScenarioHandler {
    public MahalanobisHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        new MahalanobisDialog(session, scenario()).open();
    }
}
