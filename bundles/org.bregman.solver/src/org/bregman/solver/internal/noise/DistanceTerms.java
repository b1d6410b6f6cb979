package org.bregman.solver.internal.noise;

import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.work.Shares;

/** The terms of the error of D(x, y), where x is in the domain, y in its interior, and both are uncertain. */
record DistanceTerms(ErrorModel model, Estimate x, Estimate y) {
    double error(double distance) {
        double ofPoints = model.f instanceof SeparableFunction scalar ? byCoordinate(scalar) : asAWhole();
        double error = model.lastBits(distance, x.point().length) + ofPoints + model.tangentNoise(x.point(), y.point());
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    /** The slope in x is ∇f(x) − ∇f(y), and that in y is ∇²f(y)(y − x). Where the two meet, only the second order is left. */
    private double asAWhole() {
        LegendreFunction f = model.f;
        double[] apart = model.difference(x.point(), y.point());
        double[] both = Vectors.plus(x.error(), 1, y.error());
        double ofFirst = Vectors.absDot(x.error(), f.gradientDifference(model.inside(x.point(), y.point()), y.point()));
        double ofSecond = Vectors.absDot(y.error(), f.hessianTimes(y.point(), apart));
        return ofFirst + ofSecond + Vectors.absDot(both, model.spread(y.point(), both));
    }

    private double byCoordinate(SeparableFunction f) {
        Interval interval = f.interval();
        double sum = 0;
        for (int j = 0; j < x.point().length; j++) {
            double s = x.point()[j];
            double t = y.point()[j];
            if (!interval.isInterior(t)) {
                continue;
            }
            double root = f.metric(t);
            sum += s == t ? 0 : root * y.error()[j] * root * Math.abs(s - t);
            // Beside an end the slope has no bound, but the distance has.
            boolean atEnd = !(interval.clearance(s) > x.error()[j]);
            double inward = s + Math.copySign(x.error()[j], t - s);
            sum += atEnd
                    ? Math.abs(f.distance(inward, t) - f.distance(s, t))
                    : Math.abs(f.derivativeDifference(s, t)) * x.error()[j];
            double both = x.error()[j] + y.error()[j];
            if (Math.abs(s - t) < Shares.CLEAR * both) {
                double outward = t + Math.copySign(both, interval.interiorPoint() - t);
                sum += interval.isInterior(outward) ? 2 * f.distance(outward, t) : 0;
            }
        }
        return sum;
    }
}
