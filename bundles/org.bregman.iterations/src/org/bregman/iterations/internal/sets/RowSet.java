package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.functions.Interval;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.SparseMatrix;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.Hyperplane;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.SeparableGeometry;
import org.bregman.iterations.internal.geometry.StepFailure;

/**
 * ⟨a, x⟩ = b or ⟨a, x⟩ ≤ b under a separable function. The projection adds a multiple t of a to the gradient, so it changes only the
 * coordinates that a has, and all but {@link #project} costs only those.
 */
public final class RowSet implements SetProjector, LinearSystem {
    /** Below this a coordinate has lost digits that its logarithm still has. */
    private static final double TINY = 1e-290;

    /** Measured: Newton's method settles in so many steps unless the row is far away, and then the careful search takes over. */
    private static final int QUICK_STEPS = 12;

    /** Measured: where the gradient's rounding outweighs the point's by more than this, the careful search refines the foot. */
    private static final double MOST_LOSS = 64;

    private final SeparableGeometry geometry;
    private final SparseMatrix matrix;
    private final int[] cells;
    private final double[] entries;
    private final int row;
    private final int from;
    private final int to;
    private final double level;
    private final boolean atMost;
    private final double square;

    /** The value that all entries share, if the projection then only scales the coordinates; otherwise 0. */
    private final double common;

    /** The rows have no held coordinate. */
    public RowSet(SeparableGeometry geometry, ScaledRows rows, int row, boolean atMost) {
        this.geometry = geometry;
        this.row = row;
        this.atMost = atMost;
        matrix = rows.matrix();
        cells = matrix.cells();
        entries = matrix.entries();
        from = matrix.starts()[row];
        to = matrix.starts()[row + 1];
        level = rows.right()[row];
        double sum = 0;
        boolean equal = to > from && geometry.f().traits().contains(Trait.LOGARITHMIC);
        for (int k = from; k < to; k++) {
            sum += entries[k] * entries[k];
            equal &= entries[k] == entries[from];
        }
        square = sum;
        common = equal ? entries[from] : 0;
    }

    public int size() {
        return to - from;
    }

    /** The coordinates that the row has. */
    public double[] part(double[] x) {
        return Vectors.of(size(), k -> x[cells[from + k]]);
    }

    private int[] cells() {
        return Arrays.copyOfRange(cells, from, to);
    }

    /** The multiple t; NaN if no quick way finds it. */
    private double quickMultiple(PrimalDual at) {
        double[] x = at.x();
        double sum = 0;
        double size = 0;
        for (int k = from; k < to; k++) {
            double term = entries[k] * x[cells[k]];
            sum += term;
            size += Math.abs(term);
        }
        double excess = sum - level;
        if (atMost && excess <= 0
                || Math.abs(excess) <= noise(size) && (size > TINY || size() == 0 || geometry.isEuclidean())) {
            return 0;
        }
        if (geometry.isEuclidean()) {
            return -excess / square;
        }
        double factor = level / sum;
        return common != 0 && size > TINY && factor > TINY && factor < 1 / TINY
                ? Math.log(factor) / common
                : byNewton(at);
    }

    /** The excess that rounding explains, where the terms have this size together. */
    private double noise(double size) {
        return Roundings.OPERATION * (size + Math.abs(level));
    }

    private double byNewton(PrimalDual at) {
        SeparableFunction conjugate = geometry.conjugate();
        boolean exponential = geometry.f().traits().contains(Trait.LOGARITHMIC);
        double t = 0;
        for (int step = 0; step < QUICK_STEPS; step++) {
            double excess = -level;
            double slope = 0;
            double size = 0;
            double blur = 0;
            for (int k = from; k < to; k++) {
                double y = at.y()[cells[k]] + t * entries[k];
                if (!conjugate.interval().isInterior(y)) {
                    return Double.NaN;
                }
                double x = t == 0 ? at.x()[cells[k]] : conjugate.derivative(y);
                double rate = exponential ? x : conjugate.curvature(y);
                excess += entries[k] * x;
                size += Math.abs(entries[k] * x);
                slope += entries[k] * entries[k] * rate;
                blur += Math.abs(entries[k]) * rate * (Math.abs(y) + Math.abs(t * entries[k]));
            }
            if (!(size > TINY && slope < Double.POSITIVE_INFINITY)) {
                return Double.NaN;
            }
            t -= excess / slope;
            if (Math.abs(excess) <= Math.sqrt(size()) * noise(size + blur)) {
                return blur <= MOST_LOSS * size ? t : Double.NaN;
            }
        }
        return Double.NaN;
    }

