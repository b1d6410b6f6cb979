package org.bregman.ui.commands;

import org.bregman.model.Item;
import org.bregman.model.Scenario;
import org.bregman.ui.session.Session;

/** Adds a copy of the scenario or problem. */
public final class DuplicateHandler extends ItemHandler {
    public DuplicateHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        Item item = session.activeItem().orElseThrow();
        session.add("Duplicate", item.withId(Scenario.newId()).withName(item.name() + " (copy)"));
    }
}
