package org.bregman.solver.internal.precise;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.reals.LongScalar;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.decimal.DigitAgreement;
import org.bregman.solver.internal.decimal.DigitRequest;
import org.bregman.solver.internal.decimal.SeriesCheck;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.noise.Estimate;

/** The digits of a center that double precision has placed, from the {@link Refinement}. */
public record PreciseDigits(PointGeometry geometry, Center.Unique center, DigitRequest request) {
    public Digits of(Operator operator) {
        LegendreFunction home = operator == Operator.DUAL_BACKWARD_PSEUDO ? geometry.conjugate() : geometry.f;
        return of(home.domain().interval(), refinement -> refinement.center(operator, center));
    }

    /** The digits of any point that a refinement can find, and whose coordinates must lie in an interval. */
    public Digits of(Interval home, Function<Refinement, BigDecimal[]> find) {
        long coordinates = (long) geometry.set.inputCount * geometry.set.dimension;
        LongScalar f = DigitAgreement.scalar(geometry.f, coordinates, () -> geometry.edges(Space.PRIMAL).length);
        Estimate rough = new Estimate(center.point(), center.coordinateErrors());
        IntFunction<Refinement> at =
                precision -> new Refinement(geometry, f, request.exact().apply(precision), precision);
        Digits.Known found =
                DigitAgreement.of(rough, home, request.digits(), precision -> find.apply(at.apply(precision)));
        SeriesCheck.require(f, geometry.f.domain().interval(), geometry.set.points, rough, found, request.digits());
        return found;
    }
}
