package org.bregman.solver.internal.projection;

import java.math.BigDecimal;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Digits;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.bregman.solver.internal.decimal.DigitAgreement;

/** The {@link ProjectionAnalysis}. */
public final class FoundProjection implements ProjectionAnalysis {
    private final Projection result;
    private final double[] errors;
    private final double distanceError;
    private final BiFunction<IntFunction<BigDecimal[][]>, Integer, Digits> refinement;

    FoundProjection(
            Projection result,
            double[] errors,
            double distanceError,
            BiFunction<IntFunction<BigDecimal[][]>, Integer, Digits> refinement) {
        this.result = result;
        this.errors = errors;
        this.distanceError = distanceError;
        this.refinement = refinement;
    }

    public static ProjectionAnalysis none(Projection result) {
        return new FoundProjection(
                result,
                new double[0],
                0,
                (exact, digits) ->
                        new Digits.Unavailable("More digits can be given only where there is a projection."));
    }

    @Override
    public Projection result() {
        return result;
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
    public double distanceError() {
        return distanceError;
    }

    @Override
    public Digits digits(IntFunction<BigDecimal[][]> exact, int digits) {
        DigitAgreement.requireCount(digits);
        return Undecidable.guard(() -> refinement.apply(exact, digits), Digits.Unavailable::new);
    }
}
