package org.bregman.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.bregman.formula.MatrixText;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.InputException;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Projection;
import org.bregman.solver.Solver;
import org.bregman.study.ChosenFunction;

/** The ways in which a user gives a subspace to project onto: always as a table of numbers. */
public enum SubspaceText {
    POINTS,
    SPAN,
    EQUATIONS;
    /** Rows typed in one line, such as "1 1 1; 1 2 1", with or without brackets. */
    public static double[][] rows(String name, String text) {
        if (text.isBlank()) {
            throw new InputException(name + " is empty.");
        }
        return PointReader.read(name, MatrixText.looksLike(text) ? text : "[" + text + "]", ReadOptions.DETECT)
                .points()
                .values();
    }

    public Projection project(ChosenFunction function, double[][] point, double[][] rows, boolean forward) {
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
            return function.run(() -> forward
                    ? solver.projectForward(function.function(), point[0], onto)
                    : solver.projectBackward(function.function(), point[0], onto));
        } catch (IllegalArgumentException e) {
            throw new InputException(e.getMessage(), e);
        }
    }

    public static String describe(Projection projection, int digits) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Status", projection.status())));
        if (projection instanceof Projection.Found found) {
            rows.add(List.of(
                    "Point",
                    Arrays.stream(found.point())
                            .mapToObj(t -> Decimals.digits(t, digits))
                            .collect(Collectors.joining(", ", "(", ")"))));
            rows.add(List.of("Distance", Decimals.digits(found.distance(), digits)));
            rows.add(List.of("Residual", Decimals.digits(found.residual(), 2)));
        }
        return TextTable.align(rows) + "\n" + projection.message() + "\n";
    }
}
