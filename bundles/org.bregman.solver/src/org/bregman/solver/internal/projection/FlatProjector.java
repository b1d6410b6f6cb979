package org.bregman.solver.internal.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.Location;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Direction;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.bregman.solver.internal.equations.Hull;
import org.bregman.solver.internal.linear.Elimination;
import org.bregman.solver.internal.linear.NoisyRows;
import org.bregman.solver.internal.noise.DistinctPoints;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.Estimate;
import org.bregman.solver.internal.noise.InputPoints;

/** Backward and forward Bregman projections onto a flat (Theorem 2.9): chooses the method, and words the result. */
public final class FlatProjector {

    /** Measured: up to this dimension a function that is not separable is spared the calls of its conjugate, which may be derived. */
    private static final int FEW_COORDINATES = 200;

    private final ErrorModel model;
    private final LegendreFunction f;
    private final AffineSubspace onto;
    private final boolean forward;
    private final HeldCoordinates held;
    private final double[] y;
    private String remark = "";

    private FlatProjector(
            LegendreFunction f, double[] point, AffineSubspace onto, Direction direction, boolean keepZeros) {
        this.f = f;
        model = ErrorModel.of(f);
        this.onto = onto;
        forward = direction == Direction.FORWARD;
        boolean holds = keepZeros && f instanceof SeparableFunction;
        held = HeldCoordinates.of(point, t -> holds && f.domain().interval().locate(t) == Location.BOUNDARY);
        y = held.restrict(point);
    }

    public static ProjectionAnalysis project(
            LegendreFunction f, double[] y, AffineSubspace onto, Direction direction, boolean keepZeros) {
        try {
            return new FlatProjector(f, y, onto, direction, keepZeros).project();
        } catch (NoProjection none) {
            return keepZeros && direction == Direction.BACKWARD
                    ? forcing(f, y, onto, none)
                    : FoundProjection.none(none.result());
        }
    }

    /** Puts the coordinates that the subspace forces onto the boundary there, for as long as it forces more, and projects the rest. */
    private static ProjectionAnalysis forcing(LegendreFunction f, double[] y, AffineSubspace onto, NoProjection first) {
        NoProjection none = first;
        Estimate from = new Estimate(y.clone(), new double[y.length]);
        while (f instanceof SeparableFunction scalar
                && !none.forced().isEmpty()
                && none.forced().stream()
                        .allMatch(forced -> scalar.interval().locate(forced.end()) == Location.BOUNDARY)) {
            FlatProjector projector = new FlatProjector(f, from.point().clone(), onto, Direction.BACKWARD, true);
            for (NoProjection.Forced forced : none.forced()) {
                int j = projector.held.moving()[forced.coordinate()];
                from.point()[j] = forced.end();
                from.error()[j] = forced.error();
            }
            try {
                FlatProjector rest = new FlatProjector(f, from.point().clone(), onto, Direction.BACKWARD, true);
                return ForcedProjection.of(scalar, y, from, rest.project());
            } catch (NoProjection again) {
                none = again;
            }
        }
        return FoundProjection.none(none.result());
    }

    /**
     * The backward projection onto equations whose coefficients have noise; empty if they miss the domain. Throws
     * {@link Undecidable} if they come within rounding of doing so.
     */
    public static Optional<Estimate> ontoNoisyEquations(
            LegendreFunction f, Estimate y, double[][] rows, double[][] noise, Estimate right) {
        SolvedFlat flat =
                new SolvedFlat(rows, right, Elimination.of(NoisyRows.of(rows, noise, y.point().length)), noise);
        if (flat.normals().rank() < rows.length) {
            throw new Undecidable("The distance equations are too nearly dependent for double precision.");
        }
        try {
            ErrorModel model = ErrorModel.of(f);
            return Optional.of(BackwardProjection.onto(flat, model, y.point(), model.spread(y.point(), y.error()))
                    .point());
        } catch (NoProjection none) {
            if (none.result().verdict() == Projection.Verdict.EMPTY) {
                return Optional.empty();
            }
            throw new Undecidable(
                    "The distance equations have a solution within rounding of the boundary, and rounding of the input could put it on either side.");
        }
    }

    /** The Euclidean projection onto a hull. Its step is taken from x, so that a hull far from the origin costs no digits. */
    public static double[] nearest(Hull hull, double[] x) {
        SpannedFlat flat = new SpannedFlat(Estimate.rounded(hull.origin()), hull.echelon());
        double[] z = flat.complete(x);
        return Vectors.plus(z, 1, flat.along(Vectors.minus(x, z)));
    }

