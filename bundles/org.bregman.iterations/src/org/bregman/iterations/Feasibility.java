package org.bregman.iterations;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.work.Supervised;
import org.bregman.iterations.internal.runs.CheckedProblem;
import org.bregman.iterations.internal.runs.RunPlan;
import org.bregman.iterations.internal.runs.Runner;
import org.bregman.iterations.internal.runs.StartPoint;
import org.bregman.iterations.internal.runs.StopConditions;

/**
 * The problem of finding a point that lies in some convex sets, from a start, with backward projections under a Legendre function. It is
 * safe for any number of threads; interrupting one cancels its work with a {@link java.util.concurrent.CancellationException}.
 *
 * @since 1.1
 */
public final class Feasibility {
    /** A limit on the numbers of a method that makes a whole point for each row. */
    private static final long MOST_WRITTEN_OUT = 25_000_000;

    private final LegendreFunction f;
    private final CheckedProblem problem;
    private final long seed;

    private Feasibility(LegendreFunction f, CheckedProblem problem, long seed) {
        this.seed = seed;
        this.f = f;
        this.problem = problem;
    }

    /**
     * {@return the problem}
     *
     * @param f the function
     * @param sets at least one
     * @param start an interior point of the domain
     * @param keepZeros whether, under a separable function, the start may have coordinates on the boundary, which then stay there
     * @throws IllegalArgumentException if the start is misplaced, or a set has another dimension, misses the domain, or is seen not to be
     *     convex
     */
    public static Feasibility of(LegendreFunction f, List<ConvexSet> sets, double[] start, boolean keepZeros) {
        return of(f, sets, List.of(), start, keepZeros);
    }

    /**
     * {@return the same with the maps T1, T2, …} The point that is sought is also fixed by each of them, and there need be no set.
     *
     * @since 1.2
     */
    public static Feasibility of(
            LegendreFunction f, List<ConvexSet> sets, List<PointMap> maps, double[] start, boolean keepZeros) {
        double[] from = start.clone();
        return posed(f, sets, maps, from.length, () -> StartPoint.of(f, from, keepZeros), keepZeros);
    }

    /** {@return the same from the start ∇f*(gradient), whose coordinates may be too near the boundary for a double}
     * With {@code keepZeros}, an infinite entry stands for a coordinate on the boundary.
     *
     * @since 1.3
     */
    public static Feasibility ofGradient(
            LegendreFunction f, List<ConvexSet> sets, List<PointMap> maps, double[] gradient, boolean keepZeros) {
        double[] from = gradient.clone();
        return posed(f, sets, maps, from.length, () -> StartPoint.ofGradient(f, from, keepZeros), keepZeros);
    }

    /** {@return the same problem, on which random methods have this seed} It is 0 unless it is set.
     *
     * @since 1.3
     */
    public Feasibility withSeed(long value) {
        return new Feasibility(f, problem, value);
    }

    private static Feasibility posed(
            LegendreFunction f,
            List<ConvexSet> sets,
            List<PointMap> maps,
            int dimension,
            Supplier<StartPoint> start,
            boolean keepZeros) {
        List<ConvexSet> own = List.copyOf(sets);
        ConvexSet.requireOneShape(own, dimension);
        List<String> kinds = own.stream().map(ConvexSet::toString).toList();
        List<UnaryOperator<double[]>> rules = maps.stream().map(PointMap::rule).toList();
        CheckedProblem.Statement given = new CheckedProblem.Statement(
                kinds, geometry -> ConvexSet.in(own, geometry), ConvexSet.notes(own), rules);
        return new Feasibility(f, Supervised.run(f, () -> CheckedProblem.of(f, start.get(), keepZeros, given)), 0);
    }

    /**
     * {@return why a method does not suit this problem; empty if it does}
     *
     * @since 1.2
     */
    public Optional<String> objection(Method method) {
        return method.objection(f, problem.sets().size())
                .or(() -> method.lack(problem.sets().size(), problem.maps().count()))
                .or(() -> tooLarge(method));
    }

    private Optional<String> tooLarge(Method method) {
        if ((long) problem.rows() * problem.geometry().dimension() <= MOST_WRITTEN_OUT
                || !method.scheme().writesOutEverySet()) {
            return Optional.empty();
        }
        return Optional.of(
                "The method " + method.id() + " makes a whole point for each of the " + problem.rows()
                        + " rows, which passes the limit of 25,000,000 numbers. The methods cyclic, simultaneous and dykstra do not.");
    }

    /**
     * {@return the run of a method}
     *
     * @throws IllegalArgumentException if the method has an {@link Method#objection}, the target has another dimension, or the run shows
     *     a set not to be convex
     */
    public Run run(Method method, StopRule stop) {
        return run(method, stop, iteration -> {});
    }

    /** {@return the same, while the listener is told the number of each iteration} */
    public Run run(Method method, StopRule stop, IntConsumer listener) {
        return Supervised.run(f, () -> {
            objection(method).ifPresent(why -> {
                throw new IllegalArgumentException(why);
            });
            StopConditions conditions = stop.conditions(problem.geometry().dimension());
            return new Runner(problem, new RunPlan(method, method.scheme(), conditions, seed)).run(listener);
        });
    }
}
