package org.bregman.solver.internal;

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
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Cores;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.balls.Summaries;
import org.bregman.solver.internal.centers.Circumcenters;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.centers.Rescaling;
import org.bregman.solver.internal.centers.WitnessSample;
import org.bregman.solver.internal.equations.InputPoints;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.work.Once;
import org.bregman.solver.internal.work.Undecidable;
import org.jspecify.annotations.Nullable;

/** The {@link Analysis} of points in the function's own coordinates. It holds what the answers share, made when first needed. */
final class StandardAnalysis extends AnsweringAnalysis {
    /** From this many coordinates on, a second thread pays. */
    private static final long LARGE = 20_000;

    private final LegendreFunction f;
    private final double[][] points;
    private final InputPoints input;
    private final Rescaling scale;
    private final Once<PointGeometry> geometry;
    private final Once<WitnessSample> witnesses;
    private final AtomicReferenceArray<Center> centers = new AtomicReferenceArray<>(6);

    private @Nullable Map<Direction, Summaries> summaries;

    StandardAnalysis(InputPoints input, Rescaling scale) {
        this.input = input;
        this.scale = scale;
        f = input.f();
        points = input.rows();
        geometry = new Once<>(() -> new PointGeometry(input));
        witnesses = new Once<>(() -> new WitnessSample(input));
    }

    @Override
    <T> T answer(Question<T> question) {
        return question.of(this);
    }

    PointGeometry geometry() {
        return geometry.get();
    }

    Center circumcenter(Operator operator) {
        Center center = centers.get(operator.ordinal());
        if (center == null) {
            center = Undecidable.guard(() -> decide(operator), Center.Undecided::new);
            centers.lazySet(operator.ordinal(), center);
        }
        return center;
    }

    private Center decide(Operator operator) {

        Optional<Center> witnessed =
                WitnessSample.canSpeakFor(points) ? witnesses.get().verdict(operator) : Optional.empty();
        return witnessed.isPresent()
                ? witnessed.get()
                : scale.isNeeded()
                        ? scale.undo(Circumcenters.of(new PointGeometry(input.scaledTo(scale.apply(points))), operator))
                        : Circumcenters.of(geometry(), operator);
    }

    @Override
    void prepare(Collection<Operator> operators) {
        if ((long) points.length * points[0].length >= LARGE && Cores.mayBeShared()) {
            inParallel(operators);
        }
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

    /** Under the energy the two directions are one. */
    synchronized Summaries summaries(Direction direction) {
        Direction own = f.traits().contains(Trait.EUCLIDEAN) ? Direction.FORWARD : direction;
        summaries = summaries != null ? summaries : new EnumMap<>(Direction.class);
        return summaries.computeIfAbsent(own, key -> new Summaries(input, scale, own, this, geometry::get));
    }
}