    /** The foot in the space of the row's own coordinates, by the search that serves any plane. */
    private ProjectionFoot carefully(PrimalDual at) {
        return geometry.onPlane(at, cells(), Hyperplane.of(Arrays.copyOfRange(entries, from, to), level, 0));
    }

    private double multipleOf(ProjectionFoot foot) {
        return foot.hasMoved() ? Vectors.dot(foot.normal(), Arrays.copyOfRange(entries, from, to)) / square : 0;
    }

    /** Adds t a to the gradient, in place. Throws {@link StepFailure} if that is the gradient of no point within the doubles. */
    public void shift(PrimalDual at, double t) {
        double[] x = at.x();
        double[] y = at.y();
        double factor = common == 0 ? 0 : Math.exp(t * common);
        for (int k = from; k < to; k++) {
            int j = cells[k];
            double moved = moved(x[j], y[j] + t * entries[k], factor);
            y[j] += t * entries[k];
            x[j] = moved;
        }
    }

    /** A coordinate whose gradient has become y, and which the factor scales unless that is 0. */
    private double moved(double x, double y, double factor) {
        double scaled = x * factor;
        if (x > TINY && scaled > TINY && scaled < 1 / TINY) {
            return scaled;
        }
        double moved = geometry.isEuclidean()
                ? y
                : geometry.conjugate().interval().isInterior(y)
                        ? geometry.conjugate().derivative(y)
                        : Double.NaN;
        if (!Double.isFinite(moved)) {
            throw StepFailure.unsettled();
        }
        return moved;
    }

    /** Goes this share of the way to the projection, between the gradients, and returns the multiple t of the whole way. */
    public double projectInPlace(PrimalDual at, double share) {
        double t = quickMultiple(at);
        if (Double.isNaN(t)) {
            ProjectionFoot foot = carefully(at);
            t = multipleOf(foot);
            if (share == 1) {
                for (int k = from; k < to; k++) {
                    at.y()[cells[k]] = foot.point().y()[k - from];
                    at.x()[cells[k]] = foot.point().x()[k - from];
                }
                return t;
            }
        }
        if (t != 0) {
            shift(at, share * t);
        }
        return t;
    }

    @Override
    public ProjectionFoot project(PrimalDual x) {
        if (quickMultiple(x) == 0) {
            return ProjectionFoot.inside(x);
        }
        PrimalDual foot = x.copy();
        double t = projectInPlace(foot, 1);
        return t == 0 ? ProjectionFoot.inside(x) : new ProjectionFoot(foot, () -> Vectors.times(t, matrix.row(row)), 0);
    }

    /** The row's own coordinates of the projection. */
    private PrimalDual foot(PrimalDual at) {
        double t = quickMultiple(at);
        if (Double.isNaN(t)) {
            return carefully(at).point();
        }
        double[] x = part(at.x());
        double[] y = part(at.y());
        double factor = common == 0 ? 0 : Math.exp(t * common);
        for (int k = 0; t != 0 && k < x.length; k++) {
            y[k] += t * entries[from + k];
            x[k] = moved(x[k], y[k], factor);
        }
        return new PrimalDual(x, y);
    }

    /** ‖P x − x‖. */
    public double distance(PrimalDual at) {
        if (geometry.isEuclidean()) {
            return Math.abs(quickMultiple(at)) * Math.sqrt(square);
        }
        if (common != 0) {
            double sum = 0;
            double squares = 0;
            for (int k = from; k < to; k++) {
                double x = at.x()[cells[k]];
                sum += x;
                squares += x * x;
            }
            double excess = common * sum - level;
            if (squares > TINY && squares < 1 / TINY && level / common > 0) {
                boolean inside = atMost && excess <= 0 || Math.abs(excess) <= noise(Math.abs(common) * sum);
                return inside ? 0 : Math.abs(excess / common) * (Math.sqrt(squares) / sum);
            }
        }
        return Vectors.distance(foot(at).x(), part(at.x()));
    }

    /** D(P x, x). */
    public double divergence(PrimalDual at) {
        if (geometry.isEuclidean()) {
            return Math.pow(distance(at), 2) / 2;
        }
        double[] y = foot(at).y();
        double sum = 0;
        for (int k = from; k < to; k++) {
            double own = at.y()[cells[k]];
            sum += own == y[k - from] ? 0 : geometry.conjugate().distance(own, y[k - from]);
        }
        return sum;
    }

