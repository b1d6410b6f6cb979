package org.bregman.proof.internal.verdict;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Undecidable;
import org.bregman.proof.internal.exact.Imprecise;

/**
 * Proves that there is an interior point x with g(x) = o + Dᵀt and D h(x) = b, where one of g and h is ∇f and the other the identity.
 *
 * <p>Write these as F(w) = 0 for w = (x, t). If the box w̃ − Y F(w̃) + (I − Y F′(W))(W − w̃) lies in the interior of the box W, for any
 * matrix Y, then it holds a zero of F (Krawczyk, 1969). Newton's method only supplies w̃, and need not be trusted.
 */
final class Krawczyk {
    private static final String NOT_FOUND =
            "The equations are not linear, and Newton's method found no solution to enclose.";

    /** A limit. A guess needs three steps; a start far from the center may gain only one bit a step. */
    private static final int MOST_STEPS = 150;

    /** A limit: an iterate beyond 2 to this power has run away. */
    private static final int RUNAWAY = 20_000;

    /** Measured: the box is grown so often, each time to 2² times what the test gave. */
    private static final int INFLATIONS = 5;

    /** Measured: a step that would leave the interval goes to 2⁻⁴ of the way from its end. */
    private static final int APPROACH = -4;

    private final Precision precision;
    private final ExactSummand summand;
    private final Optional<ExactSummand> conjugate;
    private final boolean gradientInHull;
    private final Real[] origin;
    private final Real[][] directions;
    private final Real[] levels;
    private final int n;
    private final int size;

    Krawczyk(
            Precision precision,
            ExactSummand summand,
            Optional<ExactSummand> conjugate,
            boolean gradientInHull,
            Real[] origin,
            Real[][] directions,
            Real[] levels) {
        this.precision = precision;
        this.summand = summand;
        this.conjugate = conjugate;
        this.gradientInHull = gradientInHull;
        this.origin = origin;
        this.directions = directions;
        this.levels = levels;
        n = origin.length;
        size = n + directions.length;
    }

    private Real[] residual(Real[] w) {
        // With a width, the argument of an abs is never exactly 0, where its slope would be taken for 0.
        Real[] x = Real.all(n, j -> w[j].widened(precision.of(1).scaled(floor(w[j]))));
        Real[] t = Arrays.copyOfRange(w, n, size);
        Real[] gradient = Real.all(n, j -> summand.slope(x[j]));
        return Real.all(size, k -> {
            if (k >= n) {
                return precision
                        .dot(directions[k - n], gradientInHull ? x : gradient)
                        .subtract(levels[k - n]);
            }
            Real inHull = origin[k].add(precision.dot(t, Real.all(t.length, l -> directions[l][k])));
            return (gradientInHull ? gradient[k] : x[k]).subtract(inHull);
        });
    }

    /** F′ by columns. */
    private Real[][] jacobian(Real[] w) {
        Real[][] columns = new Real[size][];
        for (int j = 0; j < size; j++) {
            columns[j] = Real.all(size, k -> precision.of(0));
        }
        for (int j = 0; j < n; j++) {
            Real curvature = summand.curvature(w[j]);
            columns[j][j] = gradientInHull ? curvature : precision.of(1);
            for (int l = 0; l < directions.length; l++) {
                columns[j][n + l] = gradientInHull ? directions[l][j] : directions[l][j].multiply(curvature);
                columns[n + l][j] = directions[l][j].negate();
            }
        }
        return columns;
    }

    /** Y, as exact numbers near the inverse of F′. */
    private Real[][] preconditioner(Real[] w) {
        Real[][] columns = jacobian(w);
        Real[][] rows = new Real[size][];
        Arrays.setAll(rows, k -> Real.all(size, j -> columns[j][k].middle()));
        return Arrays.stream(precision.inverse(rows))
                .map(row -> Real.all(size, j -> row[j].middle()))
                .toArray(Real[][]::new);
    }

    /** Balls that hold the point, from a start in the interior. */
    Real[] enclose(Real[] start) {
        Real[] w = Real.all(size, k -> k < n ? start[k].middle() : precision.of(0));
        for (int count = 0; count < MOST_STEPS; count++) {
            Real[][] inverse = preconditioner(w);
            Real[] step = precision.times(inverse, residual(w));
            if (Arrays.stream(step).allMatch(each -> each.sign() == 0)) {
                return test(w, inverse, step);
            }
            Real[] before = w;
            w = Real.all(
                    size,
                    k -> k < n
                            ? inside(before[k], step[k].middle())
                            : before[k].subtract(step[k].middle()).middle());
            if (Arrays.stream(w).anyMatch(each -> !each.isNumber() || each.magnitude() > RUNAWAY)) {
                break;
            }
        }
        throw new Undecidable(NOT_FOUND);
    }

    /** A coordinate less its step. If that is outside, the step is taken between the gradients, or else cut short. */
    private Real inside(Real x, Real step) {
        Real plain = x.subtract(step).middle();
        Optional<ExactRange.Bound> passed = summand.range.reachedBy(plain);
        if (passed.isEmpty()) {
            return plain;
        }
        Real end = passed.get().value().value(precision.bits());
        Real slope = summand.slope(x).subtract(summand.curvature(x).multiply(step));
        return conjugate
                .map(dual -> dual.slope(slope.middle()).middle())
                .filter(summand.range::isInterior)
                .orElseGet(() -> end.add(x.subtract(end).scaled(APPROACH)).middle());
    }

    private Real[] test(Real[] w, Real[][] inverse, Real[] step) {
        if (!Arrays.stream(step).allMatch(Real::isNumber)) {
            throw new Imprecise(NOT_FOUND);
        }
        Real[] image = step;
        for (int round = 0; round < INFLATIONS; round++) {
            Real[] last = image;
            Real[] half = Real.all(size, k -> precision.of(1).scaled(2 + Math.max(last[k].magnitude(), floor(w[k]))));
            Real[] offsets = Real.all(size, k -> precision.of(0).widened(half[k]));
            Real[] box = Real.all(size, k -> w[k].add(offsets[k]));
            if (!Arrays.stream(box, 0, n).allMatch(summand.range::isInterior)) {
                break;
            }
            Real[][] columns = jacobian(box);
            Real[] moved = Real.all(size, k -> {
                Real[] row = Real.all(
                        size, j -> precision.of(j == k ? 1 : 0).subtract(precision.dot(inverse[k], columns[j])));
                return precision.dot(row, offsets).subtract(step[k]);
            });
            if (IntStream.range(0, size)
                    .allMatch(k -> half[k].subtract(moved[k]).sign() > 0
                            && half[k].add(moved[k]).sign() > 0)) {
                return Real.all(n, j -> w[j].add(moved[j]));
            }
            if (!Arrays.stream(moved).allMatch(Real::isNumber)) {
                break;
            }
            image = moved;
        }
        throw new Imprecise(
                "Krawczyk's test failed at every precision. The center may be too near the boundary, or φ″ may be 0 or infinite there.");
    }

    /** The binary logarithm of the least half-width of the box. */
    private long floor(Real middle) {
        return (middle.isZero() ? 0 : middle.magnitude()) - precision.bits();
    }
}
