package org.bregman.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.bregman.formula.program.Doubled;
import org.bregman.formula.program.Node;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.support.Rays;
import org.bregman.functions.work.Checkpoint;

/** The domain of a formula in several variables: a box, cut by inequalities. If all are linear, the solver gets it as a polyhedron. */
final class FormulaDomain implements Domain.Curved {
    private record Side(Composite excess, boolean closed) {}

    final Domain domain;
    private final DomainText typed;
    private final Interval interval;
    private final List<Side> sides = new ArrayList<>();
    private final Map<Integer, List<Domain.HalfSpace>> halfSpaces = new ConcurrentHashMap<>();
    private final Map<Integer, Optional<double[]>> middles = new ConcurrentHashMap<>();

    FormulaDomain(DomainText typed, Map<String, Node> parameters, int dimension) {
        this.typed = typed;
        interval = typed.interval();
        for (DomainText.Condition condition : typed.conditions()) {
            for (int j = 0; j < (condition.bareAt() < 0 ? 1 : dimension); j++) {
                sides.add(new Side(new Composite(condition.excess().at(j), parameters, dimension), condition.closed()));
            }
        }
        String description = "{" + typed.text().strip().replace("<=", "≤").replace(">=", "≥") + "}";
        IntFunction<double[]> inside = n -> middle(n).orElseGet(() -> new double[n]);
        domain = sides.isEmpty()
                ? Domain.box(interval)
                : sides.stream().allMatch(side -> side.excess.isLinear)
                        ? Domain.polyhedron(
                                description, interval, n -> halfSpaces.computeIfAbsent(n, this::faces), inside)
                        : Domain.curved(description, this, inside);
    }

    private List<Domain.HalfSpace> faces(int dimension) {
        List<Domain.HalfSpace> faces = new ArrayList<>();
        for (Side side : sides) {
            Composite.Jet<Doubled> origin = side.excess.doubled(new double[dimension]);
            faces.add(new Domain.HalfSpace(
                    Doubled.values(origin.gradient()), -origin.value().value(), side.closed));
        }
        return faces;
    }

    /** The gradient of a side; at a kink, that just beside it. */
    private static double[] slope(Side side, double[] x) {
        double[] slope = Doubled.values(side.excess.doubled(x).gradient());
        return Vectors.isFinite(slope)
                ? slope
                : Doubled.values(
                        side.excess.doubled(CompositeFunction.beside(x)).gradient());
    }

    /** The excess, and what rounding can do to it. Where the formula has no value, the point is outside. */
    private static double[] excess(Side side, double[] x) {
        double[] quick = side.excess.quick(x);
        if (Double.isFinite(quick[0] + quick[1])) {
            return quick;
        }
        double exact = side.excess.value(Real.all(x, 192), 192).toDouble();
        double rounding = Vectors.EPS * Vectors.absDot(slope(side, x), x);
        return new double[] {
            Double.isNaN(exact) ? Double.POSITIVE_INFINITY : exact, Double.isFinite(rounding) ? rounding : 0
        };
    }

    @Override
    public Location locate(double[] x, double[] errors) {
        boolean exact = Vectors.maxAbs(errors) == 0;
        boolean interior = true;
        for (int j = 0; j < x.length; j++) {
            double room = interval.clearance(x[j]);
            if (!Double.isFinite(x[j]) || room < -errors[j] || exact && interval.locate(x[j]) == Location.OUTSIDE) {
                return Location.OUTSIDE;
            }
            interior &= room > errors[j];
        }
        for (Side side : sides) {
            double[] excess = excess(side, x);
            double doubt = excess[1] + (exact || Double.isInfinite(excess[0]) ? 0 : reach(side, x, errors, excess[0]));
            if (excess[0] > doubt || exact && !side.closed && excess[0] >= -doubt) {
                return Location.OUTSIDE;
            }
            interior &= excess[0] < -doubt;
        }
        return interior ? Location.INTERIOR : exact ? Location.BOUNDARY : Location.UNKNOWN;
    }

    /** How far the errors can move an excess: by its slope, and by trial for a place where it has none. */
    private static double reach(Side side, double[] x, double[] errors, double excess) {
        double tried = Vectors.max(2, k -> Math.abs(side.excess.quick(Vectors.plus(x, 2 * k - 1, errors))[0] - excess));
        return 2 * Math.max(tried, Vectors.absDot(slope(side, x), errors));
    }

    /** A point well inside, off the origin and its symmetries where it can be; empty if none was found. */
    Optional<double[]> middle(int dimension) {
        return middles.computeIfAbsent(dimension, n -> {
            boolean named = sides.stream().anyMatch(side -> side.excess.dimension > 0);
            Optional<double[]> inside = onDiagonal(n).or(() -> named ? descend(n) : Optional.empty());
            return inside.map(x -> centered(x, named));
        });
    }

    /** A convex set that treats all coordinates alike has a point on the diagonal. The largest excess is convex along it. */
    private Optional<double[]> onDiagonal(int n) {
        double[] powers = Vectors.of(240, k -> Math.scalb(k % 2 == 0 ? 1.0 : -1.0, k % 4 < 2 ? -k / 4 : k / 4));
        double[] tried = Vectors.joined(new double[] {interval.interiorPoint()}, powers);
        for (double t : tried) {
            if (domain.isInterior(Vectors.filled(n, t))) {
                return Optional.of(Vectors.filled(n, t));
            }
        }
        double best = leastOutside(n, tried);
        double step = Math.abs(best) / 2;
        for (int round = 0; round < 60; round++) {
            best = leastOutside(n, best, best - step, best + step);
            step *= 0.6;
        }
        return Optional.of(Vectors.filled(n, best)).filter(domain::isInterior);
    }