    private ProjectionAnalysis project() {
        DistinctPoints given =
                new DistinctPoints(new InputPoints(model, new double[][] {held.y()}, index -> "the point", null));
        (forward || held.isAny() ? given.notInDomain() : given.notInInterior()).ifPresent(misplaced -> {
            throw NoProjection.undefined(misplaced.message());
        });
        Flat whole = switch (onto) {
            case AffineSubspace.Through(double[][] points) -> SpannedFlat.through(points);
            case AffineSubspace.SpannedBy(double[][] vectors) -> SpannedFlat.spannedBy(vectors);
            case AffineSubspace.Solving(double[][] rows) -> SolvedFlat.of(rows);
        };
        requireConsistent(whole, false);
        Flat flat = held.cut(whole);
        requireConsistent(flat, true);
        if (flat instanceof SolvedFlat solved
                && !(f instanceof SeparableFunction)
                && (forward || y.length <= FEW_COORDINATES)) {
            flat = solved.spanned();
        }
        Estimate z;
        double[] normal;
        if (flat.dimension() == y.length && f.domain().isInterior(y)) {
            z = Estimate.rounded(y.clone());
            normal = new double[y.length];
        } else if (forward && !f.traits().contains(Trait.EUCLIDEAN)) {
            z = orGiven(descend(flat));
            normal = f.hessianTimes(z.point(), Vectors.minus(z.point(), y));
        } else {
            BackwardProjection found = backward(flat, y);
            z = orGiven(found.point());
            normal = Vectors.minus(found.gradient(), f.gradient(y));
        }
        return found(whole, flat, z, normal);
    }

    private static void requireConsistent(Flat flat, boolean cut) {
        if (flat instanceof SolvedFlat solved && solved.isContradictory()) {
            throw NoProjection.contradictory(cut);
        }
    }

    private BackwardProjection backward(Flat flat, double[] from) {
        return flat instanceof SolvedFlat solved
                ? BackwardProjection.onto(solved, model, from)
                : BackwardProjection.onto((SpannedFlat) flat, model, from, start((SpannedFlat) flat));
    }

    private double[] start(SpannedFlat flat) {
        List<double[]> samples = held.isAny() || onto instanceof AffineSubspace.Solving
                ? List.of(flat.origin().point())
                : Arrays.asList(
                        onto instanceof AffineSubspace.Through through
                                ? through.points()
                                : ((AffineSubspace.SpannedBy) onto).vectors());
        return InteriorStart.of(flat, samples, f.domain(), y);
    }

    /** The descent starts from the backward projection, unless a plain point of the flat is nearer. */
    private Estimate descend(Flat flat) {
        List<double[]> starts = new ArrayList<>();
        if (flat instanceof SpannedFlat spanned) {
            starts.add(start(spanned));
        }
        List<double[]> sources = f.domain().isInterior(y)
                ? List.of(y, f.domain().interiorPoint(y.length))
                : List.of(f.domain().interiorPoint(y.length));
        for (double[] from : flat instanceof SpannedFlat ? sources.subList(0, sources.size() - 1) : sources) {
            try {
                starts.add(backward(flat, from).point().point());
            } catch (Undecidable notPlaced) {
                if (from == sources.getLast() && starts.isEmpty()) {
                    throw notPlaced;
                }
            }
        }
        double[] start = starts.stream()
                .filter(f.domain()::isInterior)
                .min(Comparator.comparingDouble(z -> f.distance(y, z)))
                .orElseThrow(ForwardDescent::notFound);
        if (!(f instanceof SeparableFunction scalar)) {
            return new DenseForwardDescent(model, y, (SpannedFlat) flat).run(start);
        }
        ForwardDescent descent = new ForwardDescent(scalar, y, flat, start);
        Estimate z = descent.run();
        remark = descent.assumesFixedSum()
                ? " A sum of coordinates that the subspace fixes to within rounding is taken to be fixed exactly."
                : "";
        return z;
    }

    /** A point that is in the subspace to within rounding is its own projection, at no distance. */
    private Estimate orGiven(Estimate z) {
        if (!IntStream.range(0, y.length)
                .allMatch(j -> Math.abs(z.point()[j] - y[j]) <= Elimination.SIGNIFICANT * Vectors.rounding(y[j]))) {
            return z;
        }
        return new Estimate(y.clone(), Vectors.plus(z.error(), Elimination.SIGNIFICANT, Vectors.roundings(y)));
    }

    private ProjectionAnalysis found(Flat whole, Flat flat, Estimate z, double[] normal) {
        if (!Vectors.isFinite(z.point()) || !Vectors.isFinite(z.error())) {
            throw new Undecidable("The projection exists, but rounding of the input could move it by any amount.");
        }
        boolean granted = !forward
                || f.traits().contains(Trait.ALLOWS_FORWARD_PROJECTIONS)
                || flat.dimension() == 0
                || flat.dimension() == y.length;
        String message = !forward
                ? "This is the backward projection: the point z of the subspace with the least distance D(z, y) to your point y."
                : granted
                        ? "This is the forward projection: the point z of the subspace with the least distance D(y, z) from your point y."
                        : "This function is not known to allow forward projections, so the result may be only a stationary point of D(y, ·), not its minimum.";
        if (held.isAny()) {
            remark += " " + held.held().length + (held.held().length == 1 ? " coordinate is" : " coordinates are")
                    + " held on the boundary.";
        }
        double distance = forward ? f.distance(y, z.point()) : f.distance(z.point(), y);
        Estimate all = held.extend(z);
        Estimate given = Estimate.rounded(y);
        double error = forward ? model.distanceError(given, z, distance) : model.distanceError(z, given, distance);
        Projection found = new Projection.Found(
                all.point(), distance, Vectors.norm(flat.along(normal)), !granted, message + remark);
        ProjectionDigits.Rough rough =
                new ProjectionDigits.Rough(forward, held, onto instanceof AffineSubspace.Through, whole, flat, all);
        return new FoundProjection(found, all.error(), error, request -> ProjectionDigits.of(f, rough, request));
    }
}
