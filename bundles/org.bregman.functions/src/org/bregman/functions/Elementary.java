package org.bregman.functions;

import org.apache.commons.math3.dfp.Dfp;
import org.bregman.functions.reals.DfpNumbers;
import org.bregman.functions.reals.RealMath;

/**
 * Elementary functions to the full precision of their argument, for a {@link PreciseScalar}. Use these in place of
 * Commons Math's own, whose series stop after 90 terms: at any precision that leaves about 140 digits of exp and sin,
 * and as few as 35 of atan. Outside its domain a function gives NaN.
 *
 * @since 1.1
 */
public final class Elementary {
    private Elementary() {}

    /** {@return eᵗ} */
    public static Dfp exp(Dfp t) {
        return DfpNumbers.apply(RealMath::exp, t);
    }

    /** {@return eᵗ − 1} */
    public static Dfp expm1(Dfp t) {
        return DfpNumbers.apply(RealMath::expm1, t);
    }

    /** {@return ln t} */
    public static Dfp log(Dfp t) {
        return DfpNumbers.apply(RealMath::log, t);
    }

    /** {@return ln(1 + t)} */
    public static Dfp log1p(Dfp t) {
        return DfpNumbers.apply(RealMath::log1p, t);
    }

    /** {@return sin t} */
    public static Dfp sin(Dfp t) {
        return DfpNumbers.apply(RealMath::sin, t);
    }

    /** {@return cos t} */
    public static Dfp cos(Dfp t) {
        return DfpNumbers.apply(RealMath::cos, t);
    }

    /** {@return tan t} */
    public static Dfp tan(Dfp t) {
        return DfpNumbers.apply(RealMath::tan, t);
    }

    /** {@return asin t} */
    public static Dfp asin(Dfp t) {
        return DfpNumbers.apply(RealMath::asin, t);
    }

    /** {@return acos t} */
    public static Dfp acos(Dfp t) {
        return DfpNumbers.apply(RealMath::acos, t);
    }

    /** {@return atan t} */
    public static Dfp atan(Dfp t) {
        return DfpNumbers.apply(RealMath::atan, t);
    }

    /** {@return sinh t} */
    public static Dfp sinh(Dfp t) {
        return DfpNumbers.apply(RealMath::sinh, t);
    }

    /** {@return cosh t} */
    public static Dfp cosh(Dfp t) {
        return DfpNumbers.apply(RealMath::cosh, t);
    }

    /** {@return tanh t} */
    public static Dfp tanh(Dfp t) {
        return DfpNumbers.apply(RealMath::tanh, t);
    }

    /** {@return asinh t} */
    public static Dfp asinh(Dfp t) {
        return DfpNumbers.apply(RealMath::asinh, t);
    }

    /** {@return acosh t} */
    public static Dfp acosh(Dfp t) {
        return DfpNumbers.apply(RealMath::acosh, t);
    }

    /** {@return atanh t} */
    public static Dfp atanh(Dfp t) {
        return DfpNumbers.apply(RealMath::atanh, t);
    }

    /** {@return the base to the power of the exponent, which must be whole if the base is negative} */
    public static Dfp pow(Dfp base, Dfp exponent) {
        return DfpNumbers.apply(x -> RealMath.pow(x, DfpNumbers.toReal(exponent, x.bits())), base);
    }
}
