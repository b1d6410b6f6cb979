package org.bregman.functions;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.bregman.functions.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The convex domain of a function, in any dimension: every coordinate lies in one interval, cut down further by
 * half-spaces or by a test of the author's own.
 *
 * <p>Prefer a box, a polyhedron or a {@link Curved} set. Only for those can the solver prove that a whole flat misses the domain.
 */
public final class Domain {
    /**
     * The half-space ⟨normal, x⟩ ≤ bound.
     *
     * @param normal one coefficient a coordinate
     * @param bound the right-hand side
     * @param closed false for a strict inequality
     */
    public record HalfSpace(double[] normal, double bound, boolean closed) {
        /** Keeps a copy of the normal. */
        public HalfSpace {
            normal = normal.clone();
        }

        /** {@return a copy} */
        @Override
        public double[] normal() {
            return normal.clone();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof HalfSpace side
                    && Arrays.equals(normal, side.normal)
                    && Double.compare(bound, side.bound) == 0
                    && closed == side.closed;
        }

        @Override
        public int hashCode() {
            return Objects.hash(Arrays.hashCode(normal), bound, closed);
        }

        @Override
        public String toString() {
            return "HalfSpace[normal=" + Arrays.toString(normal) + ", bound=" + bound + ", closed=" + closed + "]";
        }

        /** {@return bound − ⟨normal, x⟩} */
        public double slack(double[] x) {
            return bound - Vectors.dot(normal, x);
        }

        /** {@return what rounding x to doubles can do to the slack} */
        public double rounding(double[] x) {
            return Vectors.EPS * (Vectors.absDot(normal, x) + Math.abs(bound));
        }
    }

    /**
     * A convex set that is no polyhedron, and yet lets the solver prove its verdicts.
     *
     * @since 1.1
     */
    public interface Curved {
        /**
         * {@return where every point within the errors of x lies, or UNKNOWN if they differ} With errors of 0, a point within
         * rounding of the boundary is on it, or outside if the set is open.
         */
        Location locate(double[] x, double[] errors);

        /**
         * {@return a bound on ⟨d, x⟩ over the set, for every d within the errors of the direction} It is +∞ if none is known.
         * The direction is 0 in each coordinate that {@link #isFree}.
         */
        default double support(double[] direction, double[] errors) {
            return Double.POSITIVE_INFINITY;
        }

        /** {@return whether this coordinate has no bearing on whether a point is in the set} */
        default boolean isFree(int coordinate, int dimension) {
            return false;
        }
    }

    private record CurvedTest(Curved shape) implements Function<double[], Location> {
        @Override
        public Location apply(double[] x) {
            return shape.locate(x, new double[x.length]);
        }
    }

    private final Interval interval;
    private final String description;
    private final @Nullable IntFunction<List<HalfSpace>> halfSpaces;
    private final @Nullable Function<double[], Location> test;
    private final @Nullable IntFunction<double[]> interiorPoint;

    private Domain(
            Interval interval,
            String description,
            @Nullable IntFunction<List<HalfSpace>> halfSpaces,
            @Nullable Function<double[], Location> test,
            @Nullable IntFunction<double[]> interiorPoint) {
        this.interval = interval;
        this.description = description;
        this.halfSpaces = halfSpaces;
        this.test = test;
        this.interiorPoint = interiorPoint;
    }

    /** {@return the set in which every coordinate lies in the interval} */
    public static Domain box(Interval interval) {
        return new Domain(interval, interval + "ⁿ", null, null, null);
    }

    /** {@return a box cut by half-spaces; both functions take the dimension} */
    public static Domain polyhedron(
            String description,
            Interval interval,
            IntFunction<List<HalfSpace>> halfSpaces,
            IntFunction<double[]> interiorPoint) {
        return new Domain(interval, description, halfSpaces, null, interiorPoint);
    }

    /** {@return any other convex set, given by a test and by an interior point for each dimension} */
    public static Domain convex(
            String description, Function<double[], Location> test, IntFunction<double[]> interiorPoint) {
        return new Domain(Interval.REALS, description, null, test, interiorPoint);
    }

    /**
     * {@return a curved set, with an interior point for each dimension}
     *
     * @since 1.1
     */
    public static Domain curved(String description, Curved shape, IntFunction<double[]> interiorPoint) {
        return convex(description, new CurvedTest(shape), interiorPoint);
    }

    /**
     * {@return the shape, if the set was given by one}
     *
     * @since 1.1
     */
    public Optional<Curved> shape() {
        return test instanceof CurvedTest curved ? Optional.of(curved.shape()) : Optional.empty();
    }

    /** {@return the interval that holds every coordinate} */
    public Interval interval() {
        return interval;
    }

    /** {@return the half-spaces that cut the box in this dimension} */
    public List<HalfSpace> halfSpaces(int dimension) {
        return halfSpaces == null ? List.of() : halfSpaces.apply(dimension);
    }

    /** {@return whether the interval alone describes the set} */
    public boolean isBox() {
        return halfSpaces == null && test == null;
    }

    /** {@return whether the interval and the half-spaces describe the set} */
    public boolean isPolyhedron() {
        return test == null;
    }

    /** {@return whether this is all of ℝⁿ} */
    public boolean isEverything() {
        return isBox() && interval.lower() == Double.NEGATIVE_INFINITY && interval.upper() == Double.POSITIVE_INFINITY;
    }

    /** {@return a new array that holds an interior point} */
    public double[] interiorPoint(int dimension) {
        if (interiorPoint != null) {
            return interiorPoint.apply(dimension).clone();
        }
        return Vectors.filled(dimension, interval.interiorPoint());
    }

    /** {@return where x lies} A point within rounding of a half-space's edge is on it, as (0.1, 0.2, 0.7) is on Σxᵢ = 1. */
    public Location locate(double[] x) {
        Location result = Location.INTERIOR;
        for (double t : x) {
            if (!interval.isInterior(t)) {
                if (interval.locate(t) == Location.OUTSIDE) {
                    return Location.OUTSIDE;
                }
                result = Location.BOUNDARY;
            }
        }
        if (halfSpaces != null) {
            for (HalfSpace side : halfSpaces(x.length)) {
                double slack = side.slack(x);
                double rounding = side.rounding(x);
                if (slack <= rounding) {
                    if (slack < -rounding || !side.closed()) {
                        return Location.OUTSIDE;
                    }
                    result = Location.BOUNDARY;
                }
            }
        }
        return test == null ? result : test.apply(x);
    }

    /** {@return whether x is in the interior} */
    public boolean isInterior(double[] x) {
        return locate(x) == Location.INTERIOR;
    }

    /** {@return whether x is in the domain, its boundary included} */
    public boolean contains(double[] x) {
        Location at = locate(x);
        return at == Location.INTERIOR || at == Location.BOUNDARY;
    }

    @Override
    public String toString() {
        return description;
    }
}
