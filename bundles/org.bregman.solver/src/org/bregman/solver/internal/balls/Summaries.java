package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Effort;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Analysis;
import org.bregman.solver.Ball;
import org.bregman.solver.Center;
import org.bregman.solver.Digits;
import org.bregman.solver.Direction;
import org.bregman.solver.internal.centers.Centers;
import org.bregman.solver.internal.centers.Circumcenters;
import org.bregman.solver.internal.centers.PointGeometry;
import org.bregman.solver.internal.centers.Rescaling;
import org.bregman.solver.internal.decimal.DigitRequest;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.equations.Space;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.noise.PointWeights;
import org.bregman.solver.internal.noise.Radius;
import org.bregman.solver.internal.noise.Whereabouts;
import org.bregman.solver.internal.precise.PreciseDigits;
import org.bregman.solver.internal.work.Shares;

/** The ball, the centroid and the best fit of one point set in one direction, each made when first needed. */
public final class Summaries {
    private final WeightedMeans given;
    private final Rescaling scale;
    private final Analysis analysis;
    private final Supplier<PointGeometry> geometry;
    private final Supplier<Whereabouts> whereabouts;
    private final Once<Optional<Center>> misplaced = new Once<>(this::findMisplaced);
    private final Once<Reduced> reduced = new Once<>(this::reduce);
    private final Once<CenteredPoints> unweighted = new Once<>(this::findUnweighted);
    private final Once<CenteredPoints> centered = new Once<>(this::findCentered);
    private final Once<EnclosingBall> enclosing = new Once<>(() -> new EnclosingBall(unweighted.get()));
    private final Once<Ball> ball = new Once<>(this::findBall);
    private final Once<Hull> hull = new Once<>(this::findHull);
    private final Once<Center> centroid = new Once<>(this::findCentroid);
    private final Once<Center> hullFit = new Once<>(() -> Undecidable.guard(this::findBestFit, Center.Undecided::new));
    private final Once<Optional<Center>> resolvedFit = new Once<>(this::findResolvedFit);
    private final Once<Center> typedFit = new Once<>(this::findTypedFit);

    /** The points at a workable scale, less the coordinates that a face holds fixed. */
    private record Reduced(WeightedMeans means, Rescaling scale, BoundaryFace face) {
        Center restore(Center center) {
            return face.extend(scale.undo(center));
        }
    }

    public Summaries(
            InputPoints input,
            Rescaling scale,
            Direction direction,
            Analysis analysis,
            Supplier<PointGeometry> geometry,
            Supplier<Whereabouts> whereabouts) {
        given = WeightedMeans.of(input, direction);
        this.scale = scale;
        this.analysis = analysis;
        this.geometry = geometry;
        this.whereabouts = whereabouts;
    }

    private CenteredPoints findUnweighted() {
        return new CenteredPoints(reduced.get().means(), PointWeights.equal(given.points().length));
    }

    /** About the weighted centroid. A ball starts from the plain one, so that no digit of it depends on the weights. */
    private CenteredPoints findCentered() {
        PointWeights weights = PointWeights.of(given.input());
        return weights.areEqual()
                ? unweighted.get()
                : new CenteredPoints(reduced.get().means(), weights);
    }

    public Ball ball() {
        return ball.get();
    }

    public Center centroid() {
        return centroid.get();
    }

    /** If the points are as the user typed them, their digits and their coordinates can be spoken of. */
    public Center bestFit(boolean asTyped) {
        return resolvedFit.get().orElseGet(asTyped ? typedFit::get : hullFit::get);
    }

    private Optional<Center> findResolvedFit() {
        Center fit = hullFit.get();
        boolean sharp = fit instanceof Center.Unique c ? c.closeCalls().isEmpty() : !(fit instanceof Center.Undecided);
        if (sharp || given.points().length < 3 || misplaced.get().isPresent()) {
            return Optional.empty();
        }
        Supplier<Optional<Center>> inFlat = () -> {
            ThinSets thin = new ThinSets(centered.get());
            boolean vague = fit instanceof Center.Undecided || isAsGiven() && thin.isVague(fit);
            return vague ? thin.resolved().map(reduced.get()::restore) : Optional.empty();
        };
        return Undecidable.guard(inFlat, why -> Optional.empty());
    }

