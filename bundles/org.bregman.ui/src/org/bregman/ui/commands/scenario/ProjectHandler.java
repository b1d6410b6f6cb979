package org.bregman.ui.commands.scenario;

import org.bregman.ui.dialogs.ProjectionDialog;
import org.bregman.ui.session.Session;

/** Projects a point under the scenario's function. */
public final class ProjectHandler extends ScenarioHandler {
    public ProjectHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        new ProjectionDialog(session.solving.require().study()).open();
    }
}
