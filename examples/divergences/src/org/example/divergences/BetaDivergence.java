package org.example.divergences;

import org.bregman.functions.FunctionFactory;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;

/**
 * A family with a parameter, which supplies only φ and φ′.
 *
 * <p>Above β = 1 the gradient stays finite at 0, so the function is not Legendre on the half-line. It is continued to ℝ
 * as |t|^β, which leaves the distances between positive points as they are.
 */
public final class BetaDivergence implements FunctionFactory {
    @Override
    public LegendreFunction create(Parameters parameters) {
        double beta = parameters.number("beta");

        return new SeparableFunction(beta > 1 ? Interval.REALS : beta > 0 ? Interval.NON_NEGATIVE : Interval.POSITIVE) {
            @Override
            public double value(double t) {
                if (t == 0) {
                    return 1 / beta;
                }
                if (t < 0) {
                    return (Math.pow(-t, beta) - beta * t + beta - 1) / (beta * (beta - 1));
                }
                return beta < 0.5 ? (boxCox(t, beta) - t + 1) / (beta - 1) : (t * boxCox(t, beta - 1) - t + 1) / beta;
            }

            @Override
            public double derivative(double t) {
                return t > 0 ? boxCox(t, beta - 1) : -(Math.pow(-t, beta - 1) + 1) / (beta - 1);
            }
        };
    }

    /** (tᵖ − 1)/p, with its limit ln t at p = 0. */
    private static double boxCox(double t, double p) {
        return p == 0 ? Math.log(t) : Math.expm1(p * Math.log(t)) / p;
    }
}
