package org.bregman.solver.internal.balls;

import java.util.Arrays;
import java.util.List;
import org.bregman.functions.numerics.Factorisations;
import org.bregman.functions.numerics.Indices;
import org.bregman.functions.numerics.Matrices;
import org.bregman.functions.numerics.Orthonormal;
import org.bregman.functions.numerics.Probabilities;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Spectrum;
import org.bregman.functions.numerics.Triangles;
import org.bregman.functions.numerics.Vectors;
import org.bregman.solver.internal.linear.Elimination;

/**
 * The flats through the centroid that pass nearest to the points, in the hull's space: one for each dimension. They are
 * taken from a sample of the points.
 */
final class PrincipalFlats {

    /** Measured: so many points show the axes well enough. */
    static final int SAMPLE = 400;

    /** Measured: no coordinate is taken to be known better than to this share of its size. */
    private static final double COMPUTED = 1e-13;

    /** Derived: a fit across a flat moves by ε over the square of the thickness, so doubles lose it at about √ε. This leaves a factor 100. */
    private static final double LOST_TO_DOUBLES = 1e-6;

    private final CenteredPoints centered;

    /** For each point of the sample, how far each coordinate may be from the flat. */
    private final double[][] roundings;

    private final double[] units;
    private final double[][] axes;
    private final double[] widths;

    /** The units say how long one step is in each coordinate; 0 leaves a coordinate out. */
    private PrincipalFlats(CenteredPoints centered, double[][] edges, double[][] roundings, double[] units) {
        this.centered = centered;

        this.roundings = roundings;
        this.units = units;
        Spectrum parts = Factorisations.singular(Matrices.map(edges, this::inUnits));
        axes = parts.vectors();
        widths = Vectors.times(1 / Math.sqrt(edges.length), parts.values());
    }

    /** With each coordinate in units of its own spread. */
    static PrincipalFlats bySpread(CenteredPoints centered) {
        double[][] edges = edges(centered);
        return new PrincipalFlats(centered, edges, roundings(centered, LOST_TO_DOUBLES, false), spreads(edges));
    }

    /** Whether no axis of {@link #bySpread} is narrower than a share of the widest. One factorisation can show that, and the axes cost ten. */
    static boolean isThick(CenteredPoints centered, double share) {
        double[][] edges = edges(centered);
        double[] units = spreads(edges);
        double[][] rows = Matrices.map(edges, edge -> inUnits(edge, units));
        double[][] shorter = rows.length <= units.length ? rows : Matrices.transpose(rows);
        double[][] square = Matrices.gram(shorter, shorter);
        double widest = Vectors.max(Matrices.absTimes(square, Vectors.filled(square.length, 1)));
        return Triangles.eliminate(square, share * share * widest);
    }

    /** With each coordinate in units of its last typed digit, so that a width below 1 is rounding. */
    static PrincipalFlats byLastDigit(CenteredPoints centered) {
        double[][] edges = edges(centered);
        double[][] roundings = roundings(centered, COMPUTED, true);
        double[] typical = spreads(roundings);
        double[] spreads = spreads(edges);
        double[] units = Vectors.of(spreads.length, j -> spreads[j] == 0 ? 0 : typical[j]);
        return new PrincipalFlats(centered, edges, roundings, units);
    }

    /** In the hull's space: a share of each coordinate of the sample, or its last typed digit if that is asked for and is more. */
    private static double[][] roundings(CenteredPoints centered, double share, boolean typed) {
        WeightedMeans means = centered.means;
        int[] sample = sample(centered);
        double[][] points = Matrices.pick(means.points(), sample);
        double[][] digits = typed ? LastDigits.of(points) : new double[points.length][means.dimension()];
        return Matrices.of(points.length, i -> {
            double[] ofDigits = means.isForward() ? digits[i] : means.f().gradientError(points[i], digits[i]);
            double[] noise = means.hullNoise(sample[i]);
            double[] row = centered.rows.row(sample[i]);
            return Vectors.of(
                    noise.length,
                    j -> Math.max(ofDigits[j], Math.max(share * Math.abs(row[j]), Elimination.SIGNIFICANT * noise[j])));
        });
    }

    /** Whether there is a flat of this dimension that each point leaves by no more than its own rounding. One far point makes any set look thin beside its length, while the others are far from the line beside their rounding. So each direction across is fitted anew, with each point weighted by its own rounding. */
    boolean isWithinRounding(int dimension) {
        double[][] leading = Arrays.copyOf(axes, dimension);
        double[][] edges = fromSmallest();
        double[][] along = Matrices.map(
                edges, edge -> Vectors.joined(Matrices.times(leading, inUnits(edge)), new double[] {width(0)}));
        for (int axis = dimension; axis < axes.length; axis++) {
            double[] normal = axes[axis];
            double[] allowed = Vectors.of(
                    edges.length,
                    i -> Vectors.norm(Vectors.timesEach(normal, inUnits(roundings[i])))
                            + Roundings.FACTORISATION * Vectors.norm(inUnits(edges[i]))
                            + Double.MIN_NORMAL);
            double[] left = Vectors.of(edges.length, i -> Vectors.dot(normal, inUnits(edges[i])) / allowed[i]);
            double[][] columns =
                    Matrices.transpose(Matrices.of(edges.length, i -> Vectors.times(1 / allowed[i], along[i])));
            Orthonormal.basis(List.of(columns), columns.length)
                    .forEach(unit -> Vectors.add(left, -Vectors.dot(unit, left), unit));
            if (!(Vectors.dot(left, left) <= Math.max(1, edges.length - columns.length))) {
                return false;
            }
        }
        return true;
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
        return inUnits(edge, units);
    }

    private static double[] inUnits(double[] edge, double[] units) {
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
            Vectors.addAbs(thickness, 2 * widths[axis], Vectors.timesEach(axes[axis], units));
        }
        return thickness;
    }

    /** The sample as seen from its point nearest to 0. Seen from the centroid, which an outlier pulls far away, the others lose their digits. */
    private double[][] fromSmallest() {
        int[] sample = sample(centered);
        double[][] points = Matrices.pick(centered.means.points(), sample);
        double[] base = points[
                Probabilities.largest(
                        Vectors.of(sample.length, k -> -Vectors.norm(inUnits(centered.rows.row(sample[k])))))];
        return Matrices.map(points, point -> centered.means.edge(point, base));
    }
}
