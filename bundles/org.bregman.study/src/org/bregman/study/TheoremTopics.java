package org.bregman.study;

import java.util.List;
import java.util.Map;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;

/** Which centers each of the paper's theorems is about. */
public final class TheoremTopics {
    private static final Map<String, List<Operator>> BY_NAME = Map.of(
            "Theorem 3.7", List.of(Operator.BACKWARD),
            "Theorem 3.12", List.of(Operator.BACKWARD_PSEUDO),
            "Theorem 3.14", List.of(Operator.BACKWARD_PSEUDO),
            "Theorem 4.6", List.of(Operator.FORWARD),
            "Theorem 4.10", List.of(Operator.FORWARD_PSEUDO),
            "Theorem 4.12", List.of(Operator.FORWARD_PSEUDO),
            "Theorem 5.1", List.of(Operator.DUAL_BACKWARD, Operator.DUAL_BACKWARD_PSEUDO),
            "Corollary 6.2", Operator.FOUR);

    private TheoremTopics() {}

    public static List<Operator> of(Theory.Theorem theorem) {
        return BY_NAME.getOrDefault(theorem.name(), List.of());
    }
}
