package org.bregman.proof.internal.verdict;

import java.util.List;
import java.util.Map;
import org.bregman.formula.TypedSummand;
import org.bregman.formula.program.Expression;
import org.bregman.formula.program.Program;
import org.bregman.functions.reals.Real;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.ExactField;

/** A summand φ and its first two derivatives: exactly at exact numbers, and on balls. */
final class ExactSummand {
    final ExactRange range;
    private final ExactField field;
    private final Program program = new Program();
    private final int value;
    private final int slope;
    private final Expression valueOnBalls;
    private final Expression slopeOnBalls;
    private final Expression curvatureOnBalls;

    ExactSummand(TypedSummand typed, ExactField field) {
        this.field = field;
        range = ExactRange.of(typed, field);
        value = program.add(typed.summand(), List.of("x"), Map.of());
        slope = program.derivative(value, 0);
        valueOnBalls = Expression.of(program, value);
        slopeOnBalls = Expression.of(program, slope);
        curvatureOnBalls = Expression.of(program, program.derivative(slope, 0));
    }

    Exact value(Exact t) {
        return field.at(program, value, t);
    }

    Exact slope(Exact t) {
        return field.at(program, slope, t);
    }

    Real slope(Real t) {
        return t.isNumber() ? slopeOnBalls.at(t) : t;
    }

    Real curvature(Real t) {
        return t.isNumber() ? curvatureOnBalls.at(t) : t;
    }

    Amount value(Amount t) {
        return new Amount(
                valueOnBalls.at(t.ball()), forms -> t.exact().apply(forms).map(this::value), false);
    }

    Amount slope(Amount t) {
        return new Amount(slope(t.ball()), forms -> t.exact().apply(forms).map(this::slope), false);
    }
}
