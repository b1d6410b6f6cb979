package org.bregman.ui.commands.scenario;

import org.bregman.ui.session.Session;

/** Switches the selected points off or on. */
public final class SwitchPointsHandler extends ScenarioHandler {
    public SwitchPointsHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.switchPoints(session.activeInput().orElseThrow(), session.selection());
    }
}
