package org.bregman.solver.internal.projection;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Digits;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.bregman.solver.internal.decimal.DigitRequest;

/** The {@link ProjectionAnalysis}. */
public record FoundProjection(
        Projection result, double[] errors, double distanceError, Function<DigitRequest, Digits> refinement)
        implements ProjectionAnalysis {
    public static ProjectionAnalysis none(Projection result) {
        Digits none = new Digits.Unavailable("More digits can be given only where there is a projection.");
        return new FoundProjection(result, new double[0], 0, request -> none);
    }

    @Override
    public double[] coordinateErrors() {
        return errors.clone();
    }

    @Override
    public double errorEstimate() {
        return Vectors.norm(errors);
    }

    @Override
    public Digits digits(IntFunction<BigDecimal[][]> exact, int digits) {
        DigitRequest request = new DigitRequest(exact, digits);
        return Undecidable.guard(() -> refinement.apply(request), Digits.Unavailable::new);
    }
}
