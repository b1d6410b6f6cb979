package org.bregman.solver.internal.balls;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Vectors;

/**
 * The flats through the centroid that pass nearest to the points, in the hull's space: one for each dimension. They are
 * taken from a sample of the points.
 */
final class PrincipalFlats {

    /** Measured: so many points show the axes well enough. */
    static final int SAMPLE = 400;

    /** Measured: no column is taken to be known better than to this share of its spread. */
    private static final double COMPUTED = 1e-13;

    private final CenteredPoints centered;
    private final double[] units;
    private final double[][] axes;
    private final double[] widths;

    /** The units say how long one step is in each coordinate; 0 leaves a coordinate out. */
    private PrincipalFlats(CenteredPoints centered, double[][] edges, double[] units) {
        this.centered = centered;
        this.units = units;
        Spectrum parts = Factorisations.singular(new Array2DRowRealMatrix(Matrices.map(edges, this::inUnits), false));
        axes = parts.vectors().transpose().getData();
        widths = Vectors.times(1 / Math.sqrt(edges.length), parts.values());
    }

    /** With each coordinate in units of its own spread. */
    static PrincipalFlats bySpread(CenteredPoints centered) {
        double[][] edges = edges(centered);
        return new PrincipalFlats(centered, edges, spreads(edges));
    }

    /** With each coordinate in units of its last typed digit, so that a width below 1 is rounding. */
    static PrincipalFlats byLastDigit(CenteredPoints centered) {
        WeightedMeans means = centered.means;
        double[] typed = LastDigits.of(means.only(sample(centered)).points());
        double[] units = means.isForward() ? typed : means.f().gradientError(centered.centroid, typed);
        double[][] edges = edges(centered);
        double[] spreads = spreads(edges);
        Arrays.setAll(units, j -> spreads[j] == 0 ? 0 : Math.max(units[j], COMPUTED * spreads[j]));
        return new PrincipalFlats(centered, edges, units);
    }

    private static int[] sample(CenteredPoints centered) {
        return Indices.evenly(Math.min(centered.count(), SAMPLE), centered.count())
                .toArray();
    }

    private static double[][] edges(CenteredPoints centered) {
        return Arrays.stream(sample(centered))
                .mapToObj(i -> centered.means.edge(centered.means.points()[i], centered.centroid))
                .toArray(double[][]::new);
    }

    private static double[] spreads(double[][] edges) {
        double[][] columns = Matrices.transpose(edges);
        return Vectors.of(columns.length, j -> Vectors.norm(columns[j]) / Math.sqrt(edges.length));
    }

    private double[] inUnits(double[] edge) {
        return Vectors.of(edge.length, j -> units[j] > 0 && Double.isFinite(units[j]) ? edge[j] / units[j] : 0);
    }

    /** The root mean square of the points along an axis; the widest axis is the first. */
    double width(int axis) {
        return axis < widths.length ? widths[axis] : 0;
    }

    /** How many axes are wider than this. */
    int widerThan(double width) {
        return (int) Arrays.stream(widths).filter(w -> w > width).count();
    }

    /** Where a point lies along the first axes. */
    double[] along(int point, int dimension) {
        double[] edge = inUnits(centered.means.edge(centered.means.points()[point], centered.centroid));
        return Matrices.times(Arrays.copyOf(axes, dimension), edge);
    }

    /** For each coordinate, about how far the points are from the flat of a dimension. */
    double[] thickness(int dimension) {
        double[] thickness = new double[units.length];
        for (int axis = dimension; axis < widths.length; axis++) {
            Vectors.addAbs(thickness, 2 * widths[axis], MathArrays.ebeMultiply(axes[axis], units));
        }
        return thickness;
    }
}
