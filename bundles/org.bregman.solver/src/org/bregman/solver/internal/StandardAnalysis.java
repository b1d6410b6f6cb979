package org.bregman.solver.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.support.Vectors;
import org.bregman.solver.Analysis;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;
import org.bregman.solver.internal.centers.Circumcenters;
import org.bregman.solver.internal.centers.EquidistantSets;
import org.bregman.solver.internal.centers.Geometry;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Matrices;
import org.bregman.solver.internal.precise.PreciseDigits;
import org.bregman.solver.internal.theory.Theorems;
import org.bregman.solver.internal.work.Cores;
import org.bregman.solver.internal.work.Once;
import org.bregman.solver.internal.work.Undecidable;

/** The {@link Analysis}: remembers each operator's result, and keeps a failing function from escaping. */
final class StandardAnalysis implements Analysis {
    /** From this many coordinates on, a second thread pays. */
    private static final long LARGE = 20_000;

    private final LegendreFunction f;
    private final double[][] points;
    private final Once<Geometry> geometry;
    private final AtomicReferenceArray<Center> centers = new AtomicReferenceArray<>(6);

    StandardAnalysis(LegendreFunction f, double[][] points) {
        this.f = f;
        this.points = points;
        geometry = new Once<>(() -> new Geometry(f, points));
    }

    private Geometry geometry() {
        return geometry.get();
    }

    @Override
    public Center center(Operator operator) {
        Center center = centers.get(operator.ordinal());
        if (center == null) {
            center = Undecidable.guard(() -> decide(operator), Center.Undecided::new);
            centers.lazySet(operator.ordinal(), center);
        }
        return center;
    }

    private Center decide(Operator operator) {
        int exponent = geometry().euclidean ? Math.getExponent(Matrices.maxAbs(points)) : 0;
        if (Math.abs(exponent) < 300 || Matrices.maxAbs(points) == 0) {
            return Circumcenters.of(geometry(), operator);
        }
        // Squares would overflow or underflow; the energy lets the points be scaled by a power of two.
        Center scaled = Circumcenters.of(
                new Geometry(
                        f, Arrays.stream(points).map(q -> scale(q, -exponent)).toArray(double[][]::new)),
                operator);
        if (!(scaled instanceof Center.Unique c)) {
            return scaled;
        }
        double[] point = scale(c.point(), exponent);
        if (!Vectors.isFinite(point)) {
            throw new Undecidable("A center exists, but both it and its gradient are too large for a double.");
        }
        double[] errors = Arrays.stream(scale(c.coordinateErrors(), exponent))
                .map(error -> error + Double.MIN_VALUE)
                .toArray();
        return new Center.Unique(
                point,
                c.dualPoint(),
                errors,
                Vectors.norm(errors),
                Math.scalb(c.radius(), 2 * exponent),
                Math.scalb(c.radiusError(), 2 * exponent) + Double.MIN_VALUE,
                Math.scalb(c.residual(), 2 * exponent),
                c.message(),
                c.closeCalls());
    }

    private static double[] scale(double[] x, int exponent) {
        return Arrays.stream(x).map(t -> Math.scalb(t, exponent)).toArray();
    }

    @Override
    public Map<Operator, Center> centers(Collection<Operator> operators) {
        if ((long) points.length * points[0].length >= LARGE && Cores.mayBeShared()) {
            inParallel(operators);
        }
        Map<Operator, Center> results = new EnumMap<>(Operator.class);
        for (Operator operator : operators) {
            results.put(operator, center(operator));
        }
        return results;
    }

    /** One thread takes the operators of E←, and the other those of E→. */
    private void inParallel(Collection<Operator> operators) {
        List<Operator> all =
                operators.stream().sorted(Comparator.reverseOrder()).toList();
        FutureTask<Boolean> other = new FutureTask<>(
                () -> all.stream()
                        .filter(operator -> Space.ofEquations(operator) == Space.DUAL)
                        .forEach(this::center),
                true);
        Thread.ofPlatform().daemon().name("Bregman solver").start(other);
        try {
            all.stream()
                    .filter(operator -> Space.ofEquations(operator) == Space.PRIMAL)
                    .forEach(this::center);
            other.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            other.cancel(true);
        }
    }

    @Override
    public EquidistantSet backwardSet() {
        return EquidistantSets.of(this, geometry::get, Direction.BACKWARD);
    }

    @Override
    public EquidistantSet forwardSet() {
        return EquidistantSets.of(this, geometry::get, Direction.FORWARD);
    }

    @Override
    public Theory theory() {
        return new Theorems(this, geometry::get).check();
    }

    @Override
    public Digits digits(Operator operator, IntFunction<BigDecimal[][]> exact, int digits) {
        if (digits < 1 || digits > Digits.MOST) {
            throw new IllegalArgumentException("The number of digits must be from 1 to " + Digits.MOST + ".");
        }
        if (!(center(operator) instanceof Center.Unique center)) {
            return new Digits.Unavailable("There is no unique center to refine.");
        }
        return Undecidable.guard(
                () -> PreciseDigits.of(geometry(), operator, center, exact, digits), Digits.Unavailable::new);
    }
}
