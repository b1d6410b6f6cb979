package org.bregman.study;

import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.bregman.functions.numerics.Vectors;
import org.bregman.proof.Proof;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;

/**
 * A proof, beside the result that double precision gave.
 *
 * @param estimate that result
 */
public record ProvedResult(Proof proof, Result estimate) {
    /** The result with its proof, which stands wherever the two differ, and settles any close call. The digits are as in the request. */
    static Result of(Result estimate, Proof proof, int digits) {
        ProvedResult both = new ProvedResult(proof, estimate);
        boolean stands = proof.isProved()
                && (both.differs()
                        || !estimate.center().closeCalls().isEmpty()
                        || !reason(estimate.center()).equals(reason(proof.center())));
        Center center = stands ? proof.center() : estimate.center();
        boolean lacksDigits = stands || proof.isProved() && !(estimate.digits().orElse(null) instanceof Digits.Known);
        Optional<Digits> precise = lacksDigits ? both.digits(digits) : estimate.digits();
        return new Result(
                estimate.kind(),
                center,
                precise,
                Optional.empty(),
                stands ? List.of() : estimate.remedies(),
                estimate.isDefect() && !stands,
                Optional.of(both));
    }

    private static Optional<Center.Reason> reason(Center center) {
        return center instanceof Center.Empty empty ? Optional.of(empty.reason()) : Optional.empty();
    }

    private Optional<Digits> digits(int count) {
        if (count == 0 || !(proof.center() instanceof Center.Unique)) {
            return Optional.empty();
        }
        MathContext wanted = new MathContext(count);
        if (proof.point().stream()
                .anyMatch(number ->
                        number.low().round(wanted).compareTo(number.high().round(wanted)) != 0)) {
            return Optional.of(new Digits.Unavailable("The proved enclosure does not settle the last digit."));
        }
        return Optional.of(new Digits.Known(
                proof.point().stream().map(number -> number.low().round(wanted)).toList()));
    }

    private boolean differs() {
        Center rough = estimate.center();
        Center sure = proof.center();
        if (rough instanceof Center.Unique a && sure instanceof Center.Unique b) {
            return Vectors.distance(a.point(), b.point()) > a.errorEstimate() + b.errorEstimate();
        }
        if (rough instanceof Center.Family a && sure instanceof Center.Family b) {
            return a.dimension() != b.dimension();
        }
        return rough.getClass() != sure.getClass();
    }

    /** One line on why the proof and double precision differ, if they do. */
    public Optional<String> difference() {
        if (!proof.isProved() || !differs()) {
            return Optional.empty();
        }
        String said = estimate.center() instanceof Center.Undecided
                ? "could not tell"
                : "gave " + CenterText.brief(estimate.center(), 6);
        return Optional.of(
                "Double precision " + said + ", since it rounds the points and its own steps. The proof does neither.");
    }
}
