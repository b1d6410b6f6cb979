package org.bregman.iterations.internal.sets;

import java.util.Optional;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.iterations.internal.geometry.BregmanGeometry;
import org.bregman.iterations.internal.geometry.PrimalDual;
import org.bregman.iterations.internal.geometry.ProjectionFoot;
import org.bregman.iterations.internal.geometry.SeparableGeometry;

/** The square matrices with a given diagonal. Under a separable function the projection sets those entries and leaves the rest. */
public final class GivenDiagonal implements SetProjector, LinearSystem {
    private final double[] entries;
    private final Box box;

    private GivenDiagonal(BregmanGeometry geometry, double[] entries) {
        this.entries = entries;
        box = new Box(geometry, bound(Double.NEGATIVE_INFINITY), bound(Double.POSITIVE_INFINITY));
    }

    public static SetProjector of(BregmanGeometry geometry, double[] entries) {
        if ((long) entries.length * entries.length != geometry.dimension()) {
            throw new IllegalArgumentException("its " + entries.length + " entries are the diagonal of a matrix of "
                    + (long) entries.length * entries.length + " numbers, but the start has " + geometry.dimension());
        }
        GivenDiagonal diagonal = new GivenDiagonal(geometry, entries);
        return geometry instanceof SeparableGeometry
                ? diagonal
                : new LinearEquations(geometry, diagonal.rows(geometry.dimension()));
    }

    private int place(int i) {
        return i * entries.length + i;
    }

    private double[] bound(double elsewhere) {
        double[] bound = Vectors.filled(entries.length * entries.length, elsewhere);
        IntStream.range(0, entries.length).forEach(i -> bound[place(i)] = entries[i]);
        return bound;
    }

    @Override
    public ProjectionFoot project(PrimalDual x) {
        return box.project(x);
    }

    @Override
    public void check(PrimalDual start) {
        box.check(start);
    }

    @Override
    public void force(PrimalDual start, double[] x) {
        box.force(start, x);
    }

    @Override
    public double error(PrimalDual foot) {
        return 0;
    }

    @Override
    public Optional<LinearSystem> linear() {
        return Optional.of(this);
    }

    @Override
    public double[] right() {
        return entries;
    }

    @Override
    public double[] times(double[] v) {
        return Vectors.of(entries.length, i -> v[place(i)]);
    }

    @Override
    public double[] absTimes(double[] v) {
        return times(v);
    }

    @Override
    public void addTransposed(double[] weights, double[] sum) {
        IntStream.range(0, entries.length).forEach(i -> sum[place(i)] += weights[i]);
    }
}
