package org.bregman.ui.commands.scenario;

import org.bregman.model.Scenario;
import org.bregman.study.data.GaussianFits;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Worker;

/** Adds a scenario with one Gaussian for each label. */
public final class FitGaussiansHandler extends ScenarioHandler {
    public FitGaussiansHandler(Session session) {
        super(session);
    }

    @Override
    protected void run() {
        Scenario scenario = scenario();
        session.add("Fit distributions", Worker.await("Fitting the Gaussians", () -> GaussianFits.of(scenario)));
    }
}
