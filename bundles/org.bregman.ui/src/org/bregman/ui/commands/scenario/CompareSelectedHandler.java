package org.bregman.ui.commands.scenario;

import org.bregman.ui.session.Session;

/** Opens the selected points as a scenario. */
public final class CompareSelectedHandler extends ScenarioHandler {
    public CompareSelectedHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.compareSelected();
    }
}
