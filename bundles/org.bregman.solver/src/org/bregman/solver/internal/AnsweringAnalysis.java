package org.bregman.solver.internal;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Analysis;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;
import org.bregman.solver.internal.decimal.DigitRequest;

/** The base of every {@link Analysis}. Each method of the API becomes a {@link Question}, and goes through {@link #ask}. */
abstract class AnsweringAnalysis implements Analysis {
    /** May throw whatever the function throws. */
    abstract <T> T answer(Question<T> question);

    /** The answer. A failure of a stranger's function is part of it; a bug of ours is thrown. */
    final <T> T ask(Question<T> question) {
        return Undecidable.guard(() -> answer(question), question::unanswered);
    }

    @Override
    public final Center center(Operator operator) {
        return ask(new CircumcenterQuestion(operator));
    }

    /** Works ahead on these operators, if several are found sooner together than one by one. */
    void prepare(Collection<Operator> operators) {}

    @Override
    public final Map<Operator, Center> centers(Collection<Operator> operators) {
        prepare(operators);
        Map<Operator, Center> centers = new EnumMap<>(Operator.class);
        operators.forEach(operator -> centers.put(operator, center(operator)));
        return centers;
    }

    @Override
    public final Digits digits(Operator operator, IntFunction<BigDecimal[][]> exact, int digits) {
        return ask(new DigitsQuestion(new CircumcenterQuestion(operator), new DigitRequest(exact, digits)));
    }

    @Override
    public final EquidistantSet backwardSet() {
        return ask(new EquidistantSetQuestion(Direction.BACKWARD));
    }

    @Override
    public final EquidistantSet forwardSet() {
        return ask(new EquidistantSetQuestion(Direction.FORWARD));
    }

    @Override
    public final Theory theory() {
        return ask(new TheoryQuestion());
    }

    @Override
    public final Ball ball(Direction direction) {
        return ask(new BallQuestion(direction));
    }

    @Override
    public final Digits ballDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        return ask(new DigitsQuestion(new BallQuestion.OfCenter(direction), new DigitRequest(exact, digits)));
    }

    @Override
    public final Center centroid(Direction direction) {
        return ask(new CentroidQuestion(direction));
    }

    @Override
    public final Digits centroidDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        return ask(new DigitsQuestion(new CentroidQuestion(direction), new DigitRequest(exact, digits)));
    }

    @Override
    public final Center bestFit(Direction direction) {
        return ask(new BestFitQuestion(direction, true));
    }

    @Override
    public final Digits bestFitDigits(Direction direction, IntFunction<BigDecimal[][]> exact, int digits) {
        return ask(new DigitsQuestion(new BestFitQuestion(direction, true), new DigitRequest(exact, digits)));
    }
}
