package org.bregman.functions.reals;

import org.apache.commons.math3.dfp.Dfp;
import org.bregman.functions.PreciseScalar;

/**
 * The summand of a separable function in {@link Real} numbers. An argument stands for its middle, and a result has the precision
 * of its argument. The methods in Commons Math's decimals serve only the clients of the API.
 */
public interface LongScalar extends PreciseScalar {
    /** Derived: from double precision, Newton's method has thousands of digits in a third as many steps. */
    int MOST_STEPS = 40;

    /** φ(t); at a closed end of the interval, the limit. */
    Real value(Real t);

    Real derivative(Real t);

    /** Whether the digits of φ and φ′ are proved, so that the two need no check against each other. */
    boolean isProven();

    /** φ″(t), to at least a third of the digits. */
    default Real curvature(Real t) {
        Real step = (t.isZero() ? t.constant(1) : t.abs()).scaled(-t.bits() / 2);
        return derivative(t.add(step)).subtract(derivative(t)).middle().divide(step);
    }

    /** The t with φ′(t) = s, given a guess that is right to double precision; undefined if it is not found. */
    default Real inverseDerivative(Real s, double guess) {
        Real t = s.constant(guess);
        int half = s.bits() / 2;
        long floor = (guess == 0 ? 0 : t.magnitude()) - half;
        for (int count = 0; count < MOST_STEPS && t.isNumber(); count++) {
            Real step = derivative(t).subtract(s).middle().divide(curvature(t).middle());
            t = t.subtract(step).middle();
            if (step.isNumber() && step.magnitude() < Math.max(t.magnitude(), floor) - half) {
                return t;
            }
        }
        return Real.UNDEFINED;
    }

    @Override
    default Dfp value(Dfp t) {
        return DfpNumbers.applyOnce(this::value, t);
    }

    @Override
    default Dfp derivative(Dfp t) {
        return DfpNumbers.applyOnce(this::derivative, t);
    }

    @Override
    default Dfp curvature(Dfp t) {
        return DfpNumbers.applyOnce(this::curvature, t);
    }

    @Override
    default Dfp inverseDerivative(Dfp s, double guess) {
        return DfpNumbers.applyOnce(slope -> inverseDerivative(slope, guess), s);
    }

    static LongScalar of(PreciseScalar scalar) {
        return scalar instanceof LongScalar own ? own : new DfpNumbers.Adapter(scalar);
    }
}
