package org.bregman.study.data;

import org.bregman.base.InputException;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;

/** The ways in which a table is turned into another scenario, with a function of its own, before it is solved. */
public enum Recast {
    NONE,
    GAUSSIANS,
    MAHALANOBIS;

    /** Whether a function that the user has named can stand beside this. */
    public boolean allows(FunctionChoice named) {
        return this == NONE || this == GAUSSIANS && GaussianFits.bring(named);
    }

    public Scenario apply(Scenario table) {
        if (this == GAUSSIANS && table.points().probeCount() > 0) {
            throw new InputException(
                    "A probe cannot be measured against fitted Gaussians, as it is no Gaussian. Leave the probes out.");
        }

        return switch (this) {
            case NONE -> table;
            case GAUSSIANS -> GaussianFits.of(table);
            case MAHALANOBIS -> table.withFunction(MahalanobisChoice.ofCovariance("Mahalanobis", table.points()));
        };
    }
}
