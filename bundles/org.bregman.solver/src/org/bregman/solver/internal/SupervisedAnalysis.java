package org.bregman.solver.internal;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.bregman.functions.support.NoReturnException;
import org.bregman.functions.support.Supervised;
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
import org.jspecify.annotations.Nullable;

/** Runs each question about a plug-in's function as one piece of work under that function's watchdog. */
final class SupervisedAnalysis implements Analysis {
    private final Analysis analysis;
    private final Supervised function;
    /** A thread that was left behind may hold the analysis's locks, so after a hang it is not touched again. */
    private volatile @Nullable String hang;

    SupervisedAnalysis(Analysis analysis, Supervised function) {
        this.analysis = analysis;
        this.function = function;
    }

    private <T> T ask(Supplier<T> question, Function<String, T> otherwise) {
        String known = hang;
        if (known != null) {
            return otherwise.apply(known);
        }
        try {
            return function.supervise(question);
        } catch (NoReturnException e) {
            hang = e.getMessage();
            return otherwise.apply(e.getMessage());
        }
    }

    @Override
    public Center center(Operator operator) {
        return ask(() -> analysis.center(operator), Center.Undecided::new);
    }

    @Override
    public Map<Operator, Center> centers(Collection<Operator> operators) {
        Map<Operator, Center> centers = new EnumMap<>(Operator.class);
        operators.forEach(operator -> centers.put(operator, center(operator)));
        return centers;
    }

    @Override
    public EquidistantSet backwardSet() {
        return ask(analysis::backwardSet, EquidistantSets::undecided);
    }

    @Override
    public EquidistantSet forwardSet() {
        return ask(analysis::forwardSet, EquidistantSets::undecided);
    }

    @Override
    public Theory theory() {
        return ask(analysis::theory, why -> new Theory(OptionalInt.empty(), OptionalInt.empty(), Map.of(), List.of()));
    }

    @Override
    public Digits digits(Operator operator, IntFunction<BigDecimal[][]> exact, int digits) {
        return ask(() -> analysis.digits(operator, exact, digits), Digits.Unavailable::new);
    }

    @Override
    public Ball ball(Direction direction) {
        return ask(() -> analysis.ball(direction), FoundBall::undecided);
    }

    @Override
    public Center centroid(Direction direction) {
        return ask(() -> analysis.centroid(direction), Center.Undecided::new);
    }

    @Override
    public Center bestFit(Direction direction) {
        return ask(() -> analysis.bestFit(direction), Center.Undecided::new);
    }

    @Override
    public Digits ballDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        return ask(() -> analysis.ballDigits(direction, exact, digits), Digits.Unavailable::new);
    }

    @Override
    public Digits centroidDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        return ask(() -> analysis.centroidDigits(direction, exact, digits), Digits.Unavailable::new);
    }

    @Override
    public Digits bestFitDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        return ask(() -> analysis.bestFitDigits(direction, exact, digits), Digits.Unavailable::new);
    }
}
