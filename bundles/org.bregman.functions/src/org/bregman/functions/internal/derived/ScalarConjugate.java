package org.bregman.functions.internal.derived;

import java.util.Optional;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.PreciseScalar;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Roots;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.reals.Real;
import org.bregman.functions.support.DoubtfulEnds;
import org.bregman.functions.support.Sketchable;
import org.bregman.functions.work.OwnFunction;

/** The conjugate of a separable function, by inverting φ′. Its interval is the range of φ′. */
public final class ScalarConjugate extends SeparableFunction implements OwnFunction, DoubtfulEnds, Sketchable {
    /** The limit of φ′ at one end of its interval, and the conjugate's value there. Either is NaN if it is not known. */
    public record RangeEnd(double slope, double value) {}

    /** Both of them. */
    public record Ends(RangeEnd lower, RangeEnd upper) {}

    private final SeparableFunction f;
    private final Ends ends;
    private final Interval certain;

    /** φ′ at the first and the last double of its interval; NaN unless the function can be trusted there. */
    private final double leastSlope;

    private final double greatestSlope;

    /** For a function that is known only by its samples. */
    public ScalarConjugate(SeparableFunction f) {
        this(f, new Ends(EndLimits.ofRange(f, false), EndLimits.ofRange(f, true)));
    }

    /** An end that is not known counts as infinite, and is certain only as far as the slopes that doubles reach. */
    public ScalarConjugate(SeparableFunction f, Ends ends) {
        super(new Interval(
                Double.isNaN(ends.lower.slope) ? Double.NEGATIVE_INFINITY : ends.lower.slope,
                Double.isFinite(ends.lower.value),
                Double.isNaN(ends.upper.slope) ? Double.POSITIVE_INFINITY : ends.upper.slope,
                Double.isFinite(ends.upper.value)));
        this.f = f;
        this.ends = ends;
        boolean careful = f.traits().contains(Trait.CAREFUL);
        leastSlope = careful ? f.derivative(Math.nextUp(f.interval().lower())) : Double.NaN;
        greatestSlope = careful ? f.derivative(Math.nextDown(f.interval().upper())) : Double.NaN;
        Interval outer = interval();
        certain = new Interval(
                Double.isNaN(ends.lower.slope) ? EndLimits.lastSlope(f, false) : outer.lower(),
                outer.lowerClosed(),
                Double.isNaN(ends.upper.slope) ? EndLimits.lastSlope(f, true) : outer.upper(),
                outer.upperClosed());
    }

    @Override
    public Interval certain() {
        return certain;
    }

    @Override
    public LegendreFunction sketch() {
        return f instanceof Sketchable slow ? slow.sketch().conjugate() : this;
    }

    @Override
    public double value(double s) {
        if (!interval().isInterior(s)) {
            return interval().locate(s) == Location.OUTSIDE
                    ? Double.POSITIVE_INFINITY
                    : (s == interval().upper() ? ends.upper : ends.lower).value;
        }
        double t = derivative(s);
        return s * t - f.value(t);
    }

    @Override
    public double derivative(double s) {
        if (interval().isInterior(s) && !certain.isInterior(s)) {
            return Double.NaN;
        }
        double low = f.interval().lower();
        double high = f.interval().upper();
        double t = f.interval().interiorPoint();
        if (s < leastSlope || s > greatestSlope) {
            return s < leastSlope ? low : high;
        }
        // A function that is slow for being careful is inverted roughly first.
        if (f instanceof Sketchable slow
                && f.traits().contains(Trait.CAREFUL)
                && slow.sketch().conjugate() instanceof SeparableFunction rough) {
            double guess = rough.derivative(s);
            if (f.interval().isInterior(guess)) {
                t = guess;
            }
        }
        return Roots.inverse(new Roots.Increasing(f::derivative, f::curvature, low, high), s, t);
    }

    /** The inverse of an accurate φ′ needs no probing, which would take the bend of a root near 0 for noise. */
    @Override
    public double[] gradientNoise(double[] s) {
        if (!f.traits().contains(Trait.CAREFUL)) {
            return super.gradientNoise(s);
        }
        return Vectors.map(s, slope -> {
            double t = derivative(slope);
            return 8 * (Vectors.rounding(t) + ScalarCalculus.ofRounding(this, slope, metricAtSlopeOf(t)));
        });
    }

    @Override
    public double curvature(double s) {
        double root = metric(s);
        return root * root;
    }

    @Override
    public double metric(double s) {
        return metricAtSlopeOf(derivative(s));
    }

    private double metricAtSlopeOf(double t) {
        return f.interval().isInterior(t) ? 1 / f.metric(t) : Double.isInfinite(t) ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public double distance(double s, double t) {
        double x = derivative(t);
        double y = interval().isInterior(s) ? derivative(s) : Double.NaN;
        if (!f.interval().isInterior(x) || !f.interval().isInterior(y)) {
            return Math.max(0, value(s) - value(t) - x * (s - t));
        }
        // Near an end y has lost digits that s still has.
        boolean nearEnd = f.interval().clearance(y) < 1e-3 * Math.abs(y);
        return Math.max(0, f.distance(x, y) + (nearEnd ? (f.derivative(y) - s) * (x - y) : 0));
    }

    @Override
    public SeparableFunction conjugate() {
        return f;
    }

    @Override
    public Optional<PreciseScalar> precise() {
        return f.precise().map(LongScalar::of).map(primal -> new LongScalar() {
            @Override
            public Real value(Real s) {
                Real t = derivative(s);
                return s.multiply(t).subtract(primal.value(t));
            }

            @Override
            public Real derivative(Real s) {
                return primal.inverseDerivative(s, ScalarConjugate.this.derivative(s.toDouble()));
            }

            @Override
            public Real inverseDerivative(Real t, double guess) {
                return primal.derivative(t);
            }

            @Override
            public boolean isProven() {
                return primal.isProven();
            }
        });
    }

    @Override
    public boolean isOwn() {
        return OwnFunction.is(f);
    }
}
