package org.bregman.functions.reals;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** The functions of one argument: in doubles with what bounds their error, and in proved arithmetic. */
public enum Unary {
    NEGATE(t -> -t, (t, v) -> 1, 0, Real::negate),
    ABS(Math::abs, (t, v) -> 1, 0, Real::abs),
    SIGN(Math::signum, (t, v) -> 0, 0, Unary::signOf),
    SQRT(Math::sqrt, (t, v) -> 0.5 / v, 1, Real::sqrt),
    EXP(Math::exp, (t, v) -> v, 2, RealMath::exp),
    EXPM1(Math::expm1, (t, v) -> v + 1, 2, RealMath::expm1),
    LOG(Math::log, (t, v) -> 1 / t, 2, RealMath::log),
    LOG1P(Math::log1p, (t, v) -> 1 / (1 + t), 2, RealMath::log1p),
    SIN(Math::sin, (t, v) -> 1, 2, RealMath::sin),
    COS(Math::cos, (t, v) -> 1, 2, RealMath::cos),
    TAN(Math::tan, (t, v) -> 1 + v * v, 2, RealMath::tan),
    ASIN(Math::asin, (t, v) -> 1 / Math.sqrt(1 - t * t), 2, RealMath::asin),
    ACOS(Math::acos, (t, v) -> 1 / Math.sqrt(1 - t * t), 2, RealMath::acos),
    ATAN(Math::atan, (t, v) -> 1 / (1 + t * t), 2, RealMath::atan),
    SINH(Math::sinh, (t, v) -> 1 + Math.abs(v), 5, RealMath::sinh),
    COSH(Math::cosh, (t, v) -> v, 5, RealMath::cosh),
    TANH(Math::tanh, (t, v) -> 1 - v * v + 1e-15, 5, RealMath::tanh),
    ASINH(Unary::asinh, (t, v) -> 1 / Math.hypot(1, t), 8, RealMath::asinh),
    ACOSH(
            t -> Math.log1p(t - 1 + Math.sqrt(t - 1) * Math.sqrt(t + 1)),
            (t, v) -> 1 / Math.sqrt(t * t - 1),
            8,
            RealMath::acosh),
    ATANH(t -> (Math.log1p(t) - Math.log1p(-t)) / 2, (t, v) -> 1 / (1 - t * t), 4, RealMath::atanh);

    public final DoubleUnaryOperator quick;
    /** About a bound on the derivative, from the argument and the value. */
    public final DoubleBinaryOperator slope;
    /** The most by which the quick value is off, in units of roundoff. */
    public final int roundings;

    public final UnaryOperator<Real> exact;

    Unary(DoubleUnaryOperator quick, DoubleBinaryOperator slope, int roundings, UnaryOperator<Real> exact) {
        this.quick = quick;
        this.slope = slope;
        this.roundings = roundings;
        this.exact = exact;
    }

    /** The value in proved arithmetic. */
    public Real of(Real t) {
        return exact.apply(t);
    }

    private static Real signOf(Real t) {
        if (t.isZero() || !t.isNumber()) {
            return t;
        }
        return t.sign() != 0 ? t.constant(t.sign()) : t.constant(0).widened(t.constant(1));
    }

    private static double asinh(double t) {
        return Math.copySign(Math.log1p(Math.abs(t) + t * t / (1 + Math.sqrt(1 + t * t))), t);
    }
}
