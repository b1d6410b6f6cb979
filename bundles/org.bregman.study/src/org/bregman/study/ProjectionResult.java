package org.bregman.study;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.tables.PreparedPoints;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.bregman.solver.Solver;

/**
 * A projection as it is shown.
 *
 * @param result the analysis's result, with a hint where an option would help
 */
public record ProjectionResult(Projection result, double[] errors, double distanceError, Optional<Digits> digits) {
    /**
     * What is asked for.
     *
     * @param holding how the user can ask for coordinates on the boundary to be held, or empty if they have
     * @param digits how many correct digits are wanted; 0 for double precision
     */
    public record Request(Direction direction, Optional<String> holding, int digits) {}

    public double errorEstimate() {
        return Vectors.norm(errors);
    }

    public static ProjectionResult of(
            ChosenFunction function,
            PreparedPoints given,
            SubspaceForm form,
            PreparedPoints subspace,
            Request request) {
        boolean column = given.table().dimension() == 1 && given.source().isPlain();
        PreparedPoints point = column ? PreparedPoints.of(given.source().transposed()) : given;
        if (point.table().count() != 1) {
            throw new InputException("The point to project must be one row of numbers, not "
                    + point.table().count() + ".");
        }
        double[] y = point.table().values()[0];
        AffineSubspace onto = form.subspace(subspace.table().values(), y.length);
        if (function.fault().isPresent()) {
            return new ProjectionResult(
                    Projection.None.of(
                            Projection.Verdict.UNDECIDED, function.fault().get()),
                    new double[0],
                    0,
                    Optional.empty());
        }
        LegendreFunction f = function.function();
        try {
            return function.run(() -> {
                ProjectionAnalysis analysis = Solver.standard()
                        .project(
                                f,
                                y,
                                onto,
                                request.direction(),
                                request.holding().isEmpty());
                Projection result = analysis.result();
                if (result instanceof Projection.None none
                        && none.verdict() != Projection.Verdict.EMPTY
                        && request.holding().isPresent()
                        && f instanceof SeparableFunction
                        && (f.domain().locate(y) == Location.BOUNDARY
                                || request.direction() == Direction.BACKWARD
                                        && Solver.standard()
                                                        .project(f, y, onto, Direction.BACKWARD, true)
                                                        .result()
                                                instanceof Projection.Found)) {
                    result = new Projection.None(
                            none.status(),
                            none.message() + " " + request.holding().get()
                                    + " holds the coordinates that are on the boundary, or that the subspace forces there, and projects the rest.");
                }
                return new ProjectionResult(
                        result,
                        analysis.coordinateErrors(),
                        analysis.distanceError(),
                        request.digits() > 0 && result instanceof Projection.Found
                                ? Optional.of(analysis.digits(
                                        digits -> Stream.of(point, subspace)
                                                .flatMap(rows -> Arrays.stream(rows.exact(digits)))
                                                .toArray(BigDecimal[][]::new),
                                        request.digits()))
                                : Optional.empty());
            });
        } catch (IllegalArgumentException e) {
            throw new InputException(e.getMessage(), e);
        }
    }
}
