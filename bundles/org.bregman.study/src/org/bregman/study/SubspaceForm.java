package org.bregman.study;

import org.bregman.base.InputException;
import org.bregman.solver.AffineSubspace;

/** The ways in which a user gives a subspace to project onto: always as a table of numbers. */
public enum SubspaceForm {
    POINTS,
    SPAN,
    EQUATIONS;

    AffineSubspace subspace(double[][] rows, int dimension) {
        int needed = dimension + (this == EQUATIONS ? 1 : 0);
        if (rows[0].length != needed) {
            throw new InputException("The point has " + dimension + " coordinates, so each row of the subspace needs "
                    + needed + " numbers" + (this == EQUATIONS ? " (the coefficients, then the right-hand side)" : "")
                    + ", not " + rows[0].length + ".");
        }
        return switch (this) {
            case POINTS -> new AffineSubspace.Through(rows);
            case SPAN -> new AffineSubspace.SpannedBy(rows);
            case EQUATIONS -> new AffineSubspace.Solving(rows);
        };
    }
}
