package org.bregman.iterations.internal.sets;

import java.util.Arrays;
import java.util.Optional;
import org.bregman.functions.Interval;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.SeparableGeometry;
import org.bregman.iterations.internal.geometry.StepFailure;

/** The sums of the rows, or of the columns, of a matrix that is stored row by row. One row or column is a line. */
public final class MarginSums implements SetProjector, LinearSystem {
    /** Below this an entry has lost digits that its logarithm still has. */
    private static final double TINY = 1e-290;

    private final BregmanGeometry geometry;
    private final double[] totals;
    private final boolean ofRows;
    private final int rows;
    private final int columns;

    private MarginSums(BregmanGeometry geometry, double[] totals, boolean ofRows) {
        this.geometry = geometry;
        this.totals = totals;
        this.ofRows = ofRows;
        rows = ofRows ? totals.length : geometry.dimension() / totals.length;
        columns = geometry.dimension() / rows;
    }

    /** Under a function that is not separable the lines depend on each other, and are equations like any. */
    public static SetProjector of(BregmanGeometry geometry, double[] totals, boolean ofRows) {
        MarginSums sums = new MarginSums(geometry, totals, ofRows);
        return geometry instanceof SeparableGeometry
                ? sums
                : new LinearEquations(geometry, sums.rows(geometry.dimension()));
    }

    private int[] cells(int line) {
        return Indices.of(ofRows ? columns : rows, k -> ofRows ? line * columns + k : k * columns + line);
    }

    private int[] movingCells(int line) {
        return Arrays.stream(cells(line)).filter(j -> !separable().isHeld(j)).toArray();
    }

    /** What the moving cells of a line must sum to. */
    private double share(int line, PrimalDual at) {
        int[] held = Arrays.stream(cells(line)).filter(separable()::isHeld).toArray();
        return totals[line] - Vectors.sum(Matrices.pick(at.x(), held));
    }

    private SeparableGeometry separable() {
        return (SeparableGeometry) geometry;
    }

    @Override
    public ProjectionFoot project(PrimalDual from) {
        double[] sums = times(from.x());
        double[] shifts = new double[totals.length];
        PrimalDual foot = geometry.f().traits().contains(Trait.LOGARITHMIC)
                ? scale(from, sums, shifts)
                : search(from, sums, shifts);
        return Vectors.maxAbs(shifts) == 0
                ? ProjectionFoot.inside(from)
                : new ProjectionFoot(
                        foot, () -> geometry.movable(shifted(new double[geometry.dimension()], shifts)), 0);
    }

    private double[] shifted(double[] y, double[] shifts) {
        double[] sum = y.clone();
        addTransposed(shifts, sum);
        return sum;
    }

    /** Sinkhorn's scaling. The logarithms are carried along, and stand in where an entry underflows. */
    private PrimalDual scale(PrimalDual from, double[] sums, double[] shifts) {
        double[] factors = new double[totals.length];
        for (int line = 0; line < totals.length; line++) {
            boolean met =
                    totals[line] == 0 || Math.abs(sums[line] - totals[line]) <= 4 * Vectors.rounding(totals[line]);
            factors[line] = met ? 1 : totals[line] / sums[line];
            boolean plain = met || sums[line] > TINY && factors[line] > TINY && factors[line] < 1 / TINY;
            if (plain) {
                shifts[line] = Math.log(factors[line]);
            } else {
                shifts[line] =
                        Math.log(totals[line]) - Probabilities.logSumExp(Matrices.pick(from.y(), movingCells(line)));
                factors[line] = Double.NaN;
            }
        }
        double[] y = shifted(from.y(), shifts);
        double[] x = new double[y.length];
        double[] old = from.x();

        for (int i = 0, j = 0; i < rows; i++) {
            for (int k = 0; k < columns; k++, j++) {
                x[j] = old[j] * factors[ofRows ? i : k];
                if (!(old[j] > TINY && x[j] > TINY)) {
                    x[j] = separable().isHeld(j) ? old[j] : Math.exp(y[j]);
                }
            }
        }
        return new PrimalDual(x, y);
    }

