package org.bregman.formula;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bregman.functions.Interval;
import org.bregman.functions.reals.Real;

/** A formula φ on its interval, with its first two derivatives. */
final class Summand {
    final Interval interval;
    final End lower;
    final End upper;
    final Expression value;
    final Expression slope;
    final Expression curvature;
    /** φ and φ′ together. */
    final Evaluation both;
    /** x·φ′(x) − φ(x), which is the conjugate at φ′(x). */
    final Expression conjugateValue;
    /** The parts of the formula at whose zeros it may have a kink, a pole or a narrow feature. */
    final List<Expression> parts;

    Summand(
            Node node,
            Map<String, Node> parameters,
            Interval interval,
            IntFunction<Real> lowerEnd,
            IntFunction<Real> upperEnd) {
        this.interval = interval;
        double width = Math.min(
                interval.upper() / 2 - interval.lower() / 2, Math.max(1, 2 * Math.abs(interval.interiorPoint())));
        lower = new End(interval.lower(), lowerEnd, 1, width);
        upper = new End(interval.upper(), upperEnd, -1, width);
        Program program = new Program();
        int own = program.add(node, List.of("x"), parameters);
        parts = IntStream.range(0, program.steps().size())
                .flatMap(k -> program.steps().get(k) instanceof Step.Call call && call.function() == Unary.ABS
                        ? IntStream.of(call.argument())
                        : k != own
                                        && program.steps().get(k) instanceof Step.Binary sum
                                        && "+-".indexOf(sum.operator()) >= 0
                                ? IntStream.of(k)
                                : IntStream.empty())
                .filter(program::varies)
                .distinct()
                .limit(60)
                .mapToObj(k -> Expression.of(program, k))
                .toList();
        int first = program.derivative(own, 0);
        value = Expression.of(program, own);
        slope = Expression.of(program, first);
        curvature = Expression.of(program, program.derivative(first, 0));
        both = new Evaluation(program, own, first);
        conjugateValue = Expression.of(program, program.minus(program.times(program.variable(0), first), own));
    }

    /** A derivative. Where its formula reads 0/0 or 0·∞, as that of (x²)^0.75 does at 0, the mean of its two sides. */
    static Real continued(Expression derivative, Real t) {
        Real own = derivative.at(t);
        if (own.isNumber()) {
            return own;
        }
        Real step = t.isZero() ? t.constant(1).scaled(-(1L << 30)) : t.abs().scaled(-t.bits() / 2);
        Real below = derivative.at(t.subtract(step));
        Real above = derivative.at(t.add(step));
        return below.add(above).scaled(-1).widened(below.subtract(above));
    }
}
