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
        return quick.isWithin(step, tolerance) ? quick.value(step) : resolve(bits -> at(Real.of(t, bits)));
    }

    public static double resolve(IntFunction<Real> at) {
        return RealMath.resolve(at, 56, VANISHING, MOST_BITS).toDouble();
    }
}
