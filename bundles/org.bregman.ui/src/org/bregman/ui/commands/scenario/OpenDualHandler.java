package org.bregman.ui.commands.scenario;

import org.bregman.model.Scenario;
import org.bregman.study.Study;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Worker;

/** Adds the scenario (f*, ∇f(S)). */
public final class OpenDualHandler extends ScenarioHandler {
    public OpenDualHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        Scenario scenario = scenario();
        session.add(
                "Open the dual scenario",
                Worker.await("Computing the gradients", () -> Study.of(scenario).dual()));
    }
}
