package org.bregman.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Checkpoint;
import org.jspecify.annotations.Nullable;

/** Solves ∇f(x) = θ for a formula in several variables, by Newton's method on f − ⟨θ, ·⟩. */
final class GradientInverse {
    private static final int MOST_STEPS = 300;

    /** A step that still descends after so many doublings is taken for a ray of descent. */
    private static final int MOST_DOUBLINGS = 40;

    /** What a run ended with. */
    sealed interface Outcome {}

    /** The solution, with the inverse of the Hessian there. */
    record Found(double[] point, CompositeHessian inverse) implements Outcome {}

    /** The run gave up, while it was heading in these directions. */
    record Lost(List<double[]> directions) implements Outcome {}

    private final CompositeFunction f;
    private final double[] target;
    private final Interval interval;

    private GradientInverse(CompositeFunction f, double[] target) {
        this.f = f;
        this.target = target;
        interval = f.domain().interval();
    }

    static Outcome of(CompositeFunction f, double[] target) {
        return f.region
                .middle(target.length)
                .filter(start -> Vectors.isFinite(target))
                .map(new GradientInverse(f, target)::from)
                .orElse(new Lost(List.of()));
    }

    private Outcome from(double[] start) {
        double[] x = start;
        double[] step = target;
        for (int round = 0; round < MOST_STEPS; round++) {
            Checkpoint.pass();
            double[] miss = Vectors.minus(target, f.gradient(x));
            double[] noise = f.gradientNoise(x);
            Optional<CompositeHessian> inverse = f.hessian(x).inverse();
            if (inverse.isEmpty() || !Vectors.isFinite(miss)) {
                break;
            }
            // Chasing the noise in one entry would keep the others from settling.
            double[] real = IntStream.range(0, miss.length)
                    .mapToDouble(j -> Math.abs(miss[j]) <= noise[j] ? 0 : miss[j])
                    .toArray();
            if (Vectors.maxAbs(real) == 0) {
                double[] last = Vectors.plus(x, 1, inverse.get().times(miss));
                return new Found(f.domain().isInterior(last) ? last : x, inverse.get());
            }
            step = inverse.get().times(real);
            double[] next = search(x, step, real, noise);
            if (next == null) {
                break;
            }
            // An entry whose root is 0, and whose slope there is infinite, is only ever approached.
            x = withZeros(next, Vectors.maxAbs(start));
        }
        return new Lost(List.of(step, Vectors.minus(x, start), target));
    }

    private double[] withZeros(double[] x, double scale) {
        double least = 1e-12 * Math.max(scale, Vectors.maxAbs(x));
        double[] zeroed = IntStream.range(0, x.length)
                .mapToDouble(j -> target[j] == 0 && Math.abs(x[j]) < least ? 0 : x[j])
                .toArray();
        if (Arrays.equals(zeroed, x) || !f.domain().isInterior(zeroed)) {
            return x;
        }
        double[] gradient = f.gradient(zeroed);
        return IntStream.range(0, x.length).allMatch(j -> zeroed[j] == x[j] || gradient[j] == 0) ? zeroed : x;
    }

    /** A coordinate that heads for an end of its interval nears it by a factor, and so can cross many magnitudes at once. */
    private double[] moved(double[] x, double[] step, double length) {
        double[] there = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double room = (step[j] < 0 ? interval.lower() : interval.upper()) - x[j];
            double share = length * step[j] / room;
            there[j] = !(share > 0.01)
                    ? x[j] + length * step[j]
                    : (step[j] < 0 ? interval.lower() : interval.upper()) - room * Math.exp(-Math.min(share, 40));
        }
        return there;
    }

    /** The slope at the end of a move, as a share of the descent at its beginning; NaN if it is no descent within the domain. */
    private double turn(double[] x, double[] there, double[] miss, double[] noise) {
        if (!Vectors.isFinite(there) || !f.domain().isInterior(there)) {
            return Double.NaN;
        }
        double[] move = Vectors.minus(there, x);
        double descent = Vectors.dot(miss, move);
        double slope = Vectors.dot(Vectors.minus(f.gradient(there), target), move);
        return descent > 0
                ? Math.signum(slope) * Math.max(0, Math.abs(slope) - Vectors.absDot(move, noise)) / descent
                : Double.NaN;
    }

    /** Null if no length will do, or if every length does. */
    private double @Nullable [] search(double[] x, double[] step, double[] miss, double[] noise) {
        double length = 1;
        double turn = turn(x, moved(x, step, 1), miss, noise);
        for (int k = 0; turn < -0.25 && k <= MOST_DOUBLINGS; k++) {
            double further = turn(x, moved(x, step, 2 * length), miss, noise);
            if (!(further < 0)) {
                break;
            }
            if (k == MOST_DOUBLINGS && further - turn < 1e-9) {
                return null;
            }
            length *= 2;
            turn = further;
        }
        for (int k = 0; !(turn <= 0.5); k++) {
            length /= k < 20 ? 2 : 256;
            if (length < 1e-300 || Arrays.equals(moved(x, step, length), x)) {
                return null;
            }
            turn = turn(x, moved(x, step, length), miss, noise);
        }
        return moved(x, step, length);
    }
}
