package org.example.divergences;

import java.util.Arrays;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;

/** −√(1 − ‖x‖²) on the unit ball: not separable, with a curved domain and a conjugate, so that its verdicts can be proved. */
public final class Hemisphere implements LegendreFunction, Domain.Curved {
    @Override
    public double value(double[] x) {
        return -Math.sqrt(Math.max(0, 1 - square(x)));
    }

    @Override
    public double[] gradient(double[] x) {
        return times(-1 / value(x), x);
    }

    @Override
    public Domain domain() {
        return Domain.curved("the unit ball", this, double[]::new);
    }

    @Override
    public Location locate(double[] x, double[] errors) {
        double room = 1 - Math.sqrt(square(x));
        double doubt = Math.sqrt(square(errors));
        if (Math.abs(room) > doubt + 1e-15) {
            return room > 0 ? Location.INTERIOR : Location.OUTSIDE;
        }
        return doubt == 0 ? Location.BOUNDARY : Location.UNKNOWN;
    }

    @Override
    public double support(double[] direction, double[] errors) {
        return Math.sqrt(square(direction)) + Math.sqrt(square(errors));
    }

    /** √(1 + ‖θ‖²). Its domain, which is everything, is the range of the gradient. */
    @Override
    public LegendreFunction conjugate() {
        return new LegendreFunction() {
            @Override
            public double value(double[] theta) {
                return Math.sqrt(1 + square(theta));
            }

            @Override
            public double[] gradient(double[] theta) {
                return times(1 / value(theta), theta);
            }

            @Override
            public Domain domain() {
                return Domain.box(Interval.REALS);
            }

            @Override
            public LegendreFunction conjugate() {
                return Hemisphere.this;
            }
        };
    }

    private static double square(double[] x) {
        return Arrays.stream(x).map(t -> t * t).sum();
    }

    private static double[] times(double factor, double[] x) {
        return Arrays.stream(x).map(t -> factor * t).toArray();
    }
}