    private boolean isAsGiven() {
        return !scale.isNeeded() && reduced.get().means().dimension() == given.dimension();
    }

    private Center findTypedFit() {
        Center fit = hullFit.get();
        if (given.points().length < 3
                || given.dimension() > ThinSets.FEW_COORDINATES
                || misplaced.get().isPresent()
                || !(fit instanceof Center.Unique || isInconsistent())) {
            return fit;
        }
        // The fit is known, and a look across the set must not cost it.
        long effort = Effort.forResult((long) given.points().length * given.dimension()) / 4;
        return Effort.within(effort, () -> Undecidable.guard(() -> isAsGiven() ? acrossThinSet(fit) : fit, why -> fit))
                .orElse(fit);
    }

    /** A circumcenter stays the fit, however thin the set is. */
    private Center acrossThinSet(Center fit) {
        ThinSets thin = new ThinSets(centered.get());
        int rank = hull.get().echelon().rank();
        Optional<Center> inFlat = isInconsistent() ? thin.withinTypedDigits(rank) : Optional.empty();
        return inFlat.orElseGet(() -> thin.nearlyOnASphere(rank)
                .map(call -> Centers.withCloseCall(fit, call))
                .orElse(fit));
    }

    private Optional<Center> findMisplaced() {
        if (whereabouts.get().areInside(given.isForward())) {
            return Optional.empty();
        }
        return given.isForward()
                ? geometry.get().set.notInDomain()
                : geometry.get().set.notInInterior();
    }

    private Reduced reduce() {

        BoundaryFace face = BoundaryFace.of(given);
        InputPoints scaled = given.input().scaledTo(scale.apply(given.points()));
        return new Reduced(WeightedMeans.of(scaled.inCoordinates(face.free()), given.direction()), scale, face);
    }

    /** The one point, if there is no other. */
    private Optional<Center> single() {
        if (!given.input().isOnePoint()) {
            return Optional.empty();
        }
        return Optional.of(Centers.unique(
                given.input().estimate(0), new Radius(0, 0), 0, "There is only one point, which is its own center."));
    }

    private Ball findBall() {
        if (misplaced.get().isPresent()) {
            return FoundBall.without(misplaced.get().get());
        }
        if (single().isPresent()) {
            return new FoundBall(single().get(), 0, 0, List.of(new FoundBall.Weighted(0, 1, 0)));
        }
        FoundBall found = enclosing.get().ball();
        double lower = Math.clamp(scale.undo(found.lowerBound()) - Double.MIN_VALUE, 0, Double.MAX_VALUE);
        double upper = scale.undo(found.upperBound()) + Double.MIN_VALUE;
        return new FoundBall(reduced.get().restore(found.center()), lower, upper, found.support());
    }

    private Center findCentroid() {
        return misplaced.get().or(this::single).orElseGet(() -> {
            CenteredPoints all = centered.get();
            Estimate center = all.estimate();
            double average = all.weights.mean(all.distances);
            double noise = all.weights.mean(all.noise()) + all.weights.error(average);
            // The mean distance is least at the centroid, so the centroid's own error counts only to second order.
            double[] error = all.means.model.sharpened(all.centroid, center.error());
            WeightedMeans.Mean at = Objects.requireNonNull(all.means.at(all.centroid, new double[error.length]));
            double second = all.means.distanceOf(all.means.isForward() ? error : all.meanError(), at);
            Radius mean = new Radius(average, noise + second);
            String which = all.weights.areEqual() ? "mean" : "weighted mean";
            String message = given.isForward()
                    ? "The " + which + " of the points."
                    : "The point whose gradient is the " + which + " of the points' gradients.";
            return reduced.get()
                    .restore(Centers.unique(
                            center, mean, Vectors.max(all.distances) - Vectors.min(all.distances), message));
        });
    }

