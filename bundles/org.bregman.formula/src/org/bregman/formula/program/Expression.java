package org.bregman.formula.program;

import java.util.function.IntFunction;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;

/** One function of x: in doubles where their error bound is good enough, and otherwise in as many bits as it takes. */
public record Expression(Evaluation evaluation, int step) {
    /** Below 2 to this power a number is 0 as a double. */
    public static final int VANISHING = -1100;

    public static final int MOST_BITS = 8192;

    public static Expression of(Program program, int step) {
        return new Expression(new Evaluation(program, step), step);
    }

    public Real at(Real t) {
        return evaluation.exact(t.bits(), t)[step];
    }

    /** To a relative tolerance; NaN where it has no value, or none could be proved. */
    public double at(double t, double tolerance) {
        Evaluation.Quick quick = evaluation.quick(t);
        return quick.isWithin(step, tolerance) ? quick.value(step) : resolve(bits -> continued(Real.of(t, bits)));
    }

    private Continuation around(Real t) {
        return new Continuation(steps -> new Real[] {at(Continuation.moved(t, steps))});
    }

    /** The value, or its limit where the formula reads 0/0, as sinh(x)/x does at 0. */
    public Real continued(Real t) {
        Real own = at(t);
        if (own != Real.UNDEFINED) {
            return own;
        }
        Real limit = around(t).values(t.bits())[0];
        return Continuation.isSharp(limit, t.bits()) ? limit : own;
    }

    /** The same for a derivative, whose formula can read 0/0 where that of the value does not, as that of (x²)^0.75 does at 0. */
    public Real continuedDerivative(Real t) {
        Real own = at(t);
        return own != Real.UNDEFINED ? own : around(t).derivatives(t.bits())[0];
    }

    public static double resolve(IntFunction<Real> at) {
        return RealMath.resolve(at, 56, VANISHING, MOST_BITS).toDouble();
    }
}
