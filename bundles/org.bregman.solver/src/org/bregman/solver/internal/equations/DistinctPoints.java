package org.bregman.solver.internal.equations;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bregman.functions.Domain;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Checkpoint;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.Center;
import org.bregman.solver.internal.convex.Estimate;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.work.Naming;
import org.bregman.solver.internal.work.Once;
import org.bregman.solver.internal.work.Undecidable;
import org.jspecify.annotations.Nullable;

/** The distinct points of a set, where they lie in the domain, and their gradients. */
public final class DistinctPoints {
    public final LegendreFunction f;
    public final double[][] points;
    /** For each distinct point, its place in the input. */
    public final int[] places;

    public final InputPoints input;
    public final int inputCount;
    public final int dimension;
    public final boolean careful;
    final Location[] locations;
    /** For a best fit, by how much each input point's distance is to exceed the mean; null if all are to be equal. */
    public final @Nullable Estimate excess;

    private final Once<double[][]> gradients = new Once<>(() -> atPoints(this::gradientAt));
    private final Once<double[][]> gradientNoise = new Once<>(() -> atPoints(this::gradientNoiseAt));
    private final Once<double[]> anchor = new Once<>(this::findAnchor);
    private final Once<double[]> dualAnchor = new Once<>(this::findDualAnchor);

    /** A point as a key of a map. */
    record Key(double[] point) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && same(point, key.point);
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (double t : point) {
                hash = Long.rotateLeft(hash * 0x9E3779B97F4A7C15L, 23) + Double.doubleToRawLongBits(t + 0.0);
            }
            return Long.hashCode(hash * 0x9E3779B97F4A7C15L);
        }
    }

    public DistinctPoints(InputPoints input) {
        this(input, null);
    }

    public DistinctPoints(InputPoints input, @Nullable Estimate excess) {
        this(input, distinct(input.rows()), excess);
    }

    /** Some of the input points, which keep their numbers. */
    public static DistinctPoints among(InputPoints input, int[] chosen) {
        int[] kept = distinct(input.only(chosen).rows());
        return new DistinctPoints(input, Arrays.stream(kept).map(k -> chosen[k]).toArray(), null);
    }

    private DistinctPoints(InputPoints input, int[] places, @Nullable Estimate excess) {
        this.input = input;
        this.excess = excess;
        f = input.f();
        inputCount = input.rows().length;
        dimension = input.dimension();
        careful = f.traits().contains(Trait.CAREFUL);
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
        Set<Key> seen = input.length > 32 ? new HashSet<>() : null;
        for (int i = 0; i < input.length; i++) {
            boolean fresh = seen == null || seen.add(new Key(input[i]));
            for (int k = 0; seen == null && fresh && k < count; k++) {
                fresh = !same(input[found[k]], input[i]);
            }
            if (fresh) {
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
        for (int i = 0; i < points.length && needsInterior; i++) {
            if (locations[i] == Location.BOUNDARY) {
                return Optional.of(undefined(i));
            }
        }
        return Optional.empty();
    }

    private Center undefined(int i) {
        Interval interval = f.domain().interval();
        OptionalInt coordinate = IntStream.range(0, dimension)
                .filter(j -> interval.locate(points[i][j]) == locations[i])
                .findFirst();
        String which = Naming.first(
                coordinate.isEmpty()
                        ? name(i)
                        : input.source().coordinate(coordinate.getAsInt()) + " of " + name(i) + ", "
                                + Decimals.pretty(points[i][coordinate.getAsInt()]) + ",");
        Object domain = coordinate.isEmpty() ? f.domain() : interval;
        return new Center.Undefined(
                places[i],
                coordinate,
                which
                        + (locations[i] == Location.OUTSIDE
                                ? " is outside the domain " + domain + "."
                                : " is on the boundary of " + domain + ", where f has no gradient."));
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
    boolean isTall() {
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
            if (result[i].length != dimension || !Vectors.isFinite(result[i])) {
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
    double[] keptGradientNoise(int i) {
        return careful && isTall() ? gradientNoiseAt(i) : gradientNoise.get()[i];
    }

    private double[] standIn(int i) {
        if (isInterior(i)) {
            return points[i];
        }
        return f.domain().isBox() ? moveInside(points[i], anchor()) : anchor();
    }

    private double[] moveInside(double[] x, double[] inside) {
        double[] moved = x.clone();
        for (int j = 0; j < dimension; j++) {
            moved[j] = f.domain().interval().isInterior(x[j]) ? x[j] : inside[j];
        }
        return moved;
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
        for (Location location : locations) {
            if (location == Location.INTERIOR) {
                return false;
            }
        }
        Domain domain = f.domain();
        if (!domain.isPolyhedron()) {
            return domain.locate(Vectors.centroid(points)) == Location.BOUNDARY;
        }
        return IntStream.range(0, dimension)
                        .anyMatch(j -> !domain.interval().isInterior(points[0][j])
                                && Arrays.stream(points).allMatch(q -> q[j] == points[0][j]))
                || domain.halfSpaces(dimension).stream()
                        .anyMatch(side -> Arrays.stream(points).allMatch(q -> side.slack(q) <= side.rounding(q)));
    }

    /** What an evaluation that is stable, as a factorisation is, can have lost of f(q). */
    public static double valueNoise(LegendreFunction f, double[] q, double[] gradient) {
        return 32 * Vectors.EPS * (Math.abs(f.value(q)) + Vectors.absDot(q, gradient) + Math.sqrt(q.length));
    }
}
