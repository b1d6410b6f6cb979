package org.bregman.iterations.internal.runs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.Run;

/** The law by which a run's gap falls. At most one of its three numbers is there.
 *
 * @param rate the gap falls like rate^k
 * @param power it falls like k^−power
 * @param order each gap is about the one before to this power, which is faster than any rate */
record GapLaw(Optional<Run.Measure> rate, Optional<Run.Measure> power, Optional<Run.Measure> order) {
    static final GapLaw NONE = new GapLaw(Optional.empty(), Optional.empty(), Optional.empty());

    /** Measured: a gap is used if it is so many times its error. */
    private static final double CLEAR = 100;

    /** Derived: the logarithm of a double is at most 745, so a difference of two has at most this error. */
    private static final double OF_LOGARITHMS = 1500 * Vectors.EPS;

    /** Measured: a power needs so many iterations, and may differ by this share between two doublings of their count. */
    private static final int LEAST_FOR_POWER = 16;

    private static final double STEADY_POWER = 0.25;

    /** Measured: an order needs two drops that each exceed the one before by this factor, and a last drop by a factor of e to the second. */
    private static final double LEAST_ORDER = 1.2;

    private static final double LEAST_DROP = 3;

    /** The logarithm of the gap after an iteration, and its error. */
    private record Level(int k, double log, double error) {}

    static GapLaw of(List<? extends Run.Iterate> trace, double gapError) {
        List<Level> all = trace.stream()
                .filter(at -> at.gap() > CLEAR * gapError)
                .map(at -> new Level(at.iteration(), Math.log(at.gap()), gapError / at.gap() + OF_LOGARITHMS / 2))
                .toList();
        if (all.size() < 2) {
            return NONE;
        }
        Optional<Run.Measure> order = order(all);
        Optional<Run.Measure> power = order.isPresent() ? Optional.empty() : power(all);
        return new GapLaw(
                order.isPresent() || power.isPresent() ? Optional.empty() : Optional.of(rate(all)), power, order);
    }

    /** The place of the last level up to an iteration; the first if there is none. */
    private static int upTo(List<Level> all, int iteration) {
        return Math.max(
                0, (int) all.stream().filter(level -> level.k <= iteration).count() - 1);
    }

    /** How far the logarithm falls from one level to another, for each unit of a clock. */
    private static Run.Measure slope(Level from, Level to, DoubleUnaryOperator clock) {
        double time = clock.applyAsDouble(to.k) - clock.applyAsDouble(from.k);
        return new Run.Measure((from.log - to.log) / time, (from.error + to.error) / time);
    }

    /** The mean factor over the later half. Its error covers how the two parts of that half differ. */
    private static Run.Measure rate(List<Level> all) {
        Level last = all.getLast();
        List<Level> half = all.subList(upTo(all, last.k / 2), all.size());
        Level first = half.getFirst();
        Run.Measure mean = slope(first, last, k -> k);
        double swing = swing(half) / (last.k - first.k);
        double drift = 0;
        if (half.size() > 2) {
            Level middle = half.get(half.size() / 2);
            drift = Math.abs(slope(middle, last, k -> k).value() - mean.value());
        }
        double rate = Math.exp(-mean.value());
        return new Run.Measure(rate, rate * (Math.expm1(mean.error() + swing + drift) + Roundings.OPERATION));
    }

    /** Under a power the gap falls by one factor each time that the count doubles. Under a rate that factor is squared. */
    private static Optional<Run.Measure> power(List<Level> all) {
        Level last = all.getLast();
        int from = upTo(all, last.k / 4);
        Level first = all.get(from);
        Level middle = all.get(upTo(all, last.k / 2));
        if (last.k < LEAST_FOR_POWER || first.k == 0 || middle.k <= first.k) {
            return Optional.empty();
        }
        Run.Measure early = slope(first, middle, Math::log);
        Run.Measure late = slope(middle, last, Math::log);
        double change = Math.abs(late.value() - early.value());
        double noise = early.error() + late.error() + swing(all.subList(from, all.size())) / Math.log(2);
        // A term that falls like 1/k beside the law leaves an error as large as the change. Twice that allows for
        // slower ones.
        return change + noise < STEADY_POWER * late.value()
                ? Optional.of(new Run.Measure(late.value(), 2 * change + noise))
                : Optional.empty();
    }

    /** With the order q, each drop of the logarithm is q times the one before. The last three drops give two such ratios. */
    private static Optional<Run.Measure> order(List<Level> all) {
        int count = all.size();
        if (count < 4 || all.getLast().k - all.get(count - 4).k != 3) {
            return Optional.empty();
        }
        double[] drops = Vectors.of(
                count - 1, i -> slope(all.get(i), all.get(i + 1), k -> k).value());
        double last = drops[count - 2];
        double late = last / drops[count - 3];
        double early = drops[count - 3] / drops[count - 4];
        // An erratic run has three growing drops now and then, but they are not its largest.
        boolean grows = drops[count - 4] > 0
                && Math.min(early, late) > LEAST_ORDER
                && last > LEAST_DROP
                && Arrays.stream(drops).skip(1).allMatch(drop -> drop <= last);
        double error = 2 * Math.abs(late - early) + 4 * late * all.getLast().error / drops[count - 3];
        return grows && error < late ? Optional.of(new Run.Measure(late, error)) : Optional.empty();
    }

    /** How far the logarithm of the gap goes both up and down. By so much its mean slope depends on where the run ended. */
    private static double swing(List<Level> levels) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double rise = 0;
        double fall = 0;
        for (Level level : levels) {
            least = Math.min(least, level.log);
            most = Math.max(most, level.log);
            rise = Math.max(rise, level.log - least);
            fall = Math.max(fall, most - level.log);
        }
        return Math.min(rise, fall);
    }
}
