package org.bregman.ui.commands.export;

import org.bregman.ui.commands.scenario.ScenarioHandler;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Exports;

/** Writes the points as CSV. */
public final class ExportPointsHandler extends ScenarioHandler {
    public ExportPointsHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        Exports.points(session);
    }
}
