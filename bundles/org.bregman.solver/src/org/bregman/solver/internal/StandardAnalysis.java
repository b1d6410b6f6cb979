package org.bregman.solver.internal;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.solver.Analysis;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;
import org.bregman.solver.internal.balls.FoundBall;
import org.bregman.solver.internal.balls.Summaries;
import org.bregman.solver.internal.centers.Circumcenters;
import org.bregman.solver.internal.centers.EquidistantSets;
import org.bregman.solver.internal.centers.Geometry;
import org.bregman.solver.internal.centers.Rescaling;
import org.bregman.solver.internal.centers.Witnesses;
import org.bregman.solver.internal.decimal.Agreement;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.precise.PreciseDigits;
import org.bregman.solver.internal.theory.Theorems;
import org.bregman.solver.internal.work.Cores;
import org.bregman.solver.internal.work.Once;
import org.bregman.solver.internal.work.Undecidable;
import org.jspecify.annotations.Nullable;

/** The {@link Analysis}: remembers each operator's result, and keeps a failing function from escaping. */
final class StandardAnalysis implements Analysis {
    /** From this many coordinates on, a second thread pays. */
    private static final long LARGE = 20_000;

    private final LegendreFunction f;
    private final double[][] points;
    private final Rescaling scale;
    private final Once<Geometry> geometry;
    private final Once<Witnesses> witnesses;
    private final AtomicReferenceArray<Center> centers = new AtomicReferenceArray<>(6);

    private @Nullable Map<Direction, Summaries> summaries;

    StandardAnalysis(LegendreFunction f, double[][] points, Rescaling scale) {
        this.f = f;
        this.scale = scale;
        this.points = points;
        geometry = new Once<>(() -> new Geometry(f, points));
        witnesses = new Once<>(() -> new Witnesses(f, points));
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

        Optional<Center> witnessed =
                Witnesses.canSpeakFor(points) ? witnesses.get().verdict(operator) : Optional.empty();
        return witnessed.isPresent()
                ? witnessed.get()
                : scale.isNeeded()
                        ? scale.undo(Circumcenters.of(new Geometry(f, scale.apply(points)), operator))
                        : Circumcenters.of(geometry(), operator);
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
        return refine(
                center(operator), digits, center -> PreciseDigits.of(geometry(), operator, center, exact, digits));
    }

    private static Digits refine(Center rough, int digits, Function<Center.Unique, Digits> refinement) {
        Agreement.requireCount(digits);
        if (!(rough instanceof Center.Unique center)) {
            return new Digits.Unavailable("There is no unique center to refine.");
        }
        return Undecidable.guard(() -> refinement.apply(center), Digits.Unavailable::new);
    }

    @Override
    public Ball ball(Direction direction) {
        return Undecidable.guard(() -> summaries(direction).ball(), FoundBall::undecided);
    }

    @Override
    public Center centroid(Direction direction) {
        return Undecidable.guard(() -> summaries(direction).centroid(), Center.Undecided::new);
    }

    @Override
    public Center bestFit(Direction direction) {
        return Undecidable.guard(() -> summaries(direction).bestFit(), Center.Undecided::new);
    }

    @Override
    public Digits ballDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        return refine(
                ball(direction).center(), digits, center -> summaries(direction).ballDigits(center, exact, digits));
    }

    @Override
    public Digits centroidDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        return refine(
                centroid(direction), digits, center -> summaries(direction).centroidDigits(center, exact, digits));
    }

    @Override
    public Digits bestFitDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        return refine(bestFit(direction), digits, center -> summaries(direction).bestFitDigits(center, exact, digits));
    }

    /** Under the energy the two directions are one. */
    private synchronized Summaries summaries(Direction direction) {
        Direction own = f.traits().contains(Trait.EUCLIDEAN) ? Direction.FORWARD : direction;
        summaries = summaries != null ? summaries : new EnumMap<>(Direction.class);
        return summaries.computeIfAbsent(own, key -> new Summaries(f, points, scale, own, this, geometry::get));
    }
}