    /** Of some places on the diagonal, the first at which the largest excess is least. */
    private double leastOutside(int n, double... places) {
        DoubleUnaryOperator worst = t -> Vectors.max(sides.size(), k -> excess(sides.get(k), Vectors.filled(n, t))[0]);
        double[] scores =
                Vectors.map(places, t -> interval.isInterior(t) ? -worst.applyAsDouble(t) : Double.NEGATIVE_INFINITY);
        return places[Probabilities.largest(scores)];
    }

    /** Over-relaxed projections onto the tangent of whichever side is passed. */
    private Optional<double[]> descend(int n) {
        SplittableRandom random = new SplittableRandom(n);
        for (int attempt = 0; attempt < 8; attempt++) {
            double middle = interval.interiorPoint();
            double[] x =
                    Vectors.of(n, j -> middle + (random.nextDouble() - 0.5) * Math.min(1, interval.clearance(middle)));
            for (int round = 0; round < 300 && Vectors.isFinite(x); round++) {
                Checkpoint.pass();
                if (domain.isInterior(x)) {
                    return Optional.of(x);
                }
                double[] before = x.clone();
                for (Side side : sides) {
                    double excess = excess(side, x)[0];
                    double[] slope = slope(side, x);
                    if (excess >= 0) {
                        Vectors.add(
                                x,
                                -(1.7 * excess + 1e-9 * Vectors.absDot(slope, x)) / Vectors.dot(slope, slope),
                                slope);
                    }
                }
                for (int j : Indices.where(n, k -> !interval.isInterior(x[k]))) {
                    x[j] = (before[j] + Math.clamp(x[j], interval.lower(), interval.upper())) / 2;
                }
            }
        }
        return Optional.empty();
    }

    /** Moves towards the middle of the chord along the diagonal, and along each axis if the coordinates differ in kind. */
    private double[] centered(double[] from, boolean alongAxes) {
        double[] x = from;
        for (int k = alongAxes ? 2 * x.length : 0; k >= 0; k--) {
            double[] v = k == 0 ? Vectors.filled(x.length, 1) : Vectors.unit(x.length, k % x.length);
            double up = edge(x, v);
            double down = edge(x, Vectors.times(-1, v));
            double room = Math.max(1, Vectors.maxAbs(x));
            double shift = Double.isFinite(up + down)
                    ? 0.55 * up - 0.45 * down
                    : down < room ? room - down : up < room ? up - room : k == 0 ? 0.1 : 0;
            if (domain.isInterior(Vectors.plus(x, shift, v))) {
                x = Vectors.plus(x, shift, v);
            }
        }
        return x;
    }

    /** How far the interior reaches from a point along a direction; +∞ if no end was met. */
    double edge(double[] x, double[] v) {
        return Rays.edge(domain, x, v, 1e10 * (1 + Vectors.maxAbs(x))).outside();
    }

    /** Whether all of a point is proved to be in the interior. */
    boolean holds(Real[] x, int bits) {
        return Stream.of(x)
                        .allMatch(t -> (Double.isInfinite(interval.lower())
                                        || t.subtract(typed.lower().apply(bits)).sign() > 0)
                                && (Double.isInfinite(interval.upper())
                                        || t.subtract(typed.upper().apply(bits)).sign() < 0))
                && sides.stream().allMatch(side -> side.excess.value(x, bits).sign() < 0);
    }

    /**
     * The way to a point that is within rounding of the boundary, as a function of the depth: the place that is 2^−depth of the way from
     * the boundary itself to the middle. So (0.6, 0.8) is exactly on the unit circle, although its doubles are not.
     */
    IntFunction<Real[]> approach(double[] x, int bits) {
        double[] middle = middle(x.length).orElseThrow();
        Real[] place = Real.all(x, bits);
        double[] inward = Vectors.minus(middle, x);
        for (int j = 0; j < x.length; j++) {
            if (interval.clearance(x[j]) <= 0) {
                place[j] = (x[j] < middle[j] ? typed.lower() : typed.upper())
                        .apply(bits)
                        .middle();
                inward[j] = 0;
            }
        }
        Function<Real, Real[]> along = t -> Real.all(x.length, j -> place[j].add(t.multiply(t.constant(inward[j]))));
        Real[] boundary = along.apply(sides.stream()
                .filter(side -> excess(side, x)[0] >= -4 * excess(side, x)[1])
                .map(side -> Secant.root(
                        t -> side.excess.value(along.apply(t), bits), Real.of(0, bits), Real.of(0x1p-50, bits)))
                .filter(t -> t.magnitude() < -30)
                .max(Comparator.comparingDouble(Real::toDouble))
                .orElse(Real.of(0, bits)));
        Real[] way = Real.all(x.length, j -> Real.of(middle[j], bits).subtract(boundary[j]));
        return depth -> Real.all(x.length, j -> boundary[j].add(way[j].scaled(-depth)));
    }
}
