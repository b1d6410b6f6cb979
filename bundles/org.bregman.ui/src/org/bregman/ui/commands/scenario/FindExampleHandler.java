package org.bregman.ui.commands.scenario;

import org.bregman.ui.dialogs.SearchDialog;
import org.bregman.ui.session.Session;

/** Opens the search, from the function and the size of the scenario in front. */
public final class FindExampleHandler extends ScenarioHandler {
    public FindExampleHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        new SearchDialog(session, session.active().orElseThrow()).open();
    }
}
