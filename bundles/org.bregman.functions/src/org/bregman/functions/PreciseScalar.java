package org.bregman.functions;

import org.apache.commons.math3.dfp.Dfp;

/** The summand of a separable function in arbitrary precision. Results have the precision of their argument. */
public interface PreciseScalar {
    /** {@return φ(t); at a closed end of the interval, the limit} */
    Dfp value(Dfp t);

    /** {@return φ′(t)} */
    Dfp derivative(Dfp t);

    /** {@return φ″(t), to about a third of the digits, which is enough for Newton's method} */
    default Dfp curvature(Dfp t) {
        Dfp step = (t.isZero() ? t.getOne() : t.abs()).multiply(t.power10(-2 * t.getRadixDigits()));
        return derivative(t.add(step)).subtract(derivative(t)).divide(step);
    }

    /** {@return the t with φ′(t) = s, given a guess that is right to double precision; NaN if it is not found} */
    default Dfp inverseDerivative(Dfp s, double guess) {
        Dfp t = s.newInstance(Double.toString(guess));
        Dfp small = s.power10(-2 * s.getRadixDigits());
        Dfp floor = guess == 0 ? small : small.multiply(t.abs());
        for (int i = 0; i < 40 && !t.isNaN(); i++) {
            Dfp step = derivative(t).subtract(s).divide(curvature(t));
            t = t.subtract(step);
            if (step.isZero() || step.abs().lessThan(small.multiply(t.abs().add(floor)))) {
                return t;
            }
        }
        return s.newInstance((byte) 1, Dfp.QNAN);
    }
}
