package org.bregman.study.search;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.bregman.base.InputException;
import org.bregman.base.Wording;
import org.bregman.functions.support.Decimals;

/**
 * The sets of a search, in blocks that do not depend on each other, so that any core can take any block. A set is a row for each point, of
 * the numbers of its values.
 */
final class SetSupply {
    /** A limit on a grid, of some minutes' work. */
    static final long MOST_SETS = 100_000_000;

    /** Measured: a block of so many sets takes about a millisecond, which hides the cost of handing it out. */
    private static final int BLOCK = 256;

    final ValueRange values;
    private final SearchQuestion question;
    private final long sets;

    /** Throws {@link InputException} if there is no set, or there are too many. */
    SetSupply(SearchQuestion question) {
        this.question = question;
        values = ValueRange.of(question.values());
        BigInteger points = BigInteger.valueOf(values.count()).pow(question.dimension());
        BigInteger all = BigInteger.ONE;
        for (int k = 0; k < question.points(); k++) {
            all = all.multiply(points.subtract(BigInteger.valueOf(k))).divide(BigInteger.valueOf(k + 1));
        }
        if (all.signum() == 0) {
            throw new InputException("These values give only " + Wording.count(points.longValue(), "point")
                    + ", too few for a set of " + question.points() + ". Give more values.");
        }
        if (!question.isSample() && values instanceof ValueRange.Stretch) {
            throw new InputException(
                    "An interval holds too many sets to try each. Take a sample (--sample 100000), or list the values.");
        }
        if (!question.isSample() && all.compareTo(BigInteger.valueOf(MOST_SETS)) > 0) {
            String count = all.bitLength() < Long.SIZE
                    ? Wording.grouped(all.longValue())
                    : "about " + Decimals.text(new BigDecimal(all, new MathContext(2)), 2);
            throw new InputException("There are " + count + " sets, and a grid has at most "
                    + Wording.grouped(MOST_SETS) + ". Take a sample (--sample 1000000), or fewer values.");
        }
        sets = question.isSample() ? question.sample() : all.longValue();
    }

    long sets() {
        return sets;
    }

    int blocks() {
        return (int) Math.ceilDiv(sets, BLOCK);
    }

    /** Hands over each set of a block with its number, for as long as that returns true. */
    void forEach(int block, BiPredicate<Long, long[][]> trial) {
        long from = (long) block * BLOCK;
        Supplier<long[][]> next = question.isSample() ? sample(block) : grid(from);
        long number = from;
        while (number < Math.min(sets, from + BLOCK) && trial.test(number, next.get())) {
            number++;
        }
    }

    /** The seed is mixed first, so that neighbouring seeds share no blocks. */
    private Supplier<long[][]> sample(int block) {
        SplittableRandom random =
                new SplittableRandom(new SplittableRandom(question.seed()).nextLong() + block).split();
        return () -> {
            long[][] set = new long[question.points()][question.dimension()];
            int drawn = 0;
            while (drawn < set.length) {
                Arrays.setAll(set[drawn], j -> random.nextLong(values.count()));
                if (isNew(set, drawn)) {
                    drawn++;
                }
            }
            return set;
        };
    }

    static boolean isNew(long[][] set, int point) {
        for (int i = 0; i < point; i++) {
            if (Arrays.equals(set[i], set[point])) {
                return false;
            }
        }
        return true;
    }

    /** In the combinatorial number system, the set of the points c₁ &lt; c₂ &lt; … has the number Σ C(cₖ, k). */
    private Supplier<long[][]> grid(long from) {
        long[] chosen = new long[question.points()];
        long rest = from;
        for (int k = chosen.length; k > 0; k--) {
            chosen[k - 1] = largestWithin(rest, k);
            rest -= choose(chosen[k - 1], k);
        }
        return () -> {
            long[][] set = LongStream.of(chosen).mapToObj(this::point).toArray(long[][]::new);
            int k = 0;
            while (k + 1 < chosen.length && chosen[k] + 1 == chosen[k + 1]) {
                chosen[k] = k;
                k++;
            }
            chosen[k]++;
            return set;
        };
    }

    /** The largest c for which C(c, k) is at most the number. */
    private static long largestWithin(long number, int k) {
        long low = k - 1;
        long high = number + k + 1;
        while (high - low > 1) {
            long middle = (low + high) / 2;
            if (choose(middle, k) <= number) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** C(n, k), or some number beyond the limit if it is. Each step gives C(n − k + i, i), which only grows. */
    private static long choose(long n, int k) {
        long product = n < k ? 0 : 1;
        for (int i = 1; i <= k && product <= MOST_SETS; i++) {
            product = product * (n - k + i) / i;
        }
        return product;
    }

    private long[] point(long number) {
        long[] digits = new long[question.dimension()];
        long rest = number;
        for (int j = digits.length - 1; j >= 0; j--) {
            digits[j] = rest % values.count();
            rest /= values.count();
        }
        return digits;
    }
}
