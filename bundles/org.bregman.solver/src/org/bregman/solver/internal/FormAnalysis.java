package org.bregman.solver.internal;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.bregman.functions.PointForm;
import org.bregman.functions.support.Checkpoint;
import org.bregman.solver.Analysis;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;
import org.bregman.solver.internal.balls.FoundBall;
import org.bregman.solver.internal.centers.EquidistantSets;
import org.bregman.solver.internal.work.Once;
import org.bregman.solver.internal.work.Undecidable;

/** The {@link Analysis} of points that are typed in a form of their own. Each question is put in the chart that suits it. */
final class FormAnalysis implements Analysis {
    private static final Digits NO_DIGITS =
            new Digits.Unavailable("This function can be evaluated only in double precision.");

    private final Once<Optional<Center>> outside;
    private final Once<Optional<Center>> notInside;
    private final Once<ChartedAnalysis> own;
    private final Once<ChartedAnalysis> forPoints;
    private final Once<ChartedAnalysis> forGradients;

    FormAnalysis(PointForm form, double[][] points) {
        outside = new Once<>(() -> misplaced(form, points, false));
        notInside = new Once<>(() -> outside.get().or(() -> misplaced(form, points, true)));
        own = new Once<>(() -> ChartedAnalysis.of(form.chart(points[0].length), points));
        forPoints = new Once<>(() -> ChartedAnalysis.of(form.chartFor(points, false), points));
        forGradients = new Once<>(() -> ChartedAnalysis.of(form.chartFor(points, true), points));
    }

    private static Optional<Center> misplaced(PointForm form, double[][] points, boolean interior) {
        for (int i = 0; i < points.length; i++) {
            Checkpoint.pass();
            Optional<String> fault = form.fault(points[i], interior);
            if (fault.isPresent()) {
                return Optional.of(
                        new Center.Undefined(i, OptionalInt.empty(), "Point " + (i + 1) + " " + fault.get() + "."));
            }
        }
        return Optional.empty();
    }

    private Center ask(boolean needsInterior, Supplier<Center> question) {
        return Undecidable.guard(
                () -> (needsInterior ? notInside : outside).get().orElseGet(question), Center.Undecided::new);
    }

    @Override
    public Center center(Operator operator) {
        Once<ChartedAnalysis> charted = switch (operator) {
            case BACKWARD, FORWARD -> forPoints;
            case DUAL_BACKWARD -> forGradients;
            case BACKWARD_PSEUDO, FORWARD_PSEUDO, DUAL_BACKWARD_PSEUDO -> own;
        };
        return ask(
                operator != Operator.FORWARD && operator != Operator.FORWARD_PSEUDO,
                () -> charted.get().typed(charted.get().analysis().center(operator), operator != Operator.FORWARD));
    }

    @Override
    public Map<Operator, Center> centers(Collection<Operator> operators) {
        Map<Operator, Center> centers = new EnumMap<>(Operator.class);
        operators.forEach(operator -> centers.put(operator, center(operator)));
        return centers;
    }

    private ChartedAnalysis charted(Direction direction) {
        return (direction == Direction.FORWARD ? forPoints : forGradients).get();
    }

    @Override
    public Ball ball(Direction direction) {
        return Undecidable.guard(
                () -> (direction == Direction.FORWARD ? outside : notInside)
                        .get()
                        .<Ball>map(FoundBall::without)
                        .orElseGet(() -> charted(direction).ball(direction)),
                FoundBall::undecided);
    }

    @Override
    public Center centroid(Direction direction) {
        return ask(
                direction == Direction.BACKWARD,
                () -> charted(direction).typed(charted(direction).analysis().centroid(direction), false));
    }

    @Override
    public Center bestFit(Direction direction) {
        return ask(
                direction == Direction.BACKWARD,
                () -> charted(direction).typed(charted(direction).analysis().bestFit(direction), false));
    }

    @Override
    public EquidistantSet backwardSet() {
        return set(notInside, Analysis::backwardSet);
    }

    @Override
    public EquidistantSet forwardSet() {
        return set(outside, Analysis::forwardSet);
    }

    /** Its directions belong to the coordinates, so they are left out. */
    private EquidistantSet set(Once<Optional<Center>> misplaced, Function<Analysis, EquidistantSet> which) {
        return Undecidable.guard(
                () -> {
                    if (misplaced.get().isPresent()) {
                        return new EquidistantSet(
                                EquidistantSet.Status.UNDEFINED,
                                -1,
                                Optional.empty(),
                                List.of(),
                                misplaced.get().get().message());
                    }
                    EquidistantSet set = which.apply(own.get().analysis());
                    return set.status() == EquidistantSet.Status.UNDEFINED
                            ? EquidistantSets.undecided(
                                    "In the function's coordinates, rounding puts a point on the boundary of the domain.")
                            : new EquidistantSet(
                                    set.status(),
                                    set.dimension(),
                                    set.member().map(own.get()::typed),
                                    List.of(),
                                    set.message());
                },
                EquidistantSets::undecided);
    }

    @Override
    public Theory theory() {
        Theory none = new Theory(OptionalInt.empty(), OptionalInt.empty(), Map.of(), List.of());
        return Undecidable.guard(
                () -> {
                    Theory theory = outside.get().isPresent()
                            ? none
                            : own.get().analysis().theory();
                    return new Theory(
                            theory.rank(),
                            theory.dualRank(),
                            theory.affineCoordinates(),
                            theory.theorems().stream()
                                    .map(theorem -> new Theory.Theorem(
                                            theorem.name(),
                                            theorem.claim(),
                                            theorem.hypotheses(),
                                            theorem.routes().stream()
                                                    .map(route -> new Theory.Route(
                                                            route.text(),
                                                            route.point().map(own.get()::typed),
                                                            route.gap()))
                                                    .toList()))
                                    .toList());
                },
                why -> none);
    }

    @Override
    public Digits digits(Operator operator, IntFunction<BigDecimal[][]> exact, int digits) {
        return NO_DIGITS;
    }

    @Override
    public Digits ballDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        return NO_DIGITS;
    }

    @Override
    public Digits centroidDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        return NO_DIGITS;
    }

    @Override
    public Digits bestFitDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        return NO_DIGITS;
    }
}
