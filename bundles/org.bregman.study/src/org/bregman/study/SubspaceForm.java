package org.bregman.study;

import org.bregman.base.InputException;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Direction;
import org.bregman.solver.Projection;
import org.bregman.solver.Solver;

/** The ways in which a user gives a subspace to project onto: always as a table of numbers. */
public enum SubspaceForm {
    POINTS,
    SPAN,
    EQUATIONS;

    public Projection project(ChosenFunction function, double[][] point, double[][] rows, Direction direction) {
        if (point.length != 1) {
            throw new InputException("The point to project must be one row of numbers, not " + point.length + ".");
        }
        int needed = point[0].length + (this == EQUATIONS ? 1 : 0);
        if (rows[0].length != needed) {
            throw new InputException(
                    "The point has " + point[0].length + " coordinates, so each row of the subspace needs " + needed
                            + " numbers" + (this == EQUATIONS ? " (the coefficients, then the right-hand side)" : "")
                            + ", not " + rows[0].length + ".");
        }
        if (function.fault().isPresent()) {
            return new Projection.None("undecided", function.fault().get());
        }
        AffineSubspace onto = this == POINTS
                ? new AffineSubspace.Through(rows)
                : this == SPAN ? new AffineSubspace.SpannedBy(rows) : new AffineSubspace.Solving(rows);
        Solver solver = Solver.standard();
        try {
            return function.run(() -> direction == Direction.FORWARD
                    ? solver.projectForward(function.function(), point[0], onto)
                    : solver.projectBackward(function.function(), point[0], onto));
        } catch (IllegalArgumentException e) {
            throw new InputException(e.getMessage(), e);
        }
    }
}
