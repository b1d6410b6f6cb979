package org.bregman.solver.internal;

import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.Operator;
import org.bregman.solver.internal.decimal.DigitRequest;
import org.bregman.solver.internal.precise.PreciseDigits;

/** One of the paper's six operators. */
record CircumcenterQuestion(Operator operator) implements PointQuestion {
    @Override
    public Center of(StandardAnalysis analysis) {
        return analysis.circumcenter(operator);
    }

    @Override
    public Center of(FormAnalysis analysis) {
        return analysis.misplaced(operator != Operator.FORWARD && operator != Operator.FORWARD_PSEUDO)
                .orElseGet(() -> {
                    ChartedAnalysis charted = switch (operator) {
                        case BACKWARD, FORWARD -> analysis.chartFor(Direction.FORWARD);
                        case DUAL_BACKWARD -> analysis.chartFor(Direction.BACKWARD);
                        case BACKWARD_PSEUDO, FORWARD_PSEUDO, DUAL_BACKWARD_PSEUDO -> analysis.chartForPseudoCenters();
                    };
                    return charted.typed(charted.analysis().ask(this), operator != Operator.FORWARD);
                });
    }

    @Override
    public Digits refine(StandardAnalysis analysis, Center.Unique rough, DigitRequest request) {
        return new PreciseDigits(analysis.geometry(), rough, request).of(operator);
    }
}