    /** Each line is a plane in a space of its own. */
    private PrimalDual search(PrimalDual from, double[] sums, double[] shifts) {
        double[] tolerances = times(geometry.rounding(from));
        double[] x = from.x().clone();
        double[] y = from.y().clone();
        for (int line = 0; line < totals.length; line++) {
            double excess = sums[line] - totals[line];
            int[] cells = Math.abs(excess) <= 2 * tolerances[line] + Vectors.rounding(totals[line])
                    ? new int[0]
                    : movingCells(line);
            if (cells.length == 0) {
                continue;
            }
            ProjectionFoot foot = separable().withSum(from, cells, share(line, from));
            shifts[line] = foot.hasMoved() ? foot.normal()[0] : 0;
            for (int k = 0; k < cells.length; k++) {
                x[cells[k]] = foot.point().x()[k];
                y[cells[k]] = foot.point().y()[k];
            }
        }
        return new PrimalDual(x, y);
    }

    @Override
    public void check(PrimalDual start) {
        Interval domain = geometry.f().domain().interval();
        for (int line = 0; line < totals.length; line++) {
            int count = movingCells(line).length;
            double share = share(line, start);
            if (count == 0 ? Math.abs(share) > 4 * Vectors.rounding(totals[line]) : !domain.isInterior(share / count)) {
                throw StepFailure.empty(lines() + " " + (line + 1) + " cannot sum to "
                        + Decimals.pretty(totals[line])
                        + (count == 0 ? ", as all its entries are held" : " in the interior of the function's domain"));
            }
        }
    }

    @Override
    public double error(PrimalDual foot) {
        return 4 * Vectors.norm(times(geometry.rounding(foot)));
    }

    @Override
    public void force(PrimalDual start, double[] x) {
        for (int line = 0; line < totals.length; line++) {
            BoundaryForcing.equal(separable(), cells(line), j -> 1, totals[line], x);
        }
    }

    @Override
    public Optional<MarginSums> margins() {
        return Optional.of(this);
    }

    /** Why no table has both these sums and the others, if their totals differ. */
    public Optional<String> contradiction(MarginSums other) {
        double own = Vectors.sum(totals);
        double theirs = Vectors.sum(other.totals);
        double rounding = Roundings.FORMULA * Vectors.sum(Vectors.abs(Vectors.joined(totals, other.totals)));
        return Math.abs(own - theirs) <= rounding
                ? Optional.empty()
                : Optional.of("The " + lines() + " sums add up to " + Decimals.digits(own, 15) + " and the "
                        + other.lines() + " sums to " + Decimals.digits(theirs, 15)
                        + ", so no table has both. Scale one list to the other's total.");
    }

    private String lines() {
        return ofRows ? "row" : "column";
    }

    @Override
    public Optional<LinearSystem> linear() {
        return Optional.of(this);
    }

    @Override
    public double[] right() {
        return totals;
    }

    /** What adding loses is kept, so that the rounding of a sum does not grow with its length. */
    @Override
    public double[] times(double[] v) {
        double[] sums = new double[totals.length];
        double[] lost = new double[totals.length];
        double[] ones = Vectors.filled(columns, 1);
        double[] row = new double[columns];
        for (int i = 0; i < rows; i++) {
            System.arraycopy(v, i * columns, row, 0, columns);
            if (ofRows) {
                sums[i] = Vectors.dot(ones, row);
                continue;
            }
            for (int k = 0; k < columns; k++) {
                double next = sums[k] + row[k];
                lost[k] += Vectors.lost(sums[k], row[k], next);
                sums[k] = next;
            }
        }
        return Vectors.isFinite(lost) ? Vectors.plus(sums, 1, lost) : sums;
    }

    @Override
    public double[] absTimes(double[] v) {
        return times(v);
    }

    @Override
    public void addTransposed(double[] weights, double[] sum) {
        double[] row = ofRows ? new double[columns] : weights;
        for (int i = 0; i < rows; i++) {
            if (ofRows) {
                Arrays.fill(row, weights[i]);
            }
            addAt(i * columns, row, sum);
        }
    }

    private static void addAt(int first, double[] row, double[] sum) {
        for (int k = 0; k < row.length; k++) {
            sum[first + k] += row[k];
        }
    }
}
