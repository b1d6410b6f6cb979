package org.bregman.formula;

import java.util.function.UnaryOperator;
import org.bregman.functions.reals.Real;

/** Finishes a root that doubles have found, to the precision of its starting points. */
final class Secant {
    private Secant() {}

    static Real root(UnaryOperator<Real> function, Real first, Real second) {
        Real before = second;
        Real at = first;
        Real valueBefore = function.apply(before);
        for (int round = 0; round < 24; round++) {
            Real value = function.apply(at);
            Real step = value.multiply(at.subtract(before)).divide(value.subtract(valueBefore));
            if (value.sign() == 0 || !step.isNumber()) {
                break;
            }
            before = at;
            valueBefore = value;
            // The next place is a choice, and so is exact: the radius would otherwise double in each round.
            at = at.subtract(step).middle();
        }
        return at;
    }
}
