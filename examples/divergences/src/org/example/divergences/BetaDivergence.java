package org.example.divergences;

import java.math.BigDecimal;
import java.util.Optional;
import org.apache.commons.math3.dfp.Dfp;
import org.bregman.functions.Elementary;
import org.bregman.functions.FunctionFactory;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;

/**
 * A family with a parameter, which supplies only φ and φ′, in double and in arbitrary precision.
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

            @Override
            public Optional<PreciseScalar> precise() {
                return Optional.of(new Precise(BigDecimal.valueOf(beta).toPlainString()));
            }
        };
    }

    /** The same in arbitrary precision, for --digits. Commons Math's own exp and log stop early, so these are not used. */
    private record Precise(String typed) implements PreciseScalar {
        @Override
        public Dfp value(Dfp t) {
            Dfp beta = t.newInstance(typed);
            if (t.isZero()) {
                return beta.reciprocal();
            }
            return beta.isZero()
                    ? t.subtract(1).subtract(Elementary.log(t))
                    : t.multiply(derivative(t)).subtract(t).add(1).divide(beta);
        }

        @Override
        public Dfp derivative(Dfp t) {
            Dfp p = t.newInstance(typed).subtract(1);
            if (!t.strictlyPositive()) {
                return Elementary.pow(t.negate(), p).add(1).divide(p).negate();
            }
            return p.isZero()
                    ? Elementary.log(t)
                    : Elementary.expm1(p.multiply(Elementary.log(t))).divide(p);
        }
    }

    /** (tᵖ − 1)/p, with its limit ln t at p = 0. */
    private static double boxCox(double t, double p) {
        return p == 0 ? Math.log(t) : Math.expm1(p * Math.log(t)) / p;
    }
}
