package org.bregman.solver.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.PointForm;
import org.bregman.functions.foreign.Foreign;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.work.Cores;
import org.bregman.functions.work.Effort;
import org.bregman.functions.work.Supervised;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.AffineSubspace;
import org.bregman.solver.Analysis;
import org.bregman.solver.Direction;
import org.bregman.solver.PointSource;
import org.bregman.solver.Projection;
import org.bregman.solver.ProjectionAnalysis;
import org.bregman.solver.Solver;
import org.bregman.solver.internal.centers.Rescaling;
import org.bregman.solver.internal.noise.ErrorModel;
import org.bregman.solver.internal.noise.InputPoints;
import org.bregman.solver.internal.projection.FlatProjector;
import org.bregman.solver.internal.projection.FoundProjection;

/** Checks the arguments and hands the work on. This is the OSGi component. */
public final class StandardSolver implements Solver {

    /** Measured: so many numbers are checked as one piece of work. */
    private static final int RUN = 1 << 14;

    @Override
    public Analysis analyze(LegendreFunction f, double[][] points) {
        return analyze(f, points, PointSource.NUMBERS);
    }

    @Override
    public Analysis analyze(LegendreFunction given, double[][] points, PointSource source) {
        LegendreFunction f = Foreign.UNWATCHED.function(given);
        double size = require(f, points, points.length == 0 ? 0 : points[0].length, 0);
        AnsweringAnalysis analysis = ofChecked(f, points, source, size);
        return given instanceof Supervised watched ? new SupervisedAnalysis(analysis, watched) : analysis;
    }

    /** @param size the largest magnitude among the points */
    static ScreenedAnalysis ofChecked(LegendreFunction f, double[][] points, PointSource source, double size) {
        InputPoints input = new InputPoints(ErrorModel.of(f), points, source, null);
        Optional<PointForm> form = f.form();
        AnsweringAnalysis bare = form.isPresent()
                ? new FormAnalysis(form.get(), points, input.source())
                : new StandardAnalysis(input, Rescaling.of(f, size));
        return new ScreenedAnalysis(input, bare, size);
    }

    @Override
    public Projection projectBackward(LegendreFunction f, double[] y, AffineSubspace onto) {
        return project(f, y, onto, Direction.BACKWARD, false).result();
    }

    @Override
    public Projection projectForward(LegendreFunction f, double[] y, AffineSubspace onto) {
        return project(f, y, onto, Direction.FORWARD, false).result();
    }

    @Override
    public ProjectionAnalysis project(
            LegendreFunction given, double[] y, AffineSubspace onto, Direction direction, boolean keepZeros) {
        LegendreFunction f = Foreign.UNWATCHED.function(given);
        if (f.form().isPresent()) {
            throw new IllegalArgumentException(
                    "Projections are not offered for distributions or matrices. For probabilities, choose negative-entropy and add the equation that they sum to 1.");
        }
        require(f, new double[][] {y}, y.length, 0);
        switch (onto) {
            case AffineSubspace.Through through -> require(f, through.points(), y.length, 0);
            case AffineSubspace.SpannedBy span -> require(f, span.vectors(), y.length, 0);
            case AffineSubspace.Solving equations -> require(f, equations.rows(), y.length, 1);
        }
        Supplier<ProjectionAnalysis> projection = () -> FlatProjector.project(f, y, onto, direction, keepZeros);
        return Undecidable.guard(
                () -> Supervised.run(
                        f,
                        () -> Effort.within(Effort.forResult((long) y.length * y.length), projection)
                                .orElseThrow(() -> new Undecidable(Effort.GIVEN_UP))),
                why -> FoundProjection.none(Projection.None.of(Projection.Verdict.UNDECIDED, why)));
    }

    /** Returns the largest magnitude. */
    private static double require(LegendreFunction f, double[][] rows, int dimension, int extra) {
        if (rows.length == 0 || dimension == 0) {
            throw new IllegalArgumentException("At least one point with one coordinate is needed.");
        }
        Optional<PointForm> form = f.form();
        if (form.isPresent()) {
            Supervised.run(f, () -> form.get().names(dimension));
        } else if (!f.allows(dimension)) {
            throw new IllegalArgumentException(
                    f.dimension().isPresent()
                            ? "The function is defined in dimension "
                                    + f.dimension().getAsInt() + ", but the points have dimension " + dimension + "."
                            : "The function is not defined in dimension " + dimension + ".");
        }
        int run = Math.max(1, RUN / dimension);
        double[] sizes = new double[Math.ceilDiv(rows.length, run)];
        Cores.forEach(
                sizes.length,
                (long) rows.length * dimension,
                k -> sizes[k] = largest(rows, k * run, Math.min(rows.length, k * run + run), dimension + extra));
        if (Vectors.isFinite(sizes)) {
            return Vectors.maxAbs(sizes);
        }
        for (int i = 0; i < rows.length; i++) {
            String name = (extra == 0 ? "Point " : "Equation ") + (i + 1);
            if (rows[i].length != dimension + extra) {
                throw new IllegalArgumentException(
                        name + " has " + rows[i].length + " numbers where " + (dimension + extra) + " are needed.");
            }
            if (!Vectors.isFinite(rows[i])) {
                throw new IllegalArgumentException(name + " holds a number that is not finite.");
            }
        }
        throw new IllegalStateException("The fault that was seen is not found again.");
    }

    /** Not finite if a number is not, or a row has another length. */
    private static double largest(double[][] rows, int from, int to, int length) {
        double size = 0;
        for (int i = from; i < to; i++) {
            if (rows[i].length != length) {
                return Double.NaN;
            }
            for (double t : rows[i]) {
                if (!(Math.abs(t) <= size)) {
                    size = Math.max(size, Math.abs(t));
                }
            }
        }
        return size;
    }
}
