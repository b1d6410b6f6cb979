package org.bregman.solver.internal.precise;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.reals.LongScalar;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.decimal.DigitAgreement;
import org.bregman.solver.internal.decimal.SeriesCheck;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.noise.Estimate;

/** The digits of a center, from the {@link Refinement}. */
public final class PreciseDigits {
    private PreciseDigits() {}

    public static Digits of(
            PointGeometry geometry,
            Operator operator,
            Center.Unique center,
            IntFunction<BigDecimal[][]> exact,
            int digits) {
        LegendreFunction home = operator == Operator.DUAL_BACKWARD_PSEUDO ? geometry.conjugate() : geometry.f;
        return of(geometry, center, home, exact, digits, refinement -> refinement.center(operator, center));
    }

    /** The digits of any point that a refinement can find, and that must lie in the domain of its home function. */
    public static Digits of(
            PointGeometry geometry,
            Center.Unique center,
            LegendreFunction home,
            IntFunction<BigDecimal[][]> exact,
            int digits,
            Function<Refinement, BigDecimal[]> find) {
        LongScalar scalar = DigitAgreement.scalar(
                geometry.f,
                (long) geometry.set.inputCount * geometry.set.dimension,
                () -> geometry.hull(Space.PRIMAL).echelon().rank());
        Estimate rough = new Estimate(center.point(), center.coordinateErrors());
        Digits.Known found = DigitAgreement.of(
                rough,
                home.domain().interval(),
                digits,
                precision -> find.apply(new Refinement(geometry, scalar, exact.apply(precision), precision)));
        SeriesCheck.require(scalar, geometry.f.domain().interval(), geometry.set.points, rough, found, digits);
        return found;
    }
}
