package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.internal.centers.Circumcenters;
import org.bregman.solver.internal.noise.Estimate;

/**
 * The smallest ball about a {@link CenteredPoints}. The search finds the support, the solver places the center as the support's
 * circumcenter, and the certificate bounds the radius.
 */
final class EnclosingBall {
    /** Noise is tried at this multiple, so that the search, which stops within noise, follows it. */
    private static final double SHAKE = 6;

    private static final int SHAKES = 7;

    private final WeightedMeans means;
    private final TrialWeights support;
    private final RadiusCertificate certificate;
    private final boolean finished;
    private final double[] weightErrors;
    /** The center of a large support, if the weights place it so sharply that it need not be found again. */
    private final Optional<Estimate> byWeights;
    /** The support, followed by the other points that rounding cannot tell from the sphere. */
    private final int[] tied;

    EnclosingBall(CenteredPoints centered) {
        means = centered.means;
        SupportSearch search = new SupportSearch(centered);
        support = search.trial();
        finished = search.finished;
        certificate = RadiusCertificate.of(centered, search);
        SimplexQuadratic model = search.freshModel().orElseGet(() -> support.model(means));
        double[] noise = new double[support.size()];
        boolean admitted = model.hasAllFree() || model.admitAll();
        for (int k = 0; k < noise.length; k++) {
            if (!admitted) {
                model.admit(k, true);
            }
            noise[k] = 4 * (support.noise()[k] + support.levelNoise())
                    + 2 * Math.abs(support.distances()[k] - support.level());
        }
        double[][] response = model.response();
        weightErrors = Matrices.absTimes(response, noise);
        byWeights = admitted && finished && means.hasCheapCurvature()
                ? Optional.of(support.estimate(means, response))
                        .filter(center -> Vectors.norm(center.error()) < 1e-10 * Vectors.norm(center.point()))
                : Optional.empty();
        TrialWeights near = certificate.near();
        Set<double[]> seen = new TreeSet<>(Arrays::compare);
        double spread = certificate.upper() - certificate.lower();
        tied = IntStream.range(0, near.size())
                .filter(k -> k < support.size()
                        || near.distances()[k]
                                >= support.level() - 2 * SHAKE * (near.noise()[k] + support.levelNoise()) - spread)
                .map(k -> near.indices()[k])
                .filter(i -> seen.add(means.points()[i]))
                .toArray();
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
                .<Center>map(c -> new Center.Unique(
                        c.point(), Optional.empty(), c.error(), Vectors.norm(c.error()), 0, 0, 0, "", List.of()))
                .orElseGet(() -> Circumcenters.of(means.only(support.indices()).geometry(), means.operator()));
        if (!finished && !(placed instanceof Center.Unique c && closesTheBounds(c.point()))) {
            return new FoundBall(
                    new Center.Undecided("The search for the points that hold the ball gave up. The radius is from "
                            + Decimals.exact(lower) + " to " + Decimals.exact(upper) + "."),
                    lower,
                    upper,
                    List.of());
        }
        double[] own = support.center().point();
        double[] error = placed instanceof Center.Unique sharp && isFarSharper(sharp)
                ? Vectors.times(1e8, Vectors.plus(sharp.coordinateErrors(), 1, Vectors.roundings(own)))
                : certificate.centerError(means);
        double[] point = own;
        Optional<double[]> dualPoint = Optional.empty();
        List<String> closeCalls = List.of();
        if (placed instanceof Center.Unique sharp
                && IntStream.range(0, own.length)
                        .allMatch(j -> Math.abs(sharp.coordinate(j) - own[j])
                                <= error[j] + Math.min(sharp.coordinateError(j), 1e3 * Vectors.rounding(own[j])))) {
            double[] shaken = tied.length > support.size() ? shake() : new double[own.length];
            point = sharp.point();
            dualPoint = sharp.dualPoint();
            if (upper - lower > 1e-11 * upper && means.f().domain().isInterior(point)) {
                upper = certificate.from(point, means).upper();
            }
            for (int j = 0; j < error.length; j++) {
                error[j] = Math.min(error[j] + Math.abs(point[j] - own[j]), sharp.coordinateError(j) + shaken[j]);
            }
        } else {
            closeCalls = List.of(
                    "The points that hold the ball are nearly dependent, so they fix its center only roughly. The center's error is taken from the bounds on the radius.");
        }
        double radius = Math.clamp(support.level(), lower, upper);
        DoubleSummaryStatistics distances = IntStream.range(0, support.size())
                .filter(k -> support.weights()[k] > 1e-9)
                .mapToDouble(k -> support.distances()[k])
                .summaryStatistics();
        Center center = new Center.Unique(
                point,
                dualPoint,
                error,
                Vectors.norm(error),
                radius,
                Math.max(upper - radius, radius - lower),
                distances.getMax() - distances.getMin(),
                message(),
                closeCalls);
        return new FoundBall(
                center,
                lower,
                upper,
                IntStream.range(0, support.size())
                        .<Ball.Contact>mapToObj(k -> new FoundBall.Weighted(
                                support.indices()[k],
                                support.weights()[k],
                                Math.min(1, weightErrors[k] + Roundings.FORMULA * support.weights()[k])))
                        .sorted(Comparator.comparingInt(Ball.Contact::pointIndex))
                        .toList());
    }

    /**
     * Whether the support's circumcenter agrees with the search, and is known so much better than the bounds prove that
     * their proof is not worth its Hessian product for each coordinate.
     */
    private boolean isFarSharper(Center.Unique sharp) {
        double[] point = sharp.point();
        return !means.hasCheapCurvature()
                && point.length > 64
                && tied.length == support.size()
                && sharp.errorEstimate() < 1e-8 * Vectors.norm(point)
                && means.f().domain().isInterior(point)
                && means.distance(point, support.center().point()) <= certificate.upper() - certificate.lower();
    }

    /** Where φ″ is 0 or infinite at the center, the weights never settle, and yet their support may be right. */
    private boolean closesTheBounds(double[] center) {
        double most = certificate.lower() * (1 + 1e-12);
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
    private double[] shake() {
        WeightedMeans few = means.only(tied);
        int[] all = Indices.upTo(tied.length);
        TrialWeights still =
                Objects.requireNonNull(TrialWeights.at(few, support.center(), all, new double[all.length], i -> 0));
        double[] moved = new double[means.dimension()];
        for (int turn = 0; turn < SHAKES; turn++) {
            SplittableRandom random = new SplittableRandom((turn + 1) / 2);
            double[] offsets = new double[all.length];
            for (int k = 0; k < offsets.length; k++) {
                boolean up = turn == 0 ? k >= support.size() : random.nextBoolean() == (turn % 2 == 0);
                offsets[k] = (up ? SHAKE : -SHAKE) * (still.noise()[k] + support.levelNoise());
            }
            ActiveSet again =
                    new ActiveSet(few, Arrays.copyOf(all, support.size()), support.weights(), k -> offsets[k]);
            boolean solved = again.solve(trial ->
                    all.length <= 4 * again.appetite() ? all : farthest(still, offsets, trial, again.appetite()));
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