    /** Adds weight · (∇f(P x) − ∇f(x)) to the sum. */
    public void addNormal(double weight, PrimalDual at, double[] sum) {
        double t = quickMultiple(at);
        matrix.addRow(row, weight * (Double.isNaN(t) ? multipleOf(carefully(at)) : t), sum);
    }

    /** Adds the row's own coordinates of weight · P x to the sum, and counts them. */
    public void addFoot(double weight, PrimalDual at, double[] sum, int[] covered) {
        double[] x = foot(at).x();
        for (int k = from; k < to; k++) {
            sum[cells[k]] += weight * x[k - from];
            covered[cells[k]]++;
        }
    }

    /** Whether the projection moves no coordinate by more than this share of its distance from the boundary, or than rounding. */
    public boolean isWithinShare(PrimalDual at, double share) {
        return geometry.isEuclidean() || isWithinShare(part(at.x()), foot(at).x(), share);
    }

    /** The same for any two {@link #part}s. */
    public boolean isWithinShare(double[] before, double[] after, double share) {
        Interval interval = geometry.scalar().interval();
        for (int k = 0; k < before.length; k++) {
            if (Math.abs(after[k] - before[k])
                    > share * interval.clearance(before[k]) + MOST_LOSS * Vectors.rounding(before[k])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double error(PrimalDual foot) {
        return error(foot, geometry.curvature(foot).times(Vectors.filled(geometry.dimension(), 1)));
    }

    /** How far the rounding of ⟨a, x⟩ moves a projection near a point, where φ*″ has these values. */
    public double error(PrimalDual at, double[] curvatures) {
        double[] rounding = geometry.rounding(at);
        double tolerance = (2 + Math.sqrt(size())) * 2 * matrix.absDot(row, rounding) + 2 * Vectors.rounding(level);
        if (size() == 0 || atMost && matrix.dot(row, at.x()) - level < -tolerance) {
            return 0;
        }
        double most = 0;
        for (int k = from; k < to; k++) {
            most = Math.max(most, curvatures[cells[k]]);
        }
        double moves = 0;
        double slope = 0;
        for (int k = from; k < to; k++) {
            double move = entries[k] * (most > 0 ? curvatures[cells[k]] / most : 1);
            moves += move * move;
            slope += entries[k] * move;
        }
        return tolerance * Math.sqrt(moves) / slope;
    }

    /** How far the level is above the least ⟨sign · a, x⟩ over the domain; 0 if only rounding tells them apart. */
    private double room(int sign) {
        Interval interval = geometry.scalar().interval();
        double least = 0;
        double size = 0;
        for (int k = from; k < to && least > Double.NEGATIVE_INFINITY; k++) {
            double term = sign * entries[k] * (sign * entries[k] > 0 ? interval.lower() : interval.upper());
            least += term;
            size += Math.abs(term);
        }
        double room = sign * level - least;
        return Double.isFinite(room) && Math.abs(room) <= Roundings.OPERATION * size ? 0 : room;
    }

    @Override
    public void check(PrimalDual start) {
        if (size() == 0) {
            if (atMost ? level < 0 : level != 0) {
                throw StepFailure.empty("it is not met, and all its coordinates are held");
            }
        } else if (room(1) <= 0 || !atMost && room(-1) <= 0) {
            throw StepFailure.missesDomain();
        }
    }

    @Override
    public void force(PrimalDual start, double[] x) {
        Interval interval = geometry.scalar().interval();
        int sign = room(1) == 0 ? 1 : !atMost && room(-1) == 0 ? -1 : 0;
        for (int k = from; sign != 0 && k < to; k++) {
            x[cells[k]] = sign * entries[k] > 0 ? interval.lower() : interval.upper();
        }
    }

    @Override
    public Stream<double[]> sides() {
        return atMost ? Stream.of(rows(matrix.columns())) : Stream.empty();
    }

    @Override
    public Optional<LinearSystem> linear() {
        return atMost ? Optional.empty() : Optional.of(this);
    }

    @Override
    public double[] right() {
        return new double[] {level};
    }

    @Override
    public double[] times(double[] v) {
        return new double[] {matrix.dot(row, v)};
    }

    @Override
    public double[] absTimes(double[] v) {
        return new double[] {matrix.absDot(row, v)};
    }

    @Override
    public void addTransposed(double[] weights, double[] sum) {
        matrix.addRow(row, weights[0], sum);
    }
}
