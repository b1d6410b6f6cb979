package org.bregman.model.problems;

import java.util.Optional;
import java.util.stream.Stream;

/** The parts of a stop rule, in the order in which they are written. */
public enum StopPart {
    GAP("gap", "Gap ≤", "Converged when every ‖Pᵢx − x‖ is at most this"),
    STEP("step", "Step ≤", "Converged when x moves by at most this"),
    PRODUCT_GAP("productGap", "Product gap ≤", "Converged when √Σ‖Pᵢx − x‖² is at most this"),
    TARGET("target", "Target", "A point; converged when x is near it"),
    WITHIN("within", "within", "How near to the target"),
    ITERATIONS("iterations", "Limit", "The most iterations that are run");

    /** The name in JSON. */
    public final String id;

    public final String label;
    public final String meaning;

    StopPart(String id, String label, String meaning) {
        this.id = id;
        this.label = label;
        this.meaning = meaning;
    }

    public static Optional<StopPart> of(String id) {
        return Stream.of(values()).filter(part -> part.id.equals(id)).findFirst();
    }

    public Numbers.Shape shape() {
        return this == TARGET ? Numbers.Shape.VECTOR : Numbers.Shape.NUMBER;
    }
}
