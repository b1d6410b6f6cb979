package org.bregman.proof.internal.verdict;

import java.util.Arrays;
import org.bregman.functions.reals.Real;
import org.bregman.proof.internal.exact.Determinants;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.Imprecise;

/** A matrix A of exact numbers that is proved to be regular. */
final class SquareSystem {
    private final Precision precision;
    private final Exact[][] matrix;
    private final Real[][] inverse;

    SquareSystem(Precision precision, Exact[][] matrix) {
        this.precision = precision;
        this.matrix = matrix;
        inverse = precision.inverse(precision.balls(matrix));
    }

    Solution solve(Exact[] right) {
        return new Solution(right, precision.times(inverse, precision.balls(right)));
    }

    /** The t with A t = b. */
    final class Solution {
        private final Exact[] right;
        private final Real[] balls;

        private Solution(Exact[] right, Real[] balls) {
            this.right = right;
            this.balls = balls;
        }

        /** The number c + ⟨w, t⟩. */
        Quotient at(Exact offset, Exact[] weights) {
            return new Quotient(
                    this,
                    offset,
                    weights,
                    offset.value(precision.bits()).add(precision.dot(precision.balls(weights), balls)));
        }

        Quotient entry(int k) {
            return at(Exact.ZERO, Exact.all(right.length, l -> l == k ? Exact.ONE : Exact.ZERO));
        }
    }

    /** The number c + ⟨w, t⟩. By Cramer's rule it is det [A, b; −w, c] over det A, so a zero can be proved. */
    final class Quotient {
        private final Solution solution;
        private final Exact offset;
        private final Exact[] weights;
        final Real ball;

        private Quotient(Solution solution, Exact offset, Exact[] weights, Real ball) {
            this.solution = solution;
            this.offset = offset;
            this.weights = weights;
            this.ball = ball;
        }

        private Exact[][] bordered() {
            int size = matrix.length;
            return Exact.matrix(size + 1, size + 1, (i, j) -> {
                if (i < size) {
                    return j < size ? matrix[i][j] : solution.right[i];
                }
                return j < size ? weights[j].negate() : offset;
            });
        }

        Quotient minus(Exact other) {
            return new Quotient(
                    solution, offset.subtract(other), weights, ball.subtract(other.value(precision.bits())));
        }

        boolean isProvedZero() {
            return ball.isZero() || ball.sign() == 0 && precision.isSingular(bordered());
        }

        /** Throws {@link Imprecise} unless the sign is proved. */
        int sign() {
            if (ball.sign() == 0 && !isProvedZero()) {
                throw new Imprecise(Imprecise.OPEN);
            }
            return ball.sign();
        }

        Amount amount() {
            if (ball.sign() == 0 && Determinants.isPlainlySingular(bordered())) {
                return Amount.of(Exact.ZERO, precision.bits());
            }
            if (Arrays.stream(weights).allMatch(Exact::isZero)) {
                return Amount.of(offset, precision.bits());
            }
            return new Amount(ball, forms -> forms.quotient(bordered(), matrix), true);
        }
    }
}
