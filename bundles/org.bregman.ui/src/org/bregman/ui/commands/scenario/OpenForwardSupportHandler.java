package org.bregman.ui.commands.scenario;

import org.bregman.solver.Direction;
import org.bregman.ui.session.Session;

/** Opens the forward ball's support as a scenario. */
public final class OpenForwardSupportHandler extends ScenarioHandler {
    public OpenForwardSupportHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.openSupport(Direction.FORWARD);
    }
}
