package org.bregman.formula;

import java.util.List;
import java.util.Map;
import org.bregman.formula.program.Evaluation;
import org.bregman.formula.program.Expression;
import org.bregman.formula.program.Node;
import org.bregman.formula.program.Program;
import org.bregman.functions.Interval;

/** A formula φ on its interval, with its first two derivatives. */
final class Summand {
    /** A limit: each part is scanned over the whole grid. */
    private static final int MOST_PARTS = 60;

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

    Summand(Node node, Map<String, Node> parameters, DomainText domain) {
        interval = domain.interval();
        double width = Math.min(
                interval.upper() / 2 - interval.lower() / 2, Math.max(1, 2 * Math.abs(interval.interiorPoint())));
        lower = new End(interval.lower(), domain.lower(), 1, width);
        upper = new End(interval.upper(), domain.upper(), -1, width);
        Program program = new Program();
        int own = program.add(node, List.of("x"), parameters);
        parts = program.delicateParts(own)
                .limit(MOST_PARTS)
                .mapToObj(k -> Expression.of(program, k))
                .toList();
        int first = program.derivative(own, 0);
        value = Expression.of(program, own);
        slope = Expression.of(program, first);
        curvature = Expression.of(program, program.derivative(first, 0));
        both = new Evaluation(program, own, first);
        conjugateValue = Expression.of(program, program.minus(program.times(program.variable(0), first), own));
    }
}
