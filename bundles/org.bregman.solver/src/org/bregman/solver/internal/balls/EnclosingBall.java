package org.bregman.solver.internal.balls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Products;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.internal.centers.Centers;
import org.bregman.solver.internal.centers.Circumcenters;
import org.bregman.solver.internal.linear.NearlyDiagonal;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.Radius;
import org.bregman.solver.internal.work.Shares;

/**
 * The smallest ball about a {@link CenteredPoints}. The search finds the support, the solver places the center as the support's
 * circumcenter, and the certificate bounds the radius.
 */
final class EnclosingBall {

    /** Measured: noise is tried at this multiple, so that the search, which stops within noise, follows it; and in so many patterns. */
    private static final double PERTURBATION = 6;

    private static final int TRIALS = 7;

    /** Measured: a center with at most this relative error, from the weights or from its support, needs no second look. */
    private static final double SHARP = 1e-10;

    private static final double SHARP_ENOUGH = 1e-8;

    /** Measured: bounds on the radius are closed at this relative gap, and worth improving above ten times it. */
    private static final double CLOSED = 1e-12;

    private static final double OPEN = 1e-11;

    /** Measured: from so many matrices on, their weights bound the center's error more sharply than their circumcenter does. */
    private static final int SEVERAL = 10;

    private final WeightedMeans means;
    private final TrialWeights support;
    private final RadiusCertificate certificate;
    private final boolean finished;
    private final double[] weightErrors;
    /** The center of a large support or of large points, if the weights place it so sharply that it need not be found again. */
    private final Optional<Estimate> byWeights;
    /** The support, followed by the other points that rounding cannot tell from the sphere. */
    private final int[] tied;

    EnclosingBall(CenteredPoints centered) {
        means = centered.means;
        SupportSearch search = new SupportSearch(centered);
        support = search.trial();
        finished = search.finished;
        certificate = RadiusCertificate.of(centered, search);
        boolean spares = means.isCostly() && support.size() >= SEVERAL && means.leavesTheHullSharply(support.center());
        Response response = search.nearlyDiagonal().map(this::bounded).orElseGet(() -> inverted(search, spares));
        weightErrors = response.weightErrors;
        double sharp = spares ? SHARP_ENOUGH : SHARP;
        byWeights = response.independent && finished && (means.hasCheapCurvature() || spares)
                ? Optional.of(support.estimate(means, response.ofMean))
                        .filter(center -> Vectors.norm(center.error()) < sharp * Vectors.norm(center.point()))
                : Optional.empty();
        TrialWeights near = certificate.near();
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        double spread = certificate.upper() - certificate.lower();
        IntPredicate onSphere = k -> near.distances()[k]
                >= support.level() - 2 * PERTURBATION * (near.noise()[k] + support.levelNoise()) - spread;
        int[] places = Indices.where(
                near.size(),
                k -> (k < support.size() || onSphere.test(k)) && seen.add(means.points()[near.indices()[k]]));
        tied = Indices.pick(near.indices(), places);
    }

    /**
     * How the weights make up for errors of the distances.
     *
     * @param ofMean what {@link TrialWeights#estimate} needs
     * @param independent whether the support clearly is
     */
    private record Response(double[] weightErrors, BinaryOperator<double[]> ofMean, boolean independent) {}

    /** The level's noise is the same for each point, and so moves no weight. */
    private Response bounded(NearlyDiagonal bounds) {
        BinaryOperator<double[]> ofMean = (errors, misses) ->
                Vectors.plus(bounds.ofCombination(errors), 1, Vectors.abs(bounds.combination(misses)));
        return new Response(bounds.ofWeights(slopeNoise(0)), ofMean, true);
    }

