package org.bregman.ui.commands.scenario;

import org.bregman.solver.Direction;
import org.bregman.ui.session.Session;

/** Opens the backward ball's support as a scenario. */
public final class OpenBackwardSupportHandler extends ScenarioHandler {
    public OpenBackwardSupportHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.openSupport(Direction.BACKWARD);
    }
}
