package org.bregman.proof.internal.verdict;

import java.util.Optional;
import java.util.function.Function;
import org.bregman.functions.reals.Real;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.forms.ClosedForms;

/**
 * A number that a proof has found.
 *
 * @param ball holds it
 * @param exact works it out exactly, where that can be done
 * @param isLinear whether it is an entry of the solution of linear equations, or a given number
 */
public record Amount(Real ball, Function<ClosedForms, Optional<Exact>> exact, boolean isLinear) {
    public static Amount of(Exact known, int bits) {
        return new Amount(known.value(bits), forms -> Optional.of(known), true);
    }

    static Amount of(Real ball) {
        return new Amount(ball, forms -> Optional.empty(), false);
    }

    Amount negate() {
        return new Amount(ball.negate(), forms -> exact.apply(forms).map(Exact::negate), isLinear);
    }

    Amount add(Amount other) {
        return new Amount(
                ball.add(other.ball),
                forms -> exact.apply(forms)
                        .flatMap(own -> other.exact.apply(forms).map(own::add)),
                false);
    }

    Amount multiply(Exact factor) {
        if (!ball.isNumber()) {
            return this;
        }
        return new Amount(
                ball.multiply(factor.value(ball.bits())),
                forms -> exact.apply(forms).map(factor::multiply),
                false);
    }
}
