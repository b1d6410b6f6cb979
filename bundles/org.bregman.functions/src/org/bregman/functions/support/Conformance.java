package org.bregman.functions.support;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bregman.functions.LegendreFunction;

/**
 * Samples a function to see whether it behaves as a Legendre function must. A failure is shown by a point; a pass is
 * evidence, not proof.
 *
 * @param checks one entry a property, in a fixed order
 */
public record Conformance(List<Check> checks) {
    /** One property, and the sentence that shows its failure, if it failed. */
    public record Check(String property, Optional<String> failure) {}

    public boolean passed() {
        return firstFailure().isEmpty();
    }

    public Optional<String> firstFailure() {
        return checks.stream().flatMap(check -> check.failure().stream()).findFirst();
    }

    public static Conformance of(LegendreFunction f) {
        return new Conformance(new ConformanceProbe(f).run());
    }

    @Override
    public String toString() {
        return checks.stream()
                .map(c -> c.failure()
                        .map(why -> "FAILED  " + c.property() + ": " + why)
                        .orElse("ok      " + c.property()))
                .collect(Collectors.joining("\n"));
    }
}
