package org.bregman.solver.internal;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;
import org.bregman.solver.internal.theory.Theorems;

/** The paper's theorems, checked on the points. */
record TheoryQuestion() implements Question<Theory> {
    private static final Theory NONE = new Theory(OptionalInt.empty(), OptionalInt.empty(), Map.of(), List.of());

    @Override
    public Theory of(StandardAnalysis analysis) {
        return new Theorems(analysis, analysis.geometry()).check();
    }

    @Override
    public Theory of(FormAnalysis analysis) {
        if (analysis.misplaced(false).isPresent()) {
            return NONE;
        }
        ChartedAnalysis own = analysis.ownChart();
        Theory theory = own.analysis().ask(this);
        List<Theory.Theorem> theorems =
                theory.theorems().stream().map(theorem -> typed(theorem, own)).toList();
        return new Theory(theory.rank(), theory.dualRank(), theory.affineCoordinates(), theorems);
    }

    private static Theory.Theorem typed(Theory.Theorem theorem, ChartedAnalysis chart) {
        List<Theory.Route> routes = theorem.routes().stream()
                .map(route -> new Theory.Route(route.text(), route.point().map(chart::typed), route.gap()))
                .toList();
        return new Theory.Theorem(theorem.name(), theorem.claim(), theorem.hypotheses(), routes);
    }

    @Override
    public Theory unanswered(String why) {
        return NONE;
    }

    /** It needs every center, and some of them twice. */
    @Override
    public long effort(long ofResult) {
        return Operator.values().length * ofResult;
    }
}
