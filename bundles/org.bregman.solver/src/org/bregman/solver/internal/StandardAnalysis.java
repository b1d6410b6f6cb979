package org.bregman.solver.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import org.bregman.functions.work.Cores;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Center;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.balls.Summaries;
import org.bregman.solver.internal.balls.WeightedMeans;
import org.bregman.solver.internal.centers.Circumcenters;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.centers.Rescaling;
import org.bregman.solver.internal.centers.WitnessSample;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.noise.Whereabouts;

/** The {@link Analysis} of points in the function's own coordinates. It holds what the answers share, made when first needed. */
final class StandardAnalysis extends AnsweringAnalysis {
    /** Measured: this makes a second thread start from 20,000 coordinates on, where it pays. */
    private static final long STEPS_PER_COORDINATE = 10;

    private final double[][] points;
    private final InputPoints input;
    private final Rescaling scale;
    private final Once<PointGeometry> geometry;
    private final Once<Whereabouts> whereabouts;
    private final Once<WitnessSample> witnesses;
    private final AtomicReferenceArray<Center> centers = new AtomicReferenceArray<>(Operator.values().length);

    private final Map<Direction, Summaries> summaries = new EnumMap<>(Direction.class);

    StandardAnalysis(InputPoints input, Rescaling scale) {
        this.input = input;
        this.scale = scale;

        points = input.rows();
        geometry = new Once<>(() -> new PointGeometry(input));
        whereabouts = new Once<>(() -> new Whereabouts(input));
        witnesses = new Once<>(() -> new WitnessSample(input, whereabouts.get()));
    }

    @Override
    <T> T answer(Question<T> question) {
        return question.of(this);
    }

    /** Takes over the hull of the points, if the other has worked it out. */
    void learnFrom(StandardAnalysis other) {
        PointGeometry known = other.geometry.ifKnown();
        if (known != null && input.hasTheHullOf(other.input)) {
            known.hullIfKnown().ifPresent(rows -> geometry().learnHull(rows));
        }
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
        if (operator == Operator.FORWARD && input.model().isSymmetric()) {
            return circumcenter(Operator.DUAL_BACKWARD);
        }

        Optional<Center> witnessed = Elimination.isTall(points.length, input.dimension())
                ? witnesses.get().verdict(operator)
                : Optional.empty();
        if (witnessed.isPresent()) {
            return witnessed.get();
        }
        PointGeometry scaled = scale.isNeeded() ? new PointGeometry(input.scaledTo(scale.apply(points))) : geometry();
        return scale.undo(Circumcenters.of(scaled, operator));
    }

    /** One thread takes the operators of E←, and the other those of E→. */
    @Override
    void prepare(Collection<Operator> operators) {

        long work = STEPS_PER_COORDINATE * points.length * points[0].length;
        if (work >= Cores.WORTH_SHARING) {
            Map<Space, List<Operator>> bySpace = operators.stream()
                    .sorted(Comparator.reverseOrder())
                    .collect(Collectors.groupingBy(Space::ofEquations));
            Cores.map(
                    List.copyOf(bySpace.values()),
                    own -> own.stream().map(this::center).toList());
        }
    }

    /** Under the energy the two directions are one. */
    synchronized Summaries summaries(Direction direction) {
        return summaries.computeIfAbsent(
                WeightedMeans.simplest(input, direction),
                own -> new Summaries(input, scale, own, this, geometry::get, whereabouts::get));
    }

    /** The summaries for a direction; or for the one that keeps more digits, if the distance is symmetric. */
    Summaries summaries(Direction direction, Direction ifSymmetric) {
        return summaries(input.model().isSymmetric() ? ifSymmetric : direction);
    }
}
