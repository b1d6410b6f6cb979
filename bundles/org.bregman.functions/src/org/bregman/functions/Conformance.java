package org.bregman.functions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bregman.functions.internal.conformance.ConformanceProbe;
import org.bregman.functions.internal.conformance.Finding;
import org.bregman.functions.internal.conformance.SelfChecking;
import org.bregman.functions.internal.derived.NumericConjugate;
import org.bregman.functions.internal.derived.ScalarConjugate;
import org.bregman.functions.work.NoReturnException;
import org.bregman.functions.work.Supervised;
import org.jspecify.annotations.Nullable;

/**
 * Whether a function behaves as a Legendre function must. The solver takes that on trust, so check a function of your
 * own before you believe its centers. A failure is shown by a point; a pass is evidence, not proof.
 *
 * @since 1.1
 */
public final class Conformance {
    /** One property, and what was found about it. */
    public static final class Check {
        private final Finding finding;

        private Check(Finding finding) {
            this.finding = finding;
        }

        /** {@return what was tested, in a few words} */
        public String property() {
            return finding.property();
        }

        /** {@return what shows that the function lacks the property, if it does} */
        public Optional<String> failure() {
            return finding.failure();
        }

        /** {@return why the check could not tell, if it could not; that is no failure} */
        public Optional<String> doubt() {
            return finding.doubt();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Check check && finding.equals(check.finding);
        }

        @Override
        public int hashCode() {
            return finding.hashCode();
        }

        @Override
        public String toString() {
            return failure()
                    .map(why -> "FAILED  " + property() + ": " + why)
                    .or(() -> doubt().map(why -> "unsure  " + property() + ": " + why))
                    .orElse("ok      " + property());
        }
    }

    private final List<Check> checks;

    private Conformance(List<Finding> findings) {
        checks = findings.stream().map(Check::new).toList();
    }

    /** {@return the outcome of checking f} A function that throws, or a plug-in's that does not return, fails. */
    public static Conformance of(LegendreFunction f) {
        try {
            return new Conformance(Supervised.run(f, () -> findings(f)));
        } catch (NoReturnException e) {
            return ofUnusable(e.getMessage());
        }
    }

    /** The conjugate of a Legendre function is one, so one that we derive from a formula needs no check of its own. */
    private static List<Finding> findings(LegendreFunction f) {
        boolean derived = f instanceof NumericConjugate || f instanceof ScalarConjugate;
        return (derived ? f.conjugate() : f) instanceof SelfChecking own
                ? own.findings()
                : new ConformanceProbe(f).run();
    }

    /** {@return the failed outcome for a function that could not even be made, with the reason} */
    public static Conformance ofUnusable(String why) {
        return new Conformance(List.of(new Finding("loads and returns", Optional.of(why.replaceFirst("\\.$", "")))));
    }

    /** {@return one entry a property, in a fixed order} */
    public List<Check> checks() {
        return checks;
    }

    /** {@return whether no check failed} */
    public boolean passed() {
        return firstFailure().isEmpty();
    }

    /** {@return the failure of the first check that has one} */
    public Optional<String> firstFailure() {
        return checks.stream().flatMap(check -> check.failure().stream()).findFirst();
    }

    /** {@return the doubt of the first check that is unsure} */
    public Optional<String> firstDoubt() {
        return checks.stream().flatMap(check -> check.doubt().stream()).findFirst();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Conformance conformance && checks.equals(conformance.checks);
    }

    @Override
    public int hashCode() {
        return checks.hashCode();
    }

    /** {@return one line a check} */
    @Override
    public String toString() {
        return checks.stream().map(Check::toString).collect(Collectors.joining("\n"));
    }
}
