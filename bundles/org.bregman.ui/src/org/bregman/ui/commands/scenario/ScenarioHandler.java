package org.bregman.ui.commands.scenario;

import org.bregman.model.Scenario;
import org.bregman.ui.commands.SessionHandler;
import org.bregman.ui.session.Session;

/** The handler of a command that needs an open scenario. */
public abstract class ScenarioHandler extends SessionHandler {
    protected ScenarioHandler(Session session) {
        super(session);
    }

    protected final Scenario scenario() {
        return session.active().orElseThrow();
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(session.active().isPresent());
    }
}
