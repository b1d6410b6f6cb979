package org.bregman.ui.commands.scenario;

import org.bregman.ui.session.Session;

/** Makes the selected points probes, or data again. */
public final class MarkProbesHandler extends ScenarioHandler {
    public MarkProbesHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        session.markProbes(session.activeInput().orElseThrow(), session.selection());
    }
}