    /** Here the level's noise counts, since the inverse may have few digits. */
    private Response inverted(SupportSearch search, boolean spares) {
        SimplexQuadratic model = search.freshModel().orElseGet(() -> support.model(means));
        boolean independent = model.hasAllFree() || (spares ? model.admitIfIndependent() : model.admitAll());
        if (!independent) {
            IntStream.range(0, support.size()).forEach(k -> model.admit(k, true));
        }
        double[][] response = model.response();
        BinaryOperator<double[]> ofMean = (errors, misses) -> {
            double[][] toMean = Products.of(response, support.edges());
            double[] moved = Vectors.abs(Matrices.combine(misses, toMean, means.dimension()));
            Matrices.addAbs(moved, errors, toMean);
            return moved;
        };
        return new Response(Matrices.absTimes(response, slopeNoise(support.levelNoise())), ofMean, independent);
    }

    /** For each point of the support, generously how far its true distance may be from the level. */
    private double[] slopeNoise(double ofLevel) {
        return Vectors.of(
                support.size(),
                k -> 4 * (support.noise()[k] + ofLevel) + 2 * Math.abs(support.distances()[k] - support.level()));
    }

    int[] supportIndices() {
        return support.indices();
    }

    int[] tiedIndices() {
        return tied;
    }

    /** The support points whose weights are certainly above 0. */
    int[] certainIndices() {
        return IntStream.range(0, support.size())
                .filter(k -> support.weights()[k] > weightErrors[k])
                .map(k -> support.indices()[k])
                .toArray();
    }

    FoundBall ball() {
        double lower = certificate.lower();
        double upper = certificate.upper();
        Center placed = byWeights
                .<Center>map(c -> Centers.unique(c, new Radius(0, 0), 0, ""))
                .orElseGet(() -> Circumcenters.of(means.only(support.indices()).geometry(), means.operator()));
        if (!finished && !(placed instanceof Center.Unique c && closesTheBounds(c.point()))) {
            String bounds = Double.isFinite(upper)
                    ? " The radius is from " + Decimals.exact(lower) + " to " + Decimals.exact(upper) + "."
                    : "";
            String why = "The search for the points that hold the ball gave up." + bounds;
            return new FoundBall(new Center.Undecided(why), lower, upper, List.of());
        }
        double[] own = support.center().point();
        double[] error = placed instanceof Center.Unique c && isFarSharper(c)
                ? Vectors.times(1 / SHARP_ENOUGH, Vectors.plus(c.coordinateErrors(), 1, Vectors.roundings(own)))
                : certificate.centerError(means);
        if (!(placed instanceof Center.Unique sharp
                && IntStream.range(0, own.length).allMatch(j -> agrees(sharp, j, error[j])))) {
            String rough =
                    "The center is placed only roughly, as happens when the points that hold the ball are nearly dependent. Its error is taken from the bounds on the radius.";
            return ball(new Estimate(own, error), Optional.empty(), upper, List.of(rough));
        }
        double[] point = sharp.point();
        double[] moved = tied.length > support.size() ? perturbed() : new double[own.length];
        Arrays.setAll(
                error, j -> Math.min(error[j] + Math.abs(point[j] - own[j]), sharp.coordinateError(j) + moved[j]));
        boolean open = upper - lower > OPEN * upper && means.f().domain().isInterior(point);
        double bound = open ? certificate.from(point, means).upper() : upper;
        return ball(new Estimate(point, error), sharp.dualPoint(), bound, List.of());
    }

    /** Whether the support's circumcenter has the coordinate that the search has, within the error that the bounds prove. */
    private boolean agrees(Center.Unique sharp, int j, double error) {
        double own = support.center().point()[j];
        return Math.abs(sharp.coordinate(j) - own)
                <= error + Math.min(sharp.coordinateError(j), Shares.CLEAR * Vectors.rounding(own));
    }