    private boolean isInconsistent() {
        return Centers.isInconsistent(analysis.center(given.operator()));
    }

    private Center findBestFit() {
        Center exact = analysis.center(given.operator());
        if (!isInconsistent()) {
            String which = given.model.isSymmetric()
                    ? "their circumcenter"
                    : "the " + given.operator().id() + " center";
            String same = "The points are equidistant from it: it is " + which + ".";
            return exact instanceof Center.Unique c && c.dualPoint().isEmpty() ? Centers.withMessage(c, same) : exact;
        }
        if (given.isForward()
                && !given.f().domain().isInterior(given.points()[0])
                && geometry.get().set.liesInAFace()) {
            return new Center.Empty(Center.Reason.OUTSIDE_DOMAIN, Optional.empty(), Circumcenters.IN_A_FACE, List.of());
        }
        Reduced own = reduced.get();
        Center rough = Undecidable.guard(() -> new BestFit(centered.get(), hull.get()).center(), Center.Undecided::new);
        boolean precise = !isSharp(rough) && isAsGiven() && hull.get().echelon().isFull();
        return own.restore(
                precise
                        ? Undecidable.guard(
                                () -> BestFit.precisely(centered.get()).orElse(rough), why -> rough)
                        : rough);
    }

    private static boolean isSharp(Center fit) {
        if (fit instanceof Center.Unique c) {
            return c.errorEstimate() <= Shares.FINE * Vectors.norm(c.point())
                    && c.radiusError() <= Shares.FINE * c.radius();
        }
        return fit instanceof Center.Empty && fit.closeCalls().isEmpty();
    }

    /** Where some of very many points clearly span everything, the others have nothing to add. */
    private Hull findHull() {
        WeightedMeans means = reduced.get().means();
        Space space = Space.ofEquations(given.direction());
        int count = means.points().length;
        if (Elimination.isTall(count, means.dimension())) {
            int steps = means.dimension() + Elimination.SAMPLED;
            int[] far = SupportSearch.greatest(centered.get().distances, 2 * means.dimension());
            IntStream both = IntStream.concat(Arrays.stream(far), Indices.evenly(steps, count));
            int[] sample = both.distinct().toArray();
            Hull few = new PointGeometry(DistinctPoints.among(means.input(), sample)).hull(space);
            if (few.echelon().isFull() && few.echelon().margin() == Double.POSITIVE_INFINITY) {
                return few;
            }
        }
        return (scale.isNeeded() ? means.geometry() : geometry.get()).hull(space);
    }

    public Digits ballDigits(Center.Unique center, DigitRequest request) {
        if (single().isPresent()) {
            return centroidDigits(center, request);
        }
        return new BallDigits(given, reduced.get().face(), request).of(enclosing.get());
    }

    public Digits centroidDigits(Center.Unique center, DigitRequest request) {
        // A mean of the points is in the domain, even where an end of it has more digits than a double.
        Interval home = given.isForward() ? Interval.REALS : given.f().domain().interval();
        return new PreciseDigits(geometry.get(), center, request)
                .of(home, refinement -> refinement.centroid(given.direction(), center.point()));
    }

    public Digits bestFitDigits(Center.Unique center, DigitRequest request) {
        if (!(hullFit.get() instanceof Center.Unique inHull) || !Arrays.equals(inHull.point(), center.point())) {
            return new Digits.Unavailable("Rounding of the input decides this fit, so no more digits can be given.");
        }
        PreciseDigits digits = new PreciseDigits(geometry.get(), center, request);
        Space space = Space.ofEquations(given.direction());
        int rank = geometry.get().hull(space).echelon().rank();
        if (given.points().length <= rank + 1) {
            return digits.of(given.operator());
        }
        return digits.of(given.f().domain().interval(), refinement -> refinement.bestFit(given.operator(), center));
    }
}
