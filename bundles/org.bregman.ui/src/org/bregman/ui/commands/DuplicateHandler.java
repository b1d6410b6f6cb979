package org.bregman.ui.commands;

import org.bregman.model.Scenario;
import org.bregman.ui.session.Session;

/** Adds a copy of the scenario. */
public final class DuplicateHandler extends ScenarioHandler {
    public DuplicateHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.add(
                "Duplicate",
                scenario().withId(Scenario.newId()).withName(scenario().name() + " (copy)"));
    }
}
