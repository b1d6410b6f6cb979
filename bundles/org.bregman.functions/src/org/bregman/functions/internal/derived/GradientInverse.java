package org.bregman.functions.internal.derived;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Budget;
import org.bregman.functions.work.Effort;
import org.jspecify.annotations.Nullable;

/** Solves ∇f(x) = θ by Newton's method on f − ⟨θ, ·⟩, for any function that is not separable. */
public final class GradientInverse {
    /** Measured: beside the function's own arithmetic, a trial point and a step cost about so many units of {@link Effort}, and one for each coordinate. */
    private static final int EFFORT = 60;

    private static final int EFFORT_OF_STEP = 300;

    /** Measured: a run that converges seldom needs 100 gradients, and one that crosses 300 orders of magnitude about 1,000. */
    private static final int MOST_GRADIENTS = 1500;

    /** Measured: a step that still descends, and no less steeply than this, after so many doublings is taken for a ray of descent. */
    private static final int MOST_DOUBLINGS = 40;

    private static final double STRAIGHT = 1e-9;

    /** Measured: a step is lengthened while its last slope is below the first share of the descent, and shortened while it is above the second. */
    private static final double TOO_SHORT = -0.25;

    private static final double TOO_LONG = 0.5;

    /** Measured: after so many halvings the length is wrong by orders of magnitude, and is cut faster. */
    private static final int SLOW_HALVINGS = 20;

    /** Measured: a move of more than this share of the room to an end shrinks that room by a factor, of at most e to the second. */
    private static final double NEAR_END = 0.01;

    private static final double DEEPEST = 40;

    /** Measured: an entry this small beside the others is tried as 0. */
    private static final double NEGLIGIBLE = 1e-12;

    /** What a run ended with. */
    public sealed interface Outcome {}

    /** The solution. */
    public record Found(double[] point) implements Outcome {}

    /** The run gave up, while it was heading in these directions. */
    public record Lost(List<double[]> directions) implements Outcome {}

    private final LegendreFunction f;
    private final double[] target;
    private final Interval interval;
    private final Budget budget = new Budget(MOST_GRADIENTS);

    public GradientInverse(LegendreFunction f, double[] target) {
        this.f = f;
        this.target = target;
        interval = f.domain().interval();
    }

    /** The second argument gives the inverse of the Hessian at a point, if that can be had. */
    public Outcome from(double[] start, Function<double[], Optional<UnaryOperator<double[]>>> inverseHessian) {
        double[] x = start;
        double[] step = target;
        while (budget.spend()) {
            double[] miss = Vectors.minus(target, f.gradient(x));
            Effort.spend(EFFORT_OF_STEP + x.length);
            double[] noise = f.gradientNoise(x);
            Optional<UnaryOperator<double[]>> inverse = inverseHessian.apply(x);
            if (inverse.isEmpty() || !Vectors.isFinite(miss)) {
                break;
            }
            double[] real = Vectors.beyondNoise(miss, noise);
            if (Vectors.isZero(real)) {
                double[] last = Vectors.plus(x, 1, inverse.get().apply(miss));
                return new Found(f.domain().isInterior(last) ? last : x);
            }
            step = inverse.get().apply(real);
            double[] next = search(x, step, real, noise);
            if (next == null) {
                break;
            }
            x = withZeros(next, Vectors.maxAbs(start));
        }
        return new Lost(List.of(step, Vectors.minus(x, start), target));
    }

    /** An entry whose root is 0, and whose slope there is infinite, is only ever approached. */
    private double[] withZeros(double[] x, double scale) {
        double least = NEGLIGIBLE * Math.max(scale, Vectors.maxAbs(x));
        double[] zeroed = Vectors.of(x.length, j -> target[j] == 0 && Math.abs(x[j]) < least ? 0 : x[j]);
        if (Arrays.equals(zeroed, x) || !f.domain().isInterior(zeroed)) {
            return x;
        }
        double[] gradient = f.gradient(zeroed);
        return IntStream.range(0, x.length).allMatch(j -> zeroed[j] == x[j] || gradient[j] == 0) ? zeroed : x;
    }

    /** A coordinate that heads for an end of its interval nears it by a factor, and so can cross many magnitudes at once. */
    private double[] moved(double[] x, double[] step, double length) {
        return Vectors.of(x.length, j -> {
            double end = step[j] < 0 ? interval.lower() : interval.upper();
            double share = length * step[j] / (end - x[j]);
            return share > NEAR_END
                    ? end - (end - x[j]) * Math.exp(-Math.min(share, DEEPEST))
                    : x[j] + length * step[j];
        });
    }

    /** The slope at the end of a move, as a share of the descent at its beginning; NaN if it is no descent within the domain. */
    private double turn(double[] x, double[] there, double[] miss, double[] noise) {
        if (!Vectors.isFinite(there) || !f.domain().isInterior(there)) {
            return Double.NaN;
        }
        Effort.spend(EFFORT + x.length);
        double[] move = Vectors.minus(there, x);
        double descent = Vectors.dot(miss, move);
        double slope = Vectors.dot(Vectors.minus(f.gradient(there), target), move);
        double real = Math.signum(slope) * Math.max(0, Math.abs(slope) - Vectors.absDot(move, noise));
        return descent > 0 ? real / descent : Double.NaN;
    }

    /** Null if no length will do, or if every length does. */
    private double @Nullable [] search(double[] x, double[] step, double[] miss, double[] noise) {
        double length = 1;
        double turn = turn(x, moved(x, step, 1), miss, noise);
        for (int k = 0; turn < TOO_SHORT && k <= MOST_DOUBLINGS; k++) {
            double further = turn(x, moved(x, step, 2 * length), miss, noise);
            if (!budget.spend() || !(further < 0)) {
                break;
            }
            if (k == MOST_DOUBLINGS && further - turn < STRAIGHT) {
                return null;
            }
            length *= 2;
            turn = further;
        }
        for (int k = 0; !(turn <= TOO_LONG); k++) {
            length /= k < SLOW_HALVINGS ? 2 : 256;
            double[] there = moved(x, step, length);
            if (!budget.spend() || Arrays.equals(there, x)) {
                return null;
            }
            turn = turn(x, there, miss, noise);
        }
        return moved(x, step, length);
    }
}