    private FoundBall ball(Estimate center, Optional<double[]> gradient, double upper, List<String> closeCalls) {
        double lower = certificate.lower();
        double value = Math.clamp(support.level(), lower, upper);
        DoubleSummaryStatistics distances = new DoubleSummaryStatistics();
        List<Ball.Contact> contacts = new ArrayList<>();
        for (int k = 0; k < support.size(); k++) {
            double weight = support.weights()[k];
            contacts.add(new FoundBall.Weighted(
                    support.indices()[k], weight, Math.min(1, weightErrors[k] + Roundings.FORMULA * weight)));
            if (weight > Shares.FINE) {
                distances.accept(support.distances()[k]);
            }
        }
        contacts.sort((one, other) -> Integer.compare(one.pointIndex(), other.pointIndex()));
        Radius radius = new Radius(value, Math.max(upper - value, value - lower));
        double residual = distances.getMax() - distances.getMin();
        Center.Unique found = Centers.unique(center, gradient, radius, residual, message(), closeCalls);
        return new FoundBall(found, lower, upper, List.copyOf(contacts));
    }

    /**
     * Whether the support's circumcenter agrees with the search, and is known so much better than the bounds prove that
     * their proof is not worth its Hessian product for each coordinate.
     */
    private boolean isFarSharper(Center.Unique sharp) {
        double[] point = sharp.point();
        return means.isCostly()
                && tied.length == support.size()
                && sharp.errorEstimate() < SHARP_ENOUGH * Vectors.norm(point)
                && means.f().domain().isInterior(point)
                && means.distance(point, support.center().point()) <= certificate.upper() - certificate.lower();
    }

    /** Where φ″ is 0 or infinite at the center, the weights never settle, and yet their support may be right. */
    private boolean closesTheBounds(double[] center) {
        double most = certificate.lower() * (1 + CLOSED);
        return means.f().domain().isInterior(center)
                && Arrays.stream(means.points()).allMatch(q -> means.distance(q, center) <= most);
    }

    private String message() {
        int more = tied.length - support.size();
        return "The smallest ball rests on " + support.size() + (support.size() == 1 ? " point." : " points.")
                + (more <= 0
                        ? ""
                        : " " + more + (more == 1 ? " more lies" : " more lie")
                                + " on its sphere to within rounding, so other weights may serve too.");
    }

    /**
     * With more points on the sphere than hold it, rounding decides which do. So the problem is solved again with their
     * distances moved by several times their noise: first in favour of the others, then at random both ways.
     */
    private double[] perturbed() {
        WeightedMeans few = means.only(tied);
        int[] all = Indices.upTo(tied.length);
        TrialWeights still = Objects.requireNonNull(TrialWeights.beside(few, support.center(), all, i -> 0));
        double[] moved = new double[means.dimension()];
        for (int turn = 0; turn < TRIALS; turn++) {
            SplittableRandom random = new SplittableRandom((turn + 1) / 2);
            double[] offsets = new double[all.length];
            for (int k = 0; k < offsets.length; k++) {
                boolean up = turn == 0 ? k >= support.size() : random.nextBoolean() == (turn % 2 == 0);
                offsets[k] = (up ? PERTURBATION : -PERTURBATION) * (still.noise()[k] + support.levelNoise());
            }
            ActiveSet again =
                    new ActiveSet(few, Arrays.copyOf(all, support.size()), support.weights(), k -> offsets[k]);
            boolean solved = again.solve(trial ->
                    all.length <= 4 * again.batchSize() ? all : farthest(still, offsets, trial, again.batchSize()));
            double[] shift = Vectors.minus(
                    again.trial().center().point(), support.center().point());
            Arrays.setAll(moved, j -> solved ? Math.max(moved[j], Math.abs(shift[j])) : Double.POSITIVE_INFINITY);
        }
        return moved;
    }

    /**
     * The points that stick out most from a center near the first one, beyond their noise. By the three-point identity
     * that takes one dot product each.
     */
    private int[] farthest(TrialWeights still, double[] offsets, TrialWeights trial, int count) {
        double[] shift =
                means.partnerEdge(trial.center().point(), still.center().point());
        double[] distances = Matrices.times(still.edges(), shift);
        Arrays.setAll(distances, k -> still.distances()[k] + offsets[k] - distances[k] - still.noise()[k]);
        Arrays.stream(trial.indices()).forEach(k -> distances[k] = Double.NEGATIVE_INFINITY);
        return SupportSearch.greatest(distances, 2 * count);
    }
}
