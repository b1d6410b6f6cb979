package org.bregman.solver.internal.noise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.work.Naming;
import org.jspecify.annotations.Nullable;

/** The distinct points of a set, where they lie in the domain, and their gradients. */
public final class DistinctPoints {
    /** Derived: an end with at most so many digits is that decimal exactly. */
    private static final int SHORT = 15;

    /** Measured: up to so many points are compared with each other sooner than they are hashed. */
    private static final int FEW = 32;

    /** Derived: 2⁶⁴ over the golden ratio, which spreads the bits of a hash. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    public final LegendreFunction f;
    public final double[][] points;
    /** For each distinct point, its place in the input. */
    public final int[] places;

    public final InputPoints input;
    public final int inputCount;
    public final int dimension;
    public final ErrorModel model;
    public final Aim aim;
    private final Location[] locations;

    private final Once<double[][]> gradients = new Once<>(() -> atPoints(this::gradientAt));
    private final Once<double[][]> gradientNoise = new Once<>(() -> atPoints(this::gradientNoiseAt));
    private final Once<double[]> anchor = new Once<>(this::findAnchor);
    private final Once<double[]> dualAnchor = new Once<>(this::findDualAnchor);

    /** A point as a key of a map. */
    public record Key(double[] point) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && same(point, key.point);
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (double t : point) {
                hash = Long.rotateLeft(hash * MIXER, Integer.SIZE - 1) + Double.doubleToRawLongBits(t + 0.0);
            }
            return Long.hashCode(hash * MIXER);
        }
    }

    public DistinctPoints(InputPoints input) {
        this(input, Aim.Equal.DISTANCES);
    }

    public DistinctPoints(InputPoints input, Aim aim) {
        this(input, distinct(input.rows()), aim);
    }

    /** Some of the input points, which keep their numbers. */
    public static DistinctPoints among(InputPoints input, int[] chosen) {
        int[] kept = distinct(input.only(chosen).rows());
        return new DistinctPoints(input, Indices.pick(chosen, kept), Aim.Equal.DISTANCES);
    }

    private DistinctPoints(InputPoints input, int[] places, Aim aim) {
        this.input = input;
        this.aim = aim;
        f = input.f();
        inputCount = input.rows().length;
        dimension = input.dimension();
        model = input.model();
        this.places = places;
        points = new double[places.length][];
        locations = new Location[places.length];
        Domain domain = f.domain();
        for (int i = 0; i < places.length; i++) {
            Checkpoint.pass();
            points[i] = input.rows()[places[i]];
            locations[i] = domain.locate(points[i]);
        }
    }

    private static int[] distinct(double[][] input) {
        int[] found = new int[input.length];
        int count = 0;
        Collection<Key> seen = input.length > FEW ? new HashSet<>() : new ArrayList<>();
        for (int i = 0; i < input.length; i++) {
            Key key = new Key(input[i]);
            if (!seen.contains(key)) {
                seen.add(key);
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }

    private static boolean same(double[] a, double[] b) {
        for (int j = 0; j < a.length; j++) {
            if (a[j] != b[j]) {
                return false;
            }
        }
        return true;
    }

    /** The first point that is not in the domain. */
    public Optional<Center> notInDomain() {
        return misplaced(false);
    }

    /** The first point that is not in the domain, or else the first that is not in its interior. */
    public Optional<Center> notInInterior() {
        return misplaced(true);
    }

    private Optional<Center> misplaced(boolean needsInterior) {
        for (int i = 0; i < points.length; i++) {
            if (locations[i] == Location.UNKNOWN) {
                throw new Undecidable("It could not be told whether " + name(i) + " is in the domain.");
            }
            if (locations[i] == Location.OUTSIDE) {
                return Optional.of(undefined(i));
            }
        }
        int onBoundary = needsInterior ? Arrays.asList(locations).indexOf(Location.BOUNDARY) : -1;
        return onBoundary < 0 ? Optional.empty() : Optional.of(undefined(onBoundary));
    }

    private Center undefined(int i) {
        Interval interval = f.domain().interval();
        if (isRoundedOntoEnd(i)) {
            throw new Undecidable(
                    Naming.first(name(i))
                            + " is not on the boundary of the domain as typed, but rounds onto it. Give the points from an origin at that end.");
        }
        OptionalInt coordinate = IntStream.range(0, dimension)
                .filter(j -> interval.locate(points[i][j]) == locations[i])
                .findFirst();
        IntFunction<String> cell =
                j -> input.source().coordinate(j) + " of " + name(i) + ", " + Decimals.pretty(points[i][j]) + ",";
        String which = Naming.first(coordinate.isEmpty() ? name(i) : cell.apply(coordinate.getAsInt()));
        Object domain = coordinate.isEmpty() ? f.domain() : interval;
        String where = locations[i] == Location.OUTSIDE
                ? " is outside the domain " + domain
                : " is on the boundary of " + domain + ", where f has no gradient";
        return new Center.Undefined(places[i], coordinate, which + where + ".");
    }

    /** Whether the center that is sought is a best fit. */
    public boolean isFit() {
        return aim instanceof Aim.Fit;
    }

    /** What messages call a distinct point. */
    public String name(int i) {
        return input.source().point(places[i]);
    }

    public boolean isInterior(int i) {
        return locations[i] == Location.INTERIOR;
    }

    /** The gradients. Where a boundary point has none, the anchor's stands in; it is used only to weigh noise. */
    public double[][] gradients() {
        return gradients.get();
    }

    /** Whether there are so many points that what is quick to work out for one is not worth keeping for all. */
    public boolean isTall() {
        return Elimination.isTall(points.length, dimension);
    }

    /** An interior point among the points. */
    public double[] anchor() {
        return anchor.get();
    }

    private double[][] atPoints(IntFunction<double[]> at) {
        double[][] result = new double[points.length][];
        for (int i = 0; i < points.length; i++) {
            Checkpoint.pass();
            result[i] = at.apply(i);
            if (!Vectors.isFinite(result[i])) {
                throw Undecidable.notFinite("The gradient at " + name(i));
            }
        }
        return result;
    }

    /** One point's gradient, without working out all the others. */
    public double[] gradientAt(int i) {
        double[][] known = gradients.ifKnown();
        return known != null ? known[i] : f.gradient(standIn(i));
    }

    public double[] gradientNoiseAt(int i) {
        double[][] known = gradientNoise.ifKnown();
        return known != null ? known[i] : input.gradientNoise(places[i], standIn(i));
    }

    /** For callers that ask about every point, and more than once. */
    public double[] keptGradientNoise(int i) {
        return isTall() && !(model instanceof ProbedModel)
                ? gradientNoiseAt(i)
                : gradientNoise.get()[i];
    }

    private double[] standIn(int i) {
        if (isInterior(i)) {
            return points[i];
        }
        return f.domain().isBox() ? moveInside(points[i], anchor()) : anchor();
    }

    private double[] moveInside(double[] x, double[] inside) {
        return Vectors.of(dimension, j -> f.domain().interval().isInterior(x[j]) ? x[j] : inside[j]);
    }

    /** The same among their gradients: the point whose gradient is their mean. */
    public double[] dualAnchor() {
        return dualAnchor.get();
    }

    private double[] findDualAnchor() {
        double[] mean = Vectors.centroid(gradients());
        double[] x = f.conjugate().domain().isInterior(mean) ? f.conjugate().gradient(mean) : anchor();
        return f.domain().isInterior(x) ? x : anchor();
    }

    private double[] findAnchor() {
        double[] centroid = Vectors.centroid(points);
        if (f.domain().isInterior(centroid) && !liesInAFace()) {
            return centroid;
        }
        double[] inside = f.domain().interiorPoint(dimension);
        return f.domain().isBox() ? moveInside(centroid, inside) : Vectors.centroid(new double[][] {centroid, inside});
    }

    /** Whether all points lie in one face of the boundary, so that aff S misses the interior. */
    public boolean liesInAFace() {
        if (Arrays.asList(locations).contains(Location.INTERIOR)) {
            return false;
        }
        Domain domain = f.domain();
        if (!domain.isPolyhedron()) {
            return domain.locate(Vectors.centroid(points)) == Location.BOUNDARY;
        }
        IntPredicate atEnd = j -> !domain.interval().isInterior(points[0][j])
                && Arrays.stream(points).allMatch(q -> q[j] == points[0][j]);
        Predicate<Domain.HalfSpace> onEdge =
                side -> Arrays.stream(points).allMatch(q -> side.slack(q) <= side.rounding(q));
        return IntStream.range(0, dimension).anyMatch(atEnd)
                || domain.halfSpaces(dimension).stream().anyMatch(onEdge);
    }

    /** Whether each coordinate that is not interior is an end, and was typed as another number. An end such as π is taken to be meant. */
    private boolean isRoundedOntoEnd(int i) {
        Interval interval = f.domain().interval();
        int[] beyond = Indices.where(dimension, j -> !interval.isInterior(points[i][j]));
        if (beyond.length == 0 || !input.source().hasTypedDigits()) {
            return false;
        }
        BigDecimal[] typed = input.typed(places[i], Digits.MOST);
        return Arrays.stream(beyond).allMatch(j -> {
            BigDecimal end = BigDecimal.valueOf(points[i][j]);
            int inward = points[i][j] == interval.lower() ? 1 : -1;
            return interval.clearance(points[i][j]) == 0
                    && end.precision() <= SHORT
                    && typed[j].compareTo(end) == inward;
        });
    }
}
