package org.bregman.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bregman.formula.program.Evaluation;
import org.bregman.formula.program.Expression;
import org.bregman.functions.Interval;
import org.bregman.functions.internal.conformance.Finding;
import org.bregman.functions.internal.conformance.ScalarGrid;
import org.bregman.functions.internal.derived.Limit;
import org.bregman.functions.internal.derived.ScalarConjugate;
import org.bregman.functions.numerics.Roots;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Once;
import org.jspecify.annotations.Nullable;

/**
 * Whether a formula is a Legendre function. It looks at all magnitudes, and closely around each zero of a part of the
 * formula, which is where kinks, flat pieces and narrow features are. A sign counts only where it is proved, so rounding
 * never refuses a formula.
 */
final class FormulaCheck {
    private static final int SIGN_BITS = 256;

    private final Summand summand;
    private final Interval interval;
    private final NavigableSet<Double> grid;
    private final Set<Double> zeros = new TreeSet<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Once<ScalarConjugate.Ends> ends;

    FormulaCheck(Summand summand) {
        this.summand = summand;
        interval = summand.interval;
        ends = new Once<>(() -> new ScalarConjugate.Ends(rangeEnd(summand.lower), rangeEnd(summand.upper)));
        grid = ScalarGrid.of(interval, 300);
        if (interval.isInterior(0)) {
            zeros.add(0.0);
        }
        summand.parts.forEach(this::findZeros);
        findings.add(new Finding("finite values", firstFailure(this::finite)));
        if (findings.get(0).failure().isEmpty()) {
            findings.add(new Finding(
                    "a continuous gradient",
                    zeros.stream().flatMap(t -> kink(t).stream()).findFirst()));
            findings.add(convexity());
            findings.add(steepness(summand.lower).and(steepness(summand.upper)));
            findings.add(new Finding(
                    "finite values at closed ends",
                    closedEnd(summand.lower, interval.lowerClosed())
                            .or(() -> closedEnd(summand.upper, interval.upperClosed()))));
        }
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** Inner parts come first, so the grid is already fine around their zeros when an outer part is searched. */
    private void findZeros(Expression part) {
        DoubleUnaryOperator sign = t -> Math.signum(part.evaluation().quick(t).value(part.step()));
        List<Double> found = new ArrayList<>();
        double before = Double.NaN;
        double signBefore = Double.NaN;
        for (double t : grid) {
            double own = sign.applyAsDouble(t);
            if (Math.abs(own - signBefore) > 0 && found.size() < 8) {
                double side = signBefore;
                Roots.Bracket zero = Roots.edge(s -> sign.applyAsDouble(s) == side, before, t);
                found.add((side == 0 ? zero.inside() : zero.outside()) + 0.0);
            }
            before = t;
            signBefore = own;
        }
        for (double zero : found) {
            Checkpoint.pass();
            if (zeros.size() < 100 && zeros.add(zero)) {
                grid.add(zero);
                ScalarGrid.addAround(grid, interval, zero, 12, 3);
            }
        }
    }

    /** The failure that is nearest to the middle of the interval, where a user would look first. */
    private Optional<String> firstFailure(DoubleFunction<@Nullable String> test) {
        return grid.stream()
                .sorted(Comparator.comparingDouble(t -> Math.abs(t - interval.interiorPoint())))
                .flatMap(t -> {
                    Checkpoint.pass();
                    return Stream.ofNullable(test.apply(t)).map(why -> why + ScalarGrid.at(t));
                })
                .findFirst();
    }

    private @Nullable String finite(double t) {
        Expression value = summand.value;
        return !Double.isFinite(value.evaluation().quick(t).error(value.step()))
                        && value.continued(Real.of(t, 128)) == Real.UNDEFINED
                ? "the value is not a finite number"
                : null;
    }

    /** Across a kink the slope changes by the same amount however near the two sides are. */
    private Optional<String> kink(double t) {
        double[] gaps = DoubleStream.of(1e-10, 1e-14)
                .map(part -> t == 0 ? Math.pow(part, 20) : part * Math.abs(t))
                .map(h -> Expression.resolve(bits ->
                        summand.slope.at(Real.of(t + h, bits)).subtract(summand.slope.at(Real.of(t - h, bits)))))
                .toArray();
        return Optional.of((gaps[1] < 0 ? "f is not convex" : "f is not differentiable") + ScalarGrid.at(t))
                .filter(why -> gaps[1] != 0
                        && Math.abs(gaps[1]) >= Math.abs(gaps[0]) * (1 - 1e-4)
                        && interval.clearance(t) > 1e-9 * Math.abs(t));
    }

    private Finding convexity() {
        int[] positive = {0};
        Optional<String> failure = firstFailure(t -> {
            Real curvature = curvature(t);
            positive[0] += curvature.sign() > 0 ? 1 : 0;
            double next = t + 1e-4 * Math.min(Math.abs(t) + 1e-300, interval.clearance(t));
            return curvature.sign() < 0
                    ? "f is not convex"
                    : curvature.isZero() && next > t && curvature(next).isZero() ? "f is not strictly convex" : null;
        });
        Optional<String> doubt = Optional.of("φ″ could not be told from 0 anywhere");
        return new Finding("strict convexity", failure, doubt.filter(why -> failure.isEmpty() && positive[0] == 0));
    }

    /** With just enough precision to tell its sign, if that is not much. */
    private Real curvature(double t) {
        Expression curvature = summand.curvature;
        Evaluation.Quick quick = curvature.evaluation().quick(t);
        return quick.isWithin(curvature.step(), 0.1)
                ? Real.of(quick.value(curvature.step()), 64)
                : RealMath.resolve(bits -> curvature.at(Real.of(t, bits)), 2, Long.MIN_VALUE, SIGN_BITS);
    }

    private Finding steepness(End end) {
        if (Double.isInfinite(end.value())) {
            return new Finding(Finding.STEEP, Optional.empty());
        }
        Limit slope = end.limit(summand.slope);
        return Finding.ofSteepness(
                new Limit(-end.inward() * slope.value(), slope.isFinite()), "x = " + Decimals.pretty(end.value()));
    }

    private Optional<String> closedEnd(End end, boolean closed) {
        Real value = closed ? end.valueOf(summand.value, 128) : Real.of(0, 128);
        return Optional.of("it has no finite limit at x = " + Decimals.pretty(end.value())
                        + ", so that end of the domain must be open")
                .filter(why -> !value.isNumber()
                        || !value.isKnownTo(20) && value.magnitude() > -20
                        || Double.isInfinite(value.toDouble()));
    }

    /** The ends of the range of φ′, and the conjugate's values there. */
    ScalarConjugate.Ends slopeLimits() {
        return ends.get();
    }

    private ScalarConjugate.RangeEnd rangeEnd(End end) {
        double slope = end.limit(summand.slope).value();
        return new ScalarConjugate.RangeEnd(
                slope,
                Double.isFinite(slope) ? end.limit(summand.conjugateValue).value() : Double.NaN);
    }
}
