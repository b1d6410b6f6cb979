package org.bregman.solver.internal.projection;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.convex.Minimiser;
import org.bregman.solver.internal.convex.RestrictedHessian;
import org.bregman.solver.internal.linear.Echelon;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;

/** The backward projection onto equations, by Newton's method for ∇f(z) in ∇f(y) plus the span of their normals. */
final class DualSearch {

    /** Measured: coordinates whose weights √φ*″ differ by more than this need pivots that suit them, which are chosen at most so often. */
    private static final double GRADED = 1e4;

    private static final int MOST_ROUNDS = 3;

    /** A limit: so many pivots may be smaller than their own error. Each costs two more searches. */
    private static final int MOST_UNRESOLVED = 32;

    /** Measured: so many times its error from the boundary, a pivot responds linearly. */
    private static final double FAR_INSIDE = 1e8;

    private final SolvedFlat given;
    private final ErrorModel model;
    private final LegendreFunction f;
    private final Estimate origin;
    private final Separation separation;

    DualSearch(SolvedFlat given, ErrorModel model, Estimate origin) {
        this.given = given;
        this.model = model;
        f = model.f;
        this.origin = origin;
        separation = new Separation(given, f.domain());
    }

    /** Empty if the search shows nothing. Throws {@link NoProjection} if it shows that there is none. */
    Optional<BackwardProjection> from(double[] y) {
        Optional<Echelon> suiting = suiting(origin.point());
        Minimiser newton = searcher(suiting.orElse(given.normals()), origin.point(), y);
        for (int round = 0; ; round++) {
            boolean settled = settle(newton, suiting.isPresent());
            Optional<Echelon> better = round < MOST_ROUNDS ? suiting(newton.point()) : Optional.empty();
            if (settled && (round > 0 || better.isEmpty())) {
                Optional<Estimate> z = estimate(newton);
                if (z.isPresent()) {
                    return Optional.of(new BackwardProjection(z.get(), newton.point()));
                }
            }
            if (separation.isShown(newton.basis(), newton.lastStep())) {
                throw separation.verdict();
            }
            if (better.isEmpty() || settled && round > 0) {
                return Optional.empty();
            }
            suiting = better;
            newton = settled
                    ? searcher(better.get(), newton.point(), newton.gradient())
                    : searcher(better.get(), origin.point(), y);
        }
    }

    private Minimiser searcher(Echelon basis, double[] gradient, double[] point) {
        return new Minimiser(model.conjugate(), basis, origin.point(), gradient, point.clone()).fromAfar();
    }

    /** The equations eliminated anew for the point with this gradient, if its coordinates differ enough to need that. */
    private Optional<Echelon> suiting(double[] gradient) {
        if (!(f.conjugate() instanceof SeparableFunction conjugate)
                || given.normals().rank() < 2) {
            return Optional.empty();
        }
        double[] weight = Vectors.map(gradient, conjugate::metric);
        DoubleSummaryStatistics all = Arrays.stream(weight).summaryStatistics();
        return Double.isFinite(all.getMax()) && all.getMax() > GRADED * all.getMin()
                ? Optional.of(Elimination.weighted(given.normals().source(), weight))
                        .filter(basis -> basis.rank() == given.normals().rank())
                : Optional.empty();
    }

    private boolean settle(Minimiser newton, boolean graded) {
        BooleanSupplier hopeless = () -> separation.isShown(newton.basis(), newton.lastStep());
        double[] solution = given.solution();
        boolean settled = newton.run(basis -> graded ? given.with(basis).solution() : solution, hopeless);
        for (int i = 0; i < 3 && settled && !isSolved(newton.gradient()); i++) {
            settled = newton.run(given.with(newton.basis()).complete(newton.gradient()), hopeless);
        }
        return settled;
    }

    private boolean isSolved(double[] z) {
        double[] residual = given.residual(z);
        double[] noise = given.noise(z);
        return Arrays.stream(given.normals().basis()).allMatch(i -> Math.abs(residual[i]) <= noise[i]);
    }

    /** Empty unless the flat is shown to enter the interior: a run also settles where it only touches the domain. */
    private Optional<Estimate> estimate(Minimiser newton) {
        SolvedFlat flat = given.with(newton.basis());
        double[] z = newton.gradient();
        Function<double[], RestrictedHessian.Errors> about = place -> newton.propagate(
                flat.miss(z),
                new SpannedFlat(origin, newton.basis()).placeError(newton.point()),
                newton.gradientNoise(),
                place);
        RestrictedHessian.Errors errors = about.apply(z);
        Interval interval = f.domain().interval();
        double[] linear = errors.ofGradient();
        int[] unresolved = Arrays.stream(newton.basis().pivots())
                .filter(j -> !(interval.clearance(z[j]) > 4 * linear[j]))
                .toArray();
        double[] moved = new double[z.length];
        if (unresolved.length > 0) {
            if (!(f instanceof SeparableFunction)
                    || unresolved.length > MOST_UNRESOLVED
                    || !solveEitherWay(newton, unresolved, linear, moved)) {
                return Optional.empty();
            }
            double[] inside = z.clone();
            Arrays.stream(unresolved)
                    .forEach(j -> inside[j] += Math.copySign(FAR_INSIDE * linear[j], interval.interiorPoint() - z[j]));
            errors = about.apply(inside);
        }
        double[] error = errors.ofGradient();
        if (f instanceof SeparableFunction scalar) {
            // The dual point itself is rounded, and the tangent does not hold across a wide error bar.
            boolean[] free = flat.free();
            double[] ofDual = errors.ofPoint();
            double[] dual = newton.point();
            for (int j : Indices.where(z.length, k -> free[k])) {
                error[j] = Math.max(
                        error[j], Estimate.spread(scalar.conjugate(), dual[j], ofDual[j] + Vectors.rounding(dual[j])));
            }
        }
        Estimate found = Estimate.doubled(z, Vectors.plus(error, 1, moved));
        return Optional.of(found)
                .filter(estimate -> Vectors.isFinite(estimate.error())
                        && f.domain().halfSpaces(z.length).stream()
                                .allMatch(face -> face.slack(z) > Vectors.absDot(face.normal(), estimate.error())));
    }

    /**
     * A pivot can be a tiny difference of the right-hand sides, which other tiny coordinates balance. Its equation is then
     * solved again with its error added either way. If both have an interior solution, so has every equation between them.
     */
    private boolean solveEitherWay(Minimiser settled, int[] pivots, double[] errors, double[] moved) {
        double[] z = settled.gradient();
        for (int pivot : pivots) {
            double[] most = new double[z.length];
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] push = Vectors.times(2 * sign * pivots.length * errors[pivot], Vectors.unit(z.length, pivot));
                double[] levels = Matrices.times(settled.basis().reduced(), Vectors.plus(z, 1, push));
                SolvedFlat pushed = SolvedFlat.of(settled.basis().reduced(), Estimate.rounded(levels));
                Separation apart = new Separation(pushed, f.domain());
                Minimiser again = searcher(pushed.normals(), settled.point(), z);
                if (!Vectors.isFinite(levels)
                        || !again.run(
                                basis -> pushed.with(basis).solution(),
                                () -> apart.isShown(again.basis(), again.lastStep()))
                        || apart.isShown(again.basis(), again.lastStep())) {
                    return false;
                }
                Arrays.setAll(most, j -> Math.max(most[j], Math.abs(again.gradient()[j] - z[j])));
            }
            Vectors.add(moved, 1, most);
        }
        return true;
    }
}
