package org.bregman.solver.internal.noise;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.BackwardStable;
import org.bregman.solver.Direction;
import org.jspecify.annotations.Nullable;

/**
 * The model of a {@link BackwardStable} function. All noise is traced back to the points, since it then grows with the condition
 * of a matrix, where a bound on each entry of the gradient grows with its square.
 */
final class StableModel extends ProbedModel {
    /** Derived: on the boundary an entropy has no slope, but over a length of ε it changes by ε |ln ε|, which is less than so many ε. */
    private static final double STEEPEST = 40;

    private final BackwardStable stable;

    StableModel(LegendreFunction f, BackwardStable stable) {
        super(f);
        this.stable = stable;
    }

    @Override
    public double[] rounding(double[] x) {
        return stable.evaluationNoise(x);
    }

    @Override
    public Estimate estimate(double[] x, double[] error, Supplier<Estimate.@Nullable Structure> structure) {
        return new Estimate(x, error, structure.get());
    }

    /** The first-order change of the distance when both points move by their noise. */
    private double ofBothPoints(InputPoints input, int i, double[] center, boolean forward) {
        Estimate q = new Estimate(input.rows()[i], input.noise(i));
        Estimate c = new Estimate(center, rounding(center));
        Estimate x = forward ? q : c;
        Estimate y = forward ? c : q;
        boolean inside = f.domain().isInterior(x.point());
        double[] slope = inside
                ? f.gradientDifference(x.point(), y.point())
                : Vectors.map(f.gradient(y.point()), t -> Math.abs(t) + STEEPEST);
        double ofFirst = Vectors.absDot(x.error(), slope);
        return ofFirst + Vectors.absDot(y.error(), f.hessianTimes(y.point(), Vectors.minus(x.point(), y.point())));
    }

    @Override
    public double distanceNoise(InputPoints input, int i, double[] center, Direction direction, double distance) {
        return lastBits(distance, center.length) + 2 * ofBothPoints(input, i, center, direction == Direction.FORWARD);
    }

    /** All equations are written about the middle of the points, where the matrices are best conditioned. */
    @Override
    public Function<Edge, Edge.Equation> equations() {
        Map<Integer, End> known = new HashMap<>();
        return edge -> {
            DistinctPoints set = edge.set();
            double[] middle = edge.dual() ? set.dualAnchor() : set.anchor();
            Function<Integer, End> measure = i ->
                    new End(edge.distance(i, middle), ofBothPoints(set.input, set.places[i], middle, !edge.dual()));
            End child = known.computeIfAbsent(edge.child(), measure);
            End parent = known.computeIfAbsent(edge.parent(), measure);
            Edge.Equation plain = edge.about(middle, child.distance, parent.distance, Roundings.UNPROMISED);
            return new Edge.Equation(
                    plain.base(), plain.level(), plain.size(), plain.noise() + (child.noise + parent.noise), true);
        };
    }

    /** A point's distance from the middle, which all its edges share. */
    private record End(double distance, double noise) {}

    @Override
    public double[] start(DistinctPoints set, int root, boolean dual) {
        if (set.points.length == 1) {
            return super.start(set, root, dual);
        }
        return dual ? set.dualAnchor() : f.gradient(set.anchor());
    }

    @Override
    double radiusError(RadiusTerms terms) {
        if (!f.domain().isInterior(terms.center)) {
            return super.radiusError(terms);
        }
        double ofPoints = ofBothPoints(terms.set.input, terms.place, terms.center, !terms.backward);
        return Roundings.UNPROMISED * terms.value
                + terms.z.along(Vectors.minus(terms.image, terms.point))
                + 2 * ofPoints;
    }
}
