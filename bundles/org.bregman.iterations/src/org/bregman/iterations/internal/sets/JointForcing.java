package org.bregman.iterations.internal.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bregman.functions.Interval;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.SeparableGeometry;

/** Finds the coordinates that several sets force onto the boundary together, where none does alone, as the rows and columns of a table with zeros can. Each half-space becomes an equation with one more coordinate, its slack, and all equations are then one set. */
public final class JointForcing {
    /** A limit, on the square of the number of equations times the number of coordinates. */
    private static final double MOST_WORK = 2e9;

    private JointForcing() {}

    /** Sets those coordinates of x, a copy of the start, to their ends. Curved sets have no part in it. */
    public static void force(SeparableGeometry geometry, List<SetProjector> sets, double[] x) {
        int n = x.length;
        // Any margins that are not forced alone are those of a table without a zero, so only held cells can force
        // others.
        if (geometry.moving().length == n
                && sets.stream().allMatch(set -> set.margins().isPresent())) {
            return;
        }
        List<LinearSystem> systems =
                sets.stream().flatMap(set -> set.linear().stream()).toList();
        int most = (int) Math.min(Math.sqrt(MOST_WORK / n), Math.cbrt(MOST_WORK));
        List<double[]> sides =
                sets.stream().flatMap(SetProjector::sides).limit(most + 1L).toList();
        int count = sides.size()
                + systems.stream().mapToInt(system -> system.right().length).sum();
        if (count < 2 || count > most) {
            return;
        }
        Interval interval = geometry.scalar().interval();
        double[] wider = Vectors.joined(x, Vectors.filled(sides.size(), interval.interiorPoint()));
        List<double[]> rows = new ArrayList<>();
        systems.forEach(system -> Stream.of(system.rows(n)).forEach(row -> rows.add(widened(row, wider.length))));
        for (int k = 0; k < sides.size(); k++) {
            rows.add(withSlack(widened(sides.get(k), wider.length), n + k, interval));
        }
        BregmanGeometry own = BregmanGeometry.of(geometry.f(), wider.clone());
        PrimalDual from = own.at(wider.clone());
        new LinearEquations(own, rows.toArray(double[][]::new)).force(from, wider);
        System.arraycopy(wider, 0, x, 0, n);
    }

    /** With zeros between the coefficients and the right-hand side. */
    private static double[] widened(double[] row, int width) {
        double[] wide = Arrays.copyOf(Arrays.copyOf(row, row.length - 1), width + 1);
        wide[width] = row[row.length - 1];
        return wide;
    }

    /** The slack is the distance of a new coordinate from a closed end, in units so large that it never reaches the other. */
    private static double[] withSlack(double[] row, int slack, Interval interval) {
        double end = interval.lowerClosed() ? interval.lower() : interval.upper();
        double width = interval.upper() - interval.lower();
        double size = Vectors.sum(Vectors.abs(row));
        double unit = Double.isFinite(width) ? 2 * size * (1 + (1 + Math.abs(end)) / width) : 1;
        row[slack] = Math.scalb(interval.lowerClosed() ? 1.0 : -1.0, Math.getExponent(unit) + 1);
        row[row.length - 1] += row[slack] * end;
        return row;
    }
}
