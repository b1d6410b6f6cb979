package org.bregman.ui.commands;

import org.bregman.ui.session.Session;

/** Adds a scenario. */
public final class NewScenarioHandler extends SessionHandler {
    public NewScenarioHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.addNew();
    }
}
