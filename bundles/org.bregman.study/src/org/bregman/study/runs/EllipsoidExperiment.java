package org.bregman.study.runs;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.bregman.functions.StandardFunctions;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Cores;
import org.bregman.iterations.ConvexSet;
import org.bregman.iterations.Feasibility;
import org.bregman.iterations.Method;
import org.bregman.iterations.Run;
import org.bregman.iterations.StopRule;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Problem;
import org.bregman.model.problems.EllipsoidSet;
import org.bregman.model.problems.Numbers;
import org.bregman.model.problems.ProblemSet;
import org.bregman.model.problems.Statement;
import org.bregman.model.problems.StopPart;
import org.bregman.model.tables.Row;

/**
 * The experiment on random ellipsoids of Araújo, Arefidamghani, Behling, Bello-Cruz, Iusem and Santos. A set is (x − a)ᵀQ(x − a) ≤ 3.5 aᵀQa,
 * with a uniform in [0, 1]ⁿ, Q = 1.5 I + GᵀG, and G normal with density 2/n. Runs start at (−2, …, −2) and stop at a gap of 1e-6 in the product.
 */
public final class EllipsoidExperiment {
    private static final int[] DIMENSIONS = {10, 50, 100, 200};
    private static final int[] SETS = {5, 10, 20, 50};
    private static final StopRule STOP = StopRule.DEFAULT.withProductGap(1e-6).withIterations(50_000);

    /** The methods that were compared, with their published mean counts. */
    public enum Contender {
        CRM(Method.PRODUCT_CRM, false, 4.35),
        CARM(Method.PRODUCT_CRM, true, 6.49),
        MAP(Method.PRODUCT_CYCLIC, false, 258);

        public final Method method;
        public final boolean approximate;
        public final double published;

        Contender(Method method, boolean approximate, double published) {
            this.method = method;
            this.approximate = approximate;
            this.published = published;
        }
    }

    /** One method's counts of iterations over all instances, and how many of its runs did not converge. */
    public record Counts(Contender contender, double mean, double standardError, int unconverged) {}

    private EllipsoidExperiment() {}

    public static int instances(int each) {
        return DIMENSIONS.length * SETS.length * each;
    }

    /** The same instances as problems, each made when it is asked for. Their sets are exact, and their methods those of CRM and MAP. */
    public static List<Supplier<Problem>> problems(long seed, int each) {
        long[] seeds = new Random(seed).longs(instances(each)).toArray();
        return IntStream.range(0, seeds.length)
                .<Supplier<Problem>>mapToObj(k -> () -> {
                    Random random = new Random(seeds[k]);
                    int n = DIMENSIONS[k % DIMENSIONS.length];
                    ProblemSet[] sets = Stream.generate(() -> new ProblemSet(ellipsoid(random, n), false))
                            .limit(SETS[k / DIMENSIONS.length % SETS.length])
                            .toArray(ProblemSet[]::new);
                    return Problem.of(
                            "Instance " + (k + 1) + ", " + sets.length + " ellipsoids in dimension " + n,
                            FunctionChoice.ENERGY,
                            Statement.of("-2 ".repeat(n), sets)
                                    .withMethods(List.of(Contender.CRM.method.id(), Contender.MAP.method.id()))
                                    .withStop(StopPart.PRODUCT_GAP, Numbers.typed("1e-6"))
                                    .withStop(StopPart.ITERATIONS, Numbers.typed("50000")));
                })
                .toList();
    }

    /** With so many instances of each size. The result depends on the seed alone, however many cores work on it. */
    public static List<Counts> run(long seed, int each, AtomicInteger done) {
        long[] seeds = new Random(seed).longs(instances(each)).toArray();
        List<int[]> counts = Cores.map(seeds.length, Cores.WORTH_SHARING, k -> {
            int[] own = instance(
                    new Random(seeds[k]), DIMENSIONS[k % DIMENSIONS.length], SETS[k / DIMENSIONS.length % SETS.length]);
            done.incrementAndGet();
            return own;
        });
        return Stream.of(Contender.values())
                .map(contender -> {
                    SummaryStatistics iterations = new SummaryStatistics();
                    counts.forEach(own -> iterations.addValue(Math.abs(own[contender.ordinal()])));
                    return new Counts(
                            contender,
                            iterations.getMean(),
                            iterations.getStandardDeviation() / Math.sqrt(iterations.getN()),
                            (int) counts.stream()
                                    .filter(own -> own[contender.ordinal()] <= 0)
                                    .count());
                })
                .toList();
    }

    /** Each method's count, negated if it did not converge. */
    private static int[] instance(Random random, int n, int count) {
        List<ConvexSet> sets = Stream.generate(() -> ellipsoid(random, n).toConvexSet(n))
                .limit(count)
                .toList();
        double[] start = new double[n];
        Arrays.fill(start, -2);
        Feasibility exact = Feasibility.of(StandardFunctions.ENERGY, sets, start, false);
        Feasibility approximate = Feasibility.of(
                StandardFunctions.ENERGY,
                sets.stream().map(ConvexSet::approximate).toList(),
                start,
                false);
        return Stream.of(Contender.values())
                .map(contender -> (contender.approximate ? approximate : exact).run(contender.method, STOP))
                .mapToInt(run -> run.outcome() == Run.Outcome.CONVERGED ? run.iterations() : -run.iterations())
                .toArray();
    }

    private static Numbers numbers(double[]... rows) {
        return new Numbers(Stream.of(rows).map(row -> Row.of("", row)).toList());
    }

    private static EllipsoidSet ellipsoid(Random random, int n) {
        double[][] q = new double[n][n];
        for (int row = 0; row < n; row++) {
            q[row][row] += 1.5;
            double[] g = new double[n];
            Arrays.setAll(g, j -> random.nextDouble() < 2.0 / n ? random.nextGaussian() : 0);
            for (int i = 0; i < n; i++) {
                Vectors.add(q[i], g[i], g);
            }
        }
        double[] a = random.doubles(n).toArray();
        return new EllipsoidSet(numbers(a), numbers(q), numbers(new double[] {
            3.5
                    * IntStream.range(0, n)
                            .mapToDouble(i -> a[i] * Vectors.dot(q[i], a))
                            .sum()
        }));
    }
}
